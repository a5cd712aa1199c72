import { EngineError, failInDatabase } from './errors.ts'

/** One, as a `numeric(36,18)`. */
export const ONE = 10n ** 18n

const NUMERIC_LIMIT = 10n ** 36n
const MAX_EXPONENT = 2000
const MAX_TEXT_LENGTH = 4096

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** Divides and rounds halves away from zero, as both the node and PostgreSQL do. */
export function divideRounded(dividend: bigint, divisor: bigint): bigint {
  const magnitude = (2n * abs(dividend) + abs(divisor)) / (2n * abs(divisor))
  return dividend < 0n !== divisor < 0n ? -magnitude : magnitude
}

/** Moves a scaled value to another scale. */
export function rescale(value: bigint, fromScale: number, toScale: number): bigint {
  if (toScale >= fromScale) return value * 10n ** BigInt(toScale - fromScale)
  return divideRounded(value, 10n ** BigInt(fromScale - toScale))
}

/** Reads decimal text as the node does: excess digits round silently, and too large a value fails. */
export function parseNumeric(text: string, precision: number, scale: number): bigint {
  const match =
    text.length <= MAX_TEXT_LENGTH && /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text)
  if (!match) throw new EngineError(`invalid decimal string: ${text.slice(0, 100)}`)
  const [, sign, whole, fraction = '', exponent = '0'] = match
  if (Math.abs(Number(exponent)) > MAX_EXPONENT) throw new EngineError('exponent out of range')

  // The node rounds twice: to the precision as it parses, then to the scale.
  const digits = BigInt(`${sign}${whole}${fraction}`)
  const excess = Math.max(0, abs(digits).toString().length - precision)
  const value = rescale(rescale(digits, excess, 0), fraction.length - Number(exponent) - excess, scale)
  if (abs(value) >= 10n ** BigInt(precision)) throw new EngineError('invalid operation')
  return value
}

/** Prints a value as the node does: every decimal place, and with an exponent below 1e-6. */
export function formatNumeric(value: bigint, scale: number): string {
  if (scale === 0) return value.toString()
  const sign = value < 0n ? '-' : ''
  const digits = abs(value).toString()
  const exponent = digits.length - 1 - scale
  if (value !== 0n && exponent < -6) {
    return `${sign}${digits[0]}${digits.length > 1 ? '.' : ''}${digits.slice(1)}E${exponent}`
  }
  const padded = digits.padStart(scale + 1, '0')
  return `${sign}${padded.slice(0, -scale)}.${padded.slice(-scale)}`
}

/** Holds a result of an action's own arithmetic to `numeric(36,18)`. */
export function fitInAction(value: bigint): bigint {
  if (abs(value) >= NUMERIC_LIMIT) throw new EngineError('invalid operation')
  return value
}

/** Holds a result of PostgreSQL's arithmetic to `numeric(36,18)`. */
export function fitInQuery(value: bigint): bigint {
  return abs(value) < NUMERIC_LIMIT ? value : failInDatabase('numeric field overflow', '22003')
}

/** `100 * value / base`, as an action computes it. */
export function percentOf(value: bigint, base: bigint): bigint {
  return fitInAction(divideRounded(fitInAction(value * 100n) * ONE, base))
}

/** Divides two values of scale 18 as PostgreSQL does, which keeps more places the smaller the quotient is. */
export function divideInQuery(dividend: bigint, divisor: bigint): { value: bigint; scale: number } {
  if (divisor === 0n) failInDatabase('division by zero', '22012')
  const top = leadingGroup(dividend)
  const bottom = leadingGroup(divisor)
  const position = top.position - bottom.position - (top.digits <= bottom.digits ? 1 : 0)
  const scale = Math.max(18, 16 - 4 * position)
  return { value: divideRounded(dividend * 10n ** BigInt(scale), divisor), scale }
}

/** PostgreSQL keeps decimals in groups of four digits, counted from the point. */
function leadingGroup(value: bigint): { position: number; digits: number } {
  if (value === 0n) return { position: 0, digits: 0 }
  const text = `${abs(value)}00`
  const groups = Math.ceil(text.length / 4)
  return { position: groups - 6, digits: Number(text.slice(0, text.length - 4 * (groups - 1))) }
}
