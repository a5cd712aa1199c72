import { MalformedFrameError } from '../errors.ts'
import { type AnyRow, isRow } from '../row.ts'
import { integerText } from './limits.ts'

/** Where a bigint is: a field's name, or the steps down to a nested one. */
type BigintPath = string | string[]

/** A row as JSON can carry it: bigints are decimal strings, and `bigints` says which strings those are. */
export type EncodedRow = { data: AnyRow; bigints?: BigintPath[] }

function encodeValue(value: unknown, path: string[], bigints: BigintPath[]): unknown {
  if (typeof value === 'bigint') {
    bigints.push(path.length === 1 ? (path[0] as string) : path)
    return value.toString()
  }
  if (Array.isArray(value))
    return value.map((item, index) => encodeValue(item, [...path, `${index}`], bigints))
  if (!isRow(value) || typeof value.toJSON === 'function') return value
  return Object.fromEntries(
    Object.entries(value).map(([field, item]) => [field, encodeValue(item, [...path, field], bigints)]),
  )
}

/** Makes a row fit for `JSON.stringify`. */
export function encodeRow(row: AnyRow): EncodedRow {
  const bigints: BigintPath[] = []
  const data = encodeValue(row, [], bigints) as AnyRow
  return bigints.length > 0 ? { data, bigints } : { data }
}

function getOwn(holder: unknown, step: unknown): unknown {
  const isOwn =
    typeof holder === 'object' && holder && typeof step === 'string' && Object.hasOwn(holder, step)
  return isOwn ? (holder as AnyRow)[step] : undefined
}

function reviveBigint(holder: unknown, field: unknown): void {
  const text = getOwn(holder, field)
  if (typeof text !== 'string' || !integerText.test(text)) {
    throw new MalformedFrameError('bigints names something that is not an integer')
  }
  ;(holder as Record<string, unknown>)[field as string] = BigInt(text)
}

/** Reverses `encodeRow` on freshly parsed JSON, in place. */
export function decodeRow({ data, bigints = [] }: AnyRow): AnyRow {
  if (!isRow(data) || !Array.isArray(bigints)) throw new MalformedFrameError('a row is not an object')
  for (const path of bigints) {
    if (Array.isArray(path)) reviveBigint(path.slice(0, -1).reduce(getOwn, data), path.at(-1))
    else reviveBigint(data, path)
  }
  return data
}
