import { InvalidInputError } from './errors.ts'
import { toSeconds, toUnsigned } from './query.ts'
import { FutureEventError, HeightOutOfRangeError, NotNewerError, StaleEventError } from './refusals.ts'
import { maxHeight } from './signers.ts'

/** How old, how new and how high an attestation may be. */
export type Bounds = {
  /** The present, in Unix seconds. The verifier reads no clock of its own. */
  nowSeconds: number | bigint
  /** Refuses an older event. For an outcome, the event is the time asked about. */
  maxAgeSeconds?: number | undefined
  /** How far past `nowSeconds` an event may be dated, to allow for clock drift. Defaults to 300. */
  maxFutureSeconds?: number | undefined
  minHeight?: number | bigint | undefined
  maxHeight?: number | bigint | undefined
  /** The last accepted update. Only a later event passes, or the same one at a later height (a correction). */
  after?: { time: number | bigint; height: number | bigint } | undefined
}

const defaultMaxFutureSeconds = 300

export function assertHeightWithin(height: bigint, bounds: Bounds): void {
  const min = toUnsigned(bounds.minHeight ?? 0n, 'minHeight')
  const max = toUnsigned(bounds.maxHeight ?? maxHeight, 'maxHeight')
  if (height < min) throw new HeightOutOfRangeError(height, `${min} or later`)
  if (height > max) throw new HeightOutOfRangeError(height, `${max} or earlier`)
}

export function assertTimeWithin(time: bigint, height: bigint, bounds: Bounds): void {
  const { nowSeconds, maxAgeSeconds, maxFutureSeconds = defaultMaxFutureSeconds, after } = bounds
  if (nowSeconds === undefined) {
    throw new InvalidInputError(
      '`nowSeconds` is missing. Pass Math.floor(Date.now() / 1000), or a block time.',
    )
  }
  const now = toSeconds(nowSeconds, 'nowSeconds')
  if (time > now + toSeconds(maxFutureSeconds, 'maxFutureSeconds'))
    throw new FutureEventError(time, Number(now))
  if (maxAgeSeconds !== undefined && now - time > toUnsigned(maxAgeSeconds, 'maxAgeSeconds')) {
    throw new StaleEventError(now - time, maxAgeSeconds)
  }
  if (after === undefined) return
  // The signer chooses the height, so it only breaks ties: a forged one must not block later events.
  const lastTime = toSeconds(after.time, 'after.time')
  const lastHeight = toUnsigned(after.height, 'after.height')
  if (time < lastTime || (time === lastTime && height <= lastHeight)) throw new NotNewerError(time, height)
}
