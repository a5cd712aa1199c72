import { formatDecimal, parseDecimal } from '@attestream/attestation-verifier/codec'
import type { Trigger } from './config.ts'
import type { FeedRecord } from './events.ts'

/** The decimals of TN's values and of the TRUF token. */
export const trufDecimals = 18

const hundredPercent = 100n * 10n ** 18n

/** A value, as the integer that a target stores, at a time in Unix seconds. */
export type Point = { time: number; value: bigint }

export function toFeedRecord({ time, value }: Point, decimals: number = trufDecimals): FeedRecord {
  return { time, value: formatDecimal(value, decimals) }
}

export function isSamePoint(a: Point, b: Point | undefined): boolean {
  return a.time === b?.time && a.value === b.value
}

/** Whether `point` is news to a target that holds `head`: a later record, or a correction of that one. */
export function isNews(point: Point, head: Point | undefined): boolean {
  return !head || point.time > head.time || (point.time === head.time && point.value !== head.value)
}

/** Whether `point` is to be sent to a target that holds `head`. */
export function fires(trigger: Trigger, point: Point, head: Point | undefined, nowSeconds: number): boolean {
  if (!isNews(point, head)) return false
  if (!head || trigger === 'every-record') return true
  // Readers judge staleness by the record's own time, which only a later record can refresh.
  if (point.time > head.time && nowSeconds - head.time >= trigger.heartbeatSeconds) return true
  const change = abs(point.value - head.value)
  return (
    change > 0n && change * hundredPercent >= abs(head.value) * parseDecimal(trigger.deviationPercent, 18)
  )
}

export function getNowSeconds(): number {
  return Math.floor(Date.now() / 1000)
}

function abs(value: bigint): bigint {
  return value < 0n ? -value : value
}
