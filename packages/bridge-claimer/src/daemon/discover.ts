import { type BridgeEpoch, MalformedReplyError } from '@attestream/sdk/truf'
import type { Address } from 'viem'
import { fetchProofs } from '../proof/fetch.ts'
import type { WithdrawalProof } from '../proof/types.ts'
import { type BridgeContext, forEachIsolated } from './context.ts'

const epochsPerPage = 100

/** Writes new withdrawals to the ledger. It throws only if nothing could be read. */
export async function discover(context: BridgeContext): Promise<{ hasMore: boolean; errors: unknown[] }> {
  const { recipients } = context.bridge
  if (recipients === 'all') {
    return {
      hasMore: await readEpochs(context, 'rewards', (epoch) => addRewards(context, epoch)),
      errors: [],
    }
  }
  const errors = await forEachIsolated(recipients, context.signal, async (recipient) => {
    const { malformed } = await refreshProofs(context, recipient)
    if (malformed) throw malformed
  })
  if (errors.length === recipients.length) throw errors[0]
  return { hasMore: false, errors }
}

/** With listed wallets the epochs are read only to notice one that validators do not sign. */
export function watchEpochs(context: BridgeContext): Promise<boolean> {
  return readEpochs(context, 'signatures', async () => {})
}

/** Stores the proofs that the node now serves for a recipient, and returns them. */
export async function refreshProofs(
  { truf, bridge, ledger, signal }: BridgeContext,
  recipient: Address,
): Promise<{ proofs: WithdrawalProof[]; malformed: Error | undefined }> {
  const { proofs, malformed } = await fetchProofs(truf, bridge, recipient, signal)
  if (proofs.length > 0) await ledger.addProofs(proofs)
  return { proofs, malformed: malformed[0] }
}

/** Epochs are confirmed in order, so the cursor stops at the first that is not. */
async function readEpochs(
  context: BridgeContext,
  purpose: string,
  onConfirmed: (epoch: BridgeEpoch) => Promise<void>,
): Promise<boolean> {
  const { truf, bridge, ledger, metrics, signal } = context
  context.firstEpochId ??= (await truf.listEpochs(bridge.id, { after: -1, limit: 1, signal }))[0]?.id
  if (context.firstEpochId === undefined) return false
  // A height that was reached under a wrong id or endpoint must not make us skip this bridge's epochs.
  const cursor = `${purpose}:${context.firstEpochId}`
  const start = await ledger.getCursor(cursor)
  const epochs = await truf.listEpochs(bridge.id, { after: start, limit: epochsPerPage, signal })
  const firstUnconfirmed = epochs.findIndex((epoch) => !epoch.confirmed)
  const confirmed = firstUnconfirmed < 0 ? epochs : epochs.slice(0, firstUnconfirmed)
  // An epoch closed when the next one began.
  const closedAtSeconds = epochs[confirmed.length + 1]?.startTimestamp
  metrics
    .gauge('claimer_unsigned_epoch_age_seconds', 'How long a closed epoch has waited for the validators.')
    .set(closedAtSeconds ? Math.max(0, Date.now() / 1000 - closedAtSeconds) : 0, { bridge: bridge.id })

  let height = start
  try {
    for (const epoch of confirmed) {
      if (epoch.startHeight <= height) throw new MalformedReplyError('its epochs do not advance')
      await onConfirmed(epoch)
      height = epoch.startHeight
    }
  } finally {
    if (height > start) await ledger.setCursor(cursor, height)
  }
  return confirmed.length === epochsPerPage
}

async function addRewards(
  { truf, bridge, ledger, signal }: BridgeContext,
  epoch: BridgeEpoch,
): Promise<void> {
  const total = BigInt(epoch.amount ?? 0)
  if (total === 0n || !epoch.blockHash) return
  const rewards = await truf.getEpochRewards(bridge.id, epoch.id, { signal })
  // Behind a gateway, this answer may come from a node on which the epoch is still filling.
  if (rewards.reduce((sum, { amount }) => sum + BigInt(amount), 0n) !== total) {
    throw new MalformedReplyError(`the recipients of epoch ${epoch.id} do not add up to its total`)
  }
  await ledger.addRewards(epoch.blockHash, rewards)
}
