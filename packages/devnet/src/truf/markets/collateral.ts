import { adjustBalance, balanceOf } from '../bridge/balances.ts'
import type { Bridge } from '../bridge/bridge.ts'
import type { Context } from '../engine/action.ts'
import { EngineError, fail, NotSimulatedError } from '../engine/errors.ts'
import { divideRounded } from '../engine/numeric.ts'
import { countBidCents, countShares, type Market, PAIR_CENTS, type Participant, positionsOf } from './book.ts'

/** The bridges whose tokens a market can be in. Testnet's fee token is not one of them. */
export const collateralBridges = {
  mainnet: ['eth_usdc', 'eth_truf'],
  testnet: ['hoodi_tt2', 'sepolia_bridge', 'ethereum_bridge'],
}

/** The bridge called `name`, or `refusal` as the action's error if markets cannot use it. */
export function getCollateralBridge(context: Context, name: string | null, refusal: string): Bridge {
  if (name === null || !collateralBridges[context.names].includes(name)) fail(refusal)
  const bridge = context.bridges.get(name)
  if (!bridge) throw new NotSimulatedError(`Collateral in ${name}`)
  return bridge
}

/** One whole token counts as a dollar. */
export function centsToUnits(bridge: Bridge, cents: bigint): bigint {
  return cents * 10n ** BigInt(bridge.decimals - 2)
}

export function assertAffordable(context: Context, { bridge }: Market, cents: bigint): void {
  const units = centsToUnits(bridge, cents)
  if (balanceOf(bridge, context.caller) < units) {
    fail(`Insufficient balance. Required: ${units} base units ($${divideRounded(cents, PAIR_CENTS)})`)
  }
}

/** Moves base units from the vault to a wallet, or the other way if they are negative. */
export function payUnits(context: Context, { bridge }: Market, wallet: string, units: bigint): void {
  adjustBalance(context, bridge, wallet, units)
  context.journal.assign(bridge, 'locked', bridge.locked - units)
}

export function payCents(context: Context, market: Market, { wallet }: Participant, cents: bigint): void {
  payUnits(context, market, wallet, centsToUnits(market.bridge, cents))
}

export function lockCents(context: Context, market: Market, cents: bigint): void {
  const units = centsToUnits(market.bridge, cents)
  if (balanceOf(market.bridge, context.caller) < units) throw new EngineError('insufficient balance')
  payUnits(context, market, context.caller, -units)
}

/** What the vault must hold for all the markets in one token: a dollar a pair, and every open bid. */
export function expectedCollateral({ orderBook }: Context, bridge: Bridge): bigint {
  const positions = orderBook.markets.filter((market) => market.bridge === bridge).flatMap(positionsOf)
  const pairs = countShares(positions.filter(({ outcome }) => outcome))
  return centsToUnits(bridge, pairs * PAIR_CENTS + countBidCents(positions))
}
