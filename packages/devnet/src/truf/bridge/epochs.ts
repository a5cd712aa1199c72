import { concat, toHex } from '@attestream/attestation-verifier/codec'
import { keccak_256 } from '@noble/hashes/sha3'
import { personalDigest, type Signer } from '../chain/signatures.ts'
import type { Call } from '../engine/action.ts'
import { type Bridge, createEpoch } from './bridge.ts'
import { buildRewardTree } from './merkle.ts'

/** The period of every known bridge. */
export const REAL_EPOCH_SECONDS = 600

/** Whether the open epoch would close in a block of this time. */
export function isEpochDue({ openEpoch, epochSeconds }: Bridge, timeSeconds: bigint): boolean {
  if (epochSeconds === 'manual') return false
  // An empty epoch lasts three periods. Real ones, so that an idle devnet does not pile epochs up.
  const lifeSeconds =
    openEpoch.rewards.size > 0 ? epochSeconds : 3 * Math.max(epochSeconds, REAL_EPOCH_SECONDS)
  return timeSeconds - openEpoch.startSeconds >= lifeSeconds
}

/** Ends the open epoch at this block and opens the next. Its proofs are served once it is signed. */
export function closeEpoch(bridge: Bridge, block: Call, blockHash: Uint8Array): void {
  const epoch = bridge.openEpoch
  const tree = epoch.rewards.size > 0 ? buildRewardTree(epoch.rewards, bridge.escrow, blockHash) : undefined
  epoch.end = { height: block.height, blockHash, tree }
  if (tree) bridge.unsignedEpoch = epoch
  else epoch.confirmed = true
  bridge.epochsByBlockHash.set(toHex(blockHash), epoch)
  bridge.openEpoch = createEpoch(bridge.instanceId, block)
  bridge.epochs.set(bridge.openEpoch.id, bridge.openEpoch)
}

/** Casts the validator's vote on the epoch that closed last, if it still needs one. */
export function signEpoch(bridge: Bridge, signer: Signer): void {
  const epoch = bridge.unsignedEpoch
  if (!epoch?.end?.tree) return
  epoch.signature = signer.sign(
    personalDigest(keccak_256(concat([epoch.end.tree.root, epoch.end.blockHash]))),
  )
  epoch.confirmed = true
  bridge.unsignedEpoch = undefined
}
