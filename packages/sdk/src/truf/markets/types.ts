import type { AddressLike, StreamIdLike } from '../identifiers.ts'

/** A market's terms. `maxSpread` is 1 to 50 cents; the node stores `minOrderSize` but holds no order to it. */
export type MarketTerms = {
  bridge: string
  settleTime: number
  maxSpread: number
  minOrderSize: number | string
}

/** A market on any attestable query. */
export type CreateMarketInput = MarketTerms & { queryComponents: Uint8Array }

/** A market on a stream's value at `timestamp`. A `frozenAt` of 0 means no cut-off. */
export type BinaryMarketInput = MarketTerms & {
  dataProvider: AddressLike
  streamId: StreamIdLike
  timestamp: number
  frozenAt?: number | undefined
}

/** A market as a list shows it. `createdAt` is a block height. */
export type MarketSummary = {
  id: number
  hash: Uint8Array
  settleTime: number
  settled: boolean
  winningOutcome: boolean | null
  maxSpread: number
  minOrderSize: string
  createdAt: number
}

/** All that the node keeps about a market. */
export type MarketInfo = MarketSummary & {
  queryComponents: Uint8Array
  bridge: string
  settledAt: number | null
  creator: Uint8Array
}

/** `settledFilter` is true for settled markets, false for open ones. `limit` is at most 100, the default. */
export type ListMarketsInput = { settledFilter?: boolean | null; limit?: number; offset?: number }

/** Whether YES and NO shares are equal in number, and the vault holds what it owes. */
export type MarketValidation = {
  validTokenBinaries: boolean
  validCollateral: boolean
  totalTrue: string
  totalFalse: string
  vaultBalance: string
  expectedCollateral: string
  openBuysValue: string
}

/** `amount` shares of YES (`outcome` true) or NO, at 1 to 99 cents. */
export type PlaceOrderInput = { queryId: number; outcome: boolean; price: number; amount: number }

/** `amount` pairs of shares, whose NO half is offered at 100 less `truePrice` cents. */
export type PlaceSplitLimitOrderInput = { queryId: number; truePrice: number; amount: number }

/** An order by its price as the book shows it: negative for a bid, positive for an ask. */
export type CancelOrderInput = { queryId: number; outcome: boolean; price: number }

/** An open order: a bid if `price` is negative, an ask if positive. */
export type OrderBookEntry = { walletAddress: Uint8Array; price: number; amount: number; lastUpdated: number }

/** The shares bid for and offered at one price; `totalAmount` is their sum. */
export type DepthLevel = { price: number; buyVolume: number; sellVolume: number; totalAmount: number }

/** The top of the book in cents, with null for an empty side. */
export type BestPrices = { bestBid: number | null; bestAsk: number | null; spread: number | null }

/** Shares held (`price` 0), bid for (negative) or offered (positive). */
export type UserPosition = {
  queryId: number
  outcome: boolean
  price: number
  amount: number
  positionType: string
}

/** Collateral in one bridge's base units. */
export type UserCollateral = { totalLocked: string; buyOrdersLocked: string; sharesValue: string }
