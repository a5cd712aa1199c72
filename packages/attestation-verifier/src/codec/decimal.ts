import { InvalidInputError, quote } from '../errors.ts'

// The node's largest precision. The caps keep a hostile exponent from building a huge integer.
const maxDigits = 1000
const decimalPattern = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/

/** Whether `text` is a decimal number, with or without an exponent. */
export function isDecimal(text: string): boolean {
  return typeof text === 'string' && text.length <= maxDigits + 8 && decimalPattern.test(text)
}

/**
 * Reads a decimal as an integer count of 10^-`scale`. It never rounds.
 *
 * @example
 * parseDecimal('1.5E-7', 18) // 150000000000n
 */
export function parseDecimal(text: string, scale: number): bigint {
  const match = isDecimal(text) ? decimalPattern.exec(text) : null
  if (!match) {
    throw new InvalidInputError(`${quote(String(text))} is not a decimal. Pass a string such as "-12.5".`)
  }
  const [, sign, whole = '', fraction = '', exponent = '0'] = match
  const digits = BigInt(whole + fraction)
  const shift = scale + Number(exponent) - fraction.length
  const unit = 10n ** BigInt(Math.abs(shift))
  if (shift < 0 && digits % unit !== 0n) {
    throw new InvalidInputError(`${quote(text)} has more than ${scale} decimals. Round it first.`)
  }
  const scaled = shift < 0 ? digits / unit : digits * unit
  return sign === '-' ? -scaled : scaled
}

/** Writes an integer count of 10^-`scale` as a plain decimal with no trailing zeros. */
export function formatDecimal(scaled: bigint, scale: number): string {
  const digits = (scaled < 0n ? -scaled : scaled).toString().padStart(scale + 1, '0')
  const point = digits.length - scale
  const fraction = digits.slice(point).replace(/0+$/, '')
  return `${scaled < 0n ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`}`
}
