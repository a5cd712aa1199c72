import { countLeading } from '../engine/sql.ts'

/** A stream's value at a time. */
export type Point = { time: bigint; value: bigint }

/** One insert. A revision is a further record at the same time. */
export type StoredRecord = Point & { height: bigint; txId: string }

/**
 * A primitive stream's records, ordered by time and then by arrival.
 *
 * Two values for one time in one block are both kept. As on the real node, reads then disagree:
 * looking back finds the later one, and reading forwards finds the earlier.
 */
export type Records = readonly StoredRecord[]

/** The most rows that a read returns. The node drops the rest without a word. */
export const ROW_LIMIT = 10_000n

/** Where a new record at `time` belongs. */
export function insertionIndex(records: Records, time: bigint): number {
  return countLeading(records, (record) => record.time <= time)
}

/** The newest record at or before `time`, as it stood at height `frozenAt`. */
export function recordAtOrBefore(records: Records, time: bigint, frozenAt: bigint): Point | undefined {
  for (let index = insertionIndex(records, time) - 1; index >= 0; index--) {
    const record = records[index]
    if (record && record.height <= frozenAt) return record
  }
  return undefined
}

/** The newest revision of each record from `from` to `to` inclusive, as they stood at height `frozenAt`. */
export function* recordsBetween(
  records: Records,
  from: bigint,
  to: bigint,
  frozenAt: bigint,
): Generator<Point> {
  let newest: StoredRecord | undefined
  for (let index = insertionIndex(records, from - 1n); ; index++) {
    const record = records[index]
    if (newest && record?.time !== newest.time) {
      yield newest
      newest = undefined
    }
    if (!record || record.time > to) return
    if (record.height <= frozenAt && record.height !== newest?.height) newest = record
  }
}

/** The oldest record at or after `time`, as it stood at height `frozenAt`. */
export function recordAtOrAfter(records: Records, time: bigint, frozenAt: bigint): Point | undefined {
  const [first] = recordsBetween(records, time, 2n ** 63n, frozenAt)
  return first
}
