import { InvalidInputError } from '@attestream/attestation-verifier'
import { intArg, streamArgs, toSeconds, toValue, valueArg } from '../args.ts'
import { toStreamKey } from '../identifiers.ts'
import type { ReadOptions, TxReceipt } from '../node/connection.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { type BatchInsertResult, type InsertRecordsOptions, insertBatch } from './insert-batch.ts'
import { type InsertRecordInput, InvalidRecordError } from './insert-errors.ts'
import { StreamSettings } from './stream-settings.ts'

/** Reads, settings, the bridge, and inserts. */
export class PrimitiveAction extends StreamSettings {
  /** Stores one record, for 1 TRUF. A later record for the same time replaces it. */
  async insertRecord(record: InsertRecordInput, options?: WriteOptions): Promise<TxReceipt> {
    await this.checkRecords([record], options)
    const { stream, eventTime, value } = record
    const args = [...streamArgs(stream), intArg(eventTime, 'eventTime'), valueArg(toValue(value))]
    return this.connection.execute('insert_record', args, options)
  }

  /** Stores any number of records, for 1 TRUF per ten, and resolves when all are mined. On failure it throws `InsertRecordsError`. */
  async insertRecords(
    records: readonly InsertRecordInput[],
    options: InsertRecordsOptions = {},
  ): Promise<BatchInsertResult> {
    if (!Array.isArray(records) || records.length === 0)
      throw new InvalidInputError('Give at least one record.')
    this.connection.session.requireWallet()
    const batch = [...records]
    await this.checkRecords(batch, options)
    return insertBatch(this.connection, batch, options)
  }

  /** Throws `InvalidRecordError` for a record that the node would mangle or drop. Both inserts do this first. */
  async checkRecords(records: readonly InsertRecordInput[], options?: ReadOptions): Promise<void> {
    const indexByTime = new Map<string, number>()
    const firstZeros = new Map<string, [number, InsertRecordInput]>()
    for (const [index, record] of records.entries()) {
      try {
        const stream = toStreamKey(record?.stream)
        const key = `${stream} ${toSeconds(record.eventTime, 'eventTime')}`
        const earlier = indexByTime.get(key)
        if (earlier !== undefined) {
          throw new InvalidInputError(
            `Time ${record.eventTime} is also in record ${earlier}. Keep one of them.`,
          )
        }
        indexByTime.set(key, index)
        if (!/[1-9]/.test(toValue(record.value)) && !firstZeros.has(stream))
          firstZeros.set(stream, [index, record])
      } catch (error) {
        throw error instanceof InvalidInputError ? new InvalidRecordError(index, error.message) : error
      }
    }
    for (const [index, { stream }] of firstZeros.values()) {
      if (await this.getAllowZeros(stream, options)) continue
      throw new InvalidRecordError(
        index,
        'This stream drops zeros but charges for them. Call setAllowZeros, or leave it out.',
      )
    }
  }
}
