import {
  type DepthLevel,
  decodeMarketData,
  type MarketInfo,
  type PlaceOrderInput,
  type UserPosition,
} from '@attestream/sdk/truf'
import type { Feed } from '../../../shared/config.ts'
import type { Demo } from '../../lib/demo.tsx'
import type { Visitor } from '../../lib/visitor.ts'

export type Market = MarketInfo & { question: string }
export type Standing = { depth: DepthLevel[]; positions: UserPosition[]; balance: bigint | undefined }

const shownMarkets = 8

export async function listMarkets({ truf, config }: Demo): Promise<Market[]> {
  const book = truf.loadOrderbookAction()
  const summaries = await book.listMarkets({ limit: shownMarkets })
  const markets = await Promise.all(summaries.map(({ id }) => book.getMarketInfo(id)))
  return markets
    .filter(({ bridge }) => bridge === config.bridges.USDC.id)
    .map((market) => {
      const { streamId, type, thresholds } = decodeMarketData(market.queryComponents)
      const name = config.feeds.find(({ stream }) => stream === streamId)?.name ?? streamId
      return { ...market, question: `${name} ${type} ${thresholds.join(' and ')}?` }
    })
}

export async function readStanding(
  { truf, config, visitor }: Demo,
  queryId: number,
  outcome: boolean,
): Promise<Standing> {
  const [depth, positions = [], balance] = await Promise.all([
    truf.loadOrderbookAction().getMarketDepth(queryId, outcome),
    visitor?.truf.loadOrderbookAction().getUserPositions(),
    visitor && truf.getWalletBalance(config.bridges.USDC.id, visitor.address).then(BigInt),
  ])
  return { depth, positions: positions.filter((position) => position.queryId === queryId), balance }
}

export async function createMarket(
  { truf }: Visitor,
  bridge: string,
  feed: Feed,
  threshold: string,
  seconds: number,
): Promise<number> {
  const timestamp = Math.floor(Date.now() / 1000) + seconds
  const terms = { bridge, settleTime: timestamp, maxSpread: 10, minOrderSize: 1 }
  // #region create
  const book = truf.loadOrderbookAction()
  const question = { dataProvider: feed.provider, streamId: feed.stream, timestamp, threshold }
  const { txHash, marketHash } = await book.createPriceAboveThresholdMarket({ ...question, ...terms })
  // #endregion
  await truf.waitForTx(txHash)
  return (await book.getMarketByHash(marketHash)).id
}

export async function placeOrder(
  { truf }: Visitor,
  side: 'Buy' | 'Sell',
  order: PlaceOrderInput,
): Promise<void> {
  const book = truf.loadOrderbookAction()
  const { txHash } = await (side === 'Buy' ? book.placeBuyOrder(order) : book.placeSellOrder(order))
  await truf.waitForTx(txHash)
}

export async function cancelOrder({ truf }: Visitor, order: UserPosition): Promise<void> {
  await truf.waitForTx((await truf.loadOrderbookAction().cancelOrder(order)).txHash)
}

/** Settles a market, and gives what that paid the visitor: winnings, and the collateral of open bids. */
export async function settle({ truf, address }: Visitor, { id, bridge }: Market): Promise<bigint> {
  const book = truf.loadOrderbookAction()
  const balance = async (): Promise<bigint> => BigInt(await truf.getWalletBalance(bridge, address))
  const before = await balance()
  // #region settle
  await truf.waitForAttestation(await book.requestSettlementAttestation(id))
  await truf.waitForTx((await book.settleMarket(id)).txHash)
  // #endregion
  return (await balance()) - before
}
