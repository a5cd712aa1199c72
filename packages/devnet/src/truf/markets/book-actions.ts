import { type Actions, type Row, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { abs } from '../engine/numeric.ts'
import { compare } from '../engine/sql.ts'
import {
  bestAsk,
  bestBid,
  byTurn,
  HELD,
  type Market,
  type OrderBook,
  type Position,
  positionsOf,
} from './book.ts'

const parameters = { query_id: 'int8', outcome: 'bool' } as const
const depthColumns = { price: 'int8', buy_volume: 'int8', sell_volume: 'int8' } as const

/** These views show an unknown market as an empty one. */
function lookUp(orderBook: OrderBook, id: bigint | null): Market | undefined {
  return orderBook.findMarket(id ?? fail('query_id is required'))
}

/** Bids and asks together, cheapest first. */
function ordersOf(market: Market | undefined, outcome: boolean): Position[] {
  return positionsOf(market)
    .filter((position) => position.outcome === outcome && position.price !== HELD)
    .sort((left, right) => compare(abs(left.price), abs(right.price)) || byTurn(left, right))
}

function depthOf(market: Market | undefined, outcome: boolean): Row<typeof depthColumns>[] {
  const levels = new Map<bigint, { price: bigint; buy_volume: bigint; sell_volume: bigint }>()
  for (const { price, amount } of ordersOf(market, outcome)) {
    const level = levels.get(abs(price)) ?? { price: abs(price), buy_volume: 0n, sell_volume: 0n }
    level[price < HELD ? 'buy_volume' : 'sell_volume'] += amount
    levels.set(level.price, level)
  }
  return [...levels.values()]
}

/** The actions that show a market's open orders. */
export const bookActions: Actions = {
  get_order_book: view({
    parameters,
    returns: {
      participant_id: 'int8',
      price: 'int8',
      amount: 'int8',
      last_updated: 'int8',
      wallet_address: 'text',
    },
    run(args, { orderBook }) {
      const market = lookUp(orderBook, args.query_id)
      const outcome = args.outcome ?? fail('outcome is required (TRUE for YES, FALSE for NO)')
      return ordersOf(market, outcome).map(({ participant, price, amount, timeSeconds }) => ({
        participant_id: participant.id,
        price,
        amount,
        last_updated: timeSeconds,
        wallet_address: participant.wallet,
      }))
    },
  }),

  get_market_depth: view({
    parameters,
    returns: depthColumns,
    run: ({ query_id, outcome }, { orderBook }) =>
      depthOf(lookUp(orderBook, query_id), outcome ?? fail('outcome is required')),
  }),

  get_full_market_depth: view({
    parameters: { query_id: 'int8' },
    returns: { outcome: 'bool', ...depthColumns },
    run({ query_id }, { orderBook }) {
      const market = lookUp(orderBook, query_id)
      return [true, false].flatMap((outcome) =>
        depthOf(market, outcome).map((level) => ({ outcome, ...level })),
      )
    },
  }),

  get_best_prices: view({
    parameters,
    returns: { best_bid: 'int8', best_ask: 'int8', spread: 'int8' },
    run(args, { orderBook }) {
      const market = lookUp(orderBook, args.query_id)
      const outcome = args.outcome ?? fail('outcome is required')
      const bid = market && bestBid(market, outcome)
      const ask = market && bestAsk(market, outcome)
      const spread = bid && ask ? ask.price + bid.price : null
      return [{ best_bid: bid ? -bid.price : null, best_ask: ask?.price ?? null, spread }]
    },
  }),
}
