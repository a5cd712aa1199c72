import { type Action, type Actions, type Context, write } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { abs } from '../engine/numeric.ts'
import { min } from '../engine/sql.ts'
import {
  addTo,
  enrol,
  findPosition,
  HELD,
  type Market,
  naming,
  PAIR_CENTS,
  type Position,
  recordOrderEvent,
  takeFrom,
} from './book.ts'
import { assertAffordable, lockCents, payCents } from './collateral.ts'
import { matchOrders } from './matching.ts'

const MAX_AMOUNT = 1_000_000_000n
const OUTCOME_REQUIRED = 'outcome is required (TRUE for YES, FALSE for NO)'
const OUTCOME_UNSPECIFIED = 'Outcome must be specified (TRUE for YES, FALSE for NO)'
const UNKNOWN_WALLET = 'No participant record found for this wallet'

const orderParameters = { query_id: 'int8', outcome: 'bool', price: 'int8', amount: 'int8' } as const

function getMarket(context: Context, id: bigint | null): Market {
  return context.orderBook.findMarket(id) ?? fail(naming(id, `Market does not exist (query_id: ${id})`))
}

function isCents(price: bigint | null): price is bigint {
  return price !== null && price > 0n && price < PAIR_CENTS
}

function checkCents(price: bigint | null, name: string): bigint {
  return isCents(price) ? price : fail(`${name} must be between 1 and 99 ($0.01 to $0.99)`)
}

function checkAmount(amount: bigint | null, name: string): bigint {
  if (amount === null || amount <= 0n) fail(`${name} must be positive`)
  if (amount > MAX_AMOUNT) fail('amount exceeds maximum allowed of 1,000,000,000')
  return amount
}

function assertOpen(
  context: Context,
  market: Market,
  onceSettled: string = 'Market has already settled (no trading allowed)',
): void {
  if (market.settlement) fail(onceSettled)
  if (context.timeSeconds >= market.settleTimeSeconds) {
    fail('Trading is closed. Market has passed its settlement time.')
  }
}

/** What differs between changing a bid and changing an ask. */
type Side = {
  sign: 1n | -1n
  event: 'bid_changed' | 'ask_changed'
  priceRule: string
  unknownWallet: string
  /** Locks or returns the difference between what the old order and the new one need. */
  cover(context: Context, market: Market, old: Position, order: { cents: bigint; amount: bigint }): void
}

const bids: Side = {
  sign: -1n,
  event: 'bid_changed',
  priceRule: 'must be negative (buy order) between -99 and -1',
  unknownWallet: UNKNOWN_WALLET,
  cover(context, market, old, { cents, amount }) {
    const extraCents = cents * amount - abs(old.price) * old.amount
    if (extraCents > 0n) lockCents(context, market, extraCents)
    else payCents(context, market, old.participant, -extraCents)
  },
}

const asks: Side = {
  sign: 1n,
  event: 'ask_changed',
  priceRule: 'must be positive (sell order) between 1 and 99',
  unknownWallet: `${UNKNOWN_WALLET}. You must own shares before selling.`,
  cover(context, market, old, { amount }) {
    const extra = amount - old.amount
    const place = { ...old, price: HELD }
    if (extra < 0n) addTo(context, market, place, -extra)
    if (extra <= 0n) return
    const held = findPosition(market, place)
    if (!held || held.amount < extra) {
      fail(
        `Insufficient shares in holdings. Need ${extra} more shares, but only have ${held?.amount ?? 0n} in holdings.`,
      )
    }
    takeFrom(context, market, held, extra)
  },
}

/** Moves an order to another price and size. It keeps its turn. */
function changeOrder({ sign, event, priceRule, unknownWallet, cover }: Side): Action {
  return write({
    parameters: {
      query_id: 'int8',
      outcome: 'bool',
      old_price: 'int8',
      new_price: 'int8',
      new_amount: 'int8',
    },
    run({ query_id, outcome, old_price, new_price, new_amount }, context) {
      const market = getMarket(context, query_id)
      if (outcome === null) fail(OUTCOME_UNSPECIFIED)
      if (old_price === null || !isCents(sign * old_price)) fail(`Old price ${priceRule}`)
      if (new_price === null || !isCents(sign * new_price)) fail(`New price ${priceRule}`)
      if (old_price === new_price)
        fail('New price must differ from old price. Use cancel_order() to remove an order.')
      const order = { cents: abs(new_price), amount: checkAmount(new_amount, 'New amount') }
      assertOpen(context, market, 'Cannot modify orders on settled market')
      const participant = context.orderBook.participants.get(context.caller) ?? fail(unknownWallet)
      const old =
        findPosition(market, { participant, outcome, price: old_price }) ??
        fail('Old order not found at specified price')

      cover(context, market, old, order)
      takeFrom(context, market, old)
      const place = { participant, outcome, price: new_price }
      const joined = findPosition(market, place) ?? old
      addTo(context, market, place, order.amount, min(old.timeSeconds, joined.timeSeconds))
      recordOrderEvent(context, market, { ...order, type: event, participant, outcome })
      matchOrders(context, market, outcome, order.cents)
    },
  })
}

