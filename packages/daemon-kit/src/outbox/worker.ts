import { once } from 'node:events'
import { formatEther } from 'viem'
import type { Loop, Service } from '../service/index.ts'
import type { Context, Snapshot } from './context.ts'
import { type Market, readMarket } from './fees.ts'
import { Reconciler } from './reconciler.ts'
import { Sender } from './sender.ts'
import type { Hold } from './types.ts'

const retentionMs = 7 * 86_400_000
/** With nothing to do, the chain is read once in this many polls, for the balance and for deep reorgs. */
const idlePolls = 15

const holdMessages: Record<Hold, string> = {
  'fee-cap': 'Waiting: sending would cost more than maxFeeGwei',
  funds: 'Waiting: the account cannot pay for gas. Fund it',
}

/** The outbox's loop: read the chain, reconcile the journal with it, send. */
export class Worker {
  hold: Hold | undefined
  readonly #context: Context
  readonly #service: Service
  readonly #reconciler: Reconciler
  readonly #sender: Sender
  #loop: Loop | undefined
  #nextIdleReadMs = 0
  #progress = { mark: '', atMs: 0 }

  constructor(context: Context, service: Service) {
    this.#context = context
    this.#service = service
    this.#reconciler = new Reconciler(context)
    this.#sender = new Sender(context)
  }

  wake(): void {
    this.#loop?.wake()
  }

  async run(signal: AbortSignal, leaseLost: AbortSignal | undefined): Promise<void> {
    const { chain, journal } = this.#context
    const stop = new AbortController()
    const stopped = once(stop.signal, 'abort')
    let deadline: NodeJS.Timeout | undefined
    const drain = (): void => {
      deadline = setTimeout(() => stop.abort(), this.#service.drainMs)
      this.wake()
    }
    signal.addEventListener('abort', drain, stop)
    leaseLost?.addEventListener('abort', () => stop.abort(), stop)
    if (signal.aborted) drain()
    if (leaseLost?.aborted) stop.abort()

    const options = { intervalMs: chain.config.pollSeconds * 1000, signal: stop.signal }
    const isDrained = async (): Promise<boolean> => signal.aborted && (await journal.count()).sent === 0
    this.#loop = this.#service.loop(`outbox:${chain.id}`, options, async () => {
      if (!(await isDrained())) await this.#step(() => !signal.aborted && !stop.signal.aborted)
      if (await isDrained()) stop.abort()
    })
    // A step that hangs on a dead node is left behind, which is as safe as a crash.
    await stopped
    clearTimeout(deadline)
  }

  async #step(maySign: () => boolean): Promise<void> {
    const { chain, account, journal, logger } = this.#context
    const before = await this.#report()
    const isIdleReadDue = performance.now() >= this.#nextIdleReadMs
    if (before.queued + before.sent + before.mined === 0 && !isIdleReadDue) return

    const snapshot = await this.#readSnapshot()
    const unmined = await this.#reconciler.reconcile(snapshot)
    this.#watchProgress(snapshot, before.sent > 0, before.mined > 0)
    const hold = await this.#sender.send(snapshot, unmined, maySign)
    if (hold && hold !== this.hold) logger.warn(holdMessages[hold], { account: account.address })
    this.hold = hold

    if (isIdleReadDue) {
      await journal.prune(Date.now() - retentionMs)
      this.#nextIdleReadMs = performance.now() + idlePolls * chain.config.pollSeconds * 1000
    }
    // A fast chain has already mined what was just sent, and the queue may hold more.
    if ((await this.#report()).queued < before.queued) this.wake()
  }

  async #readSnapshot(): Promise<Snapshot> {
    const { chain, account } = this.#context
    const { number: blockNumber, gasLimit, baseFeePerGas } = await chain.client.getBlock()
    const at = { address: account.address, blockNumber }
    const [nextNonce, balance] = await Promise.all([
      chain.client.getTransactionCount(at),
      chain.client.getBalance(at),
    ])
    this.#service.metrics
      .gauge('gas_balance_ether', "The sending account's balance, in the chain's own coin.")
      .set(Number(formatEther(balance)), { chain: chain.id, account: account.address })
    let market: Promise<Market> | undefined
    const getMarket = (): Promise<Market> => (market ??= readMarket(chain.client, baseFeePerGas))
    return { blockNumber, blockGasLimit: gasLimit, nextNonce, balance, getMarket }
  }

  /** A node that has stopped syncing, or that passes no transactions on, still answers every request. */
  #watchProgress(snapshot: Snapshot, awaitsMining: boolean, awaitsBlocks: boolean): void {
    const { chain } = this.#context
    const mark = awaitsMining ? `nonce ${snapshot.nextNonce}` : `block ${snapshot.blockNumber}`
    const hasMoved = mark !== this.#progress.mark || !(awaitsMining || awaitsBlocks)
    const isStalled = Date.now() - this.#progress.atMs >= chain.config.replaceAfterSeconds * 1000
    if (!hasMoved && isStalled) chain.useNextUrl()
    if (hasMoved || isStalled) this.#progress = { mark, atMs: Date.now() }
  }

  async #report(): Promise<{ queued: number; sent: number; mined: number }> {
    const { metrics } = this.#service
    const chain = this.#context.chain.id
    const { oldestMs = Date.now(), ...counts } = await this.#context.journal.count()
    for (const [state, total] of Object.entries(counts)) {
      metrics.gauge('outbox_intents', 'Calls that have not settled, by state.').set(total, { chain, state })
    }
    for (const reason of Object.keys(holdMessages)) {
      metrics
        .gauge('outbox_held', '1 while sending waits, by reason.')
        .set(Number(this.hold === reason), { chain, reason })
    }
    metrics
      .gauge('outbox_oldest_age_seconds', 'How long the oldest call that has not settled has waited.')
      .set(Math.max(0, Date.now() - oldestMs) / 1000, { chain })
    return counts
  }
}
