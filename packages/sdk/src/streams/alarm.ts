import { sleep, throwIfAborted } from '../async/index.ts'

/** A sleep that can be cut short. A ring while nobody sleeps cuts the next one short, so none is missed. */
export type Alarm = { ring(): void; sleep(ms: number): Promise<void> }

export function createAlarm(signal: AbortSignal): Alarm {
  let ringing = new AbortController()
  signal.addEventListener('abort', () => ringing.abort(), { once: true })
  return {
    ring: () => ringing.abort(),
    async sleep(ms): Promise<void> {
      throwIfAborted(signal)
      await Promise.allSettled([sleep(ms, ringing.signal)])
      throwIfAborted(signal)
      ringing = new AbortController()
    },
  }
}
