import { InvalidInputError } from '@attestream/attestation-verifier'
import {
  boolArg,
  intArg,
  nullArg,
  pageArgs,
  streamArgs,
  streamListArgs,
  toSeconds,
  toValue,
  valueArg,
} from '../args.ts'
import {
  EthereumAddress,
  type ResolvedLocator,
  StreamId,
  type StreamLocator,
  toStreamKey,
} from '../identifiers.ts'
import { anyTime, decimal, fields, integer, text } from '../node/cells.ts'
import type { ReadOptions, TxReceipt } from '../node/connection.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { collect, type PageOptions, paginate } from '../paging.ts'
import { StreamSettings } from './stream-settings.ts'

/** A composed stream's children from `startDate` (Unix seconds) on, or from the beginning. Weights are relative. */
export type TaxonomySet<Locator = StreamLocator> = {
  stream: Locator
  taxonomyItems: { childStream: Locator; weight: string }[]
  startDate?: number | undefined
}

/** One child in one of a composed stream's taxonomies. `createdAt` is a block height. */
export type TaxonomyQueryResult = ResolvedLocator & {
  childDataProvider: EthereumAddress
  childStreamId: StreamId
  weight: string
  createdAt: number
  groupSequence: number
  startTime: number
}

/** A range of heights, both ends included; by default all of them. */
export type ListTaxonomiesByHeightParams = {
  fromHeight?: number | null
  toHeight?: number | null
  /** Default 1,000. */
  limit?: number
  offset?: number
  latestOnly?: boolean
}

/** Composed streams, and whether to leave out all but the newest taxonomy of each. */
export type GetTaxonomiesForStreamsParams = { streams: readonly StreamLocator[]; latestOnly?: boolean }

export const locatorShape = {
  dataProvider: (value: unknown): EthereumAddress => new EthereumAddress(text(value)),
  streamId: (value: unknown): StreamId => StreamId.fromString(text(value)),
}

const childShape = {
  ...locatorShape,
  childDataProvider: locatorShape.dataProvider,
  childStreamId: locatorShape.streamId,
  weight: decimal,
  createdAt: integer,
  groupSequence: integer,
}
const readTaxonomy = fields<TaxonomyQueryResult>({ ...childShape, startTime: anyTime })
const readDescription = fields({ ...childShape, startDate: anyTime })
const defaultLimit = 1000
const streamsPerCall = 100

/** Reads, settings, and the taxonomies of composed streams. */
export class ComposedAction extends StreamSettings {
  /** Replaces the stream's children from `startDate` on, for 10 TRUF per child. */
  async setTaxonomy(
    { stream, taxonomyItems, startDate }: TaxonomySet,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    const children = taxonomyItems.map(({ childStream }) => childStream)
    const weights = taxonomyItems.map(({ weight }) => toValue(weight))
    const distinct = new Set([stream, ...children].map(toStreamKey))
    if (children.length === 0 || distinct.size <= children.length) {
      throw new InvalidInputError(
        'A taxonomy needs at least one child, each named once, and none the stream itself.',
      )
    }
    if (weights.some((weight) => weight.startsWith('-')))
      throw new InvalidInputError('A weight must be 0 or more.')
    const start =
      startDate === undefined ? nullArg : intArg(toSeconds(startDate, 'startDate'), 'startDate', 0)
    const args = [...streamArgs(stream), ...streamListArgs(children), valueArg(weights), start]
    return this.connection.execute('insert_taxonomy', args, options)
  }

  /** The stream's taxonomies, in the shape that `setTaxonomy` takes. */
  async describeTaxonomies(
    { stream, latestGroupSequence = false }: { stream: StreamLocator; latestGroupSequence?: boolean },
    options?: ReadOptions,
  ): Promise<TaxonomySet<ResolvedLocator>[]> {
    const args = [...streamArgs(stream), boolArg(latestGroupSequence)]
    const groups = new Map<number, TaxonomySet<ResolvedLocator>>()
    for (const row of await this.connection.rows('describe_taxonomies', args, readDescription, options)) {
      const { dataProvider, streamId, startDate, weight } = row
      const group = groups.get(row.groupSequence) ?? {
        stream: { dataProvider, streamId },
        taxonomyItems: [],
        startDate,
      }
      group.taxonomyItems.push({
        childStream: { dataProvider: row.childDataProvider, streamId: row.childStreamId },
        weight,
      })
      groups.set(row.groupSequence, group)
    }
    return [...groups.values()]
  }

  /** One page of the taxonomies that were set within a range of heights. */
  async listTaxonomiesByHeight(
    params: ListTaxonomiesByHeightParams = {},
    options?: ReadOptions,
  ): Promise<TaxonomyQueryResult[]> {
    const { fromHeight, toHeight, limit = defaultLimit, offset = 0, latestOnly = false } = params
    const args = [
      // With both ends null, the node would look at only the last 1,000 blocks.
      intArg(fromHeight ?? 0, 'fromHeight', 0),
      intArg(toHeight, 'toHeight', 0),
      ...pageArgs(limit, offset, Number.MAX_SAFE_INTEGER),
      boolArg(latestOnly),
    ]
    return this.connection.rows('list_taxonomies_by_height', args, readTaxonomy, options)
  }

  /** Every taxonomy that was set within a range of heights. */
  iterateTaxonomiesByHeight(
    params: Omit<ListTaxonomiesByHeightParams, 'limit' | 'offset'> = {},
    options: PageOptions = {},
  ): AsyncIterable<TaxonomyQueryResult> {
    return paginate({
      pageSize: options.pageSize ?? defaultLimit,
      fetchPage: (limit, offset) => this.listTaxonomiesByHeight({ ...params, limit, offset }, options),
      keyOf: (row) => JSON.stringify(row),
    })
  }

  /** The taxonomies of the given streams. */
  getTaxonomiesForStreams(
    params: GetTaxonomiesForStreamsParams,
    options?: ReadOptions,
  ): Promise<TaxonomyQueryResult[]> {
    return collect(this.iterateTaxonomiesForStreams(params, options))
  }

  /** `getTaxonomiesForStreams`, asking for a hundred streams at a time. */
  async *iterateTaxonomiesForStreams(
    { streams, latestOnly = false }: GetTaxonomiesForStreamsParams,
    options?: ReadOptions,
  ): AsyncIterable<TaxonomyQueryResult> {
    for (let start = 0; start < streams.length; start += streamsPerCall) {
      const args = [...streamListArgs(streams.slice(start, start + streamsPerCall)), boolArg(latestOnly)]
      yield* await this.connection.rows('get_taxonomies_for_streams', args, readTaxonomy, options)
    }
  }
}
