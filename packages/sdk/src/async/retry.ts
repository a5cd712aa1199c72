import { throwIfAborted } from './errors.ts'
import { sleep } from './wait.ts'

/** The first pause after a failure (200 ms by default) and the longest (5 s). */
export type BackoffOptions = { initialDelayMs?: number; maxDelayMs?: number }

/** Which failures to retry, and how many attempts to make in all (5 by default). */
export type RetryOptions = BackoffOptions & {
  shouldRetry: (error: unknown) => boolean
  attempts?: number
  signal?: AbortSignal | undefined
  onRetry?: (error: unknown, delayMs: number) => void
}

/** The pause after `failures` failures in a row: it doubles each time, less up to half as jitter. */
export function backoffMs(
  failures: number,
  { initialDelayMs = 200, maxDelayMs = 5000 }: BackoffOptions = {},
): number {
  const ceilingMs = Math.min(initialDelayMs * 2 ** Math.min(failures - 1, 31), maxDelayMs)
  return Math.round(ceilingMs * (1 - Math.random() / 2))
}

/** Repeats `work`, which must be safe to repeat, with backoff, and throws its last error. */
export async function retry<T>(work: (attempt: number) => Promise<T>, options: RetryOptions): Promise<T> {
  const { shouldRetry, attempts = 5, signal, onRetry } = options
  for (let attempt = 1; ; attempt++) {
    throwIfAborted(signal)
    try {
      return await work(attempt)
    } catch (error) {
      if (!(attempt < attempts && shouldRetry(error))) throw error
      const delayMs = backoffMs(attempt, options)
      onRetry?.(error, delayMs)
      await sleep(delayMs, signal)
    }
  }
}
