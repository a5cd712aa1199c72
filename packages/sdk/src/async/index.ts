export { AbortedError, TimeoutError, throwIfAborted } from './errors.ts'
export { type BackoffOptions, backoffMs, type RetryOptions, retry } from './retry.ts'
export { type DeadlineOptions, type PollOptions, poll, sleep, withDeadline } from './wait.ts'
