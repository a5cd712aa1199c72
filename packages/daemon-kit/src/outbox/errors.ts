import { AttestreamError } from '@attestream/attestation-verifier'

/** No RPC URL of a chain gave a usable answer. */
export class RpcUnavailableError extends AttestreamError {
  override readonly name = 'RpcUnavailableError'
  constructor(endpoint: string, reason: string) {
    super('RPC_UNAVAILABLE', `No usable answer from ${endpoint}: ${reason}. Check it, or add another URL.`)
  }
}

/** An RPC URL serves another chain than the one it is listed under. */
export class WrongChainError extends AttestreamError {
  override readonly name = 'WrongChainError'
  constructor(endpoint: string, chainId: number) {
    super('WRONG_CHAIN', `${endpoint} serves chain ${chainId}. Correct the URL or the chainId.`)
  }
}

/** The journal was written for another chain with the same id, such as an earlier devnet. */
export class ChainResetError extends AttestreamError {
  override readonly name = 'ChainResetError'
  constructor(chainId: number) {
    super(
      'CHAIN_RESET',
      `Chain ${chainId} has another first block than the journal remembers. If it was reset, use a new database.`,
    )
  }
}

/** A key that already names one call was used for another. */
export class IntentConflictError extends AttestreamError {
  override readonly name = 'IntentConflictError'
  constructor(key: string) {
    super('INTENT_CONFLICT', `The outbox already holds a different call as "${key}". Use another key.`)
  }
}

/** Too many intents are waiting to be sent. */
export class OutboxFullError extends AttestreamError {
  override readonly name = 'OutboxFullError'
  constructor(limit: number) {
    super(
      'OUTBOX_FULL',
      `${limit} intents are already queued. Check the balance and the fee cap, then retry.`,
    )
  }
}
