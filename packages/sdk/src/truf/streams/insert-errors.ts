import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import type { StreamLocator } from '../identifiers.ts'

/** A record to store: Unix seconds, and a decimal string with at most 18 digits on each side of the point. */
export type InsertRecordInput = { stream: StreamLocator; eventTime: number; value: string }

/** A record that the node would mangle, drop or refuse; nothing of its batch was sent. */
export class InvalidRecordError extends InvalidInputError {
  override readonly name = 'InvalidRecordError'
  /** The record's place in the batch, from 0. */
  readonly index: number
  readonly reason: string

  constructor(index: number, reason: string) {
    super(`Record ${index}: ${reason} Nothing was sent.`)
    this.index = index
    this.reason = reason
  }
}

/** What became of each record of a batch; every record is in exactly one list. */
export type InsertOutcome = {
  /** Stored and paid for. */
  landed: InsertRecordInput[]
  /** Neither stored nor paid for, and safe to send again. */
  notLanded: InsertRecordInput[]
  /** Sent, but not seen in a block: look up `txHash` before sending these again. */
  unconfirmed: { txHash: string; records: InsertRecordInput[] }[]
}

/** A batch stopped part of the way; `cause` is its first failure. */
export class InsertRecordsError extends AttestreamError implements InsertOutcome {
  override readonly name = 'InsertRecordsError'
  readonly landed: InsertRecordInput[]
  readonly notLanded: InsertRecordInput[]
  readonly unconfirmed: InsertOutcome['unconfirmed']

  constructor({ landed, notLanded, unconfirmed }: InsertOutcome, cause: unknown) {
    const unsure = unconfirmed.reduce((count, { records }) => count + records.length, 0)
    super(
      'INSERT_INCOMPLETE',
      `${landed.length} records landed, ${notLanded.length} did not, and ${unsure} are unconfirmed. ${cause instanceof Error ? cause.message : cause}`,
      { cause },
    )
    this.landed = landed
    this.notLanded = notLanded
    this.unconfirmed = unconfirmed
  }
}
