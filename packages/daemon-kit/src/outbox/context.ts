import type { LocalAccount } from 'viem'
import type { Logger } from '../service/logger.ts'
import type { Chain } from './chain.ts'
import type { Market } from './fees.ts'
import type { Journal } from './journal.ts'
import type { IntentFailure } from './types.ts'

/** What the parts of one outbox share. */
export type Context = {
  chain: Chain
  account: LocalAccount
  journal: Journal
  logger: Logger
  /** Ends an intent, as confirmed when there is no failure, and tells whoever waits for it. */
  settle(key: string, failure?: IntentFailure): Promise<void>
  count(event: 'signed' | 'replaced' | 'reorged' | 'nonce-taken' | 'gap-filled'): void
}

/** The account at one block. Every decision of a step rests on this one reading. */
export type Snapshot = {
  blockNumber: bigint
  blockGasLimit: bigint
  /** The lowest nonce that no mined transaction has used. */
  nextNonce: number
  balance: bigint
  getMarket(): Promise<Market>
}

/** Starts the keys of the outbox's own empty transactions, which fill nonces that nothing else uses. */
export const gapKeyPrefix = 'outbox-gap:'
