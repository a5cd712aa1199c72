import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, quote, type Value } from '@attestream/attestation-verifier/codec'
import { locate, type StreamLocator } from './identifiers.ts'

type Maybe<T> = T | null | undefined

const valueScale = 18
// The year 5138 in seconds, but 1973 in milliseconds.
const maxSeconds = 1e11

export const nullArg: Value = { type: 'null' }

export function toInteger(
  value: number | bigint,
  label: string,
  min: number = Number.MIN_SAFE_INTEGER,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  const number = typeof value === 'bigint' ? Number(value) : value
  if (Number.isSafeInteger(number) && number >= min && number <= max) return number
  const lower = min > Number.MIN_SAFE_INTEGER ? ` from ${min}` : ''
  const upper = max < Number.MAX_SAFE_INTEGER ? ` to ${max}` : ''
  throw new InvalidInputError(
    `${label} must be a whole number${lower}${upper}; got ${typeof value} ${quote(`${value}`)}.`,
  )
}

/** A time that is about to be stored. In milliseconds it would be the stream's "latest" for ever. */
export function toSeconds(value: number, label: string): number {
  const seconds = toInteger(value, label)
  if (Math.abs(seconds) < maxSeconds) return seconds
  throw new InvalidInputError(`${label} ${seconds} looks like milliseconds. Pass Unix seconds.`)
}

/** Text that fits `numeric(36,18)` exactly. The node would round excess decimals in silence. */
export function toValue(text: string): string {
  const scaled = parseDecimal(text, valueScale)
  if (/^-?\d{1,18}(\.\d{1,18})?$/.test(text)) return text
  const plain = formatDecimal(scaled, valueScale)
  if (!/\d{19}/.test(plain)) return plain
  throw new InvalidInputError(`${quote(text)} has over 18 digits before the point. Pass it unscaled.`)
}

/** A positive amount of base units. */
export function toAmount(amount: string | bigint, label: string): bigint {
  const isWhole = typeof amount === 'bigint' || (typeof amount === 'string' && /^\d{1,78}$/.test(amount))
  if (isWhole && BigInt(amount) > 0n && BigInt(amount) < 2n ** 256n) return BigInt(amount)
  throw new InvalidInputError(
    `${label} must be a positive count of base units, as a bigint or digits; got ${typeof amount} ${quote(`${amount}`)}.`,
  )
}

export function textArg(value: Maybe<string | readonly string[]>): Value {
  return value === null || value === undefined ? nullArg : { type: 'text', value }
}

export function boolArg(value: Maybe<boolean>): Value {
  return value === null || value === undefined ? nullArg : { type: 'bool', value }
}

export function bytesArg(value: Maybe<Uint8Array>): Value {
  return value === null || value === undefined ? nullArg : { type: 'bytea', value }
}

export function intArg(value: Maybe<number | bigint>, label: string, min?: number, max?: number): Value {
  if (value === null || value === undefined) return nullArg
  return { type: 'int8', value: BigInt(toInteger(value, label, min, max)) }
}

export function valueArg(value: string | readonly string[]): Value {
  return { type: 'numeric', precision: 36, scale: valueScale, value }
}

export function streamArgs(stream: StreamLocator): Value[] {
  return locate(stream).map(textArg)
}

/** Several streams as the node takes them: an array of providers and an array of ids. */
export function streamListArgs(streams: readonly StreamLocator[]): Value[] {
  const located = streams.map(locate)
  return [textArg(located.map(([provider]) => provider)), textArg(located.map(([, id]) => id))]
}

/** A limit and an offset. A limit past the node's cap is refused, since some actions cut it without a word. */
export function pageArgs(limit: number, offset: number, maxLimit: number): Value[] {
  return [intArg(limit, 'limit', 1, maxLimit), intArg(offset, 'offset', 0)]
}
