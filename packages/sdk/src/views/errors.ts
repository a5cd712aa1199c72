import { AttestreamError } from '@attestream/attestation-verifier'

/** A stack or an option cannot work as written. */
export class InvalidConfigError extends AttestreamError {
  override readonly name = 'InvalidConfigError'

  constructor(message: string) {
    super('INVALID_CONFIG', message)
  }
}

/** A reader asked for a view, key, filter or window that cannot exist. */
export class InvalidQueryError extends AttestreamError {
  override readonly name = 'InvalidQueryError'

  constructor(message: string, options?: ErrorOptions) {
    super('INVALID_QUERY', message, options)
  }
}

/** The view server could not be reached, or the client was disconnected. */
export class ConnectionError extends AttestreamError {
  override readonly name = 'ConnectionError'

  constructor(message: string, options?: ErrorOptions) {
    super('CONNECTION_ERROR', message, options)
  }
}

/** An entity's source could not be read, so its rows may be out of date. */
export class SourceError extends AttestreamError {
  override readonly name = 'SourceError'

  constructor(message: string, options?: ErrorOptions) {
    super('SOURCE_UNAVAILABLE', message, options)
  }
}

/** A resolver failed; the row stays, without that field. */
export class ResolverError extends AttestreamError {
  override readonly name = 'ResolverError'

  constructor(field: string, cause: unknown) {
    super('RESOLVER_FAILED', `The resolver of ${field} failed, so rows lack it for now: ${describe(cause)}`, {
      cause,
    })
  }
}

/** A view's filter or fold threw on a row, which the view therefore leaves out. */
export class ViewFunctionError extends AttestreamError {
  override readonly name = 'ViewFunctionError'

  constructor(view: string, key: string, cause: unknown) {
    super('VIEW_FUNCTION_FAILED', `${view} leaves out ${key}, on which it threw: ${describe(cause)}`, {
      cause,
    })
  }
}

/** A row does not fit its entity's schema, and was not stored. */
export class InvalidRowError extends AttestreamError {
  override readonly name = 'InvalidRowError'

  constructor(message: string, options?: ErrorOptions) {
    super('INVALID_ROW', message, options)
  }
}

/** A WebSocket message is not in the wire format. */
export class MalformedFrameError extends AttestreamError {
  override readonly name = 'MalformedFrameError'

  constructor(reason: string) {
    super('PARSE_ERROR', `A message was ignored because ${reason}. Check that both ends speak live views.`)
  }
}

/** A view has outgrown `maxEntriesPerView`, so the client holds only its most recently written rows. */
export class ViewTruncatedError extends AttestreamError {
  override readonly name = 'ViewTruncatedError'

  constructor(view: string, maxEntries: number) {
    super(
      'VIEW_TRUNCATED',
      `${view} has more than ${maxEntries} rows, and only the most recently written are kept. Raise maxEntriesPerView, or narrow the view with take or filters.`,
    )
  }
}

/** Too many subscriptions are open, or too many values of a partitioned entity are being followed. */
export class SubscriptionLimitError extends AttestreamError {
  override readonly name = 'SubscriptionLimitError'

  constructor(message: string) {
    super('SUBSCRIPTION_LIMIT_EXCEEDED', message)
  }
}

/** Receives failures that end nothing. */
export type Report = (issue: AttestreamError) => void

/** One line about a thrown value. viem's full message names the RPC URL, which may hold a key. */
export function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return 'shortMessage' in error && typeof error.shortMessage === 'string'
    ? error.shortMessage
    : error.message
}
