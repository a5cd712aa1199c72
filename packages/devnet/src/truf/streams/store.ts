import type { Context } from '../engine/action.ts'
import { fail, failUnique } from '../engine/errors.ts'
import { backwards, lower, max, uuidV5 } from '../engine/sql.ts'
import { insertionIndex, type Point, type StoredRecord } from './records.ts'

/** The typed columns of a metadata row, of which one is set. */
export type MetadataValue = {
  value_i: bigint | null
  value_f: bigint | null
  value_b: boolean | null
  value_s: string | null
  value_ref: string | null
}

export type Metadata = MetadataValue & { row_id: string; key: string; created_at: bigint; txId: string }

/** One child of one version of a taxonomy. */
export type TaxonomyRow = {
  child: Stream
  weight: bigint
  startTime: bigint
  groupSequence: bigint
  height: bigint
  txId: string
  disabled: boolean
}

export type Stream = {
  ref: bigint
  provider: string
  id: string
  type: 'primitive' | 'composed'
  height: bigint
  txId: string
  records: StoredRecord[]
  /** Oldest first, without the disabled rows. */
  metadata: Metadata[]
  taxonomy: TaxonomyRow[]
}

/** The two parameters that name a stream. */
export const locator = { data_provider: 'text', stream_id: 'text' } as const

export type Locator = { data_provider: string | null; stream_id: string | null }

export function findStream(context: Context, { data_provider, stream_id }: Locator): Stream | undefined {
  return context.streams.get(`${lower(data_provider)}/${stream_id}`)
}

/** Finds a stream or fails. TN words the failure in two ways, depending on the action. */
export function getStream(
  context: Context,
  where: Locator,
  failure: 'does not exist' | 'not found' = 'does not exist',
): Stream {
  return (
    findStream(context, where) ??
    fail(`Stream ${failure}: data_provider=${lower(where.data_provider)} stream_id=${where.stream_id}`)
  )
}

export function locatorOf(stream: Stream): { data_provider: string; stream_id: string } {
  return { data_provider: stream.provider, stream_id: stream.id }
}

/** Pairs up the two arrays that batch actions take. */
export function zipLocators(providers: (string | null)[] | null, ids: (string | null)[] | null): Locator[] {
  if ((providers?.length ?? 0) !== (ids?.length ?? 0)) {
    fail('Data providers and stream IDs arrays must have the same length')
  }
  return (providers ?? []).map((provider, index) => ({
    data_provider: provider,
    stream_id: ids?.[index] ?? null,
  }))
}

/** Every stream, in the order of creation. */
export function allStreams(context: Context): Stream[] {
  return [...context.streams.values()].sort((left, right) => Number(left.ref - right.ref))
}

/** The number that the next stream gets. */
export function nextStreamRef(context: Context): bigint {
  let ref = 1n
  for (const stream of context.streams.values()) ref = max(ref, stream.ref + 1n)
  return ref
}

/** Creates a stream that the caller owns, with the metadata that every stream starts with. */
export function createStream(
  context: Context,
  { ref, id, type, allowZeros }: Pick<Stream, 'ref' | 'id' | 'type'> & { allowZeros: boolean },
): Stream {
  const { caller: provider, height, txId } = context
  const key = `${provider}/${id}`
  if (context.streams.has(key)) failUnique('streams_provider_stream_idx')
  const stream: Stream = { ref, provider, id, type, height, txId, records: [], metadata: [], taxonomy: [] }
  context.journal.set(context.streams, key, stream)

  const initial: [string, Partial<MetadataValue>][] = [
    ['stream_owner', { value_ref: provider }],
    ['read_visibility', { value_i: 0n }],
    ['readonly_key', { value_s: 'stream_owner' }],
    ['readonly_key', { value_s: 'readonly_key' }],
    ['type', { value_s: type }],
  ]
  if (allowZeros) initial.push(['allow_zeros', { value_b: true }])
  const namespace = uuidV5(`create_streams_${txId}`)
  for (const [index, [name, value]] of initial.entries()) {
    addMetadata(
      context,
      stream,
      uuidV5(`metadata${provider}${id}${name}${index + 1}`, namespace),
      name,
      value,
    )
  }
  return stream
}

/** Deletes a stream and drops it from every taxonomy. */
export function deleteStream(context: Context, stream: Stream): void {
  context.journal.delete(context.streams, `${stream.provider}/${stream.id}`)
  for (const parent of context.streams.values()) {
    const kept = parent.taxonomy.filter((row) => row.child !== stream)
    if (kept.length < parent.taxonomy.length) context.journal.assign(parent, 'taxonomy', kept)
  }
}

export function addRecord(context: Context, stream: Stream, { time, value }: Point): void {
  const record = { time, value, height: context.height, txId: context.txId }
  context.journal.insert(stream.records, insertionIndex(stream.records, time), record)
}

export function addMetadata(
  context: Context,
  stream: Stream,
  rowId: string,
  key: string,
  value: Partial<MetadataValue>,
): void {
  if (stream.metadata.some((row) => row.row_id === rowId)) failUnique('metadata_pkey')
  const empty = { value_i: null, value_f: null, value_b: null, value_s: null, value_ref: null }
  const row = { ...empty, ...value, row_id: rowId, key, created_at: context.height, txId: context.txId }
  context.journal.push(stream.metadata, row)
}

export function disableMetadata(context: Context, stream: Stream, matches: (row: Metadata) => boolean): void {
  const kept = stream.metadata.filter((row) => !matches(row))
  context.journal.assign(stream, 'metadata', kept)
}

/** A key's rows, newest first, and only those that refer to `ref` if it is given. */
export function* metadataRows(
  stream: Stream | undefined,
  key: string | null,
  ref: string | null = null,
): Generator<Metadata> {
  for (const row of backwards(stream?.metadata ?? [])) {
    if (row.key === key && (ref === null || row.value_ref === lower(ref))) yield row
  }
}

export function latestMetadata(
  stream: Stream | undefined,
  key: string | null,
  ref: string | null = null,
): Metadata | undefined {
  const [latest] = metadataRows(stream, key, ref)
  return latest
}
