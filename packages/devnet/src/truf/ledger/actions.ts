import { type Actions, type Context, type Row, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { compare, isEthereumAddress, lower, max, page } from '../engine/sql.ts'
import type { LedgerEvent } from './ledger.ts'

const payer = { method: 'text', caller: 'text' } as const
const payee = { fee_recipient: 'text', metadata: 'text' } as const
const distribution = {
  distribution_sequence: 'int8',
  distribution_recipient: 'text',
  distribution_amount: 'numeric(78,0)',
} as const
const eventColumns = {
  tx_id: 'text',
  block_height: 'int8',
  ...payer,
  fee_amount: 'numeric(78,0)',
  ...payee,
} as const

/** A transaction id as the tables hold it: lower case, without `0x`. */
export function bareTxId(txId: string | null): string {
  return (txId ?? fail('tx_id is required')).toLowerCase().replace(/^0x/, '')
}

function describe(event: LedgerEvent): Row<typeof eventColumns & typeof distribution> {
  return {
    tx_id: `0x${event.txId}`,
    block_height: event.height,
    method: event.method,
    caller: event.caller,
    fee_amount: event.fee,
    fee_recipient: event.recipient,
    metadata: event.metadata,
    distribution_sequence: event.recipient ? 1n : 0n,
    distribution_recipient: event.recipient,
    distribution_amount: event.recipient ? event.fee : null,
  }
}

function newestFirst(context: Context, matches: (event: LedgerEvent) => boolean): LedgerEvent[] {
  return [...context.ledger.values()]
    .filter(matches)
    .sort((left, right) => compare(right.height, left.height) || compare(right.txId, left.txId))
}

/** The actions that list transactions and their fees. */
export const ledgerActions: Actions = {
  get_transaction_event: view({
    parameters: { tx_id: 'text' },
    returns: { ...eventColumns, fee_distributions: 'text' },
    run({ tx_id }, context) {
      const event = context.ledger.get(bareTxId(tx_id))
      if (!event) return []
      return [
        { ...describe(event), fee_distributions: event.recipient ? `${event.recipient}:${event.fee}` : '' },
      ]
    },
  }),

  list_transaction_fees: view({
    parameters: { wallet: 'text', mode: 'text', limit: 'int8', offset: 'int8' },
    defaults: { mode: 'paid', limit: 20n, offset: 0n },
    returns: {
      tx_id: 'text',
      block_height: 'int8',
      ...payer,
      total_fee: 'numeric(78,0)',
      ...payee,
      ...distribution,
    },
    run(args, context) {
      if (args.wallet === null) return []
      if (!args.wallet.trim()) fail('wallet is required')
      const wallet = lower(args.wallet)
      if (!isEthereumAddress(wallet)) fail(`wallet must be a valid Ethereum address: ${args.wallet}`)
      const mode = lower(args.mode) ?? 'paid'
      if (!['paid', 'received', 'both'].includes(mode)) fail('mode must be one of paid, received, or both')
      const limit = max(args.limit ?? 0n, 0n) || 20n
      if (limit > 1000n) fail('limit cannot exceed 1000')
      const events = newestFirst(
        context,
        ({ caller, recipient }) =>
          (mode !== 'received' && caller === wallet) || (mode !== 'paid' && recipient === wallet),
      )
      return page(events, limit, max(args.offset ?? 0n, 0n)).map((event) => ({
        ...describe(event),
        total_fee: event.fee,
      }))
    },
  }),

  get_last_transactions: view({
    parameters: { data_provider: 'text', limit_size: 'int8' },
    returns: {
      tx_id: 'text',
      created_at: 'int8',
      ...payer,
      fee_amount: 'numeric(78,0)',
      ...payee,
      ...distribution,
    },
    run({ data_provider, limit_size }, context) {
      const wallet = lower(data_provider)
      if (wallet && !isEthereumAddress(wallet))
        fail(`Invalid wallet. Must be a valid Ethereum address: ${data_provider}`)
      const limit = max(limit_size ?? 0n, 0n) || 6n
      if (limit > 100n) fail('Limit size cannot exceed 100')
      const events = newestFirst(
        context,
        ({ caller, recipient }) => !wallet || caller === wallet || recipient === wallet,
      )
      return page(events, limit).map((event) => ({ ...describe(event), created_at: event.height }))
    },
  }),
}
