import type { NetworkNames } from '../bridge/tokens.ts'
import type { Actions } from '../engine/action.ts'
import { bookActions } from './book-actions.ts'
import { feeActions } from './fees.ts'
import { marketActions } from './market-actions.ts'
import { orderActions } from './order-actions.ts'
import { settlementActions } from './settlement.ts'
import { walletActions } from './wallet-actions.ts'

/** Every action of the order book. */
export function orderBookActions(names: NetworkNames): Actions {
  return {
    ...marketActions,
    ...orderActions,
    ...bookActions,
    ...walletActions(names),
    ...settlementActions,
    ...feeActions,
  }
}
