import {
  highValueQuery,
  lastRecordQuery,
  priceAboveQuery,
  priceBelowQuery,
  valueEqualsQuery,
  valueInRangeQuery,
} from '@attestream/attestation-verifier'
import { describe, expect, test } from 'vitest'
import {
  componentsOf,
  openExchange,
  provider,
  questionFor,
  SETTLE_TIME,
  subject,
  traders,
  validator,
} from './order-book-support.ts'

const [first, second, third] = traders
const DOLLAR = 1_000_000n
const question = questionFor(true)

function openMarket() {
  const exchange = openExchange()
  exchange.create(question)
  const positions = (wallet: string) =>
    exchange.run(wallet, 'get_user_positions').map(({ outcome, price, amount }) => [outcome, price, amount])
  return { ...exchange, positions }
}

describe('matching', () => {
  test('a trade is at the price of the ask, even when the bid came first', () => {
    const { run, balance } = openMarket()
    run(first, 'place_buy_order', 1, false, 70, 10)
    run(second, 'place_split_limit_order', 1, 60, 10)
    expect([balance(first), balance(second)]).toEqual([996n * DOLLAR, 994n * DOLLAR])
  })

  test('opposite bids mint only when they add up to exactly a dollar', () => {
    const { run, positions } = openMarket()
    run(first, 'place_buy_order', 1, true, 60, 10)
    run(second, 'place_buy_order', 1, false, 41, 10)
    run(third, 'place_buy_order', 1, false, 40, 4)
    expect(positions(second)).toEqual([[false, -41n, 10n]])
    expect(positions(third)).toEqual([[false, 0n, 4n]])
  })

  test('within one second the earlier participant goes first, not the earlier order', () => {
    const { run, positions } = openMarket()
    run(first, 'place_buy_order', 1, true, 1, 1)
    run(second, 'place_buy_order', 1, false, 40, 5)
    run(first, 'place_buy_order', 1, false, 40, 5)
    run(third, 'place_split_limit_order', 1, 60, 5)
    expect(positions(first)).toContainEqual([false, 0n, 5n])
  })

  test('adding to an order loses its turn, and moving it does not', () => {
    const { run, read, clock } = openMarket()
    for (const [trader, cents] of [
      [first, 40],
      [second, 39],
      [third, 40],
      [first, 40],
    ] as const) {
      clock.timeSeconds++
      run(trader, 'place_buy_order', 1, true, cents, 5)
    }
    run(second, 'change_bid', 1, true, -39, -40, 5)
    expect(read('get_order_book', 1, true).map((row) => row.wallet_address)).toEqual([second, third, first])
  })
})

describe('settlement', () => {
  test.each([
    [priceAboveQuery({ ...subject, threshold: '99.5' }), false],
    [priceBelowQuery({ ...subject, threshold: '99.6' }), true],
    [valueInRangeQuery({ ...subject, min: '99.5', max: '100' }), true],
    [valueEqualsQuery({ ...subject, target: '100', tolerance: '0.4' }), false],
    [lastRecordQuery(subject), true],
  ])('$0.action settles as $1 and pays 98 cents a winning share', (query, outcome) => {
    const { create, run, read, settle, balance } = openExchange()
    create(query)
    run(first, 'place_buy_order', 1, outcome, 50, 100)
    run(second, 'place_buy_order', 1, !outcome, 50, 100)
    settle(1, query)
    expect(read('get_market_info', 1)).toMatchObject([{ settled: true, winning_outcome: outcome }])
    expect([first, second, validator].map((wallet) => balance(wallet))).toEqual([
      1048n * DOLLAR,
      950n * DOLLAR,
      DOLLAR / 4n,
    ])
  })

  test('it needs a signed attestation of the same bytes, and takes the latest', () => {
    const { run, read, request, sign, clock } = openMarket()
    const settle = () => run(first, 'settle_market', 1)
    clock.timeSeconds = SETTLE_TIME
    request(questionFor(false))
    expect(settle).toThrow('Attestation not found')
    request(question)
    expect(settle).toThrow('Attestation not yet signed')
    sign()
    run(provider, 'insert_record', provider, subject.stream, subject.timestamp, 1n)
    request(question)
    sign()
    settle()
    expect(read('get_market_info', 1)).toMatchObject([{ winning_outcome: false }])
    expect(settle).toThrow('Market has already been settled')
  })

  test.each([
    [priceAboveQuery({ ...subject, timestamp: 99, threshold: '1' }), 'must be 32 bytes'],
    [lastRecordQuery({ ...subject, before: 99 }), 'contains no values'],
    [highValueQuery({ ...subject, from: 0, to: 200 }), 'unsupported action_id 10'],
  ])('$0.action with no usable answer leaves the market unsettled', (query, message) => {
    const { create, settle, read } = openExchange()
    create(query)
    expect(() => settle(1, query)).toThrow(message)
    expect(read('list_markets', false)).toHaveLength(1)
  })

  // The figures are a real node's for these orders, whose rounding pays out one unit more than the pool.
  test('two-sided quotes near the midpoint share three quarters of the fee', () => {
    const { run, read, settle } = openMarket()
    for (const [trader, bid, bidSize, ask, askSize] of [
      [provider, 67, 46, 74, 45],
      [traders[0], 68, 79, 70, 36],
      [traders[1], 65, 9, 74, 20],
      [traders[2], 66, 30, 71, 35],
      [traders[3], 65, 34, 70, 87],
    ] as const) {
      run(trader, 'place_split_limit_order', 1, bid, bidSize)
      run(trader, 'place_split_limit_order', 1, 1, askSize)
      run(trader, 'place_sell_order', 1, true, ask, askSize)
      run(trader, 'place_buy_order', 1, false, 100 - ask, askSize)
      run(trader, 'place_buy_order', 1, true, bid, bidSize)
    }
    settle(1, question)
    expect(read('get_distribution_summary', 1)).toMatchObject([
      { total_lp_fees_distributed: 6_315_000n, total_lp_count: 2n, block_count: 1n },
    ])
    expect(read('get_distribution_details', 1).map((row) => Object.values(row).slice(1))).toEqual([
      [traders[0], 5_780_120n, 9153n],
      [provider, 1_052_500n, 1250n],
      [validator, 1_052_500n, 1250n],
      [traders[2], 534_881n, 847n],
    ])
  })
})

