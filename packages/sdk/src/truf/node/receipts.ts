import { poll } from '../../async/index.ts'
import { toTxHash } from '../identifiers.ts'
import { fields, integer, optional, text } from './cells.ts'
import { TransactionFailedError } from './errors.ts'
import type { Session } from './session.ts'
import { hasRpcCode, isTransient, rpcCodes } from './transport.ts'

/** Where a transaction stands. A failed one used its nonce and nothing else. */
export type TransactionStatus =
  | { status: 'unknown' }
  | { status: 'pending' }
  | { status: 'mined' | 'failed'; height: number; code: number; log: string }

/** A transaction that was mined and succeeded. */
export type TransactionReceipt = { tx_hash: string; height: number; tx_result: { code: number; log: string } }

const readQuery = fields({
  height: integer,
  txResult: optional(fields({ code: integer, log: optional(text) })),
})

/** Asks the node once. */
export async function lookUpTransaction(
  session: Session,
  txHash: string,
  signal?: AbortSignal,
): Promise<TransactionStatus> {
  try {
    const { height, txResult } = readQuery(await session.send('user.tx_query', { tx_hash: txHash }, signal))
    if (height < 0 || !txResult) return { status: 'pending' }
    const { code, log = '' } = txResult
    return { status: code === 0 ? 'mined' : 'failed', height, code, log }
  } catch (error) {
    if (hasRpcCode(error, rpcCodes.transactionNotFound)) return { status: 'unknown' }
    throw error
  }
}

/** Polls the node until `check` gives a value. An outage only delays it, up to the deadline. */
export function pollNode<T>(
  what: string,
  timeoutMs: number,
  signal: AbortSignal | undefined,
  check: (signal: AbortSignal) => Promise<T | undefined>,
): Promise<T> {
  const tolerate = (error: unknown): undefined => {
    if (!isTransient(error)) throw error
  }
  const options = { what, timeoutMs, signal, intervalMs: 25, maxIntervalMs: 1000 }
  return poll((signal) => check(signal).catch(tolerate), options)
}

export async function waitForReceipt(
  session: Session,
  hash: string,
  timeoutMs: number = 30_000,
  signal?: AbortSignal,
): Promise<TransactionReceipt> {
  const txHash = toTxHash(hash)
  return pollNode(`transaction ${txHash} to be mined`, timeoutMs, signal, async (signal) => {
    const state = await lookUpTransaction(session, txHash, signal)
    if (state.status === 'failed') throw new TransactionFailedError(txHash, state.log)
    if (state.status !== 'mined') return undefined
    return { tx_hash: txHash, height: state.height, tx_result: { code: state.code, log: state.log } }
  })
}
