import type { BridgeSource } from '@attestream/sdk/truf'
import type { Bridge, BridgeOptions } from './bridge.ts'
import type { ClaimOptions, ClaimResult } from './chain/claim.ts'
import type { Inspection } from './chain/inspector.ts'
import type { RpcClient } from './chain/rpc.ts'
import type { ClaimWallet } from './chain/wallet.ts'
import type { WithdrawalProof } from './proof/types.ts'
import type { Withdrawal, WithdrawalStatus } from './withdrawals.ts'

type Abortable = { signal?: AbortSignal | undefined }

/** Options of `createBridgeClaimer`. */
export type BridgeClaimerOptions = {
  /** A TN client, or `fromTrufSdk(official)`. It needs a signer only for `withdrawAndClaim`. */
  truf: Pick<
    BridgeSource,
    'getWithdrawalProof' | 'listWalletRewards' | 'iterateHistory' | 'listEpochs' | 'withdraw'
  >
  /** Reads the bridge's EVM chain. */
  publicClient: RpcClient
  /** Pays for claims. Without one, the claimer only reads. */
  wallet?: ClaimWallet | undefined
  bridge: BridgeOptions
}

/** How long to wait for a proof (an hour by default), and how often to look (from 0.25 s, slowing to 10 s). */
export type WaitOptions = Abortable & {
  timeoutMs?: number | undefined
  intervalMs?: number | undefined
  /** Called with each new status of the withdrawal, when that is known by its hash. */
  onStatus?: ((status: WithdrawalStatus, withdrawal: Withdrawal) => void) | undefined
}

/** Follows and claims the withdrawals of one bridge. */
export interface BridgeClaimer {
  readonly bridge: Bridge
  /** The proofs that the node serves for a recipient, oldest first. They are unchecked, and may be paid. */
  getProofs(recipient: string, options?: Abortable): Promise<WithdrawalProof[]>
  /** Checks a proof, picks its signatures and simulates the claim. Sends nothing. */
  inspect(proof: WithdrawalProof, options?: Abortable): Promise<Inspection>
  /** Inspects a proof, sends the claim and waits until it is mined. A proof that has been paid is a success. */
  claim(proof: WithdrawalProof, options?: ClaimOptions): Promise<ClaimResult>
  /** The wallet's newest withdrawals (100 by default), as sender or recipient. */
  getWithdrawals(wallet: string, options?: Abortable & { limit?: number | undefined }): Promise<Withdrawal[]>
  /** The status of the withdrawal that a TN transaction made. `wallet` is its sender or its recipient. */
  getStatus(options: Abortable & { wallet: string; txHash: string }): Promise<WithdrawalStatus>
  /** Waits for the proof of the withdrawal `txHash`, or without it for any claimable proof of `wallet`. */
  waitForClaimable(
    options: WaitOptions & { wallet: string; txHash?: string | undefined },
  ): Promise<WithdrawalProof>
  /** Withdraws from TN, waits for the proof and claims it. `recipient` is the wallet's address by default. */
  withdrawAndClaim(
    options: WaitOptions & { amount: bigint | string; recipient?: string | undefined },
  ): Promise<ClaimResult & { txHash: string }>
}
