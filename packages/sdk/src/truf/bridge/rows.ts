import type { Address, Hex } from '@attestream/attestation-verifier'
import { toChecksumAddress, toHex } from '@attestream/attestation-verifier/codec'
import { bool, bytes, decimal, fields, integer, list, nullable, text } from '../node/cells.ts'

/** A bridge as its node sees it. `token`, `decimals`, `balance` and `syncedAt` are null until it has synced. */
export type BridgeInfo = {
  chain: string
  escrow: Address
  /** As Go prints a duration, such as `10m0s`. */
  epochPeriod: string
  token: Address | null
  decimals: number | null
  balance: string | null
  synced: boolean
  syncedAt: number | null
  enabled: boolean
}

/** All that one recipient may claim from one epoch. Hashes and signatures are base64. */
export type WithdrawalProof = {
  chain: string
  chain_id: string
  contract: string
  /** The TN height at which the epoch closed. */
  created_at: number
  recipient: string
  amount: string
  block_hash: string
  root: string
  proofs: string[]
  signatures: string[]
}

/** A deposit, withdrawal or transfer. Addresses are checksummed hex, and hashes are base64. */
export type BridgeHistory = {
  type: string
  amount: string
  from_address: Address | null
  to_address: Address
  internal_tx_hash: string | null
  external_tx_hash: string | null
  /** A withdrawal goes from `pending_epoch` to `completed`, which means claimable, to `claimed`. */
  status: string
  block_height: number
  block_timestamp: number
  external_block_height: number | null
}

/** A period whose withdrawals share one merkle tree. The open one has no end, root, amount or block hash. */
export type BridgeEpoch = {
  id: string
  startHeight: number
  startTimestamp: number
  endHeight: number | null
  root: Hex | null
  amount: string | null
  blockHash: Hex | null
  confirmed: boolean
}

/** One recipient's total in an epoch. */
export type EpochReward = { recipient: Address; amount: string }

function address(value: unknown): Address {
  return toChecksumAddress(text(value))
}

function hex(value: unknown): Hex {
  return toHex(bytes(value))
}

function hashIfAny(value: unknown): Hex | null {
  return value === null || value === '' ? null : hex(value)
}

function addressBytes(value: unknown): Address {
  return toChecksumAddress(hex(value))
}

const readInfoColumns = fields({
  chain: text,
  escrow: address,
  epochPeriod: text,
  erc20: nullable(address),
  decimals: nullable(integer),
  balance: nullable(decimal),
  synced: bool,
  syncedAt: nullable(integer),
  enabled: bool,
})

export function readInfo(row: unknown): BridgeInfo {
  const { erc20, ...info } = readInfoColumns(row)
  return { ...info, token: erc20 }
}

export const readBalance = fields({ balance: decimal })

export const readProof = fields<WithdrawalProof>({
  chain: text,
  chain_id: text,
  contract: text,
  created_at: integer,
  recipient: text,
  amount: decimal,
  block_hash: text,
  root: text,
  proofs: list(text),
  signatures: list(text),
})

/** `list_wallet_rewards` gives a proof's columns, most of them under a prefix. */
export function readReward(row: Record<string, unknown>): WithdrawalProof {
  const columns = Object.entries(row).map(([name, value]) => [name.replace(/^param_/, ''), value])
  return readProof(Object.fromEntries(columns))
}

export const readHistory = fields<BridgeHistory>({
  type: text,
  amount: decimal,
  from_address: nullable(addressBytes),
  to_address: addressBytes,
  internal_tx_hash: nullable(text),
  external_tx_hash: nullable(text),
  status: text,
  block_height: integer,
  block_timestamp: integer,
  external_block_height: nullable(integer),
})

const readEpochColumns = fields({
  id: text,
  startHeight: integer,
  startTimestamp: integer,
  endHeight: nullable(integer),
  rewardRoot: hashIfAny,
  rewardAmount: nullable(decimal),
  endBlockHash: hashIfAny,
  confirmed: bool,
})

export function readEpoch(row: unknown): BridgeEpoch {
  const { rewardRoot, rewardAmount, endBlockHash, ...epoch } = readEpochColumns(row)
  // The node gives the open epoch an end of 0.
  return {
    ...epoch,
    endHeight: epoch.endHeight || null,
    root: rewardRoot,
    amount: rewardAmount,
    blockHash: endBlockHash,
  }
}

export const readEpochReward = fields<EpochReward>({ recipient: address, amount: decimal })
