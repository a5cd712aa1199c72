import type { Context } from '../engine/action.ts'
import { abs, divideRounded, formatNumeric, rescale } from '../engine/numeric.ts'
import { min } from '../engine/sql.ts'
import {
  bestAsk,
  bestBid,
  findPosition,
  HELD,
  type Market,
  PAIR_CENTS,
  type Participant,
  positionsOf,
  sum,
} from './book.ts'

const SCORE_SCALE = 20
const SCORE_ONE = 10n ** BigInt(SCORE_SCALE)
const BASIS_POINT_SCALE = 4

/** How near the midpoint a quote must be to score. The more lopsided the market, the nearer. */
function rewardedSpread(skewCents: bigint): bigint | undefined {
  if (skewCents < 30n) return 5n
  if (skewCents < 60n) return 4n
  return skewCents < 80n ? 3n : undefined
}

/**
 * A quote is an ask backed by an equal bid for the other outcome, their prices adding up to a dollar.
 * It counts by its size and the square of its nearness, and a participant scores the weaker of its two outcomes.
 */
function scoreQuotes(market: Market, midCents: bigint, spreadCents: bigint): [Participant, bigint][] {
  const totals = new Map<Participant, { yes: bigint; no: bigint }>()
  for (const { participant, outcome, price, amount } of positionsOf(market)) {
    if (price <= HELD) continue
    const bid = findPosition(market, { participant, outcome: !outcome, price: price - PAIR_CENTS })
    const nearness = spreadCents - abs(midCents - (outcome ? price : PAIR_CENTS - price))
    if (bid?.amount !== amount || nearness <= 0n) continue
    const total = totals.get(participant) ?? { yes: 0n, no: 0n }
    total[outcome ? 'yes' : 'no'] += amount * nearness ** 2n
    totals.set(participant, total)
  }
  return [...totals].map(([participant, { yes, no }]) => [
    participant,
    divideRounded(min(yes, no) * SCORE_ONE, spreadCents ** 2n),
  ])
}

/** Each participant's part in a market's liquidity, in basis points. The notices end up in the transaction's log. */
export function sampleLiquidity(context: Context, market: Market): Map<Participant, bigint> {
  const notice = (text: string): void => {
    context.notices.push(`sample_lp_rewards: ${text}`)
  }
  const nobody = (reason: string): Map<Participant, bigint> => {
    notice(`RETURN ${reason}`)
    return new Map()
  }

  notice(`START query_id=${market.id} block=${context.height}`)
  const bid = bestBid(market, true)
  if (!bid) return nobody('no YES buy orders')
  notice(`best YES bid price=${bid.price}`)
  const ask = bestAsk(market, true)
  if (!ask) return nobody('no YES sell orders')
  notice(`lowest YES sell price=${ask.price} x_mid_before=${bid.price}`)
  const midCents = (ask.price - bid.price) / 2n
  notice(`x_mid=${midCents}`)
  const skewCents = abs(2n * midCents - PAIR_CENTS)
  const spreadCents = rewardedSpread(skewCents)
  if (!spreadCents) return nobody(`market too certain spread_base=${skewCents}`)
  notice(`spread_base=${skewCents} spread=${spreadCents}`)

  const scores = scoreQuotes(market, midCents, spreadCents)
  const total = sum(scores.map(([, score]) => score))
  notice(`global_total_score=${formatNumeric(total, SCORE_SCALE)}`)
  if (total === 0n) return nobody('global_total_score <= 0')
  return new Map(
    scores.map(([participant, score]) => [
      participant,
      rescale(divideRounded(score * SCORE_ONE, total), SCORE_SCALE, BASIS_POINT_SCALE),
    ]),
  )
}
