import type { Context } from '../engine/action.ts'
import { EngineError } from '../engine/errors.ts'
import { backwards } from '../engine/sql.ts'
import type { Bridge, ExternalTransaction, HistoryEntry, Reward } from './bridge.ts'

/** Reads an address as the bridge does, with or without `0x`, and gives it in lower case. */
export function parseAddress(text: string): string {
  const digits = /^(?:0x)?([0-9a-f]{40})$/i.exec(text)?.[1]
  if (!digits) throw new EngineError(`invalid ethereum address: ${text}`)
  return `0x${digits.toLowerCase()}`
}

export function balanceOf(bridge: Bridge, address: string): bigint {
  return bridge.balances.get(address) ?? 0n
}

/** Adds to a balance, or takes from it if `change` is negative. Leaves no history. */
export function adjustBalance(context: Context, bridge: Bridge, address: string, change: bigint): void {
  const balance = balanceOf(bridge, address)
  if (balance + change < 0n) throw new EngineError(`insufficient balance: have ${balance}, need ${-change}`)
  context.journal.set(bridge.balances, address, balance + change)
}

/** Moves tokens from the caller. */
export function transfer(context: Context, bridge: Bridge, to: string, amount: bigint): void {
  if (amount < 0n) throw new EngineError('amount cannot be negative')
  adjustBalance(context, bridge, context.caller, -amount)
  adjustBalance(context, bridge, to, amount)
  addHistory(context, bridge, { type: 'transfer', ...movement(context, to, amount) })
}

/** Takes tokens from the caller and owes them to `to` in the open epoch. */
export function withdraw(context: Context, bridge: Bridge, to: string, amount: bigint): void {
  if (amount <= 0n) throw new EngineError('amount needs to be positive')
  if (balanceOf(bridge, context.caller) < amount) throw new EngineError('insufficient balance')
  adjustBalance(context, bridge, context.caller, -amount)
  const reward = openReward(context, bridge, to)
  context.journal.assign(reward, 'amount', reward.amount + amount)
  addHistory(context, bridge, { type: 'withdrawal', ...movement(context, to, amount), reward })
}

/** Credits what a `Deposit` log announced. */
export function deposit(
  context: Context,
  bridge: Bridge,
  { from, to, amount, external }: { from: string; to: string; amount: bigint; external: ExternalTransaction },
): void {
  adjustBalance(context, bridge, to, amount)
  addHistory(context, bridge, {
    type: 'deposit',
    ...movement(context, to, amount),
    from,
    txId: null,
    external,
  })
}

function openReward({ journal }: Context, bridge: Bridge, recipient: string): Reward {
  const epoch = bridge.openEpoch
  const existing = epoch.rewards.get(recipient)
  if (existing) return existing
  const reward = { epoch, amount: 0n }
  journal.set(epoch.rewards, recipient, reward)
  journal.append(bridge.rewards, recipient, reward)
  return reward
}

function movement(
  { caller, txId, height, timeSeconds }: Context,
  to: string,
  amount: bigint,
): Omit<Extract<HistoryEntry, { type: 'transfer' }>, 'type'> {
  return { from: caller, to, amount, txId, height, timeSeconds }
}

function addHistory({ journal }: Context, bridge: Bridge, entry: HistoryEntry): void {
  // The node keys a row by its parties and transaction, so a repeat within one transaction leaves no row.
  for (const earlier of backwards(bridge.history.get(entry.to) ?? [])) {
    if (earlier.txId !== entry.txId || entry.txId === null) break
    if (earlier.type === entry.type && earlier.to === entry.to && earlier.from === entry.from) return
  }
  for (const wallet of new Set([entry.from, entry.to])) journal.append(bridge.history, wallet, entry)
}
