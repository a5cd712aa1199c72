import type { Context } from '../context.ts'
import { gather } from '../gather.ts'
import type { Concern } from '../monitor.ts'
import type { Task } from '../runner.ts'
import { isNews, isSamePoint, type Point } from '../trigger.ts'
import { Buyer, type Market } from './buyer.ts'
import { Records, type Sighting } from './records.ts'
import type { Purchases } from './requests.ts'
import type { TrufFeedSettings } from './settings.ts'
import type { Target, Verdict } from './target.ts'

/** While a stream stands still, a target's round is read again only after this many polls. */
const idlePolls = 120

type Answer = { target: Target; verdict: Verdict }

/** Watches one TN stream, and buys an attestation when some target wants one. */
export class TrufFeed implements Task {
  readonly concern: Concern
  readonly intervalMs: number
  readonly #context: Context
  readonly #market: Market
  readonly #feed: TrufFeedSettings
  readonly #targets: Target[]
  readonly #records: Records
  readonly #buyer: Buyer
  #lastSeen: Point | undefined

  constructor(
    context: Context,
    market: Market,
    feed: TrufFeedSettings,
    targets: Target[],
    purchases: Purchases,
  ) {
    this.concern = { feed: feed.name }
    this.intervalMs = feed.pollMs
    this.#context = context
    this.#market = market
    this.#feed = feed
    this.#targets = targets
    this.#records = new Records(market.truf, feed.source, market.lanes, context.signal)
    this.#buyer = new Buyer(context, market, feed, purchases, targets)
  }

  async step(): Promise<'idle'> {
    await this.#buyer.resume()
    this.#buyer.assertNotResting()
    const latest = await this.#records.getLatest()
    if (!latest || !isNews(latest, this.#getLastAsked())) return 'idle'

    const maxAgeMs = isSamePoint(latest, this.#lastSeen) ? idlePolls * this.intervalMs : this.#context.freshMs
    this.#lastSeen = latest
    const taker = (await this.#ask(latest, maxAgeMs)).find(isWanted)?.target
    if (!taker || !(await this.#market.budget.allows(this.#feed))) return 'idle'
    for (const sighting of await this.#listDue(latest, taker)) if (!(await this.#offer(sighting))) break
    return 'idle'
  }

  /**
   * The reading that was last paid for. A node can read one thing and attest another, and would do so again, so
   * only news to this is bought. A change of leader lifts the bar, as targets may refuse the old one's work.
   */
  #getLastAsked(): Point | undefined {
    const { answered } = this.#buyer.purchases
    const { signer } = this.#market.leader
    return (answered?.signer ?? signer) === signer ? answered?.asked : undefined
  }

  /** The records to buy, oldest first. */
  async #listDue(latest: Sighting, taker: Target): Promise<Sighting[]> {
    const { name, trigger, source } = this.#feed
    const head = trigger === 'every-record' ? await this.#findCatchUpStart(taker) : undefined
    if (!head) return [latest]
    const { news, isCut } = await this.#records.listSince(head, latest, source.maxCatchUp)
    if (isCut) {
      const message = `Over ${source.maxCatchUp} records are due, so the oldest are passed over. See maxCatchUp`
      this.#context.monitor.noteLoss({ feed: name }, message)
    }
    return news.length > 0 ? news : [latest]
  }

  /** The last record that was bought or, failing that, the round of the target that is furthest behind. */
  async #findCatchUpStart(taker: Target): Promise<Point | undefined> {
    const { held } = this.#buyer.purchases
    if (held?.attestation.signer === this.#market.leader.signer) return held
    const readHead = (target: Target): Promise<Point | undefined> =>
      target.getHead(this.#feed, held, this.#context.freshMs)
    const own = await readHead(taker)
    const reads = this.#targets.map((target) => readHead(target).catch(() => undefined))
    const heads = [own, ...(await gather(reads, () => this.intervalMs))]
    return heads.filter((head) => head !== undefined).sort((a, b) => a.time - b.time)[0]
  }

  /** Buys an attestation if it is wanted, and tells whether the next record may follow. */
  async #offer(sighting: Sighting): Promise<boolean> {
    const { freshMs } = this.#context
    const { budget, lanes } = this.#market
    const answers = await this.#ask(sighting, freshMs)
    if (!answers.some(isWanted)) return answers.some(isNeedless)

    // The wait for a turn can be long, so all that the payment rests on is read again within it.
    return lanes.purchase(async () => {
      if (!(await budget.allows(this.#feed))) return false
      const pinned = await this.#records.pin(sighting)
      if (!pinned) return false
      if (!isNews(pinned, this.#getLastAsked())) return true
      const lastWords = await this.#ask(pinned, freshMs, true)
      if (!lastWords.some(isWanted)) return lastWords.some(isNeedless)
      try {
        await this.#buyer.buy(pinned)
        return true
      } catch (error) {
        budget.report(error)
        return false
      }
    })
  }

  /** Asks every target at once. One yes is enough, and after one no it waits a poll at most, unless `isPatient`. */
  #ask(point: Point, maxAgeMs: number, isPatient: boolean = this.#context.isSinglePass): Promise<Answer[]> {
    const { held } = this.#buyer.purchases
    const answers = this.#targets.map(async (target) => ({
      target,
      verdict: await target.judge(this.#feed, point, held, maxAgeMs),
    }))
    const afterNoMs = isPatient ? undefined : this.intervalMs
    return gather(answers, ({ verdict }) => ({ wanted: 0, needless: afterNoMs, blocked: undefined })[verdict])
  }
}

function isWanted({ verdict }: Answer): boolean {
  return verdict === 'wanted'
}

function isNeedless({ verdict }: Answer): boolean {
  return verdict === 'needless'
}
