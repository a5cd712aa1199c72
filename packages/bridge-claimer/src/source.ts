import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { pollSource, type Source } from '@attestream/sdk/views'
import type { BridgeClaimer } from './types.ts'
import type { Withdrawal } from './withdrawals.ts'

/** A withdrawal as a row of a live view. */
export type WithdrawalRow = Omit<Withdrawal, 'proof' | 'error' | 'claimHash'> & {
  /** Unique for each wallet and withdrawal. */
  id: string
  /** The wallet that is followed: the sender or the recipient. */
  wallet: string
  /** Why it is `blocked`. */
  reason: string | null
  claimHash: string | null
}

/** Options of {@link withdrawalsSource}. */
export type WithdrawalsSourceOptions = {
  /** Without it, each reader names one in `filters: { wallet }`. */
  wallet?: string | undefined
  /** How many of the newest withdrawals to follow; 100 by default. */
  limit?: number | undefined
  /** The pause between reads; 2,000 by default. */
  intervalMs?: number | undefined
}

/** A source for `@attestream/sdk/views` of a wallet's withdrawals, each with its current status. */
export function withdrawalsSource(
  claimer: BridgeClaimer,
  { wallet, limit, intervalMs }: WithdrawalsSourceOptions = {},
): Source<WithdrawalRow> {
  const fixedWallet = wallet === undefined ? undefined : toChecksumAddress(wallet)
  return pollSource<WithdrawalRow>({
    id: `withdrawals/${claimer.bridge.chainId}/${claimer.bridge.address}/${fixedWallet ?? 'any'}`,
    fields: {
      id: 'string',
      wallet: 'string',
      txHash: 'string',
      sender: 'string?',
      recipient: 'string',
      amount: 'bigint',
      height: 'number',
      time: 'number',
      status: 'string',
      reason: 'string?',
      claimHash: 'string?',
    },
    order: ['height'],
    ...(!fixedWallet && { partition: { field: 'wallet', parse: toChecksumAddress } }),
    intervalMs,
    key: (row) => row.id,
    async read({ partition = '', signal }): Promise<WithdrawalRow[]> {
      const owner = fixedWallet ?? partition
      const seen = new Map<string, number>()
      const withdrawals = await claimer.getWithdrawals(owner, { limit, signal })
      return withdrawals.map(({ proof: _proof, error, claimHash = null, ...withdrawal }) => {
        // One TN transaction can make several withdrawals.
        const index = seen.get(withdrawal.txHash) ?? 0
        seen.set(withdrawal.txHash, index + 1)
        const id = `${owner}-${withdrawal.txHash}-${index}`
        return { ...withdrawal, id, wallet: owner, reason: error?.message ?? null, claimHash }
      })
    },
  })
}
