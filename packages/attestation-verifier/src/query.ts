import type { Address } from './codec/bytes.ts'
import { formatDecimal, parseDecimal } from './codec/decimal.ts'
import { normalizeAddress } from './crypto/address.ts'
import { InvalidInputError, quote } from './errors.ts'
import { valueScale } from './result.ts'

type Base = {
  provider: Address
  stream: string
  /** Only records stored up to this TN block height count. `null` means all. */
  frozenAt: bigint | null
}

type Threshold<action> = Base & { action: action; timestamp: bigint; threshold: string }
type Extreme<action> = Base & { action: action; from: bigint; to: bigint }

/** A query whose result is one point. Times are Unix seconds. */
export type PointQuery =
  | (Base & { action: 'get_last_record'; before: bigint | null | 'any' })
  | (Base & { action: 'get_first_record'; after: bigint | null })
  | Extreme<'get_high_value'>
  | Extreme<'get_low_value'>

/** A query whose result is yes or no. Times are Unix seconds, and values are plain decimals. */
export type OutcomeQuery =
  | Threshold<'price_above_threshold'>
  | Threshold<'price_below_threshold'>
  | (Base & { action: 'value_in_range'; timestamp: bigint; min: string; max: string })
  | (Base & { action: 'value_equals'; timestamp: bigint; target: string; tolerance: string | null })

/** A question that TN can attest. Make one with a builder such as {@link lastRecordQuery}. */
export type Query = PointQuery | OutcomeQuery

/** The query of one action. */
export type QueryOf<action extends Query['action']> = Extract<Query, { action: action }>

type Integer = number | bigint

/** What every query builder takes. */
export type QueryParameters = { provider: string; stream: string; frozenAt?: Integer | null | undefined }

type ThresholdParameters = QueryParameters & { timestamp: Integer; threshold: string }
type WindowParameters = QueryParameters & { from: Integer; to: Integer }

// The year 5138 in seconds, but 1973 in milliseconds.
const maxSeconds = 100_000_000_000n
const maxWindowSeconds = 90n * 86_400n

/**
 * Asks for the newest record, or the newest before a time.
 *
 * `before: 'any'` is for verifying only. It lets the requester choose the record, so bound its age or order.
 */
export function lastRecordQuery(
  parameters: QueryParameters & { before?: Integer | null | 'any' | undefined },
): QueryOf<'get_last_record'> {
  const { before = null } = parameters
  return {
    action: 'get_last_record',
    ...toBase(parameters),
    before: before === null || before === 'any' ? before : toSeconds(before, 'before'),
  }
}

/** Asks for the oldest record, or the oldest at or after a time. */
export function firstRecordQuery(
  parameters: QueryParameters & { after?: Integer | null | undefined },
): QueryOf<'get_first_record'> {
  const { after = null } = parameters
  return {
    action: 'get_first_record',
    ...toBase(parameters),
    after: after === null ? null : toSeconds(after, 'after'),
  }
}

/** Asks whether the value at `timestamp` was above `threshold`. */
export function priceAboveQuery(parameters: ThresholdParameters): QueryOf<'price_above_threshold'> {
  return { action: 'price_above_threshold', ...toThreshold(parameters) }
}

/** Asks whether the value at `timestamp` was below `threshold`. */
export function priceBelowQuery(parameters: ThresholdParameters): QueryOf<'price_below_threshold'> {
  return { action: 'price_below_threshold', ...toThreshold(parameters) }
}

/** Asks whether the value at `timestamp` was between `min` and `max`, both included. */
export function valueInRangeQuery(
  parameters: QueryParameters & { timestamp: Integer; min: string; max: string },
): QueryOf<'value_in_range'> {
  const min = toNumeric(parameters.min, 'min')
  const max = toNumeric(parameters.max, 'max')
  if (parseDecimal(min, valueScale) > parseDecimal(max, valueScale)) {
    throw new InvalidInputError(`\`min\` (${min}) is above \`max\` (${max}). Swap them.`)
  }
  const timestamp = toSeconds(parameters.timestamp, 'timestamp')
  return { action: 'value_in_range', ...toBase(parameters), timestamp, min, max }
}

/** Asks whether the value at `timestamp` was within `tolerance` of `target`. */
export function valueEqualsQuery(
  parameters: QueryParameters & { timestamp: Integer; target: string; tolerance?: string | null | undefined },
): QueryOf<'value_equals'> {
  const { tolerance: given = null } = parameters
  const tolerance = given === null ? null : toNumeric(given, 'tolerance')
  if (tolerance?.startsWith('-'))
    throw new InvalidInputError(`\`tolerance\` must be 0 or more, not ${tolerance}.`)
  return {
    action: 'value_equals',
    ...toBase(parameters),
    timestamp: toSeconds(parameters.timestamp, 'timestamp'),
    target: toNumeric(parameters.target, 'target'),
    tolerance,
  }
}

/** Asks for the highest record in a window of at most 90 days. */
export function highValueQuery(parameters: WindowParameters): QueryOf<'get_high_value'> {
  return { action: 'get_high_value', ...toWindow(parameters) }
}

/** Asks for the lowest record in a window of at most 90 days. */
export function lowValueQuery(parameters: WindowParameters): QueryOf<'get_low_value'> {
  return { action: 'get_low_value', ...toWindow(parameters) }
}

export function toUnsigned(value: Integer, name: string): bigint {
  if ((typeof value === 'bigint' || Number.isSafeInteger(value)) && value >= 0) return BigInt(value)
  throw new InvalidInputError(`\`${name}\` must be a whole number, 0 or more, not ${quote(String(value))}.`)
}

export function toSeconds(value: Integer, name: string): bigint {
  const seconds = toUnsigned(value, name)
  if (seconds < maxSeconds) return seconds
  throw new InvalidInputError(`\`${name}\` is ${seconds}, which looks like milliseconds. Pass Unix seconds.`)
}

export function toStreamId(stream: string): string {
  if (/^st[0-9a-zA-Z]{30}$/.test(stream)) return stream
  throw new InvalidInputError(
    `${quote(String(stream))} is not a stream id. Pass "st" and 30 letters or digits.`,
  )
}

function toBase({ provider, stream, frozenAt = null }: QueryParameters): Base {
  return {
    provider: normalizeAddress(provider, 'provider'),
    stream: toStreamId(stream),
    frozenAt: frozenAt === null ? null : toUnsigned(frozenAt, 'frozenAt'),
  }
}

function toThreshold(parameters: ThresholdParameters): Omit<Threshold<never>, 'action'> {
  return {
    ...toBase(parameters),
    timestamp: toSeconds(parameters.timestamp, 'timestamp'),
    threshold: toNumeric(parameters.threshold, 'threshold'),
  }
}

function toWindow(parameters: WindowParameters): Omit<Extreme<never>, 'action'> {
  const from = toSeconds(parameters.from, 'from')
  const to = toSeconds(parameters.to, 'to')
  if (to < from || to - from > maxWindowSeconds) {
    throw new InvalidInputError(`\`to\` (${to}) must be from 0 to 90 days after \`from\` (${from}).`)
  }
  return { ...toBase(parameters), from, to }
}

function toNumeric(text: string, name: string): string {
  const plain = formatDecimal(parseDecimal(text, valueScale), valueScale)
  if (!/\d{19}/.test(plain)) return plain
  throw new InvalidInputError(
    `\`${name}\` has over 18 digits before the point. Pass it unscaled, as in "1.5".`,
  )
}
