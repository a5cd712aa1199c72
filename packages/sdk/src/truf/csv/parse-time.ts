import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import { explainTime, plausibleOrders, readTime } from './times.ts'

/** Reads one date, period or count of Unix seconds as a CSV's are read, and also 0. It refuses one like 01/02/2024. */
export function parseTime(text: string): number {
  const cell = `${text}`.trim()
  if (cell === '0') return 0
  const readings = new Set(plausibleOrders(cell).flatMap((order) => readTime(cell, order)?.seconds ?? []))
  const [seconds] = readings
  if (seconds !== undefined && readings.size === 1) return seconds
  const problem =
    readings.size > 1 ? 'could have its day or its month first. Write it as 2024-01-31.' : explainTime(cell)
  throw new InvalidInputError(`${quote(cell)} ${problem}`)
}
