import { formatUnits, parseUnits } from 'viem'

export function shorten(hex: string): string {
  return hex.length > 16 ? `${hex.slice(0, 6)}…${hex.slice(-4)}` : hex
}

/** Formats for reading. A decimal string stays exact up to `maxDecimals`. */
export function formatNumber(value: number | bigint | string, minDecimals = 0, maxDecimals = 6): string {
  const format = new Intl.NumberFormat('en-US', {
    minimumFractionDigits: minDecimals,
    maximumFractionDigits: maxDecimals,
  })
  return format.format(value as number)
}

/** For an axis or a tile, which has no room for all the digits of a huge value. */
export function formatBrief(value: number, minDecimals: number, maxDecimals: number): string {
  if (Math.abs(value) < 1e9) return formatNumber(value, minDecimals, maxDecimals)
  const notation = Math.abs(value) < 1e15 ? 'compact' : 'scientific'
  return new Intl.NumberFormat('en-US', { notation, maximumSignificantDigits: 4 }).format(value)
}

export function formatTokens(amount: bigint, decimals: number): string {
  return formatNumber(formatUnits(amount, decimals), 0, decimals)
}

/** The time of day, with the date unless that is today. */
export function formatTime(seconds: number): string {
  const date = new Date(seconds * 1000)
  if (Number.isNaN(date.getTime())) return `${seconds}`
  const time = date.toLocaleTimeString('en-GB')
  return date.toDateString() === new Date().toDateString()
    ? time
    : `${date.toLocaleDateString('en-CA')} ${time}`
}

/** Checks a typed value of a stream, which TN stores with 18 digits on each side of the point. */
export function checkValue(text: string): string {
  if (!/^-?(?=\.?\d)\d*(\.\d*)?$/.test(text))
    throw new Error('Type a number such as 131.5, with a point and no other separator.')
  if (/\d{19}/.test(text)) throw new Error('A value has at most 18 digits before the point, and 18 decimals.')
  return text
}

/** Reads a typed amount exactly. viem's `parseUnits` would round excess decimals without a word. */
export function parseAmount(text: string, decimals: number): bigint {
  const match = /^(?=\.?\d)(\d*)(?:\.(\d*))?$/.exec(text.trim())
  if (!match) throw new Error('Type an amount such as 12.5, with a point and no other separator.')
  if ((match[2]?.length ?? 0) > decimals)
    throw new Error(`This token has ${decimals} decimals. Round the amount.`)
  const amount = parseUnits(match[0], decimals)
  if (amount === 0n) throw new Error('The amount must be above zero.')
  return amount
}
