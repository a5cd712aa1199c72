import { AttestreamError } from '@attestream/attestation-verifier'
import type { SignedTransaction } from './wire.ts'

/** No JSON-RPC reply came. It names only the origin, since a URL's path may hold an API key. */
export class NodeUnreachableError extends AttestreamError {
  override readonly name = 'NodeUnreachableError'

  constructor(origin: string, problem: string, options?: ErrorOptions) {
    super('NODE_UNREACHABLE', `${origin} ${problem}. Check the endpoint, or try again later.`, options)
  }
}

/** The node's reply is not what the protocol describes. */
export class MalformedReplyError extends AttestreamError {
  override readonly name = 'MalformedReplyError'

  constructor(problem: string) {
    super('MALFORMED_REPLY', `Unreadable reply: ${problem}. Check that the endpoint is a TRUF.NETWORK node.`)
  }
}

/** The node or its gateway answered with a JSON-RPC error. */
export class RpcError extends AttestreamError {
  override readonly name = 'RpcError'
  readonly rpcCode: number
  readonly data: unknown

  constructor(method: string, rpcCode: number, reason: string, data?: unknown) {
    super('RPC_ERROR', `The node refused ${method} (${rpcCode}): ${reason}`)
    this.rpcCode = rpcCode
    this.data = data
  }
}

/** A view action raised an error; `reason` is the node's own text. */
export class ActionFailedError extends AttestreamError {
  override readonly name: string = 'ActionFailedError'
  readonly reason: string

  constructor(action: string, reason: string, code: string = 'ACTION_FAILED', fix: string = '') {
    super(code, `${action} failed: ${reason}${fix && `. ${fix}`}`)
    this.reason = reason
  }
}

/** No stream has this provider and id. */
export class StreamNotFoundError extends ActionFailedError {
  override readonly name = 'StreamNotFoundError'

  constructor(action: string, reason: string) {
    super(action, reason, 'STREAM_NOT_FOUND', 'Check the provider, or wait for the deployment to be mined.')
  }
}

/** The stream, or one beneath it, is private. */
export class ReadDeniedError extends ActionFailedError {
  override readonly name = 'ReadDeniedError'

  constructor(action: string, reason: string) {
    super(action, reason, 'READ_DENIED', "Use a wallet that the stream's owner has allowed.")
  }
}

/** The node has no attestation for this request. */
export class AttestationNotFoundError extends ActionFailedError {
  override readonly name = 'AttestationNotFoundError'

  constructor(action: string, reason: string) {
    super(action, reason, 'ATTESTATION_NOT_FOUND', 'Check the id, or wait for the request to be mined.')
  }
}

/** The request is mined, but the leader has yet to sign. */
export class AttestationPendingError extends ActionFailedError {
  override readonly name = 'AttestationPendingError'

  constructor(action: string, reason: string) {
    super(action, reason, 'ATTESTATION_PENDING', 'Use waitForAttestation.')
  }
}

/** A read-only client was asked for something that needs a wallet. */
export class SignerRequiredError extends AttestreamError {
  override readonly name = 'SignerRequiredError'

  constructor() {
    super('SIGNER_REQUIRED', 'This client is read-only. Pass privateKey or signer to createClient.')
  }
}

/** The wallet declined, or gave something other than a plain account's signature. */
export class SigningError extends AttestreamError {
  override readonly name = 'SigningError'

  constructor(problem: string, options?: ErrorOptions) {
    super('SIGNING_FAILED', `${problem} Nothing was sent.`, options)
  }
}

/** The gateway asked for a signature meant for another site, chain or protocol version. */
export class GatewayLoginError extends AttestreamError {
  override readonly name = 'GatewayLoginError'

  constructor(field: string, offered: unknown) {
    super(
      'GATEWAY_LOGIN',
      `The gateway's login is for ${field} ${JSON.stringify(offered)}, so it was not signed. Check the endpoint and chain id.`,
    )
  }
}

/** Too many writes are waiting for their nonce. */
export class QueueFullError extends AttestreamError {
  override readonly name = 'QueueFullError'

  constructor(limit: number) {
    super('QUEUE_FULL', `${limit} writes are already queued. Await some of them first.`)
  }
}

/** The mempool refused a transaction, so nothing was paid. */
export class TransactionRejectedError extends AttestreamError {
  override readonly name = 'TransactionRejectedError'
  readonly txCode: number

  constructor(txCode: number, reason: string) {
    super('TRANSACTION_REJECTED', `The node refused the transaction, and nothing was paid: ${reason}`)
    this.txCode = txCode
  }
}

/** A transaction was mined and undone, its fee included. */
export class TransactionFailedError extends AttestreamError {
  override readonly name = 'TransactionFailedError'
  readonly txHash: string
  readonly log: string

  constructor(txHash: string, log: string) {
    super('TRANSACTION_FAILED', `Transaction ${txHash} failed, and nothing was paid: ${log}`)
    this.txHash = txHash
    this.log = log
  }
}

/** A transaction may or may not have reached the node. */
export class BroadcastUnconfirmedError extends AttestreamError {
  override readonly name = 'BroadcastUnconfirmedError'
  readonly transaction: SignedTransaction

  constructor(transaction: SignedTransaction, cause: unknown) {
    super(
      'BROADCAST_UNCONFIRMED',
      `Transaction ${transaction.hash} may still be mined. Look it up or resend it; a new one could pay twice.`,
      { cause },
    )
    this.transaction = transaction
  }
}

/** The node took a payment, but the wait for its block ended first; `cause` says how. */
export class TransactionUnconfirmedError extends AttestreamError {
  override readonly name = 'TransactionUnconfirmedError'
  readonly txHash: string

  constructor(txHash: string, cause: unknown) {
    super(
      'TRANSACTION_UNCONFIRMED',
      `Transaction ${txHash} was sent, but not seen in a block. Wait for it; a new one could pay twice.`,
      { cause },
    )
    this.txHash = txHash
  }
}

/** Another transaction was mined with this one's nonce, so it never will be. */
export class TransactionReplacedError extends AttestreamError {
  override readonly name = 'TransactionReplacedError'

  constructor({ hash, nonce }: SignedTransaction) {
    super(
      'TRANSACTION_REPLACED',
      `Transaction ${hash} cannot be mined, as another has used nonce ${nonce}. Send a new one.`,
    )
  }
}
