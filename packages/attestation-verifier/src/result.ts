import { givesOutcome, isRetired } from './actions.ts'
import { ByteReader, concat, uintBE } from './codec/bytes.ts'
import { formatDecimal, parseDecimal } from './codec/decimal.ts'
import { InvalidInputError } from './errors.ts'
import { EmptyResultError, MalformedResultError } from './refusals.ts'

/** TN's values have 18 decimals. */
export const valueScale = 18

/** One record. `time` is in Unix seconds. */
export type Point<time extends number | bigint = number> = {
  time: time
  /** A plain decimal with no trailing zeros. */
  value: string
  /** The value times 10^18, as contracts see it. */
  scaledValue: bigint
}

/** Records, or the answer to a yes-or-no question. */
export type Result<time extends number | bigint = number> = { points: Point<time>[] } | { outcome: boolean }

/** A result to encode. */
export type ResultInput =
  { points: readonly { time: number | bigint; value: string }[] } | { outcome: boolean }

const wordBytes = 32
const emptyPointsBytes = 4 * wordBytes

/** ABI-encodes a result as the node does. A failed query is `{ points: [] }`, whatever its action. */
export function encodeResult(result: ResultInput): Uint8Array {
  if ('outcome' in result) return uintBE(result.outcome ? 1 : 0, wordBytes)
  const count = result.points.length
  const times = result.points.map(({ time }) => toTimeWord(time))
  const values = result.points.map(({ value }) => toValueWord(value))
  const words = [2 * wordBytes, (3 + count) * wordBytes, count, ...times, count, ...values]
  return concat(words.map((word) => uintBE(word, wordBytes)))
}

/** Decodes by shape, as the node encodes. Only its one layout is accepted. */
export function decodeResult(bytes: Uint8Array): Result<bigint> {
  const reader = new ByteReader(bytes)
  const word = (): bigint => reader.bigUintBE(wordBytes, 'result')
  if (bytes.length === wordBytes) {
    const flag = word()
    if (flag > 1n) throw new MalformedResultError('its outcome is neither 0 nor 1')
    return { outcome: flag === 1n }
  }

  const count = (bytes.length - emptyPointsBytes) / (2 * wordBytes)
  if (!Number.isInteger(count) || count < 0) {
    throw new MalformedResultError(`${bytes.length} bytes are neither an outcome nor whole points`)
  }
  const expectWord = (expected: number): void => {
    if (word() !== BigInt(expected))
      throw new MalformedResultError('its offsets or counts do not fit its size')
  }
  expectWord(2 * wordBytes)
  expectWord((3 + count) * wordBytes)
  expectWord(count)
  const times = Array.from({ length: count }, word)
  expectWord(count)
  return {
    points: times.map((time) => {
      const scaledValue = BigInt.asIntN(256, word())
      return { time, value: formatDecimal(scaledValue, valueScale), scaledValue }
    }),
  }
}

/** Throws unless `result` is what a successful run of the action returns. */
export function assertResultFits(result: Result<bigint>, actionId: number): void {
  if ('outcome' in result) {
    if (!givesOutcome(actionId))
      throw new MalformedResultError(`action ${actionId} gives points, not an outcome`)
    return
  }
  const count = result.points.length
  if (count === 0) throw new EmptyResultError()
  if (givesOutcome(actionId))
    throw new MalformedResultError(`action ${actionId} gives an outcome, not points`)
  if (count > 1 && !isRetired(actionId)) {
    throw new MalformedResultError(`action ${actionId} gives one point, not ${count}`)
  }
}

function toTimeWord(time: number | bigint): bigint {
  if ((typeof time === 'bigint' || Number.isSafeInteger(time)) && time >= 0 && time < 2n ** 256n)
    return BigInt(time)
  throw new InvalidInputError(`A point's time must be whole Unix seconds, not ${time}.`)
}

function toValueWord(value: string): bigint {
  const scaled = parseDecimal(value, valueScale)
  if (scaled === BigInt.asIntN(256, scaled)) return BigInt.asUintN(256, scaled)
  throw new InvalidInputError("A point's value must fit 256 bits once scaled by 10^18.")
}
