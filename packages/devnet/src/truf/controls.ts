import { InvalidInputError } from '@attestream/attestation-verifier'
import { parseDecimal, quote } from '@attestream/attestation-verifier/codec'
import type { Address } from 'viem'
import { assertInteger } from '../checks.ts'
import { adjustBalance, withdraw } from './bridge/balances.ts'
import type { Bridge } from './bridge/bridge.ts'
import type { BridgeId } from './bridge/tokens.ts'
import type { Chain } from './chain/chain.ts'
import type { Miner } from './chain/miner.ts'
import { sha256 } from './chain/signatures.ts'
import type { Columns, Context } from './engine/action.ts'
import { abs, ONE } from './engine/numeric.ts'
import { type Procedure, procedureToAction } from './engine/procedures.ts'
import { compare, isEthereumAddress } from './engine/sql.ts'
import type { Gateway } from './rpc/gateway.ts'
import type { Point } from './streams/records.ts'
import { addRecord, createStream, findStream, nextStreamRef } from './streams/store.ts'
import { streamIdFault } from './streams/stream-actions.ts'

/** What a test can do to the simulated TN node that no client could. */
export type TrufControls = {
  /** The latest block's height. */
  height(): number
  /** TN's clock. */
  nowMs(): number
  /** Reads the EVM chain's logs, then makes blocks. `height` and `timeMs` pin the first, and set the clock. */
  mine(options?: { blocks?: number; height?: number; timeMs?: number }): Promise<void>
  /** Changes how soon work gets a block. `'manual'` holds transactions in the mempool. */
  setBlockTime(blockTimeMs: number | 'manual'): void
  /** Moves TN's clock on. The EVM chains keep their own. */
  increaseTime(seconds: number): void
  /** Mines what is pending, then closes and signs every epoch that holds a withdrawal. */
  closeEpochs(): Promise<void>
  /** Adds base units to a balance on TN, by default in the fee token. */
  fund(grant: { address: Address; amount: bigint; bridge?: BridgeId }): Promise<void>
  /** Writes any number of records in one block, free. Creates the stream, owned by `provider`, if needed. */
  seedRecords(seed: {
    provider: Address
    stream: string
    records: readonly { time: number; value: string }[]
  }): Promise<void>
  /** Adds withdrawals to the open epoch in one block, each as if its recipient had been funded and had made it. */
  seedWithdrawals(seed: {
    bridge?: BridgeId
    withdrawals: readonly { recipient: Address; amount: bigint }[]
  }): Promise<void>
  /** Adds a view to the `main` namespace, or replaces one. */
  registerProcedure<const Parameters extends Columns, const Returns extends Columns>(
    name: string,
    procedure: Procedure<Parameters, Returns>,
  ): void
  /** Ends every gateway login. */
  expireSessions(): void
}

const MAX_BLOCKS_AT_ONCE = 100_000
const MAX_AMOUNT = 2n ** 128n

export function createControls(chain: Chain, miner: Miner, gateway: Gateway | undefined): TrufControls {
  const { state } = chain

  function bridgeOf(id: string | undefined): Bridge {
    const bridge = id === undefined ? state.feeBridge : state.bridges.get(id)
    if (bridge) return bridge
    const known = [...state.bridges.keys()].join(' or ')
    throw new InvalidInputError(`This devnet has no bridge ${quote(String(id))}. Use ${known}.`)
  }

  return {
    height: () => chain.blocks.latest.height,
    nowMs: () => chain.nowMs(),
    setBlockTime: (blockTimeMs) => miner.setBlockTime(blockTimeMs),
    increaseTime: (seconds) => chain.increaseTime(seconds),
    closeEpochs: () => miner.mine([{ closesEpochs: true }, {}]),
    expireSessions: () => gateway?.expireSessions(),

    async mine({ blocks = 1, height, timeMs } = {}) {
      assertInteger('blocks', blocks, 1, MAX_BLOCKS_AT_ONCE)
      await miner.mine(Array.from({ length: blocks }, (_, index) => (index === 0 ? { height, timeMs } : {})))
    },

    async fund({ address, amount, bridge }) {
      adjustBalance(chain.context(''), bridgeOf(bridge), checkAddress(address), checkAmount(amount))
    },

    async seedRecords({ provider, stream, records }) {
      const fault = streamIdFault(stream)
      if (fault) throw new InvalidInputError(`${quote(stream)} is not a stream id. ${fault}.`)
      const caller = checkAddress(provider)
      const points = records.map(toPoint).sort((left, right) => compare(left.time, right.time))
      await miner.mine([{ work: (context) => addRecords({ ...context, caller }, stream, points) }])
    },

    async seedWithdrawals({ bridge: id, withdrawals }) {
      const bridge = bridgeOf(id)
      const work = (context: Context): void => {
        for (const [index, { recipient, amount }] of withdrawals.entries()) {
          const caller = checkAddress(recipient)
          const txId = sha256(`${context.txId} ${index}`).toString('hex')
          adjustBalance(context, bridge, caller, checkAmount(amount))
          withdraw({ ...context, caller, txId }, bridge, caller, amount)
        }
      }
      await miner.mine([{ work }])
    },

    registerProcedure(name, procedure) {
      state.namespaces.get('main')?.set(name, procedureToAction(name, procedure as Procedure))
    },
  }
}

function addRecords(context: Context, id: string, points: Point[]): void {
  const stream =
    findStream(context, { data_provider: context.caller, stream_id: id }) ??
    createStream(context, { ref: nextStreamRef(context), id, type: 'primitive', allowZeros: false })
  if (stream.type !== 'primitive')
    throw new InvalidInputError(`${id} is composed. Seed the streams under it.`)
  for (const point of points) addRecord(context, stream, point)
}

function toPoint({ time, value }: { time: number; value: string }): Point {
  assertInteger("A record's time", time, 0, Number.MAX_SAFE_INTEGER)
  const scaled = parseDecimal(value, 18)
  if (abs(scaled) < ONE * ONE) return { time: BigInt(time), value: scaled }
  throw new InvalidInputError(`${quote(value)} is too large for TN. Keep to 18 digits before the point.`)
}

function checkAddress(address: string): string {
  if (isEthereumAddress(address)) return address.toLowerCase()
  // The text stays out of the message, in case it is a key.
  throw new InvalidInputError('An account must be an address: 0x and 40 hex digits.')
}

function checkAmount(amount: bigint): bigint {
  if (typeof amount === 'bigint' && amount > 0n && amount < MAX_AMOUNT) return amount
  throw new InvalidInputError(
    `The amount is ${amount}. Give a bigint of base units, above 0 and below 2^128.`,
  )
}
