import { balanceOf, transfer } from '../bridge/balances.ts'
import type { Context } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'

/** What the ledger calls each kind of transaction. */
export type LedgerMethod =
  | 'deployStream'
  | 'insertRecords'
  | 'setTaxonomies'
  | 'transferTN'
  | 'requestAttestation'
  | 'setMetadata'
  | 'createMarket'

export type LedgerEvent = {
  txId: string
  height: bigint
  method: LedgerMethod
  caller: string
  fee: bigint
  /** The validator, unless there was no fee. */
  recipient: string | null
  metadata: string | null
}

/** Enters the transaction in the ledger. Only its first event is kept, so several calls show one fee. */
export function recordEvent(
  context: Context,
  event: { method: LedgerMethod; fee: bigint; metadata?: string },
): void {
  const { txId, height, caller } = context
  if (context.ledger.has(txId)) return
  const recipient = event.fee > 0n ? context.validator : null
  context.journal.set(context.ledger, txId, { metadata: null, ...event, txId, height, caller, recipient })
}

/** Pays the validator in the fee token and records it, or fails with `shortfall`. */
export function chargeFee(
  context: Context,
  fee: { method: LedgerMethod; amount: bigint; shortfall: string },
): void {
  if (balanceOf(context.feeBridge, context.caller) < fee.amount) fail(fee.shortfall)
  transfer(context, context.feeBridge, context.validator, fee.amount)
  recordEvent(context, { method: fee.method, fee: fee.amount })
}
