import type { Chain, Outbox } from '@attestream/daemon-kit/outbox'
import type { Logger, Metrics } from '@attestream/daemon-kit/service'
import type { Database } from '@attestream/daemon-kit/store'
import type { BridgeSource } from '@attestream/sdk/truf'
import type { Address, Hex } from 'viem'
import type { BridgeConfig } from './config.ts'
import type { Entry, Ledger } from './ledger.ts'

/** What the daemon needs of TN: a client, or `fromTrufSdk(official)`. */
export type ClaimerSource = Pick<
  BridgeSource,
  'getWithdrawalProof' | 'listWalletRewards' | 'listEpochs' | 'getEpochRewards'
>

/** What became of one recipient's payment from one epoch. Only a dry run reports `claimable`. */
export type ClaimOutcome = {
  bridge: string
  recipient: Address
  amount: bigint
  blockHash: Hex
  status: 'claimed' | 'already-claimed' | 'claimable' | 'awaiting-root' | 'skipped' | 'blocked' | 'failed'
  hash?: Hex | undefined
  reason?: string | undefined
}

/** What the work on one bridge shares. A dry run has no `sender`. */
export type BridgeContext = {
  bridge: BridgeConfig
  truf: ClaimerSource
  /** Once read, it tells this bridge from any other: TN derives it from the escrow, its chain and a height. */
  firstEpochId?: string | undefined
  chain: Chain
  sender: { address: Address; outbox: Outbox } | undefined
  database: Database
  ledger: Ledger
  logger: Logger
  metrics: Metrics
  pollMs: number
  signal: AbortSignal
  report(entry: Entry, outcome: Pick<ClaimOutcome, 'status' | 'hash' | 'reason'>): void
}

const concurrency = 8

/** Runs a few at a time, and returns the errors: one item's failure must not hold up the rest. */
export async function forEachIsolated<Item>(
  items: Iterable<Item>,
  signal: AbortSignal,
  work: (item: Item) => Promise<void>,
): Promise<unknown[]> {
  const queue = [...items].values()
  const errors: unknown[] = []
  async function drainQueue(): Promise<void> {
    for (const item of queue) if (!signal.aborted) await work(item).catch((error) => errors.push(error))
  }
  await Promise.all(Array.from({ length: concurrency }, drainQueue))
  return errors
}
