import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import type { Row } from '../engine/action.ts'
import { EngineError } from '../engine/errors.ts'
import { backwards, min, page } from '../engine/sql.ts'
import type { Bridge, Epoch, HistoryEntry } from './bridge.ts'
import { REAL_EPOCH_SECONDS } from './epochs.ts'

const CHAIN_NAME = 'hardhat'
const MAX_HISTORY_ROWS = 1000n

export const infoColumns = {
  chain: 'text',
  escrow: 'text',
  epoch_period: 'text',
  erc20: 'text',
  decimals: 'int8',
  balance: 'numeric(78,0)',
  synced: 'bool',
  synced_at: 'int8',
  enabled: 'bool',
} as const

export function describeBridge(bridge: Bridge): Row<typeof infoColumns> {
  return {
    chain: CHAIN_NAME,
    escrow: bridge.escrow,
    epoch_period: goDuration(bridge.epochSeconds === 'manual' ? REAL_EPOCH_SECONDS : bridge.epochSeconds),
    erc20: bridge.token,
    decimals: BigInt(bridge.decimals),
    balance: bridge.locked,
    synced: true,
    synced_at: bridge.syncedAt,
    enabled: true,
  }
}

function goDuration(seconds: number): string {
  const hours = seconds >= 3600 ? `${Math.floor(seconds / 3600)}h` : ''
  const minutes = seconds >= 60 ? `${Math.floor(seconds / 60) % 60}m` : ''
  return `${hours}${minutes}${seconds % 60}s`
}

export const claimSourceColumns = {
  chain: 'text',
  chain_id: 'text',
  contract: 'text',
  created_at: 'int8',
} as const

export const claimColumns = {
  recipient: 'text',
  amount: 'numeric(78,0)',
  block_hash: 'bytea',
  root: 'bytea',
  proofs: 'bytea[]',
  signatures: 'bytea[]',
} as const

/** A recipient's unclaimed rewards in closed epochs, newest first. `withUnsigned` adds those not yet signed. */
export function listProofs(
  bridge: Bridge,
  recipient: string,
  withUnsigned: boolean,
): Row<typeof claimSourceColumns & typeof claimColumns>[] {
  return [...backwards(bridge.rewards.get(recipient) ?? [])].flatMap(({ epoch, amount, claim }) => {
    if (claim || !epoch.end?.tree || !(epoch.confirmed || withUnsigned)) return []
    return {
      chain: CHAIN_NAME,
      chain_id: String(bridge.chainId),
      contract: bridge.escrow,
      created_at: epoch.end.height,
      recipient: toChecksumAddress(recipient),
      amount,
      block_hash: epoch.end.blockHash,
      root: epoch.end.tree.root,
      proofs: epoch.end.tree.proofOf(recipient),
      signatures: epoch.signature ? [epoch.signature] : [],
    }
  })
}

export const historyColumns = {
  type: 'text',
  amount: 'numeric(78,0)',
  from_address: 'bytea',
  to_address: 'bytea',
  internal_tx_hash: 'bytea',
  external_tx_hash: 'bytea',
  status: 'text',
  block_height: 'int8',
  block_timestamp: 'int8',
  external_block_height: 'int8',
} as const

export function listHistory(
  bridge: Bridge,
  wallet: string,
  limit: bigint,
  offset: bigint,
): Row<typeof historyColumns>[] {
  if (limit < 0n) throw new EngineError(`limit must be non-negative, got ${limit}`)
  if (offset < 0n) throw new EngineError(`offset must be non-negative, got ${offset}`)
  const entries = page(backwards(bridge.history.get(wallet) ?? []), min(limit, MAX_HISTORY_ROWS), offset)
  return entries.map((entry) => {
    const external =
      entry.type === 'deposit' ? entry.external : entry.type === 'withdrawal' ? entry.reward.claim : undefined
    return {
      type: entry.type,
      amount: entry.amount,
      from_address: bytesOf(entry.from),
      to_address: bytesOf(entry.to),
      internal_tx_hash: entry.txId === null ? null : bytesOf(entry.txId),
      external_tx_hash: external ? bytesOf(external.hash) : null,
      status: statusOf(entry),
      block_height: entry.height,
      block_timestamp: entry.timeSeconds,
      external_block_height: external?.blockNumber ?? null,
    }
  })
}

function statusOf(entry: HistoryEntry): string {
  if (entry.type !== 'withdrawal') return 'completed'
  if (entry.reward.claim) return 'claimed'
  return entry.reward.epoch.confirmed ? 'completed' : 'pending_epoch'
}

function bytesOf(hex: string): Uint8Array {
  return Buffer.from(hex.replace(/^0x/, ''), 'hex')
}

export const epochColumns = {
  id: 'uuid',
  start_height: 'int8',
  start_timestamp: 'int8',
  end_height: 'int8',
  reward_root: 'bytea',
  reward_amount: 'numeric(78,0)',
  end_block_hash: 'bytea',
  confirmed: 'bool',
  voters: 'text[]',
  vote_nonces: 'int8[]',
  voter_signatures: 'bytea[]',
} as const

export function describeEpoch(epoch: Epoch, validator: string): Row<typeof epochColumns> {
  const { end, signature } = epoch
  return {
    id: epoch.id,
    start_height: epoch.startHeight,
    start_timestamp: epoch.startSeconds,
    // The node gives the open epoch an end of 0, not null.
    end_height: end?.height ?? 0n,
    reward_root: end?.tree?.root ?? null,
    reward_amount: end?.tree?.total ?? null,
    end_block_hash: end?.blockHash ?? null,
    confirmed: epoch.confirmed,
    voters: signature ? [toChecksumAddress(validator)] : null,
    vote_nonces: signature ? [0n] : null,
    voter_signatures: signature ? [signature] : null,
  }
}
