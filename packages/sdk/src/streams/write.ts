import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Connection } from './connection.ts'
import type { EncodedEvent } from './event.ts'
import { checkHash, checkSchema, isHexBytes, type RecordKey, toDataId } from './input.ts'
import type { Abortable } from './rpc.ts'
import type { Schema } from './schema.ts'
import { send, type WriteResult } from './send.ts'

/** Records to store, and events to emit after them in the same transaction. */
export type WriteParameters<Value> = Abortable & {
  schema: Schema<Value>
  /** A key that the account has used under this schema is overwritten. */
  records: readonly { key: RecordKey; value: NoInfer<Value> }[]
  events?: readonly EncodedEvent[] | undefined
}

export async function write<Value>(
  connection: Connection,
  parameters: WriteParameters<Value>,
): Promise<WriteResult> {
  const { records, events = [], signal } = parameters
  const schema = checkSchema(parameters.schema)
  if (!records?.length) throw new InvalidInputError('There are no records to write. Give at least one.')
  const rows = records.map(({ key, value }) => ({
    id: toDataId(key),
    schemaId: schema.id,
    data: schema.encode(value),
  }))
  if (new Set(rows.map(({ id }) => id)).size < rows.length)
    throw new InvalidInputError(
      'Two records have the same key, so the first would be lost. Give each its own.',
    )
  if (events.length === 0) return send(connection, 'esstores', [rows], { signal })
  return send(connection, 'publishDataAndEmitEvents', [rows, events.map(checkEncodedEvent)], { signal })
}

export async function emit(
  connection: Connection,
  { events, signal }: Abortable & { events: readonly EncodedEvent[] },
): Promise<WriteResult> {
  if (!events?.length) throw new InvalidInputError('There are no events to emit. Give at least one.')
  return send(connection, 'emitEvents', [events.map(checkEncodedEvent)], { signal })
}

function checkEncodedEvent({ id, argumentTopics, data }: EncodedEvent): EncodedEvent {
  if (typeof id !== 'string' || !Array.isArray(argumentTopics) || !isHexBytes(data))
    throw new InvalidInputError(
      'An event needs an id, argumentTopics and hex data. Make it with event.encode(args).',
    )
  return { id, argumentTopics: argumentTopics.map((topic) => checkHash('A topic', topic)), data }
}
