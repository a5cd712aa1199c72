import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import { type Hex, zeroHash } from 'viem'
import { formatAbiParams } from 'viem/utils'
import { retry } from '../async/index.ts'
import { type Connection, pin, type Reader } from './connection.ts'
import {
  RegistrationConflictError,
  StreamsRevertError,
  StreamsRpcError,
  WriteRevertedError,
} from './errors.ts'
import type { StreamEvent } from './event.ts'
import { checkEvent, checkSchema } from './input.ts'
import { type RegisteredEvent, readEvent, readSchema } from './registry.ts'
import type { Abortable } from './rpc.ts'
import type { Schema } from './schema.ts'
import { send, type WriteResult } from './send.ts'

export async function registerSchemas(
  connection: Connection,
  { schemas, signal }: Abortable & { schemas: readonly Schema<unknown>[] },
): Promise<WriteResult | undefined> {
  const wanted = schemas.map(checkSchema).flatMap(withAncestors)
  assertAgreed(wanted, 'text', ({ parent }) => parent?.id)
  assertAgreed(wanted, 'name', ({ id }) => id)
  return despiteRaces({ signal }, async () => {
    const read = await pin(connection, { signal })
    const missing = new Map<Hex, Schema<unknown>>()
    for (const schema of wanted) if (await isSchemaMissing(read, schema)) missing.set(schema.id, schema)
    const registrations = [...missing.values()].map(({ name, text, parent }) => ({
      schemaName: name,
      schema: text,
      parentSchemaId: parent?.id ?? zeroHash,
    }))
    return missing.size === 0 ? undefined : send(connection, 'registerSchemas', [registrations], { signal })
  })
}

export async function registerEvents(
  connection: Connection,
  { events, signal }: Abortable & { events: readonly StreamEvent<unknown>[] },
): Promise<WriteResult | undefined> {
  const wanted = events.map(checkEvent).map(toRegistration)
  assertAgreed(wanted, 'id', describe)
  assertAgreed(wanted, 'topic', ({ id }) => id)
  return despiteRaces({ signal }, async () => {
    const read = await pin(connection, { signal })
    const registrations = []
    for (const { id, topic, params } of new Map(wanted.map((event) => [event.id, event])).values())
      if (await isEventMissing(read, { id, topic, params }))
        registrations.push({ id, schema: { params, eventTopic: topic } })
    return registrations.length === 0
      ? undefined
      : send(connection, 'registerEventSchemas', [registrations], { signal })
  })
}

/** Registrations are final, so of two entries that give one `key` different meanings, neither may win by chance. */
function assertAgreed<Key extends string, Entry extends Record<Key, string>>(
  entries: readonly Entry[],
  key: Key,
  getMeaning: (entry: Entry) => string | undefined,
): void {
  const meanings = new Map(entries.map((entry) => [entry[key], getMeaning(entry)]))
  const torn = entries.find((entry) => meanings.get(entry[key]) !== getMeaning(entry))
  if (torn)
    throw new InvalidInputError(`Two different definitions have the ${key} ${quote(torn[key])}. Change one.`)
}

/** Another process may register between our look and our transaction, and a second look then sees it. */
function despiteRaces<T>({ signal }: Abortable, register: () => Promise<T>): Promise<T> {
  const shouldRetry = (error: unknown): boolean =>
    error instanceof WriteRevertedError ||
    (error instanceof StreamsRevertError && /Already/.test(error.errorName ?? ''))
  return retry(register, { shouldRetry, attempts: 3, signal })
}

function withAncestors(schema: Schema<unknown>): Schema<unknown>[] {
  return schema.parent ? [...withAncestors(schema.parent), schema] : [schema]
}

async function isSchemaMissing(read: Reader, { id, name, text, parent }: Schema<unknown>): Promise<boolean> {
  const registered = await readSchema(read, id)
  if (registered && registered.parentId !== parent?.id)
    throw new RegistrationConflictError(`The fields ${quote(text)} are registered with another parent`)
  if (registered) return false
  const [holder, idOnChain] = await Promise.all([
    read('nameToSchemaId', [name]),
    read('computeSchemaId', [text]),
  ])
  if (holder !== zeroHash) throw new RegistrationConflictError(`Another schema is named ${quote(name)}`)
  if (idOnChain !== id)
    throw new StreamsRpcError('computeSchemaId', 'the contract derives ids another way than this SDK.')
  return true
}

async function isEventMissing(read: Reader, wanted: RegisteredEvent): Promise<boolean> {
  const registered = await readEvent(read, wanted.id)
  if (registered && describe(registered) !== describe(wanted))
    throw new RegistrationConflictError(`Another event has the id ${quote(wanted.id)}`)
  if (registered) return false
  const holder = await read('eventIdFromTopic', [wanted.topic])
  if (holder !== '') throw new RegistrationConflictError(`The event ${quote(holder)} has the same signature`)
  return true
}

function toRegistration({ id, topic, abi }: StreamEvent<unknown>): RegisteredEvent {
  const params = abi.inputs.map((input) => ({
    name: input.name ?? '',
    paramType: formatAbiParams([input]),
    isIndexed: input.indexed ?? false,
  }))
  return { id, topic, params }
}

/** What decides how an event's logs are laid out. */
function describe({ topic, params }: RegisteredEvent): string {
  return [topic, ...params.map(({ isIndexed }) => isIndexed)].join()
}
