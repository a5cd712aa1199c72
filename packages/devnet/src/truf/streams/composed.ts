import { divideInQuery, divideRounded, fitInQuery, ONE, rescale } from '../engine/numeric.ts'
import { compare, max, min, page } from '../engine/sql.ts'
import { type Point, ROW_LIMIT, recordAtOrAfter, recordAtOrBefore, recordsBetween } from './records.ts'
import type { Stream } from './store.ts'
import { OPEN_END, type Share, sharesOf } from './taxonomy.ts'

/** What to read. With `baseTime`, each primitive stream counts as an index on its own value at that time. */
export type ComposedRange = { from: bigint; to: bigint; frozenAt: bigint; baseTime?: bigint }

/** How much the sums change at one time. `weighted` has 36 decimals. */
type Change = { weighted: bigint; weight: bigint; hasRecord: boolean }

/**
 * The weighted mean of the primitive streams under `root`: at each time in the range when it may have
 * changed, preceded by the last such time before the range unless one falls on its start.
 */
export function composedPoints(root: Stream, range: ComposedRange): Point[] {
  const changes = new Map<bigint, Change>()
  const shares = sharesOf(root, range.from, range.to, range.baseTime === undefined ? 'value' : 'index')
  const byStream = new Map<Stream, Share[]>()
  for (const share of shares) {
    const own = byStream.get(share.stream)
    if (own) own.push(share)
    else byStream.set(share.stream, [share])
  }
  for (const [stream, own] of byStream) addChanges(changes, stream, own, range)

  let points: Point[] = []
  let weightedSum = 0n
  let weightSum = 0n
  for (const [time, change] of [...changes].sort(([left], [right]) => compare(left, right))) {
    if (time > range.to || (time > range.from && points.length >= ROW_LIMIT)) break
    const weighted = divideRounded(change.weighted, ONE)
    if (weighted === 0n && change.weight === 0n && !change.hasRecord) continue
    weightedSum += weighted
    weightSum += change.weight
    if (time <= range.from) points = []
    points.push({ time, value: mean(weightedSum, weightSum) })
  }
  return points.map(({ time, value }) => ({ time, value: fitInQuery(value) }))
}

function mean(weightedSum: bigint, weightSum: bigint): bigint {
  if (weightSum === 0n) return 0n
  const { value, scale } = divideInQuery(weightedSum, weightSum)
  return rescale(value, scale, 18)
}

/** Adds what one primitive stream contributes. Like the node, it sums steps, so their rounding accumulates. */
function addChanges(
  changes: Map<bigint, Change>,
  stream: Stream,
  shares: Share[],
  range: ComposedRange,
): void {
  const carriedTime = recordAtOrBefore(stream.records, range.from, range.frozenAt)?.time
  // Of two values for one time in one block, a composed read always takes the earlier.
  const carried = carriedTime !== undefined && recordAtOrAfter(stream.records, carriedTime, range.frozenAt)
  // Every record in the range makes a row, so those past the limit cannot matter.
  const points = [
    ...(carried ? [carried] : []),
    ...page(recordsWhileShared(stream, shares, range), ROW_LIMIT),
  ]
  const firstTime = points[0]?.time
  if (firstTime === undefined) return

  const valueSteps = new Map<bigint, bigint>()
  const scaleStep = stepScaler(stream, range)
  let previous = 0n
  for (const point of points) {
    valueSteps.set(point.time, scaleStep(fitInQuery(point.value - previous)))
    previous = point.value
  }

  const weightSteps = weightStepsOf(shares, firstTime)
  let value = 0n
  let weight = 0n
  for (const time of [...new Set([...valueSteps.keys(), ...weightSteps.keys()])].sort(compare)) {
    const change = changes.get(time) ?? { weighted: 0n, weight: 0n, hasRecord: false }
    const before = value * weight
    const weightStep = weightSteps.get(time) ?? 0n
    value = fitInQuery(value + (valueSteps.get(time) ?? 0n))
    weight += weightStep
    change.weighted += value * weight - before
    change.weight += weightStep
    change.hasRecord ||= time > range.from && valueSteps.has(time)
    changes.set(time, change)
  }
}

/** Records after the range's start. The node misses those made while the stream is in no taxonomy. */
function* recordsWhileShared(stream: Stream, shares: Share[], range: ComposedRange): Generator<Point> {
  let readUntil = range.from
  for (const { start, end } of shares.toSorted((left, right) => compare(left.start, right.start))) {
    yield* recordsBetween(stream.records, max(start, readUntil + 1n), min(end, range.to), range.frozenAt)
    readUntil = max(readUntil, end)
  }
}

/** A stream has no weight until it has a value. */
function weightStepsOf(shares: Share[], firstTime: bigint): Map<bigint, bigint> {
  const steps = new Map<bigint, bigint>()
  const add = (time: bigint, weight: bigint): void => {
    steps.set(time, (steps.get(time) ?? 0n) + weight)
  }
  for (const { start, end, weight } of shares) {
    if (firstTime > end) continue
    add(max(start, firstTime), weight)
    if (end < OPEN_END) add(end + 1n, -weight)
  }
  return steps
}

function stepScaler(stream: Stream, { baseTime, frozenAt }: ComposedRange): (step: bigint) => bigint {
  if (baseTime === undefined) return (step) => step
  const base =
    recordAtOrBefore(stream.records, baseTime, frozenAt) ??
    recordAtOrAfter(stream.records, baseTime, frozenAt)
  return (step) => (base?.value ? fitInQuery(divideRounded(step * 100n * ONE, base.value)) : 0n)
}
