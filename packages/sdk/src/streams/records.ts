import type { Address, Hex } from 'viem'
import type { Reader } from './connection.ts'
import { MalformedRecordError, StreamsRevertError, StreamsRpcError } from './errors.ts'
import { isTooLarge } from './rpc.ts'
import type { Schema } from './schema.ts'

/** Bytes with their value, or with the reason why they have none. */
export type Decoded<Value> = { data: Hex } & (
  | { value: Value; error?: undefined }
  | { value?: undefined; error: MalformedRecordError }
)

/** A stored record. `publisher` is the account that the chain saw write it, whatever its value claims. */
export type StreamRecord<Value> = { publisher: Address; index: number } & Decoded<Value>

/** One publisher's records under one schema. */
export type Stream<Value> = { schema: Schema<Value>; publisher: Address }

export function tryDecode<Value>(schema: Schema<Value>, data: Hex): Decoded<Value> {
  try {
    return { data, value: schema.decode(data) }
  } catch (error) {
    if (error instanceof MalformedRecordError) return { data, error }
    throw error
  }
}

export async function readCount(read: Reader, { schema, publisher }: Stream<unknown>): Promise<number> {
  return Number(await read('totalPublisherDataForSchema', [schema.id, publisher]))
}

export async function readAt<Value>(
  read: Reader,
  stream: Stream<Value>,
  index: number,
): Promise<StreamRecord<Value>> {
  const { schema, publisher } = stream
  const data = await read('getPublisherDataForSchemaAtIndex', [schema.id, publisher, BigInt(index)])
  return { publisher, index, ...tryDecode(schema, data) }
}

export async function readByDataId<Value>(
  read: Reader,
  stream: Stream<Value>,
  dataId: Hex,
): Promise<StreamRecord<Value> | undefined> {
  const indexPlusOne = await read('publisherDataIndex', [stream.schema.id, stream.publisher, dataId])
  return indexPlusOne === 0n ? undefined : readAt(read, stream, Number(indexPlusOne) - 1)
}

/** Reads a range that is known to exist, in halves if the node or the contract finds it too much. */
export async function readPage<Value>(
  read: Reader,
  stream: Stream<Value>,
  start: number,
  end: number,
): Promise<StreamRecord<Value>[]> {
  const { schema, publisher } = stream
  const functionName = 'getPublisherDataForSchemaInRange'
  try {
    const rows = await read(functionName, [schema.id, publisher, BigInt(start), BigInt(end)])
    if (rows.length !== end - start)
      throw new StreamsRpcError(functionName, `${rows.length} records came back, not ${end - start}.`)
    return rows.map((data, offset) => ({ publisher, index: start + offset, ...tryDecode(schema, data) }))
  } catch (error) {
    const isOverCap = error instanceof StreamsRevertError && error.errorName === 'MaxArrayLengthExceeded'
    if (end - start === 1 || !(isOverCap || isTooLarge(error))) throw error
    const middle = Math.floor((start + end) / 2)
    return (await readPage(read, stream, start, middle)).concat(await readPage(read, stream, middle, end))
  }
}

/** Yields a range that is known to exist, holding one page at a time. */
export async function* readPages<Value>(
  read: Reader,
  stream: Stream<Value>,
  { start, end, pageSize }: { start: number; end: number; pageSize: number },
): AsyncGenerator<StreamRecord<Value>> {
  for (let from = start; from < end; from += pageSize)
    yield* await readPage(read, stream, from, Math.min(from + pageSize, end))
}

export async function collect<T>(items: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = []
  for await (const item of items) all.push(item)
  return all
}
