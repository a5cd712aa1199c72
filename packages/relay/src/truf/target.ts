import type { Hex } from 'viem'
import type { TargetSettings } from '../config.ts'
import type { Context } from '../context.ts'
import {
  ChainClockBehindError,
  CorrectionTooEarlyError,
  DeliveryFailedError,
  FeedNotRegisteredError,
  SignerNotTrustedError,
  TargetBehindError,
} from '../errors.ts'
import type { Network } from '../network.ts'
import { fires, getNowSeconds, isNews, type Point } from '../trigger.ts'
import type { Recipient } from './buyer.ts'
import { FeedsContract, type Round, supersedes } from './contract.ts'
import type { Leader } from './leader.ts'
import { Queue } from './queue.ts'
import type { Attested } from './requests.ts'
import type { TrufFeedSettings } from './settings.ts'

/** How many attestations of a feed, beyond a catch-up, may wait for a target before it stops asking for more. */
const maxLead = 8
/** How many may wait in all, as other targets go on asking. */
const maxParcelsPerFeed = 1_000
const feedErrors = [
  FeedNotRegisteredError,
  ChainClockBehindError,
  CorrectionTooEarlyError,
  TargetBehindError,
  DeliveryFailedError,
]

type Stage = 'purchase' | 'plan' | 'transaction'

/** What a target says to a record: that it is worth an attestation, that it is not, or that it cannot say yes now. */
export type Verdict = 'wanted' | 'needless' | 'blocked'

/** A contract that takes attestations, and what is on its way there. */
export class Target implements Recipient {
  readonly name: string
  readonly settings: TargetSettings
  readonly contract: FeedsContract
  readonly queue: Queue
  readonly feeds = new Map<Hex, TrufFeedSettings>()
  /** Called when there is something to send. */
  wake = (): void => {}
  readonly #context: Context
  readonly #leader: Leader
  /** The record of each feed that was last answered with `blocked`. */
  readonly #blocked = new Map<Hex, Point>()

  constructor(context: Context, leader: Leader, network: Network, name: string, settings: TargetSettings) {
    const address = (settings.type === 'feeds' ? settings.address : settings.verifiedPublisher) as Hex
    this.name = name
    this.settings = settings
    this.contract = new FeedsContract(network, address, context.freshMs)
    this.queue = new Queue(context.database, `${network.chain.id}:${address}`)
    this.#context = context
    this.#leader = leader
  }

  /** Reads the queue from the journal. Each feed's last attestation joins it, in case the contract is new or has lost it. */
  async load(feeds: TrufFeedSettings[], getHeld: (feedId: Hex) => Attested | undefined): Promise<void> {
    for (const feed of feeds) this.feeds.set(feed.feedId, feed)
    await this.queue.load(new Set(this.feeds.keys()))
    for (const { feedId } of feeds) {
      const held = getHeld(feedId)
      if (held && this.queue.of(feedId).at(-1)?.sequence !== held.sequence) this.queue.add(held)
    }
  }

  journal(attested: Attested): Promise<void> {
    return this.queue.journal(attested)
  }

  add(attested: Attested): void {
    this.queue.add(attested)
    this.wake()
  }

  /** Keeps each feed's queue within its bound, by giving up the oldest attestations. */
  async trim(): Promise<void> {
    for (const feedId of this.queue.listFeeds()) {
      const excess = this.queue
        .of(feedId)
        .slice(0, -maxParcelsPerFeed)
        .filter(({ intentKey }) => !intentKey)
      if (excess.length === 0) continue
      await this.queue.remove(excess)
      const route = { feed: this.feeds.get(feedId)?.name as string, target: this.name }
      this.#context.monitor.noteLoss(
        route,
        'The queue for this target is full, so its oldest records are dropped',
      )
    }
  }

  /** The feed's latest round, once what has been bought has arrived. */
  async getHead(
    feed: TrufFeedSettings,
    held: Attested | undefined,
    maxAgeMs: number,
  ): Promise<Round | undefined> {
    const latest = await this.contract.getLatestRound(feed.feedId, maxAgeMs)
    if (!held || !supersedes(toRound(held), latest)) return latest
    const { signer, height } = held.attestation
    return (await this.contract.acceptsSigner(signer, height)) ? toRound(held) : latest
  }

  /** Says `wanted` only if the trigger fires, and an attestation that was bought now could be sent and would be taken. */
  async judge(
    feed: TrufFeedSettings,
    point: Point,
    held: Attested | undefined,
    maxAgeMs: number,
  ): Promise<Verdict> {
    try {
      const head = await this.getHead(feed, held, maxAgeMs)
      const isCorrection = point.time === head?.time
      const isWanted =
        fires(feed.trigger, point, head, getNowSeconds()) && (feed.source.corrections || !isCorrection)
      if (isWanted) await this.#assertWouldTake(feed, point, isCorrection ? head.height : 0n)
      this.clear(feed, 'purchase')
      return isWanted ? 'wanted' : 'needless'
    } catch (error) {
      this.#blocked.set(feed.feedId, point)
      this.raise(feed, 'purchase', error)
      return 'blocked'
    }
  }

  /** Once another target has had a record bought, this one is not asked about it again, so its refusal lapses. */
  noteBought(feed: TrufFeedSettings, bought: Point): void {
    const blocked = this.#blocked.get(feed.feedId)
    if (blocked && !isNews(blocked, bought)) this.clear(feed, 'purchase')
  }

  /** Reports what concerns the whole target once, and not for each of its feeds. */
  raise({ name: feed }: TrufFeedSettings, topic: Stage, error: unknown): void {
    const route = { feed, target: this.name }
    const isFeeds = feedErrors.some((type) => error instanceof type)
    this.#context.monitor.raise({ ...route, topic }, error, isFeeds ? route : { target: this.name })
  }

  clear({ name: feed }: TrufFeedSettings, topic: Stage): void {
    this.#context.monitor.clear({ feed, target: this.name, topic })
  }

  async #assertWouldTake(feed: TrufFeedSettings, point: Point, afterHeight: bigint): Promise<void> {
    const { contract } = this
    const waiting = this.queue.of(feed.feedId).length
    if (waiting >= maxLead + (feed.trigger === 'every-record' ? feed.source.maxCatchUp : 0)) {
      throw new TargetBehindError(waiting)
    }
    const height = await this.#leader.getHeight(afterHeight)
    if (height < afterHeight) throw new CorrectionTooEarlyError(height, afterHeight)
    await contract.network.assertNotFuture(point.time)
    await contract.network.assertCanSend()
    const { signer } = this.#leader
    if (!(await contract.acceptsSigner(signer, height + 1n)))
      throw new SignerNotTrustedError(signer, contract.address)
  }
}

export function toRound({ time, value, attestation }: Attested): Round {
  return { time, value, height: attestation.height }
}
