import { type CreateMarketResult, decodeMarketData, fees } from '@attestream/sdk/truf'
import { expect, test } from 'vitest'
import {
  anonymous,
  codeOf,
  costOf,
  dollarBridge,
  mined,
  newStream,
  other,
  owner,
  passTime,
  start,
} from './network.ts'

const [maker, taker, viewer] = [
  owner.loadOrderbookAction(),
  other.loadOrderbookAction(),
  anonymous.loadOrderbookAction(),
]
const cent = 10n ** BigInt(dollarBridge.decimals! - 2)
const stream = await newStream(['99.5'])
const nowSeconds = () => Math.floor(Date.now() / 1000)
const terms = {
  ...stream,
  timestamp: start,
  frozenAt: 0,
  bridge: dollarBridge.id,
  settleTime: nowSeconds() + 3600,
  maxSpread: 5,
  minOrderSize: 1,
}

async function opened(creation: Promise<CreateMarketResult>) {
  await mined(creation)
  return viewer.getMarketByHash((await creation).marketHash)
}

const centsPaid = async (client: typeof owner, write: () => Promise<{ txHash: string }>) =>
  Number((await costOf(client, () => mined(write()), dollarBridge)) / cent)
const positionsIn = async (book: typeof maker, id: number) =>
  (await book.getUserPositions())
    .filter(({ queryId }) => queryId === id)
    .map(({ outcome, price, amount }) => `${amount} ${outcome ? 'YES' : 'NO'} at ${price}`)
    .sort()

test.each([
  ['above', ['1'], () => maker.createPriceAboveThresholdMarket({ ...terms, threshold: '1.00' })],
  ['below', ['-1'], () => maker.createPriceBelowThresholdMarket({ ...terms, threshold: '-1' })],
  [
    'between',
    ['1', '2.5'],
    () => maker.createValueInRangeMarket({ ...terms, minValue: '1', maxValue: '2.5' }),
  ],
  [
    'equals',
    ['3', '0.1'],
    () => maker.createValueEqualsMarket({ ...terms, targetValue: '3', tolerance: '0.1' }),
  ],
])(
  'a market of the kind "%s" costs its fee, is found by its hash, and decodes',
  async (type, thresholds, create) => {
    let market!: Awaited<ReturnType<typeof opened>>
    expect(await costOf(owner, async () => (market = await opened(create())))).toBe(fees.market)
    expect(market).toMatchObject({
      bridge: terms.bridge,
      settleTime: terms.settleTime,
      settled: false,
      winningOutcome: null,
    })
    expect(decodeMarketData(market.queryComponents)).toMatchObject({
      type,
      thresholds,
      streamId: `${stream.streamId}`,
      timestamp: start,
    })
    expect((await viewer.listMarkets({ settledFilter: false })).map(({ id }) => id)).toContain(market.id)
    expect(await codeOf(mined(create()))).toBe('TRANSACTION_FAILED')
  },
)

test('markets page', async () => {
  const ids: number[] = []
  for await (const { id } of viewer.iterateMarkets({}, { pageSize: 3 })) if (ids.push(id) === 4) break
  expect(ids).toEqual((await viewer.listMarkets({ limit: 4 })).map(({ id }) => id))
})

test('a bid locks collateral, shows in the book, and can be cancelled', async () => {
  const { id: queryId } = await opened(maker.createPriceAboveThresholdMarket({ ...terms, threshold: '2' }))
  const locked = async () => BigInt((await maker.getUserCollateral(terms.bridge)).buyOrdersLocked)
  const before = await locked()
  expect(
    await centsPaid(owner, () => maker.placeBuyOrder({ queryId, outcome: true, price: 55, amount: 10 })),
  ).toBe(550)
  expect((await locked()) - before).toBe(550n * cent)
  expect(await viewer.getOrderBook(queryId, true)).toMatchObject([{ price: -55, amount: 10 }])
  expect(await viewer.getMarketDepth(queryId, true)).toEqual([
    { price: 55, buyVolume: 10, sellVolume: 0, totalAmount: 10 },
  ])
  expect(await viewer.getBestPrices(queryId, true)).toEqual({ bestBid: 55, bestAsk: null, spread: null })
  expect(await codeOf(mined(maker.cancelOrder({ queryId, outcome: true, price: 55 })))).toBe(
    'TRANSACTION_FAILED',
  )
  expect(await centsPaid(owner, () => maker.cancelOrder({ queryId, outcome: true, price: -55 }))).toBe(-550)
  expect(await viewer.getOrderBook(queryId, true)).toEqual([])
  expect(await viewer.getBestPrices(queryId, true)).toEqual({ bestBid: null, bestAsk: null, spread: null })
})

test('orders match directly, by minting and by burning', async () => {
  const { id: queryId } = await opened(maker.createPriceAboveThresholdMarket({ ...terms, threshold: '3' }))
  expect(
    await centsPaid(owner, () => maker.placeSplitLimitOrder({ queryId, truePrice: 60, amount: 10 })),
  ).toBe(1000)
  expect(await positionsIn(maker, queryId)).toEqual(['10 NO at 40', '10 YES at 0'])
  expect(
    await centsPaid(other, () => taker.placeBuyOrder({ queryId, outcome: false, price: 40, amount: 10 })),
  ).toBe(400)

  await mined(maker.placeBuyOrder({ queryId, outcome: true, price: 70, amount: 5 }))
  await mined(taker.placeBuyOrder({ queryId, outcome: false, price: 30, amount: 5 }))
  expect([await positionsIn(maker, queryId), await positionsIn(taker, queryId)]).toEqual([
    ['15 YES at 0'],
    ['15 NO at 0'],
  ])

  await mined(maker.placeSellOrder({ queryId, outcome: true, price: 80, amount: 3 }))
  expect(
    await centsPaid(other, () => taker.placeSellOrder({ queryId, outcome: false, price: 20, amount: 3 })),
  ).toBe(-60)
  expect(await viewer.validateMarketCollateral(queryId)).toMatchObject({
    validTokenBinaries: true,
    totalTrue: '12',
    totalFalse: '12',
  })
})

test('an attestation settles a market, and winners are paid less 2%', async () => {
  const settleTime = nowSeconds() + 45
  const { id: queryId } = await opened(
    maker.createPriceAboveThresholdMarket({ ...terms, threshold: '100', settleTime }),
  )
  await Promise.all([
    mined(maker.placeBuyOrder({ queryId, outcome: true, price: 60, amount: 100 })),
    mined(taker.placeBuyOrder({ queryId, outcome: false, price: 40, amount: 100 })),
  ])
  await passTime(Math.max(0, settleTime + 1 - nowSeconds()))
  expect(await codeOf(mined(maker.settleMarket(queryId)))).toBe('TRANSACTION_FAILED')
  await owner.waitForAttestation(await maker.requestSettlementAttestation(queryId))
  const paid = -(await centsPaid(other, () => maker.settleMarket(queryId)))
  // A part of the fee may come back as a reward for liquidity.
  expect(paid).toBeGreaterThanOrEqual(9800)
  expect(paid).toBeLessThan(10_000)
  expect(await viewer.getMarketInfo(queryId)).toMatchObject({ settled: true, winningOutcome: false })
  expect(await positionsIn(taker, queryId)).toEqual([])
})
