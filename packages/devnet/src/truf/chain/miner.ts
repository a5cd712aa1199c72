import { assertInteger } from '../../checks.ts'
import type { BlockPlan, Chain } from './chain.ts'

const POLL_MS = 100
const DAY_MS = 86_400_000

export function assertBlockTime(blockTimeMs: number | 'manual'): void {
  if (blockTimeMs !== 'manual') assertInteger('blockTimeMs', blockTimeMs, 0, DAY_MS)
}

/** Decides when the chain makes a block: soon after there is work, now and then when idle, or when told to. */
export class Miner {
  readonly #chain: Chain
  readonly #idleBlockTimeMs: number
  #blockTimeMs: number | 'manual' = 'manual'
  #lastBlockAtMs = performance.now()
  #workSinceMs: number | undefined
  #timer: NodeJS.Timeout | undefined
  #queue: Promise<unknown> = Promise.resolve()
  #isStopped = false
  #hasWarned = false

  constructor(chain: Chain, idleBlockTimeMs: number | 'never') {
    this.#chain = chain
    this.#idleBlockTimeMs = idleBlockTimeMs === 'never' ? Number.POSITIVE_INFINITY : idleBlockTimeMs
  }

  setBlockTime(blockTimeMs: number | 'manual'): void {
    assertBlockTime(blockTimeMs)
    this.#blockTimeMs = blockTimeMs
    this.wake()
  }

  /** Looks again at when the next block is due. */
  wake(): void {
    clearTimeout(this.#timer)
    const waitMs = this.#waitMs()
    if (waitMs !== undefined)
      this.#timer = setTimeout(() => this.#tick(), Math.min(Math.ceil(waitMs), POLL_MS))
  }

  /** Reads the EVM chain's logs, then makes these blocks with no other between them. */
  mine(plans: BlockPlan[]): Promise<void> {
    return this.#enqueue(async () => {
      await this.#chain.watcher?.poll()
      for (const plan of plans) this.#makeBlock(plan)
    })
  }

  async stop(): Promise<void> {
    this.#isStopped = true
    this.wake()
    await this.#queue
  }

  #tick(): void {
    void this.#enqueue(async () => {
      // TN goes on making blocks when it cannot read the EVM chain, and so does the devnet.
      await this.#chain.watcher?.poll().catch((error: unknown) => this.#warn(error))
      if (this.#waitMs() === 0) this.#makeBlock({})
    }).catch((error: unknown) => this.#warn(error))
  }

  #waitMs(): number | undefined {
    if (this.#isStopped || this.#blockTimeMs === 'manual') return undefined
    const nowMs = performance.now()
    if (this.#chain.hasWork()) this.#workSinceMs ??= nowMs
    const dueAtMs =
      this.#workSinceMs === undefined
        ? this.#lastBlockAtMs + Math.max(this.#idleBlockTimeMs, this.#blockTimeMs)
        : this.#workSinceMs + this.#blockTimeMs
    return Math.max(0, dueAtMs - nowMs)
  }

  #makeBlock(plan: BlockPlan): void {
    this.#chain.makeBlock(plan)
    this.#lastBlockAtMs = performance.now()
    this.#workSinceMs = undefined
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work).finally(() => this.wake())
    this.#queue = done.catch(() => {})
    return done
  }

  #warn(error: unknown): void {
    if (!this.#hasWarned) process.emitWarning(`The devnet's TN node could not keep up: ${error}`)
    this.#hasWarned = true
  }
}
