import type { Bridge } from '../bridge/bridge.ts'
import type { Context } from '../engine/action.ts'
import { compare } from '../engine/sql.ts'

/** The price, in cents, at which a position is a plain holding. A bid's price is negative, an ask's positive. */
export const HELD = 0n

/** What one YES share and one NO share are worth together. */
export const PAIR_CENTS = 100n

/** A wallet that has traded or earned a fee, numbered in order of arrival. */
export type Participant = { id: bigint; wallet: string }

/** Where shares or an order sit in a market. A participant has at most one position in each place. */
export type Place = { participant: Participant; outcome: boolean; price: bigint }

export type Position = Readonly<Place & { amount: bigint; timeSeconds: bigint }>

export type Market = {
  id: bigint
  /** The hash of the attestation request that decides it. */
  hash: Uint8Array
  queryComponents: Uint8Array
  provider: string
  actionId: number
  bridge: Bridge
  settleTimeSeconds: bigint
  maxSpread: bigint
  minOrderSize: bigint
  height: bigint
  creator: string
  positions: Map<string, Position>
  settlement: { winningOutcome: boolean; timeSeconds: bigint } | null
}

export type OrderEvent = {
  type:
    | `${'buy' | 'sell' | 'split'}_placed`
    | `${'bid' | 'ask'}_changed`
    | `${'direct_buy' | 'direct_sell' | 'mint' | 'burn'}_fill`
    | 'cancelled'
    | 'settled'
  participant: Participant
  outcome: boolean
  cents: bigint
  amount: bigint
  counterparty?: Participant
}

/** How a market's settlement fee was paid out. */
export type Distribution = {
  id: bigint
  marketId: bigint
  timeSeconds: bigint
  /** Paid to the data provider, and again to the validator. */
  infrastructureFee: bigint
  liquidityFee: bigint
  liquidityProviderCount: bigint
  sampleCount: bigint
  rewards: Map<Participant, { amount: bigint; basisPoints: bigint }>
}

/** The order book's state. Ids count from 1 and nothing is removed, so an id is a place in its list. */
export class OrderBook {
  readonly markets: Market[] = []
  readonly participants = new Map<string, Participant>()
  readonly events: (OrderEvent & { id: bigint; marketId: bigint; height: bigint; timeSeconds: bigint })[] = []
  readonly distributions: Distribution[] = []

  findMarket(id: bigint | null): Market | undefined {
    return id === null ? undefined : this.markets[Number(id) - 1]
  }

  findMarketByHash(hash: Uint8Array): Market | undefined {
    return this.markets.find((market) => Buffer.compare(market.hash, hash) === 0)
  }
}

export function nextId(count: number): bigint {
  return BigInt(count + 1)
}

/** Finds a wallet's participant, numbering it if it is new. */
export function enrol({ orderBook, journal }: Context, wallet: string): Participant {
  const { participants } = orderBook
  const participant = participants.get(wallet) ?? { id: nextId(participants.size), wallet }
  journal.set(participants, wallet, participant)
  return participant
}

export function recordOrderEvent(context: Context, market: Market, event: OrderEvent): void {
  const { orderBook, height, timeSeconds } = context
  const id = nextId(orderBook.events.length)
  context.journal.push(orderBook.events, { ...event, id, marketId: market.id, height, timeSeconds })
}

function keyOf({ participant, outcome, price }: Place): string {
  return `${participant.id} ${outcome} ${price}`
}

export function findPosition(market: Market, place: Place): Position | undefined {
  return market.positions.get(keyOf(place))
}

/** A market's positions, in no order. */
export function positionsOf(market: Market | undefined): Position[] {
  return [...(market?.positions.values() ?? [])]
}

/** Adds to a position, which then queues as of `timeSeconds`. */
export function addTo(
  context: Context,
  market: Market,
  place: Place,
  amount: bigint,
  timeSeconds: bigint = context.timeSeconds,
): void {
  const total = amount + (findPosition(market, place)?.amount ?? 0n)
  context.journal.set(market.positions, keyOf(place), { ...place, amount: total, timeSeconds })
}

/** Takes from a position, by default all of it. What is left keeps its turn. */
export function takeFrom(
  { journal }: Context,
  market: Market,
  position: Position,
  amount: bigint = position.amount,
): void {
  if (amount === position.amount) journal.delete(market.positions, keyOf(position))
  else journal.set(market.positions, keyOf(position), { ...position, amount: position.amount - amount })
}

/** Oldest first. Kwil breaks a transaction's ties by the columns selected, which here means the participant's id. */
export function byTurn(left: Position, right: Position): number {
  return compare(left.timeSeconds, right.timeSeconds) || compare(left.participant.id, right.participant.id)
}

/** The first in line among the positions in `outcome` whose price passes `test`: the lowest signed price, then by turn. */
function firstInLine(
  market: Market,
  outcome: boolean,
  test: (price: bigint) => boolean,
): Position | undefined {
  let first: Position | undefined
  for (const position of market.positions.values()) {
    if (position.outcome !== outcome || !test(position.price)) continue
    if (!first || (compare(position.price, first.price) || byTurn(position, first)) < 0) first = position
  }
  return first
}

export function bestBid(market: Market, outcome: boolean): Position | undefined {
  return firstInLine(market, outcome, (price) => price < HELD)
}

export function bestAsk(market: Market, outcome: boolean): Position | undefined {
  return firstInLine(market, outcome, (price) => price > HELD)
}

export function firstAt(market: Market, outcome: boolean, signedPrice: bigint): Position | undefined {
  return firstInLine(market, outcome, (price) => price === signedPrice)
}

export function sum(amounts: bigint[]): bigint {
  return amounts.reduce((total, amount) => total + amount, 0n)
}

/** The shares among `positions`, held or on offer. */
export function countShares(positions: Position[]): bigint {
  return sum(positions.map(({ price, amount }) => (price >= HELD ? amount : 0n)))
}

/** What the bids among `positions` have locked. */
export function countBidCents(positions: Position[]): bigint {
  return sum(positions.map(({ price, amount }) => (price < HELD ? -price * amount : 0n)))
}

/** A message that quotes `value`. In SQL a null blanks the whole text. */
export function naming(value: bigint | string | null, message: string): string {
  return value === null ? '' : message
}
