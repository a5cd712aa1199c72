import type { Bridge } from '../bridge/bridge.ts'
import type { NetworkNames } from '../bridge/tokens.ts'
import { type Actions, type Context, type Row, view } from '../engine/action.ts'
import { EngineError, fail } from '../engine/errors.ts'
import { compare, max, page } from '../engine/sql.ts'
import {
  countBidCents,
  countShares,
  HELD,
  type Market,
  naming,
  PAIR_CENTS,
  type Position,
  positionsOf,
} from './book.ts'
import { centsToUnits, getCollateralBridge } from './collateral.ts'

const units = 'numeric(78,0)'
const positionColumns = {
  query_id: 'int8',
  outcome: 'bool',
  price: 'int8',
  amount: 'int8',
  position_type: 'text',
} as const
const collateralColumns = { total_locked: units, buy_orders_locked: units, shares_value: units } as const

function parseWallet(text: string | null): string | null {
  if (text === null) return null
  const digits = text.toLowerCase().replace(/^0x/, '')
  if (digits.length !== 40)
    fail('wallet_address must be a 20-byte hex address (40 hex chars, optional 0x prefix)')
  if (!/^[0-9a-f]+$/.test(digits)) throw new EngineError('wallet_address holds an invalid hexadecimal digit')
  return `0x${digits}`
}

function getBridge(context: Context, name: string | null): Bridge {
  return getCollateralBridge(context, name, naming(name, `Unknown bridge: ${name}`))
}

function ownedBy(market: Market, wallet: string | null): Position[] {
  return positionsOf(market).filter(({ participant }) => participant.wallet === wallet)
}

function typeOf(price: bigint): string {
  if (price === HELD) return 'holding'
  return price < HELD ? 'buy_order' : 'sell_order'
}

function listPositions({ orderBook }: Context, wallet: string | null): Row<typeof positionColumns>[] {
  return orderBook.markets.flatMap((market) =>
    ownedBy(market, wallet)
      .sort((left, right) => Number(left.outcome) - Number(right.outcome) || compare(right.price, left.price))
      .map(({ outcome, price, amount }) => ({
        query_id: market.id,
        outcome,
        price,
        amount,
        position_type: typeOf(price),
      })),
  )
}

/** The node values every share at a dollar, so a pair counts twice what it locked. */
function valueCollateral(
  { orderBook }: Context,
  bridge: Bridge,
  wallet: string | null,
): Row<typeof collateralColumns>[] {
  const positions = orderBook.markets.flatMap((market) =>
    market.bridge === bridge ? ownedBy(market, wallet) : [],
  )
  const bids = centsToUnits(bridge, countBidCents(positions))
  const shares = centsToUnits(bridge, countShares(positions) * PAIR_CENTS)
  return [{ total_locked: bids + shares, buy_orders_locked: bids, shares_value: shares }]
}

/** The actions that show what one wallet has in the markets, and what it did there. */
export function walletActions(names: NetworkNames): Actions {
  return {
    get_user_positions: view({
      parameters: {},
      returns: positionColumns,
      run: (_, context) => listPositions(context, context.caller),
    }),

    get_positions_by_wallet: view({
      parameters: { wallet_address: 'text' },
      returns: positionColumns,
      run: ({ wallet_address }, context) => listPositions(context, parseWallet(wallet_address)),
    }),

    get_user_collateral: view({
      parameters: { bridge: 'text' },
      defaults: { bridge: names === 'mainnet' ? 'eth_truf' : 'ethereum_bridge' },
      returns: collateralColumns,
      run: ({ bridge }, context) => valueCollateral(context, getBridge(context, bridge), context.caller),
    }),

    get_collateral_by_wallet: view({
      parameters: { wallet_address: 'text', bridge: 'text' },
      returns: collateralColumns,
      run: ({ wallet_address, bridge }, context) =>
        valueCollateral(context, getBridge(context, bridge), parseWallet(wallet_address)),
    }),

    get_bridge_units_per_dollar: view({
      parameters: { bridge: 'text' },
      returns: { units_per_dollar: units },
      run: ({ bridge }, context) => [
        { units_per_dollar: centsToUnits(getBridge(context, bridge), PAIR_CENTS) },
      ],
    }),

    get_order_events_by_wallet: view({
      parameters: { wallet_address: 'text', query_id: 'int8', limit: 'int8', offset: 'int8' },
      defaults: { query_id: null, limit: 100n, offset: 0n },
      returns: {
        id: 'int8',
        query_id: 'int8',
        event_type: 'text',
        outcome: 'bool',
        price: 'int8',
        amount: 'int8',
        wallet_address: 'text',
        counterparty_address: 'text',
        block_height: 'int8',
        block_timestamp: 'int8',
      },
      run({ wallet_address, query_id, limit, offset }, { orderBook }) {
        const wallet = parseWallet(wallet_address)
        const events = orderBook.events.filter(
          ({ participant, marketId }) =>
            participant.wallet === wallet && (query_id === null || marketId === query_id),
        )
        // The node's test for a missing limit never passes, so a null lifts the limit.
        const size = limit !== null && limit <= 0n ? 100n : limit
        return page(events, size, max(offset ?? 0n, 0n)).map((event) => ({
          id: event.id,
          query_id: event.marketId,
          event_type: event.type,
          outcome: event.outcome,
          price: event.cents,
          amount: event.amount,
          wallet_address: wallet,
          counterparty_address: event.counterparty?.wallet ?? null,
          block_height: event.height,
          block_timestamp: event.timeSeconds,
        }))
      },
    }),
  }
}
