import { assertInteger } from '../../checks.ts'
import { signAttestations } from '../attestations/actions.ts'
import { closeEpoch, isEpochDue, signEpoch } from '../bridge/epochs.ts'
import type { EscrowWatcher } from '../bridge/watcher.ts'
import type { Context } from '../engine/action.ts'
import type { State } from '../state.ts'
import { type Block, Blocks, MAX_HEIGHT } from './blocks.ts'
import { Mempool } from './mempool.ts'
import type { Signer } from './signatures.ts'
import { executeTransaction } from './transaction.ts'

/** What sets one block apart from an ordinary one. */
export type BlockPlan = {
  height?: number | undefined
  timeMs?: number | undefined
  /** Runs after the block's transactions, as a whole or not at all. */
  work?(context: Context): void
  /** Closes every epoch that holds a withdrawal, due or not. */
  closesEpochs?: boolean
}

type Parts = {
  chainId: string
  state: State
  signer: Signer
  first: Block
  watcher: EscrowWatcher | undefined
}

/** The last moment that a `Date` can print in the node's format. */
export const MAX_TIME_MS = Date.UTC(10_000, 0) - 1

/** The chain of a single validator: its clock, its blocks, and what happens in each. */
export class Chain {
  readonly chainId: string
  readonly state: State
  readonly blocks: Blocks
  readonly mempool: Mempool
  readonly watcher: EscrowWatcher | undefined
  readonly #signer: Signer
  #clockOffsetMs: number

  constructor({ chainId, state, signer, first, watcher }: Parts) {
    this.chainId = chainId
    this.state = state
    this.blocks = new Blocks(first)
    this.mempool = new Mempool(chainId)
    this.watcher = watcher
    this.#signer = signer
    this.#clockOffsetMs = first.timeMs - Date.now()
  }

  nowMs(): number {
    return Math.min(Math.max(Date.now() + this.#clockOffsetMs, this.blocks.latest.timeMs), MAX_TIME_MS)
  }

  increaseTime(seconds: number): void {
    assertInteger('seconds', seconds, 0, Math.floor((MAX_TIME_MS - this.nowMs()) / 1000))
    this.#clockOffsetMs += seconds * 1000
  }

  /** Whether the next block would do anything. */
  hasWork(): boolean {
    const nowSeconds = BigInt(Math.floor(this.nowMs() / 1000))
    return (
      !this.mempool.isEmpty ||
      this.state.unsignedAttestations.length > 0 ||
      this.watcher?.hasNews === true ||
      [...this.state.bridges.values()].some(
        (bridge) => bridge.unsignedEpoch || isEpochDue(bridge, nowSeconds),
      )
    )
  }

  /** What an action sees at the latest block: as a view, or as the transaction `txId`. */
  context(caller: string, txId = ''): Context {
    const { height, timeMs } = this.blocks.latest
    const timeSeconds = BigInt(Math.floor(timeMs / 1000))
    return {
      ...this.state,
      caller,
      txId,
      height: BigInt(height),
      timeSeconds,
      readOnly: txId === '',
      notices: [],
    }
  }

  /** Makes a block. It never yields, so no reader sees half of one. */
  makeBlock(plan: BlockPlan = {}): void {
    const { latest } = this.blocks
    const { height = latest.height + 1, timeMs = this.nowMs() } = plan
    assertInteger('height', height, latest.height + 1, MAX_HEIGHT)
    assertInteger('timeMs', timeMs, latest.timeMs, MAX_TIME_MS)
    if (plan.timeMs !== undefined) this.#clockOffsetMs = timeMs - Date.now()
    this.blocks.add({ height, timeMs })
    const hash = this.blocks.hashAt(height)
    const context = this.context(this.state.validator, hash.toString('hex'))

    signAttestations(context, this.#signer)
    for (const bridge of this.state.bridges.values()) signEpoch(bridge, this.#signer)
    this.mempool.mine(height, (entry) => executeTransaction(this.context(entry.caller, entry.hash), entry.tx))
    this.watcher?.apply(context)
    this.state.journal.atomically(() => plan.work?.(context))
    for (const bridge of this.state.bridges.values()) {
      const isForced = plan.closesEpochs && bridge.openEpoch.rewards.size > 0
      if (isForced || isEpochDue(bridge, context.timeSeconds)) closeEpoch(bridge, context, hash)
    }
  }
}
