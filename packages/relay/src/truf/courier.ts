import { randomUUID } from 'node:crypto'
import type { Intent, Outbox } from '@attestream/daemon-kit/outbox'
import { backoffMs, sleep } from '@attestream/sdk/async'
import { encodeFunctionData, type Hex, TransactionReceiptNotFoundError } from 'viem'
import type { Context } from '../context.ts'
import { DeliveryFailedError } from '../errors.ts'
import type { Concern } from '../monitor.ts'
import { toTransaction } from '../network.ts'
import type { Task } from '../runner.ts'
import { isSamePoint, toFeedRecord } from '../trigger.ts'
import { abi } from './contract.ts'
import { type Plan, planFeed } from './plan.ts'
import type { Parcel } from './queue.ts'
import type { TrufFeedSettings } from './settings.ts'
import type { Target } from './target.ts'

/** An old reading risks only a little gas here, since the contract skips what it already has. */
const roundMaxAgeMs = 30_000
const maxRetryDelayMs = 3_600_000
/** How long a confirmed transaction's receipt may be missing, as it is from a node that has pruned it. */
const receiptPatienceMs = 300_000

/** Carries attestations to one target, many feeds to a transaction, and each feed's in order. */
export class Courier implements Task {
  readonly concern: Concern
  readonly intervalMs: number
  readonly #context: Context
  readonly #target: Target
  /** The feeds of a failed transaction. Each travels alone until it succeeds, so that it fails no other. */
  readonly #suspects = new Map<Hex, { failures: number; retryAtMs: number }>()
  readonly #receiptMissingSinceMs = new Map<string, number>()
  #nextSendAtMs = 0

  constructor(context: Context, target: Target) {
    this.concern = { target: target.name, topic: 'courier' }
    this.intervalMs = Math.min(context.freshMs, target.contract.network.chain.config.pollSeconds * 1000)
    this.#context = context
    this.#target = target
  }

  async step(): Promise<'busy' | 'idle'> {
    const { queue, contract, name } = this.#target
    await this.#target.trim()
    this.#context.service.metrics
      .gauge('relay_undelivered', 'Attestations that are paid for and have yet to reach a target.')
      .set(queue.list().length, { target: name })
    if (queue.list().length === 0) return 'idle'

    const outbox = await contract.network.getOutbox()
    const isOutboxBehind = await this.#settle(outbox)
    await this.#send(outbox, isOutboxBehind)
    const isBusy = queue.list().some(({ intentKey }) => intentKey)
    return contract.network.getOutcome({ target: name, topic: 'hold' }, isBusy)
  }

