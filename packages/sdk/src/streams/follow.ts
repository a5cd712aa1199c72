import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Address, type Hex, pad } from 'viem'
import { backoffMs, retry, sleep } from '../async/index.ts'
import { type Connection, pin } from './connection.ts'
import { formatCursor, parseCursor } from './cursor.ts'
import { StreamsRpcError } from './errors.ts'
import { type ChainEvent, type FollowOptions, findStart, followLogs, isPermanent } from './follow-logs.ts'
import { checkSchema } from './input.ts'
import { type Publishers, publisherOf, resolvePublishers, storeTopic } from './publishers.ts'
import { readByDataId, type StreamRecord } from './records.ts'
import { findRewrites, rowKey } from './rescan.ts'
import { getLogs, isStateGone, type MinedLog } from './rpc.ts'
import type { Schema } from './schema.ts'
import { getSocketUrl } from './subscribe.ts'

/** Whose records to follow. */
export type FollowParameters<Value> = FollowOptions & {
  schema: Schema<Value>
  /** Default: everybody. One that a function adds later is followed from then on. */
  publishers?: Publishers | undefined
  /** Also compares all rows on catching up, to see changes that have no log. Needs `publishers`. */
  rescan?: boolean | undefined
}

/** A record with the write that made it. An overwrite has the `publisher` and `dataId` of an earlier one. */
export type FollowedRecord<Value> = StreamRecord<Value> & {
  dataId: Hex
  blockNumber: bigint
  transactionHash: Hex
}

/** What `follow` yields. Store an event's cursor once it is handled, and a later loop carries on after it. */
export type FollowEvent<Value> =
  | { type: 'record'; record: FollowedRecord<Value>; cursor: string }
  | ChainEvent
  /** With `rescan`, a row that changed without a log. Unlike a record, it may be yielded twice. */
  | { type: 'rewrite'; record: StreamRecord<Value>; cursor: string }

// Nodes cap the alternatives in a topic filter. A longer list is applied on our side only.
const maxPublishersInFilter = 100
const maxRememberedRows = 10_000

export async function* follow<Value>(
  connection: Connection,
  parameters: FollowParameters<Value>,
): AsyncGenerator<FollowEvent<Value>> {
  const { schema, publishers, rescan, onError, signal } = parameters
  checkSchema(schema)
  // A rescanning cursor ends with the block that rows were last compared at.
  const [, cursor = parameters.cursor, comparedAt] =
    /^(.*)_(\d{1,15})\s*$/.exec(parameters.cursor ?? '') ?? []
  if (!rescan) return yield* followWrites(connection, { ...parameters, cursor })
  if (!publishers)
    throw new InvalidInputError('rescan cannot find publishers by itself. Give `publishers` too.')

  const start =
    cursor === undefined
      ? await patiently(() => findStart(connection.client, parameters), parameters)
      : parseCursor(cursor)
  let baseline = comparedAt ? BigInt(comparedAt) : start.anchors[0].number
  let lastCursor = formatCursor(start)
  const yielded = new Map<string, Hex>()

  function remember(record: StreamRecord<Value>): void {
    if (yielded.size < maxRememberedRows || yielded.has(rowKey(record)))
      yielded.set(rowKey(record), record.data)
  }

  async function* rewritesUpTo(blockNumber: bigint): AsyncGenerator<FollowEvent<Value>> {
    const list = await resolvePublishers(publishers as Publishers, { signal })
    const blocks = [baseline, blockNumber] as const
    for await (const record of findRewrites(connection, {
      schema,
      publishers: list,
      blocks,
      yielded,
      signal,
    })) {
      remember(record)
      yield { type: 'rewrite', record, cursor: `${lastCursor}_${baseline}` }
    }
    baseline = blockNumber
    yielded.clear()
  }

  for await (const event of followWrites(connection, { ...parameters, cursor: lastCursor })) {
    if (event.type === 'record') remember(event.record)
    if (event.type === 'reorg') {
      if (event.blockNumber < baseline) baseline = event.blockNumber
      yielded.clear()
    }
    lastCursor = event.cursor
    for (
      let failures = 1;
      event.type === 'progress' && event.caughtUp && baseline < event.blockNumber;
      failures++
    ) {
      try {
        yield* rewritesUpTo(event.blockNumber)
      } catch (error) {
        if (signal?.aborted || isPermanent(error)) throw error
        onError?.(error)
        // The block may have left the chain, so after a few tries the comparison waits for the next one.
        if (failures === 5) break
        await sleep(backoffMs(failures), signal)
      }
    }
    yield { ...event, cursor: `${event.cursor}_${baseline}` }
  }
}

async function* followWrites<Value>(
  connection: Connection,
  parameters: FollowParameters<Value>,
): AsyncGenerator<FollowEvent<Value>> {
  const { client } = connection
  const { schema, publishers } = parameters
  const { address } = await patiently(() => connection.getDeployment(parameters), parameters)
  const topics: Hex[] = [storeTopic, schema.id]

  async function find(range: readonly [bigint, bigint], signal: AbortSignal): Promise<MinedLog[]> {
    const list = publishers && (await resolvePublishers(publishers, { signal }))
    if (list?.length === 0) return []
    const narrowed =
      list && list.length <= maxPublishersInFilter ? [...topics, null, list.map(toTopic)] : topics
    const logs = await getLogs(client, { address, topics: narrowed }, range, { signal })
    const trusted = list && new Set(list)
    return lastWritesOfEachBlock(logs.filter((log) => trusted?.has(publisherOf(log)) ?? true))
  }

  async function load(log: MinedLog): Promise<FollowedRecord<Value>> {
    const { blockNumber, transactionHash } = log
    const dataId = log.topics[2] as Hex
    const readAt = async (block: bigint | undefined): Promise<StreamRecord<Value> | undefined> =>
      readByDataId(
        await pin(connection, { blockNumber: block }),
        { schema, publisher: publisherOf(log) },
        dataId,
      )
    // A node that has discarded the block's state still has the key's present value.
    const record = await readAt(blockNumber).catch((error) =>
      isStateGone(error) ? readAt(undefined) : Promise.reject(error),
    )
    if (!record)
      throw new StreamsRpcError('Following', `block ${blockNumber} logs a record that it does not hold.`)
    return { ...record, dataId, blockNumber, transactionHash }
  }

  const wsUrl = await patiently(() => getSocketUrl(connection), parameters)
  const subscription = [
    'somnia_watch',
    { address: [address], topics, eth_calls: [], push_changes_only: false },
  ]
  for await (const event of followLogs(client, { ...parameters, address, wsUrl, subscription, find, load }))
    yield event.type === 'log' ? { type: 'record', record: event.log, cursor: event.cursor } : event
}

/** The chain keeps only a key's last value in each block, so an earlier write there would repeat it. */
function lastWritesOfEachBlock(logs: readonly MinedLog[]): MinedLog[] {
  const last = new Set(new Map(logs.map((log) => [`${log.blockNumber}${log.topics.join()}`, log])).values())
  return logs.filter((log) => last.has(log))
}

function patiently<T>(work: () => Promise<T>, { onError, signal }: FollowOptions): Promise<T> {
  const shouldRetry = (error: unknown): boolean => !isPermanent(error) && !signal?.aborted
  return retry(work, { attempts: Infinity, shouldRetry, onRetry: (error) => onError?.(error), signal })
}

function toTopic(publisher: Address): Hex {
  return pad(publisher.toLowerCase() as Hex)
}
