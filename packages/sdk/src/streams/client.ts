import { dataStreamsAbi } from '@attestream/contracts'
import type { Address, Hex } from 'viem'
import { findByTime, iterateByTime, type Time, type TimedParameters, type TimeRange } from './by-time.ts'
import { type Aggregator, type ChainlinkFeed, getChainlinkFeed } from './chainlink-feed.ts'
import { connect, pin, type ReadOptions, type StreamsClientOptions } from './connection.ts'
import { type CursorAtBlock, getCursor } from './cursor.ts'
import type { EncodedEvent, StreamEvent } from './event.ts'
import { type FollowEvent, type FollowParameters, follow } from './follow.ts'
import { checkAddress, checkEvent, checkHash, type RecordKey } from './input.ts'
import { type MergeParameters, merge } from './merge.ts'
import { type DiscoverParameters, discoverPublishers } from './publishers.ts'
import {
  getAtIndex,
  getByKey,
  getLastN,
  getLatest,
  type IndexRange,
  iterate,
  openStream,
  type ReadParameters,
} from './read.ts'
import { collect, type Decoded, type StreamRecord } from './records.ts'
import { registerEvents, registerSchemas } from './register.ts'
import {
  decode,
  getSchema,
  listEvents,
  listSchemas,
  type RegisteredEvent,
  type RegisteredSchema,
  readEvent,
} from './registry.ts'
import type { Abortable } from './rpc.ts'
import type { Schema } from './schema.ts'
import { send, type WriteResult } from './send.ts'
import { type SubscribeParameters, type Subscription, subscribe } from './subscribe.ts'
import { getVerifiedFeed, type VerifiedFeed } from './verified-feed.ts'
import { emit, type WriteParameters, write } from './write.ts'

/** A typed client of Somnia Data Streams. Each read sees one block, and each write waits for its receipt. */
export type StreamsClient = {
  /** Registers those of the schemas and their parents that are missing; gives `undefined` if none was. */
  registerSchemas(
    parameters: Abortable & { schemas: readonly Schema<unknown>[] },
  ): Promise<WriteResult | undefined>
  /** Registers those of the events that are missing; gives `undefined` if none was. */
  registerEvents(
    parameters: Abortable & { events: readonly StreamEvent<unknown>[] },
  ): Promise<WriteResult | undefined>
  /** Gives or takes an account's right to emit an event that we registered. */
  setEmitter(
    parameters: Abortable & { event: { id: string }; emitter: Address; allowed: boolean },
  ): Promise<WriteResult>
  /** Lets everybody emit an event that we registered, or only its emitters. */
  setEventOpen(parameters: Abortable & { event: { id: string }; open: boolean }): Promise<WriteResult>
  /** Stores records and emits any events, all or nothing. */
  write<Value>(parameters: WriteParameters<Value>): Promise<WriteResult>
  /** Emits events and stores nothing. */
  emit(parameters: Abortable & { events: readonly EncodedEvent[] }): Promise<WriteResult>

  /** Counts a publisher's records. */
  count<Value>(parameters: ReadParameters<Value>): Promise<number>
  /** Returns the record under a key, if there is one. */
  getByKey<Value>(
    parameters: ReadParameters<Value> & { key: RecordKey },
  ): Promise<StreamRecord<Value> | undefined>
  /** Returns the record at an index, counted from zero, if there is one. */
  getAtIndex<Value>(
    parameters: ReadParameters<Value> & { index: number },
  ): Promise<StreamRecord<Value> | undefined>
  /** Returns the record with the highest index, if there is one. */
  getLatest<Value>(parameters: ReadParameters<Value>): Promise<StreamRecord<Value> | undefined>
  /** Returns up to `count` records with the highest indices, in order. */
  getLastN<Value>(parameters: ReadParameters<Value> & { count: number }): Promise<StreamRecord<Value>[]>
  /** Returns the records in a range of indices, by default all. */
  getRange<Value>(parameters: ReadParameters<Value> & IndexRange): Promise<StreamRecord<Value>[]>
  /** Yields what `getRange` returns, holding one page at a time. */
  iterate<Value>(parameters: ReadParameters<Value> & IndexRange): AsyncGenerator<StreamRecord<Value>>
  /** Bisects a stream whose times never go back for its last record at or before a time. */
  findByTime<Value>(
    parameters: TimedParameters<Value> & { at: Time },
  ): Promise<(StreamRecord<Value> & { value: Value }) | undefined>
  /** Yields such a stream's records between two times, without reading the rest. */
  iterateByTime<Value>(parameters: TimedParameters<Value> & TimeRange): AsyncGenerator<StreamRecord<Value>>

  /** Lists who wrote under a schema in a range of blocks, which anybody may do. */
  discoverPublishers(parameters: DiscoverParameters): Promise<Address[]>
  /** Yields several publishers' records in time order, after any that are malformed. */
  merge<Value>(parameters: MergeParameters<Value>): AsyncGenerator<StreamRecord<Value>>
  /** Returns the cursor just after a block, so that a read at that block can be continued with `follow`. */
  getCursor(options?: ReadOptions): Promise<CursorAtBlock>
  /** Yields each write once and in order, overwrites included, until the loop is left or aborted. */
  follow<Value>(parameters: FollowParameters<Value>): AsyncGenerator<FollowEvent<Value>>
  /** Has the node push a stream event or any contract's logs. Those from an outage are lost. */
  subscribe<Args = undefined>(parameters: SubscribeParameters<Args>): Promise<Subscription>
  /** Opens one feed of a `VerifiedPublisher`. */
  getVerifiedFeed(parameters: Abortable & { publisher: Address; feedId: Hex }): Promise<VerifiedFeed>
  /** Opens a relay's copy of a Chainlink feed. Nothing vouches for it but `publisher`, the relay's account. */
  getChainlinkFeed(parameters: Abortable & Aggregator & { publisher: Address }): Promise<ChainlinkFeed>

  /** Tells whether a schema is registered. */
  isSchemaRegistered(parameters: ReadOptions & { id: Hex }): Promise<boolean>
  /** Looks a schema up by its id or its name. */
  getSchema(parameters: ReadOptions & ({ id: Hex } | { name: string })): Promise<RegisteredSchema | undefined>
  /** Lists every schema on the chain, at two calls each. */
  listSchemas(options?: ReadOptions): Promise<RegisteredSchema[]>
  /** Looks an event up by its id. */
  getEvent(parameters: ReadOptions & { id: string }): Promise<RegisteredEvent | undefined>
  /** Lists every event on the chain, at two calls each. */
  listEvents(options?: ReadOptions): Promise<RegisteredEvent[]>
  /** Decodes raw rows by the schema, and its parents, that the chain holds under an id. */
  decode(
    parameters: ReadOptions & { schemaId: Hex; data: readonly Hex[] },
  ): Promise<Decoded<Record<string, unknown>>[]>
  /** Returns the contract's chain, address and ABI. */
  getProtocolInfo(
    options?: Abortable,
  ): Promise<{ chainId: number; address: Address; abi: typeof dataStreamsAbi }>
}