/** The actions that place, change and cancel orders. */
export const orderActions: Actions = {
  place_buy_order: write({
    parameters: orderParameters,
    run(args, context) {
      const market = getMarket(context, args.query_id)
      const outcome = args.outcome ?? fail(OUTCOME_REQUIRED)
      const cents = checkCents(args.price, 'price')
      const amount = checkAmount(args.amount, 'amount')
      assertOpen(context, market)
      assertAffordable(context, market, cents * amount)

      const participant = enrol(context, context.caller)
      lockCents(context, market, cents * amount)
      addTo(context, market, { participant, outcome, price: -cents }, amount)
      recordOrderEvent(context, market, { type: 'buy_placed', participant, outcome, cents, amount })
      matchOrders(context, market, outcome, cents)
    },
  }),

  place_sell_order: write({
    parameters: orderParameters,
    run(args, context) {
      const market = getMarket(context, args.query_id)
      const outcome = args.outcome ?? fail(OUTCOME_REQUIRED)
      const cents = checkCents(args.price, 'price')
      const amount = checkAmount(args.amount, 'amount')
      assertOpen(context, market)
      const participant =
        context.orderBook.participants.get(context.caller) ??
        fail('No shares found. You must own shares before selling.')
      const held =
        findPosition(market, { participant, outcome, price: HELD }) ??
        fail('No shares found. You must own shares of the specified outcome before selling.')
      if (held.amount < amount)
        fail(`Insufficient shares. You own: ${held.amount} shares, trying to sell: ${amount}`)

      takeFrom(context, market, held, amount)
      addTo(context, market, { participant, outcome, price: cents }, amount)
      recordOrderEvent(context, market, { type: 'sell_placed', participant, outcome, cents, amount })
      matchOrders(context, market, outcome, cents)
    },
  }),

  place_split_limit_order: write({
    parameters: { query_id: 'int8', true_price: 'int8', amount: 'int8' },
    run(args, context) {
      const market = getMarket(context, args.query_id)
      const yesCents = checkCents(args.true_price, 'true_price')
      const noCents = PAIR_CENTS - yesCents
      const amount = checkAmount(args.amount, 'amount')
      assertOpen(context, market)
      assertAffordable(context, market, PAIR_CENTS * amount)

      const participant = enrol(context, context.caller)
      lockCents(context, market, PAIR_CENTS * amount)
      addTo(context, market, { participant, outcome: true, price: HELD }, amount)
      addTo(context, market, { participant, outcome: false, price: noCents }, amount)
      recordOrderEvent(context, market, {
        type: 'split_placed',
        participant,
        outcome: true,
        cents: yesCents,
        amount,
      })
      recordOrderEvent(context, market, {
        type: 'split_placed',
        participant,
        outcome: false,
        cents: noCents,
        amount,
      })
      matchOrders(context, market, false, noCents)
    },
  }),

  cancel_order: write({
    parameters: { query_id: 'int8', outcome: 'bool', price: 'int8' },
    run({ query_id, outcome, price }, context) {
      const market = getMarket(context, query_id)
      if (outcome === null) fail(OUTCOME_UNSPECIFIED)
      if (price === null || !isCents(abs(price))) {
        fail('Price must be between -99 and 99 (excluding 0). Holdings (price=0) cannot be cancelled.')
      }
      if (market.settlement) fail('Cannot cancel orders on settled market')
      const participant = context.orderBook.participants.get(context.caller) ?? fail(UNKNOWN_WALLET)
      const order =
        findPosition(market, { participant, outcome, price }) ??
        fail('Order not found or does not belong to you')

      const { amount } = order
      takeFrom(context, market, order)
      if (price < HELD) payCents(context, market, participant, -price * amount)
      else addTo(context, market, { participant, outcome, price: HELD }, amount)
      recordOrderEvent(context, market, {
        type: 'cancelled',
        participant,
        outcome,
        cents: abs(price),
        amount,
      })
    },
  }),

  change_bid: changeOrder(bids),
  change_ask: changeOrder(asks),
}
