import type { Feed } from '../../shared/config.ts'
import { type Actor, nowSeconds } from './actors.ts'
import { locate } from './feeds.ts'

/** Cents from an even chance, and the shares quoted there. */
const ladder = [
  [3, 40],
  [7, 80],
  [13, 120],
  [21, 200],
] as const

/** Opens one market, and returns the function that quotes both sides of every market not yet quoted. */
export async function seedMarketMaker({ truf }: Actor, feed: Feed): Promise<() => Promise<void>> {
  const book = truf.loadOrderbookAction()
  let lastQuotedId = 0

  async function quote(): Promise<void> {
    const open = await book.listMarkets({ settledFilter: false })
    for (const { id: queryId } of open.filter(({ id }) => id > lastQuotedId).reverse()) {
      lastQuotedId = queryId
      for (const [cents, amount] of ladder) {
        // A split mints pairs, and offers the NO half at 100 less the price.
        await book.placeSplitLimitOrder({ queryId, truePrice: 50 - cents, amount })
        await book.placeSellOrder({ queryId, outcome: true, price: 50 + cents, amount })
        for (const outcome of [true, false])
          await book.placeBuyOrder({ queryId, outcome, price: 50 - cents, amount })
      }
    }
  }

  const settleTime = nowSeconds() + 3600
  const terms = { bridge: 'eth_usdc', settleTime, maxSpread: 10, minOrderSize: 1 }
  const market = await book.createPriceAboveThresholdMarket({
    ...terms,
    ...locate(feed),
    timestamp: settleTime,
    threshold: '111',
  })
  await truf.waitForTx(market.txHash)
  await quote()
  return quote
}
