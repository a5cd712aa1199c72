import type { Address } from 'viem'
import { inBatches } from './batches.ts'
import { type Time, type TimeOf, toTimeReader } from './by-time.ts'
import { type Connection, pin, type Reader, type ReadOptions } from './connection.ts'
import { checkInteger } from './input.ts'
import { type Publishers, resolvePublishers } from './publishers.ts'
import { collect, readCount, readPage, type Stream, type StreamRecord } from './records.ts'
import type { Schema } from './schema.ts'

/** Whose records to merge, and by what. */
export type MergeParameters<Value> = ReadOptions & {
  schema: Schema<Value>
  publishers: Publishers
  time: TimeOf<NoInfer<Value>>
  /** How many records are sorted at once; memory holds twice that and a few pages. Default: 10,000. */
  bufferSize?: number | undefined
}

/** A record's place in the merged order. Equal times go by the list of publishers, then by index. */
type Place = { time: Time; rank: number; index: number }
type Entry<Value> = Place & { record: StreamRecord<Value> }
/** `places` holds the page's earliest and latest records, once it has been read. */
type Page<Value> = {
  stream: Stream<Value>
  rank: number
  start: number
  end: number
  places?: [Place, Place]
}

/**
 * Publishers choose their times and may overwrite, so no stream can be assumed to be in order. Each pass therefore
 * selects the earliest `bufferSize` records still due. The first reads every page, and later ones only those
 * that can contribute.
 */
export async function* merge<Value>(
  connection: Connection,
  parameters: MergeParameters<Value>,
): AsyncGenerator<StreamRecord<Value>> {
  const { schema, signal } = parameters
  const timeOf = toTimeReader(schema, parameters.time)
  const bufferSize = checkInteger('bufferSize', parameters.bufferSize ?? 10_000, 1)
  const publishers = await resolvePublishers(parameters.publishers, { signal })
  const read = await pin(connection, parameters)

  let pages = await listPages(read, schema, publishers, connection.pageSize)
  let delivered: Place | undefined
  const isDue = (place: Place): boolean => !delivered || compare(place, delivered) > 0
  while (pages.length > 0) {
    let buffer: Entry<Value>[] = []
    let cutoff: Place | undefined
    async function readIfNeeded(at: number): Promise<[Page<Value>, StreamRecord<Value>[] | undefined]> {
      const page = pages[at] as Page<Value>
      const isTooLate = cutoff && page.places && compare(page.places[0], cutoff) > 0
      return [page, isTooLate ? undefined : await readPage(read, page.stream, page.start, page.end)]
    }
    // After the first pass, each page read may rule the next ones out.
    for await (const [page, records] of inBatches(pages.length, readIfNeeded, delivered ? 1 : undefined)) {
      if (!records) break
      const entries: Entry<Value>[] = []
      for (const record of records) {
        if (!record.error)
          entries.push({ time: timeOf(record.value), rank: page.rank, index: record.index, record })
        // A malformed record has no time, so it is reported when first met.
        else if (!delivered) yield record
      }
      const due = entries.filter(isDue).sort(compare)
      page.places = due[0] && [toPlace(due[0]), toPlace(due.at(-1) as Place)]
      buffer.push(...due)
      if (buffer.length >= 2 * bufferSize) {
        buffer = buffer.sort(compare).slice(0, bufferSize)
        cutoff = buffer.at(-1)
      }
    }
    buffer = buffer.sort(compare).slice(0, bufferSize)
    for (const { record } of buffer) yield record
    delivered = buffer.at(-1)
    pages = pages
      .filter((page): page is Required<Page<Value>> => page.places !== undefined && isDue(page.places[1]))
      .sort((a, b) => compare(a.places[0], b.places[0]))
  }
}

async function listPages<Value>(
  read: Reader,
  schema: Schema<Value>,
  publishers: readonly Address[],
  pageSize: number,
): Promise<Page<Value>[]> {
  const byPublisher = inBatches(publishers.length, async (rank) => {
    const stream = { schema, publisher: publishers[rank] as Address }
    const count = await readCount(read, stream)
    return Array.from({ length: Math.ceil(count / pageSize) }, (_, page) => ({
      stream,
      rank,
      start: page * pageSize,
      end: Math.min((page + 1) * pageSize, count),
    }))
  })
  return (await collect(byPublisher)).flat()
}

function toPlace({ time, rank, index }: Place): Place {
  return { time, rank, index }
}

function compare(a: Place, b: Place): number {
  if (a.time < b.time) return -1
  return a.time > b.time ? 1 : a.rank - b.rank || a.index - b.index
}
