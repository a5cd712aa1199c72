import { type Hex, zeroHash } from 'viem'
import { inBatches } from './batches.ts'
import { type Connection, pin, type Reader, type ReadOptions } from './connection.ts'
import { InvalidSchemaError, SchemaNotFoundError, StreamsRevertError } from './errors.ts'
import { checkHash } from './input.ts'
import { collect, type Decoded, tryDecode } from './records.ts'
import { defineSchema, type Schema } from './schema.ts'

/** A data schema as the chain holds it. Anyone may have registered it, so its text need not be valid. */
export type RegisteredSchema = { id: Hex; name: string; text: string; parentId: Hex | undefined }

/** An event as the chain holds it. */
export type RegisteredEvent = {
  id: string
  topic: Hex
  params: readonly { name: string; paramType: string; isIndexed: boolean }[]
}

const maxAncestors = 8

export async function getSchema(
  connection: Connection,
  parameters: ReadOptions & ({ id: Hex } | { name: string }),
): Promise<RegisteredSchema | undefined> {
  const read = await pin(connection, parameters)
  const id =
    'id' in parameters ? checkHash('id', parameters.id) : await read('nameToSchemaId', [parameters.name])
  return readSchema(read, id)
}

export async function listSchemas(connection: Connection, options: ReadOptions): Promise<RegisteredSchema[]> {
  const read = await pin(connection, options)
  // `getAllSchemas` gives neither ids nor names, and grows until no node will run it.
  const schemas = inBatches(Number(await read('totalSchemasRegistered', [])), async (index) => {
    const [id, parentId, text] = await read('getSchema', [BigInt(index)])
    return { id, name: await read('schemaIdToName', [id]), text, parentId: unlessZero(parentId) }
  })
  return collect(schemas)
}

export async function listEvents(connection: Connection, options: ReadOptions): Promise<RegisteredEvent[]> {
  const read = await pin(connection, options)
  const count = await read('getTotalNumberOfRegisteredEventSchemas', [])
  const events = await collect(
    inBatches(Number(count), async (index) =>
      readEvent(read, await read('getEventIdAtIndex', [BigInt(index)])),
    ),
  )
  return events.filter((event) => event !== undefined)
}

export async function decode(
  connection: Connection,
  parameters: ReadOptions & { schemaId: Hex; data: readonly Hex[] },
): Promise<Decoded<Record<string, unknown>>[]> {
  const schemaId = checkHash('schemaId', parameters.schemaId)
  const schema = await loadSchema(await pin(connection, parameters), schemaId, 0)
  return parameters.data.map((data) => tryDecode(schema, data))
}

export async function readSchema(read: Reader, id: Hex): Promise<RegisteredSchema | undefined> {
  if (!(await read('isSchemaRegistered', [id]))) return undefined
  const [name, text, parentId] = await Promise.all([
    read('schemaIdToName', [id]),
    read('schemaReverseLookup', [id]),
    read('parentSchemaId', [id]),
  ])
  return { id, name, text, parentId: unlessZero(parentId) }
}

export async function readEvent(read: Reader, id: string): Promise<RegisteredEvent | undefined> {
  try {
    const [schema] = await read('getEventSchemasById', [[id]])
    return schema && schema.eventTopic !== zeroHash
      ? { id, topic: schema.eventTopic, params: schema.params }
      : undefined
  } catch (error) {
    if (error instanceof StreamsRevertError && error.errorName === 'EventSchemaNotRegistered')
      return undefined
    throw error
  }
}

async function loadSchema(read: Reader, id: Hex, depth: number): Promise<Schema> {
  const registered = await readSchema(read, id)
  if (!registered) throw new SchemaNotFoundError(id)
  const { text, parentId } = registered
  if (depth > maxAncestors) throw new InvalidSchemaError(text, `it is more than ${maxAncestors} parents away`)
  return defineSchema(text, { parent: parentId && (await loadSchema(read, parentId, depth + 1)) })
}

function unlessZero(id: Hex): Hex | undefined {
  return id === zeroHash ? undefined : id
}
