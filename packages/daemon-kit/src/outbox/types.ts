import type { Address, Hex } from 'viem'

/** A call to make once. `key` is the caller's name for it, and makes enqueueing safe to repeat. */
export type IntentRequest = { key: string; to: Address; data: Hex; value?: bigint }

/** Why an intent will never be carried out. */
export type IntentFailure = {
  /**
   * `refused`: its simulation failed, and nothing was sent. `reverted`: it failed on chain.
   * `cancelled`: it stopped being valid while it waited, and its nonce went to an empty transaction.
   */
  reason: 'refused' | 'reverted' | 'cancelled'
  message: string
  revertData?: Hex
}

/** A journalled call and its progress. `confirmed` and `failed` settle it. */
export type Intent = Required<IntentRequest> & {
  state: 'queued' | 'sent' | 'mined' | 'confirmed' | 'failed'
  /** The transaction that was mined, or until then the newest that was signed. */
  hash?: Hex
  blockNumber?: bigint
  gasUsed?: bigint
  failure?: IntentFailure
}

/** Why nothing new is being signed: gas costs more than the cap, or the account cannot pay for it. */
export type Hold = 'fee-cap' | 'funds'

/** How much work an outbox has. `inFlight` counts what is signed and not yet settled. */
export type OutboxStatus = { queued: number; inFlight: number; hold?: Hold }

/** Sends one account's transactions on one chain, each exactly once, across crashes and reorgs. */
export interface Outbox {
  /** Journals a call, or returns the intent that already has its key. Joins a transaction under way. */
  enqueue(request: IntentRequest): Promise<Intent>
  /** Looks an intent up. A settled one is kept for seven days. */
  get(key: string): Promise<Intent | undefined>
  status(): Promise<OutboxStatus>
  /** Works until `signal` aborts, then signs nothing new and waits a while for what was sent to be mined. */
  run(signal: AbortSignal): Promise<void>
}
