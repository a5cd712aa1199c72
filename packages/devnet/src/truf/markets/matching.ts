import type { Context } from '../engine/action.ts'
import { abs } from '../engine/numeric.ts'
import { min } from '../engine/sql.ts'
import {
  addTo,
  bestAsk,
  bestBid,
  firstAt,
  HELD,
  type Market,
  type OrderEvent,
  PAIR_CENTS,
  type Position,
  recordOrderEvent,
  takeFrom,
} from './book.ts'
import { payCents } from './collateral.ts'

type Fill = Pick<OrderEvent, 'type' | 'cents' | 'amount'>

/** Fills one side of a trade: a bid turns into shares and gets back what it overbid, and an ask is paid. */
function fill(context: Context, market: Market, order: Position, against: Position, terms: Fill): void {
  const { participant, outcome, price } = order
  const { cents, amount } = terms
  recordOrderEvent(context, market, { ...terms, participant, outcome, counterparty: against.participant })
  takeFrom(context, market, order, amount)
  if (price < HELD) addTo(context, market, { participant, outcome, price: HELD }, amount)
  payCents(context, market, participant, amount * (price < HELD ? -price - cents : cents))
}

/** Trades bids against asks for as long as they cross. The ask sets the price, whichever came first. */
function matchCrossed(context: Context, market: Market, outcome: boolean): void {
  for (;;) {
    const bid = bestBid(market, outcome)
    const ask = bestAsk(market, outcome)
    if (!bid || !ask || -bid.price < ask.price) return
    const terms = { cents: ask.price, amount: min(bid.amount, ask.amount) }
    fill(context, market, bid, ask, { ...terms, type: 'direct_buy_fill' })
    fill(context, market, ask, bid, { ...terms, type: 'direct_sell_fill' })
  }
}

/** Mints pairs from opposite bids, or burns them from opposite asks, whose prices add up to exactly a dollar. */
function matchOpposites(
  context: Context,
  market: Market,
  type: 'mint_fill' | 'burn_fill',
  yesCents: bigint,
): void {
  const sign = type === 'mint_fill' ? -1n : 1n
  for (;;) {
    const yes = firstAt(market, true, sign * yesCents)
    const no = firstAt(market, false, sign * (PAIR_CENTS - yesCents))
    if (!yes || !no) return
    const amount = min(yes.amount, no.amount)
    fill(context, market, yes, no, { type, amount, cents: abs(yes.price) })
    fill(context, market, no, yes, { type, amount, cents: abs(no.price) })
  }
}

/** Makes every trade that a new order at `cents` allows: within its outcome first, then against the other. */
export function matchOrders(context: Context, market: Market, outcome: boolean, cents: bigint): void {
  const yesCents = outcome ? cents : PAIR_CENTS - cents
  matchCrossed(context, market, outcome)
  matchOpposites(context, market, 'mint_fill', yesCents)
  matchOpposites(context, market, 'burn_fill', yesCents)
}
