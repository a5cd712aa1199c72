import type { Value } from '@attestream/attestation-verifier/codec'
import { streamListArgs, toValue, valueArg } from '../args.ts'
import type { MinedWriteOptions } from '../bridge/bridge-action.ts'
import { fees } from '../fees.ts'
import { type Connection, type TxReceipt, toReceipt } from '../node/connection.ts'
import { BroadcastUnconfirmedError, TransactionFailedError } from '../node/errors.ts'
import { waitForReceipt } from '../node/receipts.ts'
import { type InsertOutcome, type InsertRecordInput, InsertRecordsError } from './insert-errors.ts'

/** How far a batch has come, counted in records. */
export type InsertProgress = { landed: number; total: number }

/** `onProgress` runs as each call is mined, and `timeoutMs` bounds the wait for each. */
export type InsertRecordsOptions = MinedWriteOptions & { onProgress?: (progress: InsertProgress) => void }

/** A batch that is mined in full. `txHash` is its last transaction, and `fee` is in base units. */
export type BatchInsertResult = TxReceipt & { txHashes: string[]; fee: bigint }

type Call = { txHash: string; records: InsertRecordInput[] }

const recordsPerCall = 10
// Enough to fill a block, and few enough that a failure leaves little in doubt.
const maxCallsInFlight = 50

/** The fee for inserting `count` records in one batch, in base units. */
export function insertFee(count: number): bigint {
  return BigInt(Math.ceil(count / recordsPerCall)) * fees.insertCall
}

function toArgs(records: InsertRecordInput[]): Value[] {
  return [
    ...streamListArgs(records.map(({ stream }) => stream)),
    { type: 'int8', value: records.map(({ eventTime }) => BigInt(eventTime)) },
    valueArg(records.map(({ value }) => toValue(value))),
  ]
}

/** Sends checked records ten to a call, stops sending at the first failure, and accounts for every record. */
export async function insertBatch(
  connection: Connection,
  records: readonly InsertRecordInput[],
  options: InsertRecordsOptions,
): Promise<BatchInsertResult> {
  const outcome: InsertOutcome = { landed: [], notLanded: [], unconfirmed: [] }
  const failures: unknown[] = []
  const inFlight: Call[] = []
  const txHashes: string[] = []

  const settle = async (call: Call): Promise<void> => {
    // Nonces are mined in order, so behind an unconfirmed call the rest get only a glance.
    const timeoutMs =
      outcome.unconfirmed.length > 0 ? Math.min(options.timeoutMs ?? 500, 500) : options.timeoutMs
    try {
      await waitForReceipt(connection.session, call.txHash, timeoutMs, options.signal)
    } catch (error) {
      failures.push(error)
      if (error instanceof TransactionFailedError) outcome.notLanded.push(...call.records)
      else outcome.unconfirmed.push(call)
      return
    }
    outcome.landed.push(...call.records)
    try {
      options.onProgress?.({ landed: outcome.landed.length, total: records.length })
    } catch (error) {
      failures.push(error)
    }
  }

  let sent = 0
  while (sent < records.length && failures.length === 0) {
    const chunk = records.slice(sent, sent + recordsPerCall)
    try {
      const { txHash } = await connection.execute('insert_records', toArgs(chunk), options)
      txHashes.push(txHash)
      inFlight.push({ txHash, records: chunk })
    } catch (error) {
      failures.push(error)
      if (!(error instanceof BroadcastUnconfirmedError)) break
      inFlight.push({ txHash: error.transaction.hash, records: chunk })
    }
    sent += chunk.length
    const oldest = inFlight.length >= maxCallsInFlight && inFlight.shift()
    if (oldest) await settle(oldest)
  }
  for (const call of inFlight) await settle(call)

  if (failures.length > 0) {
    throw new InsertRecordsError(
      { ...outcome, notLanded: outcome.notLanded.concat(records.slice(sent)) },
      failures[0],
    )
  }
  return { ...toReceipt(txHashes.at(-1) ?? ''), txHashes, fee: insertFee(records.length) }
}
