import { InvalidInputError } from '@attestream/attestation-verifier'
import { TimeoutError, throwIfAborted, toAbortError } from './errors.ts'

/** What is awaited, in words that follow "waiting for", and for how long. */
export type DeadlineOptions = { what: string; timeoutMs: number; signal?: AbortSignal | undefined }

/** A deadline, and the pause between checks, which grows from `intervalMs` to `maxIntervalMs`. */
export type PollOptions = DeadlineOptions & { intervalMs: number; maxIntervalMs?: number }

// setTimeout fires at once when given more than this.
const maxTimerMs = 2 ** 31 - 1

function checkDelay(ms: number): void {
  if (typeof ms === 'number' && ms >= 0 && ms <= maxTimerMs) return
  throw new InvalidInputError(`A wait of ${ms} ms is out of range. Give 0 to ${maxTimerMs} ms.`)
}

/** Resolves after `ms`, or rejects as soon as the signal fires. */
export async function sleep(ms: number, signal?: AbortSignal): Promise<void> {
  checkDelay(ms)
  throwIfAborted(signal)
  await new Promise<void>((resolve) => {
    const wake = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', wake)
      resolve()
    }
    const timer = setTimeout(wake, ms)
    signal?.addEventListener('abort', wake)
  })
  throwIfAborted(signal)
}

/** Runs `work` with a signal that fires at the deadline, and rejects then even if `work` ignores it. */
export async function withDeadline<T>(
  work: (signal: AbortSignal) => Promise<T>,
  { what, timeoutMs, signal }: DeadlineOptions,
): Promise<T> {
  checkDelay(timeoutMs)
  throwIfAborted(signal)
  const controller = new AbortController()
  const ended = new Promise<never>((_, reject) => {
    controller.signal.addEventListener('abort', () => reject(toAbortError(controller.signal)))
  })
  const forward = (): void => controller.abort(signal?.reason)
  const timer = setTimeout(() => controller.abort(new TimeoutError(what, timeoutMs)), timeoutMs)
  signal?.addEventListener('abort', forward)
  try {
    return await Promise.race([ended, work(controller.signal)])
  } finally {
    clearTimeout(timer)
    signal?.removeEventListener('abort', forward)
  }
}

/** Calls `check`, at once and then after each pause, until it gives something other than `undefined`. */
export function poll<T>(
  check: (signal: AbortSignal) => Promise<T | undefined>,
  options: PollOptions,
): Promise<T> {
  const { intervalMs, maxIntervalMs = intervalMs } = options
  return withDeadline(async (signal) => {
    for (let pauseMs = intervalMs; ; pauseMs = Math.min(pauseMs * 1.5, maxIntervalMs)) {
      const value = await check(signal)
      if (value !== undefined) return value
      await sleep(pauseMs, signal)
    }
  }, options)
}