/** Creates a Data Streams client over viem. It holds nothing open, so it needs no closing. */
export function createStreamsClient(options: StreamsClientOptions): StreamsClient {
  const connection = connect(options)
  return {
    registerSchemas: (parameters) => registerSchemas(connection, parameters),
    registerEvents: (parameters) => registerEvents(connection, parameters),
    setEmitter: async ({ event, emitter, allowed, signal }) =>
      send(
        connection,
        'manageEventEmitter',
        [checkEvent(event).id, checkAddress('emitter', emitter), allowed],
        {
          signal,
        },
      ),
    setEventOpen: async ({ event, open, signal }) =>
      send(connection, 'setIsEventEmissionOpen', [checkEvent(event).id, open], { signal }),
    write: (parameters) => write(connection, parameters),
    emit: (parameters) => emit(connection, parameters),

    count: async (parameters) => (await openStream(connection, parameters)).count,
    getByKey: (parameters) => getByKey(connection, parameters),
    getAtIndex: (parameters) => getAtIndex(connection, parameters),
    getLatest: (parameters) => getLatest(connection, parameters),
    getLastN: (parameters) => getLastN(connection, parameters),
    getRange: (parameters) => collect(iterate(connection, parameters)),
    iterate: (parameters) => iterate(connection, parameters),
    findByTime: (parameters) => findByTime(connection, parameters),
    iterateByTime: (parameters) => iterateByTime(connection, parameters),

    discoverPublishers: (parameters) => discoverPublishers(connection, parameters),
    merge: (parameters) => merge(connection, parameters),
    getCursor: (options) => getCursor(connection.client, options),
    follow: (parameters) => follow(connection, parameters),
    subscribe: (parameters) => subscribe(connection, parameters),
    getVerifiedFeed: (parameters) => getVerifiedFeed(connection, parameters),
    getChainlinkFeed: (parameters) => getChainlinkFeed(connection, parameters),

    isSchemaRegistered: async ({ id, ...options }) =>
      (await pin(connection, options))('isSchemaRegistered', [checkHash('id', id)]),
    getSchema: (parameters) => getSchema(connection, parameters),
    listSchemas: (options = {}) => listSchemas(connection, options),
    getEvent: async ({ id, ...options }) => readEvent(await pin(connection, options), id),
    listEvents: (options = {}) => listEvents(connection, options),
    decode: (parameters) => decode(connection, parameters),
    getProtocolInfo: async (options = {}) => ({
      ...(await connection.getDeployment(options)),
      abi: dataStreamsAbi,
    }),
  }
}
