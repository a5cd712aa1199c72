import type { Context } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { fitInAction, percentOf } from '../engine/numeric.ts'
import { max, min, page, UNBOUNDED } from '../engine/sql.ts'
import { composedPoints } from './composed.ts'
import { mayComposeAll, mayRead, mayReadAll } from './permissions.ts'
import { type Point, ROW_LIMIT, recordAtOrAfter, recordAtOrBefore, recordsBetween } from './records.ts'
import { latestMetadata, type Stream } from './store.ts'
import { primitivesUnder } from './taxonomy.ts'

/** Who reads which stream, as it stood at which height. */
export type Read = { context: Context; stream: Stream; frozenAt: bigint | null; useCache: boolean }

type Bound = bigint | null

/** `get_record`: the value carried into the range, then the records in it. With no range, the latest. */
export function readRecords(read: Read, from: Bound, to: Bound): Point[] {
  if (read.stream.type === 'composed') {
    openComposedRange(read, from, to)
    if (from === null && to === null) return listOf(readLast({ ...read, useCache: false }, null))
    return composedPoints(read.stream, { from: from ?? 0n, to: to ?? UNBOUNDED, frozenAt: heightOf(read) })
  }
  if (from === null && to === null) return listOf(readLast(read, null))
  requireRead(read)
  const { records } = read.stream
  const carried = listOf(recordAtOrBefore(records, from ?? 0n, heightOf(read)))
  const within = recordsBetween(records, (from ?? 0n) + 1n, to ?? UNBOUNDED, heightOf(read))
  return [...carried, ...page(within, ROW_LIMIT - BigInt(carried.length))]
}

/** `get_last_record`: strictly before `before` on a primitive stream, but including it on a composed one. */
export function readLast(read: Read, before: Bound): Point | undefined {
  if (read.stream.type === 'primitive') {
    requireRead(read)
    return recordAtOrBefore(read.stream.records, (before ?? UNBOUNDED) - 1n, heightOf(read))
  }
  requireReadAll(read, null, before)
  return readAtRecordTime(consultCache(read), max, ({ records }) =>
    recordAtOrBefore(records, before ?? UNBOUNDED, heightOf(read)),
  )
}

/** `get_first_record`. */
export function readFirst(read: Read, after: Bound): Point | undefined {
  const firstOf = ({ records }: Stream): Point | undefined =>
    recordAtOrAfter(records, after ?? 0n, heightOf(read))
  if (read.stream.type === 'composed')
    return readAtRecordTime(openComposedRange(read, after, null), min, firstOf)
  requireRead(read)
  return firstOf(read.stream)
}

/** `get_base_value`: the value at the base time, or failing that the first after it. */
export function readBaseValue(read: Read, baseTime: Bound): bigint {
  requireReadAll(read, null, baseTime)
  const time = baseTime ?? defaultBaseTime(read.stream)
  if (time === null) return (readFirst(read, null) ?? fail('no base value found: no records in stream')).value
  const base = readRecords(read, time, time)[0] ?? readLast(read, time) ?? readFirst(read, time)
  return (base ?? fail('no base value found')).value
}

/** `get_index`. */
export function readIndex(read: Read, from: Bound, to: Bound, baseTime: Bound): Point[] {
  if (read.stream.type === 'primitive') {
    requireReadAll(read, from, to)
    const base = readBaseValue(read, baseTime)
    if (base === 0n) fail('base value is 0')
    return readRecords(read, from, to).map(({ time, value }) => ({ time, value: percentOf(value, base) }))
  }
  openComposedRange(read, from, to)
  const terms = { frozenAt: heightOf(read), baseTime: baseTime ?? defaultBaseTime(read.stream) ?? 0n }
  if (from !== null || to !== null) {
    return composedPoints(read.stream, { ...terms, from: from ?? 0n, to: to ?? UNBOUNDED })
  }
  const last = readLast({ ...read, useCache: false }, null)
  return last ? composedPoints(read.stream, { ...terms, from: last.time, to: last.time }) : []
}

/** `get_index_change`: each index value against the one in force `interval` earlier, in percent. */
export function readIndexChange(
  read: Read,
  from: Bound,
  to: Bound,
  baseTime: Bound,
  interval: bigint,
): Point[] {
  const current = readIndex(read, from, to, baseTime)
  const [first, last] = [current[0], current.at(-1)]
  if (!first || !last) return []
  const earlier = readIndex(read, first.time - interval, last.time - interval, baseTime)
  let passed = 0
  return current.flatMap(({ time, value }) => {
    while ((earlier[passed]?.time ?? UNBOUNDED) <= time - interval && passed < earlier.length) passed++
    const previous = earlier[passed - 1]?.value
    return previous ? [{ time, value: percentOf(fitInAction(value - previous), previous) }] : []
  })
}

/** `get_high_value` and `get_low_value`: the earliest record that no other beats. */
export function readExtreme(read: Read, from: Bound, to: Bound, which: 'high' | 'low'): Point | undefined {
  if (read.stream.type === 'composed') {
    // The node compares each row with a running best that starts as null, so no row ever wins.
    readRecords(read, from, to)
    return undefined
  }
  requireRead(read)
  let best: Point | undefined
  for (const point of recordsBetween(read.stream.records, from ?? 0n, to ?? UNBOUNDED, heightOf(read))) {
    if (!best || (which === 'high' ? point.value > best.value : point.value < best.value)) best = point
  }
  return best
}

/** Reads a composed stream at the time that `choose` picks from one record of each primitive stream. */
function readAtRecordTime(
  read: Read,
  choose: (left: bigint, right: bigint) => bigint,
  recordOf: (stream: Stream) => Point | undefined,
): Point | undefined {
  const times = primitivesUnder(read.stream).flatMap((stream) => recordOf(stream)?.time ?? [])
  if (times.length === 0) return undefined
  const time = times.reduce((chosen, next) => choose(chosen, next))
  return readRecords(read, time, time)[0]
}

/** The checks that open a composed read. Returns the read that its inner reads are made with. */
function openComposedRange(read: Read, from: Bound, to: Bound): Read {
  if (from !== null && to !== null && from > to) fail(`Invalid time range: from (${from}) > to (${to})`)
  requireReadAll(read, from, to)
  if (!mayComposeAll(read.stream, from, to)) fail('Not allowed to compose stream')
  return consultCache(read)
}

/** Leaves the cache's notice. Values are always computed afresh; a hit only ends the notices. */
function consultCache(read: Read): Read {
  if (!read.useCache || read.frozenAt !== null) return read
  const { cache, notices, height, timeSeconds } = read.context
  if (cache === 'hit') {
    notices.push(
      `{"cache_hit": true, "cache_height": ${height}, "cache_refreshed_at_timestamp": ${timeSeconds}}`,
    )
  } else notices.push(cache === 'miss' ? '{"cache_hit": false}' : '{"cache_disabled": true}')
  return { ...read, useCache: cache !== 'hit' }
}

function requireRead({ context, stream }: Read): void {
  if (!mayRead(stream, context.caller)) fail('wallet not allowed to read')
}

function requireReadAll({ context, stream }: Read, from: Bound, to: Bound): void {
  if (!mayReadAll(stream, context.caller, from, to)) fail('Not allowed to read stream')
}

function defaultBaseTime(stream: Stream): Bound {
  return latestMetadata(stream, 'default_base_time')?.value_i ?? null
}

function heightOf(read: Read): bigint {
  return read.frozenAt ?? UNBOUNDED
}

/** A point as a result of one row, or of none. */
export function listOf(point: Point | undefined): Point[] {
  return point ? [point] : []
}
