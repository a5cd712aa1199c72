import pLimit from 'p-limit'
import type { Settings, TrufSettings } from '../config.ts'
import type { Context } from '../context.ts'
import type { Network } from '../network.ts'
import { Runner } from '../runner.ts'
import { Budget, type Payer } from './budget.ts'
import { Courier } from './courier.ts'
import { TrufFeed } from './feed.ts'
import { Leader } from './leader.ts'
import type { Lane } from './records.ts'
import { Requests } from './requests.ts'
import { listTrufFeeds } from './settings.ts'
import { Target } from './target.ts'

const maxConcurrentReads = 16
const maxConcurrentRetries = 4
/** Also the most attestations that a change of leader can catch under way. */
const maxConcurrentPurchases = 64

/** The runners that buy attestations, those that deliver them, and the chores that a daemon repeats. */
export type TrufCrew = { buyers: Runner[]; couriers: Runner[]; keepBooks(): Promise<void> }

/** Sets the TRUF feeds up from the journal, without a request to any node. */
export async function hireTrufCrew(
  context: Context,
  settings: Settings & { truf: TrufSettings },
  payer: Payer,
  getNetwork: (name: string) => Network,
): Promise<TrufCrew> {
  const { database, monitor } = context
  const feeds = listTrufFeeds(settings)
  const requests = new Requests(database, settings.truf.signer)
  const { purchases, newest } = await requests.load()
  const leader = new Leader(context, payer.truf, settings.truf.signer)
  if (newest) leader.observe(newest)

  const targets = new Map<string, Target>()
  const couriers: Runner[] = []
  for (const [name, targetSettings] of Object.entries(settings.targets)) {
    const own = feeds.filter((feed) => feed.targets.includes(name))
    if (own.length === 0) continue
    const target = new Target(context, leader, getNetwork(targetSettings.chain), name, targetSettings)
    await target.load(own, (feedId) => purchases.get(feedId)?.held)
    const courier = new Runner(new Courier(context, target), monitor)
    target.wake = () => courier.wake()
    targets.set(name, target)
    couriers.push(courier)
  }

  const budget = new Budget(context, payer, settings.truf, requests)
  const lanes = {
    poll: pLimit(maxConcurrentReads),
    followUp: pLimit(maxConcurrentReads),
    retry: pLimit(maxConcurrentRetries),
    purchase: createPurchaseLane(leader),
  }
  const market = { truf: payer.truf, requests, budget, leader, lanes }
  const buyers: Runner[] = []
  for (const feed of feeds) {
    const own = purchases.get(feed.feedId) ?? {}
    // However old an open request is, it may be paid today, so it takes its share before any new one.
    if (own.open) await requests.touch(own.open)
    const recipients = feed.targets.map((name) => targets.get(name) as Target)
    buyers.push(new Runner(new TrufFeed(context, market, feed, recipients, own), monitor))
  }

  await requests.prune()
  async function keepBooks(): Promise<void> {
    await requests.prune()
    await budget.measure()
  }
  return { buyers, couriers, keepBooks }
}

/** Until an attestation has borne `truf.signer` out, they are bought one at a time. */
function createPurchaseLane(leader: Leader): Lane {
  const limit = pLimit(leader.isSeen ? maxConcurrentPurchases : 1)
  return (purchase) =>
    limit(() =>
      purchase().finally(() => {
        if (leader.isSeen) limit.concurrency = maxConcurrentPurchases
      }),
    )
}
