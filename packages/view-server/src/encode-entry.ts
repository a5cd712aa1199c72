import { InvalidRowError } from '@attestream/sdk/views'
import { approximate, type Entry, encodeRow, type Report, wireLimits } from '@attestream/sdk/views/engine'

const { maxFrameLength, maxNesting, maxDigits } = wireLimits
const mebibyte = 1024 * 1024
// The rest is room for the frame's other members, and for the rows before it on a snapshot's page.
const maxRowLength = maxFrameLength - mebibyte
const bigintCeiling = 10n ** BigInt(maxDigits)

/** A row is encoded once, however many clients get it. */
const encoded = new WeakMap<Entry, string | undefined>()

function toMembers(value: object): string {
  return JSON.stringify(value).slice(1, -1)
}

function findExcess(value: unknown, depth: number): string | undefined {
  if (typeof value === 'bigint' && (value < 0n ? -value : value) >= bigintCeiling) {
    return `holds a bigint of more than ${maxDigits} digits`
  }
  if (typeof value !== 'object' || value === null) return undefined
  if (depth > maxNesting) return `nests deeper than ${maxNesting} levels`
  for (const item of Object.values(value)) {
    const excess = findExcess(item, depth + 1)
    if (excess) return excess
  }
  return undefined
}

function encodeWithinLimits({ key, row }: Entry, report: Report): string | undefined {
  const excess = findExcess(row, 1)
  const members = excess ? undefined : toMembers({ key, ...encodeRow(row) })
  if (members && members.length <= maxRowLength) return members
  const reason = excess ?? `is longer than ${maxRowLength / mebibyte} MiB as JSON`
  report(
    new InvalidRowError(
      `The row ${key} is not served: it ${reason}. Make its source, fold or resolver give less.`,
    ),
  )
  return undefined
}

/**
 * A row's `key`, `data` and `bigints`, as members of a JSON object. One that a client would refuse is reported and
 * gives `undefined`: sent, it would make every subscription of that client start over, again and again.
 */
export function encodeEntry(entry: Entry, report: Report): string | undefined {
  if (!encoded.has(entry)) encoded.set(entry, encodeWithinLimits(entry, report))
  return encoded.get(entry)
}

/** The same with a `_sort` field, for Hyperstack's client, which would sort a bigint's digits as text. */
export function encodeSortableEntry(entry: Entry, field: string, report: Report): string | undefined {
  if (!encodeEntry(entry, report)) return undefined
  const { key, row } = entry
  const near = approximate(row[field])
  return toMembers({ key, ...encodeRow({ ...row, _sort: Number.isFinite(near) ? near : row[field] }) })
}
