/** A notice's code, in Hyperstack's spelling where it has one. */
export type NoticeCode =
  | 'invalid-message'
  | 'invalid-query'
  | 'rate-limit-exceeded'
  | 'source-unavailable'
  | 'subscription-limit-exceeded'

/** The message that Hyperstack's client hands to `onSocketIssue`. */
export function encodeNotice(code: NoticeCode, message: string, id: number | undefined): string {
  const retryable = code === 'rate-limit-exceeded' || code === 'source-unavailable'
  return JSON.stringify({ type: 'error', id, error: code, code, message, retryable, fatal: false })
}

/** What clients are told of a failing source. Its real error may name private hosts, so only the log has it. */
export function describeOutage(entityName: string): string {
  return `The server cannot read the source of ${entityName}, and keeps trying. Its log has the cause.`
}
