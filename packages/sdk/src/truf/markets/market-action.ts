import {
  encodeQueryArgs,
  InvalidInputError,
  priceAboveQuery,
  priceBelowQuery,
  type Query,
  type QueryParameters,
  valueEqualsQuery,
  valueInRangeQuery,
} from '@attestream/attestation-verifier'
import type { Value } from '@attestream/attestation-verifier/codec'
import { boolArg, bytesArg, intArg, pageArgs, textArg, toAmount, toInteger, toSeconds } from '../args.ts'
import { AttestationAction, type AttestationRequestId } from '../attestations/attestation-action.ts'
import { checkQuery } from '../attestations/request.ts'
import { toNamespace } from '../bridge/known-bridges.ts'
import { type AddressLike, locate, type StreamIdLike } from '../identifiers.ts'
import { anyTime, bool, bytes, decimal, fields, integer, nullable, text } from '../node/cells.ts'
import type { Connection, ReadOptions, TxReceipt } from '../node/connection.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { type PageOptions, paginate } from '../paging.ts'
import {
  decodeComponents,
  encodeComponents,
  getMarketHash,
  queryToComponents,
  toRawQuery,
} from './components.ts'
import type {
  BinaryMarketInput,
  CreateMarketInput,
  ListMarketsInput,
  MarketInfo,
  MarketSummary,
  MarketTerms,
  MarketValidation,
} from './types.ts'

/** A market in the mempool. Once it is mined, `getMarketByHash(marketHash)` gives its id. */
export type CreateMarketResult = TxReceipt & { marketHash: Uint8Array }

type Subject = Pick<BinaryMarketInput, 'dataProvider' | 'streamId' | 'timestamp' | 'frozenAt'>

const maxLimit = 100
const marketShape = {
  hash: bytes,
  settleTime: anyTime,
  settled: bool,
  winningOutcome: nullable(bool),
  maxSpread: integer,
  minOrderSize: decimal,
  createdAt: integer,
}
const readId = fields({ id: integer })
const readSummary = fields<MarketSummary>({ id: integer, ...marketShape })
const readInfo = fields({
  ...marketShape,
  queryComponents: bytes,
  bridge: text,
  settledAt: nullable(integer),
  creator: bytes,
})
const readValidation = fields<MarketValidation>({
  validTokenBinaries: bool,
  validCollateral: bool,
  totalTrue: decimal,
  totalFalse: decimal,
  vaultBalance: decimal,
  expectedCollateral: decimal,
  openBuysValue: decimal,
})

export function marketArg(queryId: number): Value {
  return intArg(toInteger(queryId, 'queryId', 1), 'queryId')
}

function toParameters(subject: Subject): QueryParameters & { timestamp: number } {
  const [provider, stream] = locate(subject)
  // On the node, a cut-off of 0 would hide every record.
  return { provider, stream, timestamp: subject.timestamp, frozenAt: subject.frozenAt || null }
}

/** Creating, finding and settling prediction markets. */
export class MarketAction {
  protected readonly connection: Connection

  constructor(connection: Connection) {
    this.connection = connection
  }

  /** The args of `price_above_threshold` or `price_below_threshold`. */
  static encodeActionArgs(
    dataProvider: AddressLike,
    streamId: StreamIdLike,
    timestamp: number,
    threshold: string,
    frozenAt?: number,
  ): Uint8Array {
    return encodeQueryArgs(
      priceAboveQuery({ ...toParameters({ dataProvider, streamId, timestamp, frozenAt }), threshold }),
    )
  }

  /** The args of `value_in_range`. */
  static encodeRangeActionArgs(
    dataProvider: AddressLike,
    streamId: StreamIdLike,
    timestamp: number,
    min: string,
    max: string,
    frozenAt?: number,
  ): Uint8Array {
    return encodeQueryArgs(
      valueInRangeQuery({ ...toParameters({ dataProvider, streamId, timestamp, frozenAt }), min, max }),
    )
  }

  /** The args of `value_equals`. */
  static encodeEqualsActionArgs(
    dataProvider: AddressLike,
    streamId: StreamIdLike,
    timestamp: number,
    target: string,
    tolerance: string,
    frozenAt?: number,
  ): Uint8Array {
    return encodeQueryArgs(
      valueEqualsQuery({
        ...toParameters({ dataProvider, streamId, timestamp, frozenAt }),
        target,
        tolerance,
      }),
    )
  }

  /** A market's `queryComponents`, from an action's name and its encoded args. */
  static encodeQueryComponents(
    dataProvider: AddressLike,
    streamId: StreamIdLike,
    actionName: string,
    args: Uint8Array,
  ): Uint8Array {
    return encodeComponents(dataProvider, streamId, actionName, args)
  }

