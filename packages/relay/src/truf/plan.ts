import type { Hex } from 'viem'
import { SignerNotTrustedError } from '../errors.ts'
import { isSamePoint } from '../trigger.ts'
import { type Round, supersedes } from './contract.ts'
import type { Parcel } from './queue.ts'
import type { TrufFeedSettings } from './settings.ts'
import { type Target, toRound } from './target.ts'

/** A feed's parcels to send now, those that the contract will never take, and the round that it holds. */
export type Plan = { feedId: Hex; send: Parcel[]; drop: Parcel[]; latest?: Round | undefined }

/** Sorts a feed's waiting parcels as the contract would, and reports what holds the rest up. */
export async function planFeed(target: Target, feed: TrufFeedSettings, maxAgeMs: number): Promise<Plan> {
  const { contract, queue, settings } = target
  const { feedId } = feed
  const plan: Plan = { feedId, send: [], drop: [] }
  const waiting = queue.of(feedId).filter(({ intentKey }) => !intentKey)
  const sent = queue.of(feedId).filter(({ intentKey }) => intentKey)
  // If the earlier transaction failed and this one did not, its rounds would be lost. And whether a correction
  // changes the value depends on how the one before it fares.
  const awaitsEarlier = sent.some(
    ({ time }) => feed.trigger === 'every-record' || waiting.some((parcel) => parcel.time === time),
  )
  if (waiting.length === 0 || awaitsEarlier) return plan

  try {
    plan.latest = await contract.getLatestRound(feedId, maxAgeMs)
    // A value can be corrected and then restored, so only the present round shows that a parcel repeats it.
    if (waiting.some((parcel) => isLaterRepeat(toRound(parcel), plan.latest)))
      plan.latest = await contract.readLatestRound(feedId)
    let head = plan.latest
    let refused: Parcel[] = []
    for (const parcel of waiting) {
      const { signer, height } = parcel.attestation
      if (plan.send.length === settings.batchSize) break
      const rivals = [head, ...refused.slice(-1).map(toRound)]
      if (!rivals.some((rival) => supersedes(toRound(parcel), rival))) plan.drop.push(parcel)
      else if (!(await contract.acceptsSigner(signer, height))) refused.push(parcel)
      else {
        await contract.network.assertNotFuture(parcel.time)
        // One that is refused waits for its signer to be trusted, but holds no later one up.
        plan.drop.push(...refused)
        refused = []
        plan.send.push(parcel)
        head = toRound(parcel)
      }
    }
    if (refused[0]) throw new SignerNotTrustedError(refused[0].attestation.signer, contract.address)
    target.clear(feed, 'plan')
    target.noteBought(feed, waiting.at(-1) as Parcel)
    if (plan.send.length === 0) target.clear(feed, 'transaction')
  } catch (error) {
    target.raise(feed, 'plan', error)
  }
  return plan
}

function isLaterRepeat(round: Round, latest: Round | undefined): boolean {
  return latest !== undefined && isSamePoint(round, latest) && round.height > latest.height
}
