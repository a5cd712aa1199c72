import type { Address, Hex } from 'viem'
import { uuidV5 } from '../engine/sql.ts'
import type { RewardTree } from './merkle.ts'
import type { Token } from './tokens.ts'

/** Where a bridge's contracts are. */
export type Escrow = { chainId: number; escrow: Address; token: Address }

/** The EVM transaction behind a deposit or a claim. */
export type ExternalTransaction = { hash: Hex; blockNumber: bigint }

/** What one recipient can claim from one epoch: all withdrawals to that address, added up. */
export type Reward = { epoch: Epoch; amount: bigint; claim?: ExternalTransaction }

export type Epoch = {
  id: string
  startHeight: bigint
  startSeconds: bigint
  rewards: Map<string, Reward>
  /** An epoch that closes empty has no tree. */
  end?: { height: bigint; blockHash: Uint8Array; tree: RewardTree | undefined }
  confirmed: boolean
  signature?: Uint8Array
}

export type HistoryEntry = {
  amount: bigint
  from: string
  to: string
  height: bigint
  timeSeconds: bigint
} & (
  | { type: 'deposit'; txId: null; external: ExternalTransaction }
  | { type: 'transfer'; txId: string }
  | { type: 'withdrawal'; txId: string; reward: Reward }
)

/** One token's accounts and epochs. Addresses are lower case wherever they are keys. */
export type Bridge = Token &
  Escrow & {
    instanceId: string
    epochSeconds: number | 'manual'
    syncedAt: bigint
    balances: Map<string, bigint>
    /** What the network itself holds, such as the order book's collateral. */
    locked: bigint
    history: Map<string, HistoryEntry[]>
    rewards: Map<string, Reward[]>
    openEpoch: Epoch
    /** Every epoch by id, oldest first. */
    epochs: Map<string, Epoch>
    epochsByBlockHash: Map<string, Epoch>
    /** Closed, and waiting for the validator's signature. */
    unsignedEpoch?: Epoch | undefined
  }

type Moment = { height: bigint; timeSeconds: bigint }

const INSTANCE_NAMESPACE = 'b1f140d1-91cf-4bbe-8f78-8f17f6282fc2'

export function createBridge(
  token: Token,
  escrow: Escrow,
  epochSeconds: number | 'manual',
  start: Moment,
): Bridge {
  const instanceId = uuidV5(`${escrow.chainId}${escrow.escrow}`, INSTANCE_NAMESPACE)
  const openEpoch = createEpoch(instanceId, start)
  return {
    ...token,
    ...escrow,
    instanceId,
    epochSeconds,
    syncedAt: start.height,
    balances: new Map(),
    locked: 0n,
    history: new Map(),
    rewards: new Map(),
    openEpoch,
    epochs: new Map([[openEpoch.id, openEpoch]]),
    epochsByBlockHash: new Map(),
  }
}

export function createEpoch(instanceId: string, { height, timeSeconds }: Moment): Epoch {
  const name = Buffer.alloc(8)
  name.writeBigUInt64LE(height)
  const id = uuidV5(name, instanceId)
  return { id, startHeight: height, startSeconds: timeSeconds, rewards: new Map(), confirmed: false }
}
