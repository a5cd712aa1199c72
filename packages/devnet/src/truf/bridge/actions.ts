import { parseDecimal, toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { type Action, type Actions, type Context, view, write } from '../engine/action.ts'
import { EngineError, fail } from '../engine/errors.ts'
import { divideRounded, ONE } from '../engine/numeric.ts'
import { castToNumeric, compare, isEthereumAddress, lower, page } from '../engine/sql.ts'
import { recordEvent } from '../ledger/ledger.ts'
import { balanceOf, parseAddress, transfer, withdraw } from './balances.ts'
import type { Bridge } from './bridge.ts'
import {
  claimColumns,
  claimSourceColumns,
  describeBridge,
  describeEpoch,
  epochColumns,
  historyColumns,
  infoColumns,
  listHistory,
  listProofs,
} from './rows.ts'

/** The bridge's own methods take no nulls. Positions count from 1. */
function required<Value>(value: Value | null | undefined, method: string, position: number): Value {
  if (value !== null && value !== undefined) return value
  throw new EngineError(
    `extension implementation error: extension method "${method}" expected argument ${position} to be non-null, but got null`,
  )
}

function parseAmount(text: string | null, method: string): bigint {
  return castToNumeric(required(text, method, 2), 78, 0)
}

/** The same action with the positional names that an extension's methods have. */
function withNumberedParameters(action: Action): Action {
  const entries = Object.entries(action.parameters)
  return {
    ...action,
    parameters: Object.fromEntries(entries.map(([, type], index) => [`param_${index + 1}`, type])),
    run: (args, context) =>
      action.run(
        Object.fromEntries(entries.map(([name], index) => [name, args[`param_${index + 1}`] ?? null])),
        context,
      ),
  }
}

function sharedViews(bridge: Bridge): Record<'info' | 'balance' | 'history', Action> {
  return {
    info: view({ parameters: {}, returns: infoColumns, run: () => [describeBridge(bridge)] }),
    balance: view({
      parameters: { wallet_address: 'text' },
      returns: { balance: 'numeric(78,0)' },
      run: (args) => [
        { balance: balanceOf(bridge, parseAddress(required(args.wallet_address, 'balance', 1))) },
      ],
    }),
    history: view({
      parameters: { wallet_address: 'text', limit: 'int8', offset: 'int8' },
      returns: historyColumns,
      run: ({ wallet_address, limit, offset }) =>
        listHistory(
          bridge,
          parseAddress(required(wallet_address, 'get_history', 1)),
          required(limit, 'get_history', 2),
          required(offset, 'get_history', 3),
        ),
    }),
  }
}

function transferWithFee(
  context: Context,
  bridge: Bridge,
  to: string | null,
  amountText: string | null,
): void {
  const recipient = lower(to)
  if (!isEthereumAddress(recipient))
    fail(`Invalid Ethereum address format. Must be a valid Ethereum address: ${to}`)
  const amount = parseAmount(amountText, 'transfer')
  if (amount <= 0n) fail('Transfer amount must be positive')
  const fee = parseDecimal(bridge.transferFee, bridge.decimals)
  if (balanceOf(bridge, context.caller) < amount + fee) {
    fail(
      `Insufficient balance for transfer. Requires an extra ${bridge.transferFee} ${bridge.symbol} fee on top of the transfer amount`,
    )
  }
  transfer(context, bridge, context.validator, fee)
  transfer(context, bridge, recipient, amount)
  recordEvent(context, { method: 'transferTN', fee, metadata: JSON.stringify({ bridge: bridge.id }) })
}

/** The actions that a bridge has in the `main` namespace. */
export function bridgeActions(bridge: Bridge): Actions {
  const shared = sharedViews(bridge)
  return {
    [`${bridge.id}_get_erc20_bridge_info`]: shared.info,
    [`${bridge.id}_wallet_balance`]: shared.balance,
    [`${bridge.id}_get_history`]: shared.history,

    [`${bridge.id}_get_withdrawal_proof`]: view({
      parameters: { wallet_address: 'text' },
      returns: { ...claimSourceColumns, ...claimColumns },
      run: (args) =>
        listProofs(bridge, parseAddress(required(args.wallet_address, 'list_wallet_rewards', 1)), false),
    }),

    [`${bridge.id}_transfer`]: write({
      parameters: { to_address: 'text', amount: 'text' },
      run: (args, context) => transferWithFee(context, bridge, args.to_address, args.amount),
    }),

    [`${bridge.id}_bridge_tokens`]: write({
      parameters: { recipient: 'text', amount: 'text' },
      run(args, context) {
        const amount = parseAmount(args.amount, 'bridge')
        // The message assumes 18 decimals, whatever the token has.
        if (balanceOf(bridge, context.caller) < amount)
          fail(`Insufficient balance for withdrawal. Required: ${divideRounded(amount, ONE)} tokens`)
        withdraw(context, bridge, parseAddress(lower(args.recipient) ?? context.caller), amount)
      },
    }),
  }
}

function prefixed<Item>(fields: Record<string, Item>): Record<string, Item> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, item]) => [name in claimColumns ? `param_${name}` : name, item]),
  )
}