  /** Deals with the transactions that have ended, and tells whether any has yet to be signed. */
  async #settle(outbox: Outbox): Promise<boolean> {
    const { queue } = this.#target
    const batches = new Map<string, Parcel[]>()
    for (const parcel of queue.list()) {
      if (parcel.intentKey) batches.set(parcel.intentKey, [...(batches.get(parcel.intentKey) ?? []), parcel])
    }
    const settle = async ([key, parcels]: [string, Parcel[]]): Promise<boolean> => {
      const intent = await outbox.get(key)
      // The outbox forgets an intent after a week, and does not know those of another key.
      if (!intent) await queue.assign(parcels, null)
      else if (intent.state === 'confirmed') await this.#announce(intent, parcels)
      else if (intent.failure) await this.#takeBack(parcels, new DeliveryFailedError(intent.failure))
      return intent?.state === 'queued'
    }
    // Every one must have ended before the next step looks at the queue.
    const results = await Promise.allSettled([...batches].map(settle))
    for (const result of results) if (result.status === 'rejected') throw result.reason
    return results.some((result) => result.status === 'fulfilled' && result.value)
  }

  async #announce(intent: Intent, parcels: Parcel[]): Promise<void> {
    const { contract, queue, settings, name: target } = this.#target
    const { monitor } = this.#context
    const transaction = toTransaction(intent, parcels.length)
    const added = await contract.listRoundsAdded(transaction.hash).catch((error: unknown) => {
      if (!(error instanceof TransactionReceiptNotFoundError)) throw error
      const sinceMs = this.#receiptMissingSinceMs.get(intent.key) ?? Date.now()
      this.#receiptMissingSinceMs.set(intent.key, sinceMs)
      return Date.now() - sinceMs < receiptPatienceMs ? undefined : []
    })
    if (!added) return
    this.#receiptMissingSinceMs.delete(intent.key)

    const isStreams = settings.type === 'streams'
    const rows = await Promise.all(
      added.map((round) => (isStreams ? contract.getRow(round.feedId, round.roundId) : undefined)),
    )
    for (const parcel of parcels) {
      const { feedId, attestation } = parcel
      const feed = this.#getFeed(feedId)
      this.#suspects.delete(feedId)
      this.#target.clear(feed, 'transaction')
      const place = added.findIndex(
        (round) =>
          round.feedId === feedId && round.height === attestation.height && isSamePoint(round, parcel),
      )
      const [round, row] = [added[place], rows[place]]
      // Without a round, someone else was quicker, and the contract skipped ours.
      if (!round) continue
      const route = { feed: feed.name, target, chainId: contract.network.chain.id }
      const proof = { attestation, transaction, ...(row && { row }) }
      monitor.emit({
        type: 'delivered',
        ...route,
        record: toFeedRecord(parcel),
        roundId: BigInt(round.roundId),
        ...proof,
      })
    }
    await queue.remove(parcels)
  }

  async #takeBack(parcels: Parcel[], error: DeliveryFailedError): Promise<void> {
    await this.#target.queue.assign(parcels, null)
    const feedIds = new Set(parcels.map(({ feedId }) => feedId))
    for (const feedId of feedIds) {
      if (feedIds.size > 1) {
        this.#suspects.set(feedId, { failures: 0, retryAtMs: 0 })
        continue
      }
      const failures = (this.#suspects.get(feedId)?.failures ?? 0) + 1
      const delayMs = backoffMs(failures, { initialDelayMs: this.intervalMs, maxDelayMs: maxRetryDelayMs })
      this.#suspects.set(feedId, { failures, retryAtMs: performance.now() + delayMs })
      this.#target.raise(this.#getFeed(feedId), 'transaction', error)
    }
  }

  async #send(outbox: Outbox, isOutboxBehind: boolean): Promise<void> {
    const { queue, settings } = this.#target
    // In a burst, a short pause after each transaction fills the next, which saves a third of the gas.
    const pauseMs = this.#nextSendAtMs - performance.now()
    if (pauseMs > 0 && queue.list().some(({ intentKey }) => !intentKey))
      await sleep(pauseMs, this.#context.signal)
    const plans = await Promise.all(queue.listFeeds().map((feedId) => this.#plan(feedId)))
    await queue.remove(plans.flatMap(({ drop }) => drop))

    let shared: Parcel[] = []
    for (const { feedId, send } of plans) {
      if (this.#suspects.has(feedId)) await this.#enqueue(outbox, send)
      else if (shared.length + send.length <= settings.batchSize) shared.push(...send)
      else {
        await this.#enqueue(outbox, shared)
        shared = send
      }
    }
    // While an earlier transaction waits its turn, a part-filled one loses no time by filling up.
    if (!isOutboxBehind || shared.length === settings.batchSize) await this.#enqueue(outbox, shared)
  }

  async #plan(feedId: Hex): Promise<Plan> {
    const suspect = this.#suspects.get(feedId)
    if (suspect && performance.now() < suspect.retryAtMs) return { feedId, send: [], drop: [] }
    const feed = this.#getFeed(feedId)
    const plan = await planFeed(this.#target, feed, suspect ? 0 : roundMaxAgeMs)
    if (plan.latest)
      this.#context.monitor.noteHead({ feed: feed.name, target: this.#target.name }, plan.latest.time)
    return plan
  }

  async #enqueue(outbox: Outbox, parcels: Parcel[]): Promise<void> {
    if (parcels.length === 0) return
    const { contract, queue, name } = this.#target
    const key = `${name}:${randomUUID()}`
    // Unlike `update`, a batch does not revert when someone else has sent the same round first.
    const payloads = parcels.map(({ attestation }) => attestation.payload)
    const data = encodeFunctionData({ abi, functionName: 'updateBatch', args: [payloads] })
    contract.network.watch(key, this.#target.wake)
    await queue.assign(parcels, key, () => outbox.enqueue({ key, to: contract.address, data }))
    this.#nextSendAtMs = performance.now() + this.#context.freshMs / 10
  }

  #getFeed(feedId: Hex): TrufFeedSettings {
    return this.#target.feeds.get(feedId) as TrufFeedSettings
  }
}
