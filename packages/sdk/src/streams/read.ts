import { type Connection, pin, type Reader, type ReadOptions } from './connection.ts'
import { checkAddress, checkInteger, checkSchema, type RecordKey, toDataId } from './input.ts'
import {
  collect,
  readAt,
  readByDataId,
  readCount,
  readPages,
  type Stream,
  type StreamRecord,
} from './records.ts'

/** Which stream to read, and at which block. */
export type ReadParameters<Value> = Stream<Value> & ReadOptions

/** Indices from `start` (default 0) up to but not including `end` (default: the count). */
export type IndexRange = { start?: number | undefined; end?: number | undefined }

export type OpenStream<Value> = { read: Reader; stream: Stream<Value>; count: number }

export async function openStream<Value>(
  connection: Connection,
  parameters: ReadParameters<Value>,
): Promise<OpenStream<Value>> {
  const stream = checkStream(parameters)
  const read = await pin(connection, parameters)
  return { read, stream, count: await readCount(read, stream) }
}

export async function getByKey<Value>(
  connection: Connection,
  parameters: ReadParameters<Value> & { key: RecordKey },
): Promise<StreamRecord<Value> | undefined> {
  const stream = checkStream(parameters)
  const dataId = toDataId(parameters.key)
  return readByDataId(await pin(connection, parameters), stream, dataId)
}

export async function getAtIndex<Value>(
  connection: Connection,
  parameters: ReadParameters<Value> & { index: number },
): Promise<StreamRecord<Value> | undefined> {
  const index = checkInteger('index', parameters.index)
  const { read, stream, count } = await openStream(connection, parameters)
  return index < count ? readAt(read, stream, index) : undefined
}

export async function getLatest<Value>(
  connection: Connection,
  parameters: ReadParameters<Value>,
): Promise<StreamRecord<Value> | undefined> {
  const { read, stream, count } = await openStream(connection, parameters)
  return count > 0 ? readAt(read, stream, count - 1) : undefined
}

export async function getLastN<Value>(
  connection: Connection,
  parameters: ReadParameters<Value> & { count: number },
): Promise<StreamRecord<Value>[]> {
  const wanted = checkInteger('count', parameters.count)
  const { read, stream, count } = await openStream(connection, parameters)
  const start = Math.max(0, count - wanted)
  return collect(readPages(read, stream, { start, end: count, pageSize: connection.pageSize }))
}

export async function* iterate<Value>(
  connection: Connection,
  parameters: ReadParameters<Value> & IndexRange,
): AsyncGenerator<StreamRecord<Value>> {
  const start = checkInteger('start', parameters.start ?? 0)
  const end = checkInteger('end', parameters.end ?? Number.MAX_SAFE_INTEGER, start)
  const { read, stream, count } = await openStream(connection, parameters)
  yield* readPages(read, stream, { start, end: Math.min(end, count), pageSize: connection.pageSize })
}

function checkStream<Value>({ schema, publisher }: Stream<Value>): Stream<Value> {
  return { schema: checkSchema(schema), publisher: checkAddress('publisher', publisher) }
}
