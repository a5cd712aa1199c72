import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Value } from '@attestream/attestation-verifier/codec'
import { boolArg, intArg, streamArgs, toInteger } from '../args.ts'
import { BridgeAction } from '../bridge/bridge-action.ts'
import { locate, type StreamLocator, toName } from '../identifiers.ts'
import type { ReadOptions } from '../node/connection.ts'
import { isTransient } from '../node/transport.ts'
import { collect } from '../paging.ts'
import { type CacheAwareResponse, readCacheNotices } from './cache.ts'
import {
  isTooSlow,
  type Page,
  type ReadRange,
  readChangePages,
  readPages,
  readRecord,
  type StreamRecord,
} from './pages.ts'
import { toPositionalArgs, type ValueType } from './procedures.ts'

/** What every read of records takes. */
export type SnapshotOptions = ReadOptions & {
  /** A block height: records stored after it are ignored. */
  frozenAt?: number | undefined
  useCache?: boolean | undefined
}

/** A range in Unix seconds, both ends included. With neither end, the latest record is read. */
export type GetRecordOptions = SnapshotOptions & {
  from?: number | undefined
  to?: number | undefined
  /** When an index is 100. By default the stream's `default_base_time`, or else its first record. */
  baseTime?: number | undefined
  /** Put before the action's name, as in `truflation_`. */
  prefix?: string | undefined
}

/** A range, and how many seconds back each value is compared. */
export type GetIndexChangeOptions = Omit<GetRecordOptions, 'prefix'> & { timeInterval: number }

/** The first record at or after `after`. */
export type GetFirstRecordOptions = SnapshotOptions & { after?: number | undefined }

/** The last record before `before`; on a composed stream, at or before it. */
export type GetLastRecordOptions = SnapshotOptions & { before?: number | undefined }

/** The older calling style, which puts the stream among the options and gives the bare result. */
type WithStream<Options> = Options & { stream: StreamLocator }
type Series = StreamRecord[]
type Either<T> = Promise<T | CacheAwareResponse<T>>

function isWithStream<Options>(input: StreamLocator | WithStream<Options>): input is WithStream<Options> {
  return typeof input === 'object' && input !== null && 'stream' in input
}

async function respond<Options extends GetRecordOptions, T>(
  input: StreamLocator | WithStream<Options>,
  given: Options | undefined,
  read: (stream: StreamLocator, options: Options) => Promise<Page[]>,
  select: (records: Series) => T,
): Either<T> {
  const [stream, options] = isWithStream(input) ? [input.stream, input] : [input, given ?? ({} as Options)]
  const pages = await read(stream, options)
  const records = pages.flatMap((page) => page.records)
  const data = select(records)
  if (isWithStream(input)) return data
  const logs = pages.flatMap((page) => page.logs)
  const cache = readCacheNotices(logs)
  if (!cache) return { data, logs }
  const [dataProvider, streamId] = locate(stream)
  const { from, to, frozenAt } = options
  return {
    data,
    logs,
    cache: { ...cache, streamId, dataProvider, from, to, frozenAt, rowsServed: records.length },
  }
}

function all(records: Series): Series {
  return records
}

function only(records: Series): StreamRecord | null {
  return records[0] ?? null
}

async function* flatten(pages: AsyncIterable<Page>): AsyncGenerator<StreamRecord> {
  for await (const page of pages) yield* page.records
}