  /** Creates a market, for 2 TRUF. A query that no attestation could settle is refused first. */
  async createMarket(input: CreateMarketInput, options?: WriteOptions): Promise<CreateMarketResult> {
    const { queryComponents, minOrderSize } = input
    checkQuery(toRawQuery(decodeComponents(queryComponents)))
    const minimum =
      typeof minOrderSize === 'number' ? BigInt(toInteger(minOrderSize, 'minOrderSize')) : minOrderSize
    const args: Value[] = [
      textArg(toNamespace(input.bridge)),
      bytesArg(queryComponents),
      intArg(toSeconds(input.settleTime, 'settleTime'), 'settleTime'),
      intArg(input.maxSpread ?? 0, 'maxSpread', 1, 50),
      { type: 'int8', value: toAmount(minimum, 'minOrderSize') },
    ]
    const receipt = await this.connection.execute('create_market', args, options)
    return { ...receipt, marketHash: getMarketHash(queryComponents) }
  }

  /** Creates a market on whether the value is above `threshold`. */
  async createPriceAboveThresholdMarket(
    input: BinaryMarketInput & { threshold: string },
    options?: WriteOptions,
  ): Promise<CreateMarketResult> {
    return this.#create(
      input,
      priceAboveQuery({ ...toParameters(input), threshold: input.threshold }),
      options,
    )
  }

  /** Creates a market on whether the value is below `threshold`. */
  async createPriceBelowThresholdMarket(
    input: BinaryMarketInput & { threshold: string },
    options?: WriteOptions,
  ): Promise<CreateMarketResult> {
    return this.#create(
      input,
      priceBelowQuery({ ...toParameters(input), threshold: input.threshold }),
      options,
    )
  }

  /** Creates a market on whether the value is between two bounds, both included. */
  async createValueInRangeMarket(
    input: BinaryMarketInput & { minValue: string; maxValue: string },
    options?: WriteOptions,
  ): Promise<CreateMarketResult> {
    return this.#create(
      input,
      valueInRangeQuery({ ...toParameters(input), min: input.minValue, max: input.maxValue }),
      options,
    )
  }

  /** Creates a market on whether the value is within `tolerance` of a target. */
  async createValueEqualsMarket(
    input: BinaryMarketInput & { targetValue: string; tolerance: string },
    options?: WriteOptions,
  ): Promise<CreateMarketResult> {
    const { targetValue: target, tolerance } = input
    return this.#create(input, valueEqualsQuery({ ...toParameters(input), target, tolerance }), options)
  }

  /** A market by its id. */
  async getMarketInfo(queryId: number, options?: ReadOptions): Promise<MarketInfo> {
    return {
      id: queryId,
      ...(await this.connection.row('get_market_info', [marketArg(queryId)], readInfo, options)),
    }
  }

  /** A market by the hash of its query. */
  async getMarketByHash(hash: Uint8Array, options?: ReadOptions): Promise<MarketInfo> {
    const { id } = await this.connection.row('get_market_by_hash', [bytesArg(hash)], readId, options)
    return this.getMarketInfo(id, options)
  }

  /** One page of markets, newest first. */
  async listMarkets(input: ListMarketsInput = {}, options?: ReadOptions): Promise<MarketSummary[]> {
    const args = [
      boolArg(input.settledFilter),
      ...pageArgs(input.limit ?? maxLimit, input.offset ?? 0, maxLimit),
    ]
    return this.connection.rows('list_markets', args, readSummary, options)
  }

  /** Every market, newest first. */
  iterateMarkets(
    input: Pick<ListMarketsInput, 'settledFilter'> = {},
    options: PageOptions = {},
  ): AsyncIterable<MarketSummary> {
    return paginate({
      pageSize: options.pageSize ?? maxLimit,
      fetchPage: (limit, offset) => this.listMarkets({ ...input, limit, offset }, options),
      keyOf: (row) => `${row.id}`,
    })
  }

  /** The node's own check of a market's shares and collateral. */
  async validateMarketCollateral(queryId: number, options?: ReadOptions): Promise<MarketValidation> {
    return this.connection.row('validate_market_collateral', [marketArg(queryId)], readValidation, options)
  }

  /** Pays 40 TRUF for the attestation that settles a market, with the market's very bytes, once it has an answer. */
  async requestSettlementAttestation(
    queryId: number,
    options?: WriteOptions,
  ): Promise<AttestationRequestId & TxReceipt> {
    const { queryComponents, settled } = await this.getMarketInfo(queryId, options)
    if (settled) throw new InvalidInputError(`Market ${queryId} is settled, and needs no attestation.`)
    const components = decodeComponents(queryComponents)
    const attestations = new AttestationAction(this.connection)
    await attestations.checkAnswerable(checkQuery(toRawQuery(components)), options)
    return attestations.requestAttestation(components, options)
  }

  /** Settles a market and pays its winners. It needs its settle time to have come, and a signed attestation. */
  async settleMarket(queryId: number, options?: WriteOptions): Promise<TxReceipt> {
    return this.connection.execute('settle_market', [marketArg(queryId)], options)
  }

  #create(terms: MarketTerms, query: Query, options?: WriteOptions): Promise<CreateMarketResult> {
    return this.createMarket({ ...terms, queryComponents: queryToComponents(query) }, options)
  }
}
