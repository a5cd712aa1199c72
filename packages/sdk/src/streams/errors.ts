import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import type { Address, Hex } from 'viem'

/** The text of a schema or an event cannot be used. */
export class InvalidSchemaError extends InvalidInputError {
  override readonly name = 'InvalidSchemaError'

  constructor(text: string, problem: string) {
    super(`Cannot use ${quote(String(text))}: ${problem}.`)
  }
}

/** A value does not fit its field, so nothing was encoded. */
export class InvalidFieldError extends InvalidInputError {
  override readonly name = 'InvalidFieldError'

  constructor(path: string, expected: string) {
    super(`${path} must be ${expected}.`)
  }
}

/** Bytes are not exactly what their schema encodes. The contract stores anything, so any publisher can cause this. */
export class MalformedRecordError extends AttestreamError {
  override readonly name = 'MalformedRecordError'

  constructor(problem: string) {
    super('MALFORMED_RECORD', `The data does not match its schema: ${problem}.`)
  }
}

/** The client's chain has no Data Streams contract where one was expected. */
export class DataStreamsNotFoundError extends AttestreamError {
  override readonly name = 'DataStreamsNotFoundError'

  constructor(chainId: number, address?: Address) {
    const problem = address ? `has no contract at ${address}` : 'has no known Data Streams contract'
    super(
      'DATA_STREAMS_NOT_FOUND',
      `Chain ${chainId} ${problem}. Connect to Somnia, or give the right \`address\`.`,
    )
  }
}

/** The node failed, refused a request or answered nonsense. It has no `cause`, which would hold the RPC URL. */
export class StreamsRpcError extends AttestreamError {
  override readonly name = 'StreamsRpcError'
  /** What the node or the transport said. */
  readonly detail: string

  constructor(what: string, detail: string) {
    const safeDetail = detail.replace(/\b(https?|wss?):\/\/\S+/gi, '<url>').slice(0, 500)
    super('STREAMS_RPC', `${what} failed: ${safeDetail}`)
    this.detail = safeDetail
  }
}

const fixes: Record<string, string> = {
  SchemaNotRegistered: 'Call registerSchemas first.',
  EventSchemaNotRegistered: 'Call registerEvents first.',
  Unauthorized: 'Ask whoever registered the event to call setEmitter or setEventOpen.',
  MaxArrayLengthExceeded: 'Send fewer entries at once.',
}

/** The contract refused a call, and no transaction was sent. */
export class StreamsRevertError extends AttestreamError {
  override readonly name = 'StreamsRevertError'
  /** The name of the contract's error, if its ABI has it. */
  readonly errorName: string | undefined

  constructor(functionName: string, errorName: string | undefined) {
    const fix = fixes[errorName ?? ''] ?? 'Check the arguments and the address.'
    super('STREAMS_REVERT', `${functionName} reverted with ${errorName ?? 'an unknown error'}. ${fix}`)
    this.errorName = errorName
  }
}

/** A transaction was mined and reverted. */
export class WriteRevertedError extends AttestreamError {
  override readonly name = 'WriteRevertedError'
  readonly hash: Hex

  constructor(hash: Hex) {
    super(
      'WRITE_REVERTED',
      `Transaction ${hash} reverted, so nothing was written. Send it again to learn why.`,
    )
    this.hash = hash
  }
}

/** A transaction was sent, and the wait for its receipt ended first. It may still be mined. */
export class WriteUnconfirmedError extends AttestreamError {
  override readonly name = 'WriteUnconfirmedError'
  readonly hash: Hex

  constructor(hash: Hex, cause: unknown) {
    super(
      'WRITE_UNCONFIRMED',
      `Transaction ${hash} was sent but has no receipt yet. Look it up before sending again.`,
      {
        cause,
      },
    )
    this.hash = hash
  }
}

/** Too many writes are waiting their turn. */
export class WriteQueueFullError extends AttestreamError {
  override readonly name = 'WriteQueueFullError'

  constructor(limit: number) {
    super('WRITE_QUEUE_FULL', `${limit} writes are already waiting. Await them, or put more records in each.`)
  }
}

/** Somebody registered a name, id or topic first, with another meaning. */
export class RegistrationConflictError extends AttestreamError {
  override readonly name = 'RegistrationConflictError'

  constructor(problem: string) {
    super('REGISTRATION_CONFLICT', `${problem}. Registrations are global and final, so rename yours.`)
  }
}

/** No schema has this id on the chain. */
export class SchemaNotFoundError extends AttestreamError {
  override readonly name = 'SchemaNotFoundError'

  constructor(id: Hex) {
    super(
      'SCHEMA_NOT_FOUND',
      `Schema ${id} is not registered. Decode its data with defineSchema and its text.`,
    )
  }
}

/** A subscription was refused, or its socket failed. Logs from then until it reconnects are not pushed. */
export class SubscriptionError extends AttestreamError {
  override readonly name = 'SubscriptionError'

  constructor(problem: string) {
    super('SUBSCRIPTION', `The subscription is down: ${problem}. Use follow() where nothing may be missed.`)
  }
}

/** None of a cursor's blocks is on this chain. */
export class CursorNotOnChainError extends AttestreamError {
  override readonly name = 'CursorNotOnChainError'

  constructor() {
    super(
      'CURSOR_NOT_ON_CHAIN',
      'The cursor is from another chain, or from one that was reset. Start without it.',
    )
  }
}

/** A `VerifiedPublisher` has no such feed. */
export class UnknownFeedError extends AttestreamError {
  override readonly name = 'UnknownFeedError'

  constructor(publisher: Address, feedId: Hex) {
    super(
      'UNKNOWN_FEED',
      `${publisher} has no feed ${feedId}. Check the id, or have its owner register the feed.`,
    )
  }
}