/** The actions in a bridge's own namespace. */
export function bridgeNamespace(bridge: Bridge): Actions {
  const { info, balance, history } = sharedViews(bridge)
  const payment = { to: 'text', amount: 'numeric(78,0)' } as const
  const methods: Actions = {
    info,
    balance,
    get_history: history,
    id: view({ parameters: {}, returns: { id: 'uuid' }, run: () => [{ id: bridge.instanceId }] }),
    decimals: view({
      parameters: {},
      returns: { decimals: 'int8' },
      run: () => [{ decimals: BigInt(bridge.decimals) }],
    }),

    transfer: write({
      parameters: payment,
      run: ({ to, amount }, context) =>
        transfer(context, bridge, parseAddress(required(to, 'transfer', 1)), required(amount, 'transfer', 2)),
    }),

    bridge: write({
      parameters: payment,
      run: ({ to, amount }, context) =>
        withdraw(context, bridge, parseAddress(required(to, 'bridge', 1)), required(amount, 'bridge', 2)),
    }),

    list_wallet_rewards: view({
      parameters: { wallet: 'text', pending: 'bool' },
      returns: prefixed({ ...claimSourceColumns, ...claimColumns }),
      run({ wallet, pending }) {
        const recipient = parseAddress(required(wallet, 'list_wallet_rewards', 1))
        return listProofs(bridge, recipient, required(pending, 'list_wallet_rewards', 2)).map(prefixed)
      },
    }),

    list_epochs: view({
      parameters: { after: 'int8', limit: 'int8' },
      returns: epochColumns,
      run(args, { validator }) {
        const after = required(args.after, 'list_epochs', 1)
        const later = [...bridge.epochs.values()].filter((epoch) => epoch.startHeight > after)
        return page(later, required(args.limit, 'list_epochs', 2)).map((epoch) =>
          describeEpoch(epoch, validator),
        )
      },
    }),

    get_active_epochs: view({
      parameters: {},
      returns: epochColumns,
      run: (_, { validator }) =>
        [bridge.unsignedEpoch, bridge.openEpoch].flatMap((epoch) =>
          epoch ? describeEpoch(epoch, validator) : [],
        ),
    }),

    get_epoch_rewards: view({
      parameters: { epoch: 'uuid' },
      returns: { recipient: 'text', amount: 'text' },
      run: ({ epoch }) =>
        [...(bridge.epochs.get(required(epoch, 'get_epoch_rewards', 1))?.rewards ?? [])]
          .sort(([left], [right]) => compare(left, right))
          .map(([recipient, { amount }]) => ({
            recipient: toChecksumAddress(recipient),
            amount: String(amount),
          })),
    }),
  }
  return Object.fromEntries(
    Object.entries(methods).map(([name, action]) => [name, withNumberedParameters(action)]),
  )
}
