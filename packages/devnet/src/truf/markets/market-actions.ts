import { actionIds } from '@attestream/attestation-verifier'
import { decodeAbiParameters, hexToBytes, parseAbiParameters } from 'viem'
import { requestHash } from '../attestations/attest.ts'
import { type Actions, type Context, type Row, view, write } from '../engine/action.ts'
import { EngineError, fail } from '../engine/errors.ts'
import { ONE } from '../engine/numeric.ts'
import { compare, max, page } from '../engine/sql.ts'
import { chargeFee } from '../ledger/ledger.ts'
import { countBidCents, countShares, type Market, naming, nextId, positionsOf } from './book.ts'
import { collateralBridges, expectedCollateral, getCollateralBridge } from './collateral.ts'

const CREATION_FEE = 2n * ONE
const MAX_LISTED = 100n

const componentTypes = parseAbiParameters('address provider, bytes32 stream, string action, bytes args')

const creation = {
  bridge: 'text',
  query_components: 'bytea',
  settle_time: 'int8',
  max_spread: 'int8',
  min_order_size: 'int8',
} as const
const status = { settle_time: 'int8', settled: 'bool', winning_outcome: 'bool' } as const
const terms = { max_spread: 'int8', min_order_size: 'int8', created_at: 'int8' } as const
const details = { ...status, settled_at: 'int8', ...terms, creator: 'bytea' } as const
const identity = { hash: 'bytea', query_components: 'bytea', bridge: 'text' } as const

function decodeComponents(bytes: Uint8Array): ReturnType<typeof decodeAbiParameters<typeof componentTypes>> {
  try {
    return decodeAbiParameters(componentTypes, bytes)
  } catch {
    throw new EngineError(
      'failed to decode query_components: expected ABI-encoded (address,bytes32,string,bytes)',
    )
  }
}

/** What a market asks. The node reads the labels alone: args that no request could match are accepted. */
function readQuestion(components: Uint8Array): Pick<Market, 'hash' | 'provider' | 'actionId'> {
  const [provider, stream, action, args] = decodeComponents(components)
  const actionId = Object.entries(actionIds).find(([name]) => name === action)?.[1]
  if (!actionId) throw new EngineError(`invalid action_id: unknown action: ${action}`)
  const query = {
    provider: hexToBytes(provider),
    stream: hexToBytes(stream),
    actionId,
    args: hexToBytes(args),
  }
  return { hash: requestHash(query), provider: provider.toLowerCase(), actionId }
}

function createMarket(args: Row<typeof creation>, context: Context): void {
  const { orderBook, feeBridge } = context
  const { query_components: queryComponents, settle_time: settleTimeSeconds } = args
  const { max_spread: maxSpread, min_order_size: minOrderSize } = args
  const bridge = getCollateralBridge(
    context,
    args.bridge ?? fail('bridge parameter is required'),
    `Invalid bridge. Supported: ${collateralBridges[context.names].join(', ')}`,
  )
  if (!queryComponents?.length)
    fail('query_components is required (ABI-encoded (address,bytes32,string,bytes))')
  const question = readQuestion(queryComponents)
  const existing = orderBook.findMarketByHash(question.hash)
  if (existing) fail(`Market already exists with this query hash (query_id: ${existing.id})`)
  if (settleTimeSeconds === null || settleTimeSeconds <= context.timeSeconds)
    fail('Settlement time must be in the future')
  if (maxSpread === null || maxSpread < 1n || maxSpread > 50n)
    fail('Max spread must be between 1 and 50 (price-points)')
  if (minOrderSize === null || minOrderSize < 1n) fail('Minimum order size must be positive')

  chargeFee(context, {
    method: 'createMarket',
    amount: CREATION_FEE,
    shortfall: `Insufficient TRUF balance for market creation fee. Required: 2 TRUF (${feeBridge.id} balance)`,
  })
  context.journal.push(orderBook.markets, {
    ...question,
    id: nextId(orderBook.markets.length),
    queryComponents,
    bridge,
    settleTimeSeconds,
    maxSpread,
    minOrderSize,
    height: context.height,
    creator: context.caller,
    positions: new Map(),
    settlement: null,
  })
}

function describe(market: Market): Row<{ id: 'int8' } & typeof identity & typeof details> {
  return {
    id: market.id,
    hash: market.hash,
    query_components: market.queryComponents,
    bridge: market.bridge.id,
    settle_time: market.settleTimeSeconds,
    settled: market.settlement !== null,
    winning_outcome: market.settlement?.winningOutcome ?? null,
    settled_at: market.settlement?.timeSeconds ?? null,
    max_spread: market.maxSpread,
    min_order_size: market.minOrderSize,
    created_at: market.height,
    creator: Buffer.from(market.creator.slice(2), 'hex'),
  }
}

/** The actions that create, find and audit markets. */
export const marketActions: Actions = {
  create_market: write({ parameters: creation, returns: { query_id: 'int8' }, run: createMarket }),

  get_market_info: view({
    parameters: { query_id: 'int8' },
    returns: { ...identity, ...details },
    run({ query_id }, { orderBook }) {
      const market = orderBook.findMarket(query_id ?? fail('query_id is required'))
      return [describe(market ?? fail(`Market not found: ${query_id}`))]
    },
  }),

  get_market_by_hash: view({
    parameters: { query_hash: 'bytea' },
    returns: { id: 'int8', ...details },
    run({ query_hash }, { orderBook }) {
      const market = orderBook.findMarketByHash(query_hash ?? fail('query_hash is required'))
      return [describe(market ?? fail('Market not found for given hash'))]
    },
  }),

  market_exists: view({
    parameters: { query_hash: 'bytea' },
    returns: { market_exists: 'bool' },
    run: ({ query_hash }, { orderBook }) => [
      { market_exists: query_hash !== null && orderBook.findMarketByHash(query_hash) !== undefined },
    ],
  }),

  list_markets: view({
    parameters: { settled_filter: 'bool', limit_val: 'int8', offset_val: 'int8' },
    returns: { id: 'int8', hash: 'bytea', ...status, ...terms },
    run({ settled_filter: settled, limit_val: limit, offset_val: offset }, { orderBook }) {
      const markets = orderBook.markets
        .filter(({ settlement }) => settled === null || settled === (settlement !== null))
        .sort((left, right) => compare(right.height, left.height))
      const size = limit !== null && limit > 0n && limit < MAX_LISTED ? limit : MAX_LISTED
      return page(markets, size, max(offset ?? 0n, 0n)).map(describe)
    },
  }),

  validate_market_collateral: view({
    parameters: { query_id: 'int8' },
    returns: {
      valid_token_binaries: 'bool',
      valid_collateral: 'bool',
      total_true: 'int8',
      total_false: 'int8',
      vault_balance: 'numeric(78,0)',
      expected_collateral: 'numeric(78,0)',
      open_buys_value: 'int8',
    },
    run({ query_id }, context) {
      const market =
        context.orderBook.findMarket(query_id) ??
        fail(naming(query_id, `Market not found for query_id: ${query_id}`))
      const positions = positionsOf(market)
      const yes = countShares(positions.filter(({ outcome }) => outcome))
      const no = countShares(positions) - yes
      const expected = expectedCollateral(context, market.bridge)
      return [
        {
          valid_token_binaries: yes === no,
          valid_collateral: market.bridge.locked >= expected,
          total_true: yes,
          total_false: no,
          vault_balance: market.bridge.locked,
          expected_collateral: expected,
          open_buys_value: countBidCents(positions),
        },
      ]
    },
  }),
}
