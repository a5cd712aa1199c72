import type { AnyRow } from './row.ts'

/** One field of a view's order. */
export type SortKey = { readonly field: string; readonly order: 'asc' | 'desc' }

export type Keyed = { readonly key: string; readonly row: AnyRow }

/** A total order on rows. */
export type Order = {
  /** A float that never falls along the order. Most comparisons end here, without touching a row. */
  hint(row: AnyRow): number
  compare(a: Keyed, b: Keyed): number
}

// Bounded, so that a publisher's text cannot make a comparison slow.
const decimalText = /^-?\d{1,100}(\.\d{1,100})?$/

/** Places a value on the number line: nothing first, then numbers of any spelling, then text. */
export function approximate(value: unknown): number {
  if (typeof value === 'number') return Number.isNaN(value) ? -Infinity : value
  if (typeof value === 'bigint' || typeof value === 'boolean') return Number(value)
  if (typeof value === 'string') return decimalText.test(value) ? Number(value) : Infinity
  return -Infinity
}

function compareAlike<T extends string | bigint | number>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

function toFixedPoint(value: unknown): bigint {
  const text = String(value)
  if (!decimalText.test(text)) return BigInt(Math.trunc(Number(value))) * 10n ** 100n
  const [whole = '', fraction = ''] = text.split('.')
  return BigInt(whole + fraction.padEnd(100, '0'))
}

function compareValues(a: unknown, b: unknown): number {
  if (a === b) return 0
  if (typeof a === 'bigint' && typeof b === 'bigint') return compareAlike(a, b)
  const near = approximate(a)
  const roughly = compareAlike(near, approximate(b))
  if (roughly !== 0 || near === -Infinity) return roughly
  // Code-unit order is the same on the server and in every browser, which a locale's is not.
  if (near === Infinity) return compareAlike(String(a), String(b))
  return compareAlike(toFixedPoint(a), toFixedPoint(b))
}

/** Orders rows by each sort key in turn, and then by their own keys. */
export function createOrder(sort: readonly SortKey[]): Order {
  const [first] = sort
  const sign = first?.order === 'desc' ? -1 : 1
  return {
    hint: (row: AnyRow): number => (first ? sign * approximate(row[first.field]) : 0),
    compare(a: Keyed, b: Keyed): number {
      if (a === b) return 0
      for (const { field, order } of sort) {
        const difference = compareValues(a.row[field], b.row[field])
        if (difference !== 0) return order === 'desc' ? -difference : difference
      }
      return compareAlike(a.key, b.key)
    },
  }
}