describe('refusals', () => {
  const other = componentsOf(questionFor(false))

  test.each([
    ['create_market', ['eth_usdc', componentsOf(question), SETTLE_TIME, 5, 1], 'already exists'],
    ['create_market', ['hoodi_tt2', other, SETTLE_TIME, 5, 1], 'Supported: eth_usdc, eth_truf'],
    ['create_market', ['eth_usdc', other.slice(0, 200), SETTLE_TIME, 5, 1], 'failed to decode'],
    ['create_market', ['eth_usdc', componentsOf(question, 'toString'), SETTLE_TIME, 5, 1], 'unknown action'],
    ['create_market', ['eth_usdc', other, 1000, 5, 1], 'must be in the future'],
    ['create_market', ['eth_usdc', other, SETTLE_TIME, 51, 1], 'between 1 and 50'],
    ['place_buy_order', [2, true, 50, 1], 'Market does not exist (query_id: 2)'],
    ['place_buy_order', [1, true, 100, 1], 'price must be between 1 and 99'],
    ['place_buy_order', [1, true, 50, 1_000_000_001], 'exceeds maximum'],
    ['place_buy_order', [1, true, 50, 2001], 'Required: 1000500000 base units ($1001)'],
    ['place_sell_order', [1, true, 50, 11], 'You own: 10 shares, trying to sell: 11'],
    ['cancel_order', [1, true, 30], 'Order not found'],
    ['change_bid', [1, true, -30, -31, 1_000_000], 'insufficient balance'],
    ['change_ask', [1, false, 40, 41, 11], 'Need 1 more shares, but only have 0'],
  ])('%s %# says why', (action, args, message) => {
    const { run } = openMarket()
    run(first, 'place_split_limit_order', 1, 60, 10)
    run(first, 'place_buy_order', 1, true, 30, 10)
    expect(() => run(first, action, ...args)).toThrow(message)
  })

  test('from the settle time on, orders can only be cancelled', () => {
    const { run, balance, clock } = openMarket()
    run(first, 'place_buy_order', 1, true, 30, 10)
    clock.timeSeconds = SETTLE_TIME
    expect(() => run(first, 'change_bid', 1, true, -30, -31, 10)).toThrow('Trading is closed')
    run(first, 'cancel_order', 1, true, -30)
    expect(balance(first)).toBe(1000n * DOLLAR)
  })
})

test("testnet's markets are in hoodi_tt2, at 18 decimals", () => {
  const { create, run } = openExchange('testnet')
  expect(() => create(question, 'hoodi_tt')).toThrow('Supported: hoodi_tt2, sepolia_bridge, ethereum_bridge')
  expect(() => create(question, 'sepolia_bridge')).toThrow('not simulated by the devnet')
  create(question, 'hoodi_tt2')
  run(first, 'place_buy_order', 1, true, 50, 2)
  expect(run(first, 'get_user_collateral', 'hoodi_tt2')).toMatchObject([{ total_locked: 10n ** 18n }])
})
