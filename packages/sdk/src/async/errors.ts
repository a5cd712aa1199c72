import { AttestreamError } from '@attestream/attestation-verifier'

/** A wait reached its deadline; the work itself may still finish. */
export class TimeoutError extends AttestreamError {
  override readonly name = 'TimeoutError'
  readonly timeoutMs: number

  constructor(what: string, timeoutMs: number) {
    super('TIMEOUT', `Gave up waiting for ${what} after ${timeoutMs} ms. Wait again, or allow more time.`)
    this.timeoutMs = timeoutMs
  }
}

/** The caller's signal ended a wait; `cause` is the signal's reason. */
export class AbortedError extends AttestreamError {
  override readonly name = 'AbortedError'

  constructor(reason: unknown) {
    super('ABORTED', 'The operation was aborted.', { cause: reason })
  }
}

/** The error for an aborted signal. An enclosing deadline's reason passes through, so a timeout stays one. */
export function toAbortError(signal: AbortSignal): TimeoutError | AbortedError {
  const reason: unknown = signal.reason
  return reason instanceof TimeoutError || reason instanceof AbortedError ? reason : new AbortedError(reason)
}

/** Throws `AbortedError`, or an enclosing deadline's `TimeoutError`, if the signal has fired. */
export function throwIfAborted(signal?: AbortSignal): void {
  if (signal?.aborted) throw toAbortError(signal)
}
