import { AttestreamError } from '@attestream/attestation-verifier'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import {
  type Exchange,
  openExchange,
  provider,
  questionFor,
  traders,
  validator,
} from './order-book-support.ts'

type Position = { query_id: bigint; outcome: boolean; price: bigint; amount: bigint }

const CENT = 10_000n
const STARTING_FUNDS = 5n * 1000n * 100n * CENT

// Both markets share one vault. The first ends in YES and the second in NO.
const questions = [questionFor(true), questionFor(false)]

const step = fc.record({
  kind: fc.constantFrom('buy', 'buy', 'buy', 'split', 'sell', 'sell', 'cancel', 'change'),
  trader: fc.constantFrom(...traders),
  market: fc.constantFrom(1n, 2n),
  outcome: fc.boolean(),
  // A narrow band, so that orders meet, and now and then an amount that cannot be paid for.
  cents: fc.bigInt(47n, 53n),
  amount: fc.oneof({ arbitrary: fc.bigInt(1n, 40n), weight: 9 }, fc.bigInt(1n, 3000n)),
  pick: fc.nat(),
  seconds: fc.constantFrom(0n, 1n),
})
type Step = typeof step extends fc.Arbitrary<infer Value> ? Value : never

const total = (amounts: bigint[]) => amounts.reduce((sum, amount) => sum + amount, 0n)

const positionsOf = (exchange: Exchange, wallet: string) =>
  exchange.run(wallet, 'get_user_positions') as Position[]

function take(exchange: Exchange, { kind, trader, market, outcome, cents, amount, pick }: Step) {
  if (kind === 'split') return exchange.run(trader, 'place_split_limit_order', market, cents, amount)
  if (kind === 'buy' || kind === 'sell') {
    return exchange.run(trader, `place_${kind}_order`, market, outcome, cents, amount)
  }
  const orders = positionsOf(exchange, trader).filter(({ price }) => price !== 0n)
  const order = orders[pick % orders.length] ?? { query_id: market, outcome, price: cents }
  const place = [order.query_id, order.outcome, order.price]
  if (kind === 'cancel') return exchange.run(trader, 'cancel_order', ...place)
  return order.price < 0n
    ? exchange.run(trader, 'change_bid', ...place, -cents, amount)
    : exchange.run(trader, 'change_ask', ...place, cents, amount)
}

function observe(exchange: Exchange) {
  return {
    wallets: [...traders, provider, validator].map((wallet) => exchange.balance(wallet)),
    vault: exchange.read('eth_usdc_get_erc20_bridge_info')[0]?.balance as bigint,
    positions: traders.map((trader) => positionsOf(exchange, trader)),
  }
}

function expectSoundMarket(positions: Position[]) {
  const side = (outcome: boolean) => positions.filter((position) => position.outcome === outcome)
  const shares = (outcome: boolean) =>
    total(side(outcome).map(({ price, amount }) => (price < 0n ? 0n : amount)))
  expect(shares(true)).toBe(shares(false))

  const orders = positions.filter(({ price }) => price !== 0n)
  const canTrade = (one: Position, other: Position) =>
    one.outcome === other.outcome
      ? one.price < 0n && other.price > 0n && -one.price >= other.price
      : [100n, -100n].includes(one.price + other.price)
  expect(orders.filter((one) => orders.some((other) => canTrade(one, other)))).toEqual([])
}

function expectConserved({ wallets, vault, positions }: ReturnType<typeof observe>) {
  const all = positions.flat()
  expect(all.filter(({ amount }) => amount <= 0n)).toEqual([])
  expect(total(wallets) + vault).toBe(STARTING_FUNDS)
  // With as many YES as NO, each share stands for half a dollar.
  expect(vault).toBe(total(all.map(({ price, amount }) => (price < 0n ? -price : 50n) * amount * CENT)))
  for (const id of [1n, 2n]) expectSoundMarket(all.filter(({ query_id }) => query_id === id))
}

function expectPaidOut(exchange: Exchange) {
  const before = observe(exchange)
  for (const [index, question] of questions.entries()) exchange.settle(index + 1, question)
  const after = observe(exchange)

  const wins = ({ query_id, outcome, price }: Position) => price >= 0n && outcome === (query_id === 1n)
  const rewardsOf = (wallet: string) =>
    total(exchange.read('get_participant_reward_history', wallet).map((row) => row.reward_amount as bigint))
  for (const [index, trader] of traders.entries()) {
    const positions = before.positions[index]!
    const winnings = total(positions.filter(wins).map(({ amount }) => 98n * amount))
    const refunds = total(
      positions.filter(({ price }) => price < 0n).map(({ price, amount }) => -price * amount),
    )
    expect(after.wallets[index]! - before.wallets[index]!).toBe(
      (winnings + refunds) * CENT + rewardsOf(trader),
    )
  }
  const fees = total(
    before.positions.flat().map((position) => (wins(position) ? 2n * position.amount * CENT : 0n)),
  )
  expect([rewardsOf(provider), rewardsOf(validator)]).toEqual([fees / 8n, fees / 8n])
  expect(after.vault).toBe((fees * 3n) / 4n - total(traders.map(rewardsOf)))
  expect(total(after.wallets) + after.vault).toBe(STARTING_FUNDS)
  expect(after.positions.flat()).toEqual([])
}

test('any run of orders conserves collateral and share parity, and settles in full', () => {
  const seen = new Set<unknown>()
  fc.assert(
    fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
      const exchange = openExchange()
      for (const question of questions) exchange.create(question)
      for (const next of steps) {
        const before = observe(exchange)
        exchange.clock.timeSeconds += next.seconds
        try {
          take(exchange, next)
        } catch (error) {
          expect(error).toBeInstanceOf(AttestreamError)
          expect(observe(exchange)).toEqual(before)
        }
        expectConserved(observe(exchange))
      }
      expectPaidOut(exchange)
      for (const row of exchange.read('get_order_events_by_wallet', traders[0])) seen.add(row.event_type)
    }),
  )
  // The runs must have reached every kind of event for the property to mean anything.
  expect([...seen].sort()).toEqual([
    'ask_changed',
    'bid_changed',
    'burn_fill',
    'buy_placed',
    'cancelled',
    'direct_buy_fill',
    'direct_sell_fill',
    'mint_fill',
    'sell_placed',
    'settled',
    'split_placed',
  ])
})