/** Reads of primitive and composed streams. A read that fails throws, and no read stops at the node's 10,000 rows. */
export class StreamReader extends BridgeAction {
  /** The records of a range, led by the last one at or before `from`. */
  getRecord(stream: StreamLocator, options?: GetRecordOptions): Promise<CacheAwareResponse<Series>>
  getRecord(input: WithStream<GetRecordOptions>): Promise<Series>
  getRecord(input: StreamLocator | WithStream<GetRecordOptions>, options?: GetRecordOptions): Either<Series> {
    return respond(input, options, (stream, given) => collect(this.#pages('get_record', stream, given)), all)
  }

  /** `getRecord`, holding one page in memory at a time. */
  iterateRecords(stream: StreamLocator, options: GetRecordOptions = {}): AsyncIterable<StreamRecord> {
    return flatten(this.#pages('get_record', stream, options))
  }

  /** The records of a range, scaled so that the value at the base time is 100. */
  getIndex(stream: StreamLocator, options?: GetRecordOptions): Promise<CacheAwareResponse<Series>>
  getIndex(input: WithStream<GetRecordOptions>): Promise<Series>
  getIndex(input: StreamLocator | WithStream<GetRecordOptions>, options?: GetRecordOptions): Either<Series> {
    return respond(input, options, (stream, given) => collect(this.#pages('get_index', stream, given)), all)
  }

  /** `getIndex`, holding one page in memory at a time. */
  iterateIndex(stream: StreamLocator, options: GetRecordOptions = {}): AsyncIterable<StreamRecord> {
    return flatten(this.#pages('get_index', stream, options))
  }

  /** The index's change in percent over `timeInterval`, for each record that has an earlier one. */
  getIndexChange(stream: StreamLocator, options: GetIndexChangeOptions): Promise<CacheAwareResponse<Series>>
  getIndexChange(input: WithStream<GetIndexChangeOptions>): Promise<Series>
  getIndexChange(
    input: StreamLocator | WithStream<GetIndexChangeOptions>,
    options?: GetIndexChangeOptions,
  ): Either<Series> {
    return respond(input, options, (stream, given) => collect(this.#changePages(stream, given)), all)
  }

  /** `getIndexChange`, holding one page in memory at a time. */
  iterateIndexChange(stream: StreamLocator, options: GetIndexChangeOptions): AsyncIterable<StreamRecord> {
    return flatten(this.#changePages(stream, options))
  }

  /** The oldest record, or null if there is none. */
  getFirstRecord(
    stream: StreamLocator,
    options?: GetFirstRecordOptions,
  ): Promise<CacheAwareResponse<StreamRecord | null>>
  getFirstRecord(input: WithStream<GetFirstRecordOptions>): Promise<StreamRecord | null>
  getFirstRecord(
    input: StreamLocator | WithStream<GetFirstRecordOptions>,
    options?: GetFirstRecordOptions,
  ): Either<StreamRecord | null> {
    const read = async (stream: StreamLocator, given: GetFirstRecordOptions): Promise<Page[]> => [
      await this.#read('get_first_record', stream, [intArg(given.after, 'after')], [], given),
    ]
    return respond(input, options, read, only)
  }

  /** The newest record, or null if there is none. */
  getLastRecord(
    stream: StreamLocator,
    options?: GetLastRecordOptions,
  ): Promise<CacheAwareResponse<StreamRecord | null>>
  getLastRecord(input: WithStream<GetLastRecordOptions>): Promise<StreamRecord | null>
  getLastRecord(
    input: StreamLocator | WithStream<GetLastRecordOptions>,
    options?: GetLastRecordOptions,
  ): Either<StreamRecord | null> {
    const read = async (stream: StreamLocator, given: GetLastRecordOptions): Promise<Page[]> => [
      await this.#read('get_last_record', stream, [intArg(given.before, 'before')], [], given),
    ]
    return respond(input, options, read, only)
  }

  /** Calls any view that gives `event_time` and `value`. A private node hides its parameter names, so there the order of `args` counts. */
  async customProcedureWithArgs(
    procedure: string,
    args: Readonly<Record<string, ValueType | readonly ValueType[]>>,
    options: ReadOptions = {},
  ): Promise<Series> {
    const name = toName(procedure, 'The procedure')
    const values = await toPositionalArgs(this.connection.session, name, args, options.signal)
    return this.connection.rows(name, values, readRecord, options)
  }

  async #read(
    action: string,
    stream: StreamLocator,
    leading: Value[],
    trailing: Value[],
    options: SnapshotOptions,
    shouldRetry?: (error: unknown) => boolean,
  ): Promise<Page> {
    const frozenAt = intArg(options.frozenAt, 'frozenAt', 0)
    const useCache = options.useCache ? [boolArg(true)] : []
    const args = [...streamArgs(stream), ...leading, frozenAt, ...trailing, ...useCache]
    const { rows, logs } = await this.connection.call(action, args, options, shouldRetry)
    return { records: rows.map(readRecord), logs }
  }

  #rangeReader(
    action: string,
    stream: StreamLocator,
    trailing: Value[],
    options: SnapshotOptions,
  ): ReadRange {
    return ({ from, to }) => {
      // A range that timed out is narrowed after one more try, rather than asked for again and again.
      let timeouts = 0
      const shouldRetry = (error: unknown): boolean =>
        isTransient(error) && !(isTooSlow(error) && ++timeouts > 1)
      return this.#read(
        action,
        stream,
        [intArg(from, 'from'), intArg(to, 'to')],
        trailing,
        options,
        shouldRetry,
      )
    }
  }

  #pages(
    action: 'get_record' | 'get_index',
    stream: StreamLocator,
    options: GetRecordOptions,
  ): AsyncGenerator<Page> {
    const { frozenAt, signal, prefix = '' } = options
    const [from, to] = [options.from ?? undefined, options.to ?? undefined]
    if (from !== undefined && to !== undefined && from > to) {
      throw new InvalidInputError(`from (${from}) is after to (${to}). Swap them.`)
    }
    const trailing = action === 'get_index' ? [intArg(options.baseTime, 'baseTime')] : []
    const read = this.#rangeReader(toName(prefix + action, 'The prefix'), stream, trailing, options)
    return readPages(read, { from, to }, async () => ({
      first: (await this.getFirstRecord({ stream, frozenAt, signal }))?.eventTime ?? 0,
      last: (await this.getLastRecord({ stream, frozenAt, signal }))?.eventTime ?? 0,
    }))
  }

  async *#changePages(stream: StreamLocator, options: GetIndexChangeOptions): AsyncGenerator<Page> {
    const intervalSeconds = toInteger(options.timeInterval, 'timeInterval', 1)
    const [from, to] = [options.from ?? undefined, options.to ?? undefined]
    const trailing = [intArg(options.baseTime, 'baseTime'), intArg(intervalSeconds, 'timeInterval')]
    const readChanges = this.#rangeReader('get_index_change', stream, trailing, options)
    if ((from ?? to) === undefined) return yield await readChanges({ from, to })
    const readRecords = this.#rangeReader('get_record', stream, [], options)
    const recordPages = this.#pages('get_record', stream, { ...options, prefix: '' })
    yield* readChangePages(readChanges, readRecords, recordPages, { from, to, intervalSeconds })
  }
}
