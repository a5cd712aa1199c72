import type { TrufClient } from '@attestream/sdk/truf'
import type { Json } from './support.ts'

type Method = (client: TrufClient, ...args: Json[]) => Promise<unknown>

const at = (dataProvider: string, streamId: string) => ({ dataProvider, streamId })
const range = (from: Json, to: Json, frozenAt: Json) => ({ from, to, frozenAt })
const order = (queryId: number, outcome: boolean, price: number, amount: number) => ({
  queryId,
  outcome,
  price,
  amount,
})

function setMetadata(client: TrufClient, provider: string, id: string, key: string, value: string) {
  const [action, stream] = [client.loadAction(), at(provider, id)]
  return {
    read_visibility: () => action.setReadVisibility(stream, Number(value) as 0 | 1),
    compose_visibility: () => action.setComposeVisibility(stream, Number(value) as 0 | 1),
    default_base_time: () => action.setDefaultBaseTime(stream, Number(value)),
    allow_read_wallet: () => action.allowReadWallet(stream, value),
    allow_write_wallet: () => action.allowWriteWallet(stream, value),
    allow_compose_stream: () => action.allowComposeStream(stream, at(provider, value)),
  }[key]!()
}

/** The typed method for each recorded action, given the recorded arguments. A bridge's actions get the bridge first. */
export const methods: Record<string, Method> = {
  create_stream: (c, id, type) => c.deployStream(id, type),
  delete_stream: (c, p, id) => c.destroyStream(at(p, id)),
  list_streams: (c, dataProvider, limit, offset, orderBy) =>
    c.getListStreams({ dataProvider, limit, offset, orderBy }),
  is_primitive_stream: (c, p, id) => c.loadAction().getType(at(p, id)),
  insert_metadata: setMetadata,
  insert_record: (c, p, id, eventTime, value) =>
    c.loadAction().insertRecord({ stream: at(p, id), eventTime, value }),
  insert_records: (c, providers, ids, times, values) =>
    c.loadAction().insertRecords(
      providers.map((p: string, i: number) => ({
        stream: at(p, ids[i]),
        eventTime: times[i],
        value: values[i],
      })),
    ),
  get_record: (c, p, id, from, to, frozenAt, useCache) =>
    c.loadAction().getRecord(at(p, id), { ...range(from, to, frozenAt), useCache }),
  get_index: (c, p, id, from, to, frozenAt, baseTime) =>
    c.loadAction().getIndex(at(p, id), { ...range(from, to, frozenAt), baseTime }),
  get_index_change: (c, p, id, from, to, frozenAt, baseTime, timeInterval) =>
    c.loadAction().getIndexChange(at(p, id), { ...range(from, to, frozenAt), baseTime, timeInterval }),
  get_first_record: (c, p, id, after, frozenAt) =>
    c.loadAction().getFirstRecord(at(p, id), { after, frozenAt }),
  get_last_record: (c, p, id, before, frozenAt) => c.getLastRecord(at(p, id), { before, frozenAt }),
  insert_taxonomy: (c, p, id, providers, ids, weights, start) =>
    c.loadComposedAction().setTaxonomy({
      stream: at(p, id),
      taxonomyItems: weights.map((weight: string, i: number) => ({
        childStream: at(providers[i], ids[i]),
        weight,
      })),
      startDate: start ?? undefined,
    }),
  describe_taxonomies: (c, p, id, latestGroupSequence) =>
    c.loadComposedAction().describeTaxonomies({ stream: at(p, id), latestGroupSequence }),
  get_taxonomies_for_streams: (c, [p], [id], latestOnly) =>
    c.getTaxonomiesForStreams({ streams: [at(p, id)], latestOnly }),
  list_taxonomies_by_height: (c, fromHeight, toHeight, limit, offset, latestOnly) =>
    c.listTaxonomiesByHeight({ fromHeight, toHeight, limit, offset, latestOnly }),
  get_transaction_event: (c, txId) => c.loadTransactionAction().getTransactionEvent({ txId }),
  list_transaction_fees: (c, wallet, mode, limit, offset) =>
    c.loadTransactionAction().listTransactionFees({ wallet, mode, limit, offset }),
  get_erc20_bridge_info: (c, bridge) => c.getBridgeInfo(bridge),
  wallet_balance: (c, bridge, wallet) => c.getWalletBalance(bridge, wallet),
  transfer: (c, bridge, to, amount) => c.transfer(bridge, to, amount),
  bridge_tokens: (c, bridge, to, amount) => c.withdraw(bridge, amount, to),
  get_withdrawal_proof: (c, bridge, wallet) => c.getWithdrawalProof(bridge, wallet),
  get_history: (c, bridge, wallet, limit, offset) => c.getHistory(bridge, wallet, limit, offset),
  list_wallet_rewards: (c, wallet, pending) => c.listWalletRewards('eth_truf', wallet, pending),
  create_market: (c, bridge, components, settleTime, maxSpread, minOrderSize) =>
    c.loadOrderbookAction().createMarket({
      bridge,
      queryComponents: Buffer.from(components.slice(2), 'hex'),
      settleTime,
      maxSpread,
      minOrderSize,
    }),
  list_markets: (c, settledFilter, limit, offset) =>
    c.loadOrderbookAction().listMarkets({ settledFilter, limit, offset }),
  get_market_info: (c, id) => c.loadOrderbookAction().getMarketInfo(id),
  place_buy_order: (c, id, outcome, price, amount) =>
    c.loadOrderbookAction().placeBuyOrder(order(id, outcome, price, amount)),
  place_sell_order: (c, id, outcome, price, amount) =>
    c.loadOrderbookAction().placeSellOrder(order(id, outcome, price, amount)),
  place_split_limit_order: (c, queryId, truePrice, amount) =>
    c.loadOrderbookAction().placeSplitLimitOrder({ queryId, truePrice, amount }),
  cancel_order: (c, queryId, outcome, price) =>
    c.loadOrderbookAction().cancelOrder({ queryId, outcome, price }),
  get_market_depth: (c, id, outcome) => c.loadOrderbookAction().getMarketDepth(id, outcome),
  get_order_book: (c, id, outcome) => c.loadOrderbookAction().getOrderBook(id, outcome),
  get_best_prices: (c, id, outcome) => c.loadOrderbookAction().getBestPrices(id, outcome),
  get_user_positions: (c) => c.loadOrderbookAction().getUserPositions(),
  get_user_collateral: (c, bridge) => c.loadOrderbookAction().getUserCollateral(bridge),
  validate_market_collateral: (c, id) => c.loadOrderbookAction().validateMarketCollateral(id),
  settle_market: (c, id) => c.loadOrderbookAction().settleMarket(id),
}
