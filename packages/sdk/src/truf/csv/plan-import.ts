import { InvalidInputError } from '@attestream/attestation-verifier'
import { parseDecimal } from '@attestream/attestation-verifier/codec'
import type { BaseClient } from '../base-client.ts'
import type { StreamLocator } from '../identifiers.ts'
import type { ReadOptions } from '../node/connection.ts'
import { insertFee } from '../streams/insert-batch.ts'
import type { InsertRecordInput } from '../streams/insert-errors.ts'
import type { StreamRecord } from '../streams/pages.ts'

/** What an import would send, for `insertRecords`, and its fee in base units. */
export type ImportPlan = {
  records: InsertRecordInput[]
  fee: bigint
  /** Of `records`, those for a time that the stream lacks. */
  added: number
  /** Of `records`, those that replace another value. */
  revised: number
  /** Already in the stream, and not sent. */
  unchanged: number
  /** Zeros that the stream would drop, which are not sent either. */
  droppedZeros: StreamRecord[]
}

/** Compares a series with a stream, once the signer's earlier transactions are mined, so that no record is paid for twice. */
export async function planImport(
  client: BaseClient,
  stream: StreamLocator,
  series: readonly StreamRecord[],
  options: ReadOptions = {},
): Promise<ImportPlan> {
  await client.waitForPendingTransactions(options)
  const action = client.loadAction()
  if ((await action.getType(stream, options)) !== 'primitive') {
    throw new InvalidInputError(
      'A composed stream has no records of its own. Import into one of its children.',
    )
  }
  const stored = new Map<number, bigint>()
  const times = series.map(({ eventTime }) => eventTime).sort((a, b) => a - b)
  const wanted = new Set(times)
  for await (const { eventTime, value } of action.iterateRecords(stream, {
    ...options,
    from: times[0],
    to: times.at(-1),
  })) {
    if (wanted.has(eventTime)) stored.set(eventTime, parseDecimal(value, 18))
  }
  const missing = series.filter(({ eventTime, value }) => stored.get(eventTime) !== parseDecimal(value, 18))
  const zeros = missing.filter(({ value }) => parseDecimal(value, 18) === 0n)
  const dropped = new Set(zeros.length > 0 && !(await action.getAllowZeros(stream, options)) ? zeros : [])
  const records = missing
    .filter((record) => !dropped.has(record))
    .map(({ eventTime, value }) => ({ stream, eventTime, value }))
  const revised = records.filter(({ eventTime }) => stored.has(eventTime)).length
  return {
    records,
    fee: insertFee(records.length),
    added: records.length - revised,
    revised,
    unchanged: series.length - missing.length,
    droppedZeros: [...dropped],
  }
}
