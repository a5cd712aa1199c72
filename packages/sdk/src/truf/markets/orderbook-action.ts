import { InvalidInputError } from '@attestream/attestation-verifier'
import { toBytes, type Value } from '@attestream/attestation-verifier/codec'
import { boolArg, intArg, textArg } from '../args.ts'
import { toNamespace } from '../bridge/known-bridges.ts'
import { toAddress } from '../identifiers.ts'
import { bool, decimal, fields, integer, nullable, text } from '../node/cells.ts'
import type { ReadOptions, TxReceipt } from '../node/connection.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { MarketAction, marketArg } from './market-action.ts'
import type {
  BestPrices,
  CancelOrderInput,
  DepthLevel,
  OrderBookEntry,
  PlaceOrderInput,
  PlaceSplitLimitOrderInput,
  UserCollateral,
  UserPosition,
} from './types.ts'

const maxShares = 1e9
const readOrder = fields<OrderBookEntry>({
  walletAddress: (value) => toBytes(toAddress(text(value), 'wallet'), 'wallet'),
  price: integer,
  amount: integer,
  lastUpdated: integer,
})
const readLevel = fields({ price: integer, buyVolume: integer, sellVolume: integer })
const readBest = fields<BestPrices>({
  bestBid: nullable(integer),
  bestAsk: nullable(integer),
  spread: nullable(integer),
})
const readPosition = fields<UserPosition>({
  queryId: integer,
  outcome: bool,
  price: integer,
  amount: integer,
  positionType: text,
})
const readCollateral = fields<UserCollateral>({
  totalLocked: decimal,
  buyOrdersLocked: decimal,
  sharesValue: decimal,
})

function sideArgs(queryId: number, outcome: boolean): Value[] {
  if (typeof outcome !== 'boolean') throw new InvalidInputError('outcome must be true (YES) or false (NO).')
  return [marketArg(queryId), boolArg(outcome)]
}

function sizeArgs(price: number, amount: number): Value[] {
  return [intArg(price ?? 0, 'The price in cents', 1, 99), intArg(amount ?? 0, 'amount', 1, maxShares)]
}

/** Prediction markets and their order books. A winning share pays one whole token of the market's collateral, less 2%. */
export class OrderbookAction extends MarketAction {
  /** Bids for shares, and locks their price as collateral. */
  async placeBuyOrder(
    { queryId, outcome, price, amount }: PlaceOrderInput,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.connection.execute(
      'place_buy_order',
      [...sideArgs(queryId, outcome), ...sizeArgs(price, amount)],
      options,
    )
  }

  /** Offers shares that the caller holds. */
  async placeSellOrder(
    { queryId, outcome, price, amount }: PlaceOrderInput,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.connection.execute(
      'place_sell_order',
      [...sideArgs(queryId, outcome), ...sizeArgs(price, amount)],
      options,
    )
  }

  /** Mints pairs of shares at one token each, keeps the YES half and offers the NO half. */
  async placeSplitLimitOrder(
    { queryId, truePrice, amount }: PlaceSplitLimitOrderInput,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.connection.execute(
      'place_split_limit_order',
      [marketArg(queryId), ...sizeArgs(truePrice, amount)],
      options,
    )
  }

  /** Cancels an order by its signed price: -55 for a bid at 55 cents, 55 for an ask. */
  async cancelOrder(
    { queryId, outcome, price }: CancelOrderInput,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    if (!price)
      throw new InvalidInputError(
        'A holding (price 0) is not an order. Give -99 to -1 for a bid, or 1 to 99 for an ask.',
      )
    return this.connection.execute(
      'cancel_order',
      [...sideArgs(queryId, outcome), intArg(price, 'price', -99, 99)],
      options,
    )
  }

  /** One outcome's open orders, without holdings. */
  async getOrderBook(queryId: number, outcome: boolean, options?: ReadOptions): Promise<OrderBookEntry[]> {
    return this.connection.rows('get_order_book', sideArgs(queryId, outcome), readOrder, options)
  }

  /** One outcome's volume at each price. */
  async getMarketDepth(queryId: number, outcome: boolean, options?: ReadOptions): Promise<DepthLevel[]> {
    const levels = await this.connection.rows(
      'get_market_depth',
      sideArgs(queryId, outcome),
      readLevel,
      options,
    )
    return levels.map((level) => ({ ...level, totalAmount: level.buyVolume + level.sellVolume }))
  }

  /** One outcome's best bid and ask. */
  async getBestPrices(queryId: number, outcome: boolean, options?: ReadOptions): Promise<BestPrices> {
    return this.connection.row('get_best_prices', sideArgs(queryId, outcome), readBest, options)
  }

  /** The caller's holdings and orders in every market. */
  async getUserPositions(options?: ReadOptions): Promise<UserPosition[]> {
    this.connection.session.requireWallet()
    return this.connection.rows('get_user_positions', [], readPosition, options)
  }

  /** The caller's collateral in one bridge's token; without `bridge`, in the node's default one. */
  async getUserCollateral(bridge?: string, options?: ReadOptions): Promise<UserCollateral> {
    this.connection.session.requireWallet()
    const args = bridge === undefined ? [] : [textArg(toNamespace(bridge))]
    return this.connection.row('get_user_collateral', args, readCollateral, options)
  }
}
