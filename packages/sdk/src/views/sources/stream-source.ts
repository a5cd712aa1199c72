import { type Address, type Client, size } from 'viem'
import { type Connection, connect, pin } from '../../streams/connection.ts'
import { follow } from '../../streams/follow.ts'
import type { FollowOptions } from '../../streams/follow-logs.ts'
import { checkAddress } from '../../streams/input.ts'
import { type Decoded, readByDataId } from '../../streams/records.ts'
import type { Schema } from '../../streams/schema.ts'
import { InvalidConfigError, InvalidRowError, type Report } from '../errors.ts'
import type { Source } from '../source.ts'
import { type ChainSourceOptions, checkChainOptions, followChain, type RowEvent } from './follow-chain.ts'
import { type Provenance, type StreamRow, streamKey, toFields, toRow } from './stream-row.ts'

/** Which records `streamSource` follows. */
export type StreamSourceOptions<Value> = ChainSourceOptions & {
  client: Client
  schema: Schema<Value>
  /** Everybody by default. */
  publishers?: readonly Address[] | undefined
  /** The Data Streams contract; Somnia's own by default. */
  address?: Address | undefined
  /** Also compares all records on each pass, to see overwrites that log nothing. Needs `publishers`. */
  rescan?: boolean | undefined
}

type Write = RowEvent<Provenance> & { type: 'write' }

// As JSON it may be six times longer, and must still fit a frame.
const maxRecordBytes = 1024 * 1024

/** An unreadable record takes its key's row away, since the chain no longer holds that row. */
function toWrite({ data, value, error }: Decoded<object>, provenance: Provenance, report: Report): Write {
  const { publisher, dataId, blockNumber } = provenance
  const key = streamKey(publisher, { dataId })
  const problem = size(data) > maxRecordBytes ? 'It is larger than 1 MiB.' : error?.message
  if (problem) report(new InvalidRowError(`The record ${key} is left out. ${problem}`, { cause: error }))
  return { type: 'write', key, blockNumber, row: value && !problem ? toRow(value, provenance) : null }
}

async function* readWrites(
  connection: Connection,
  options: StreamSourceOptions<object> & FollowOptions,
  getRows: () => Map<string, Provenance>,
  report: Report,
): AsyncIterable<RowEvent<Provenance>> {
  const { schema, rescan, signal } = options
  let mustReadAgain = false

  // A rewrite names an index, which an overwrite may have shifted, so every record is read again by its id.
  async function* readAgain(blockNumber: bigint): AsyncIterable<Write> {
    const read = await pin(connection, { blockNumber, signal })
    for (const [key, known] of getRows()) {
      const record = await readByDataId(read, { schema, publisher: known.publisher }, known.dataId)
      yield record
        ? { ...toWrite(record, known, report), blockNumber }
        : { type: 'write', key, row: null, blockNumber }
    }
  }

  for await (const event of follow(connection, options)) {
    if (event.type === 'record') {
      yield toWrite(event.record, { ...event.record, recordIndex: event.record.index }, report)
    } else if (event.type === 'rewrite') {
      mustReadAgain = true
    } else {
      if (event.type === 'reorg') mustReadAgain = rescan === true
      else if (event.caughtUp && mustReadAgain) {
        yield* readAgain(event.blockNumber)
        mustReadAgain = false
      }
      yield event
    }
  }
}

/** The records of a Data Streams schema, one row for each publisher and key. An overwrite replaces its row. */
export function streamSource<Value extends object>(
  options: StreamSourceOptions<Value>,
): Source<StreamRow<Value>> {
  const { client, schema, address, fromBlock, rescan } = options
  checkChainOptions(options)
  const publishers = options.publishers?.map((publisher) => checkAddress('A publisher', publisher)).sort()
  if (rescan && !publishers) throw new InvalidConfigError('rescan needs a list of publishers. Give one.')
  const connection = connect(options)
  const source: Source<Provenance> = {
    id: ['streams', 1, client.chain?.id, address, schema.id, fromBlock, publishers ?? 'all', rescan].join(
      '/',
    ),
    fields: toFields(schema.fields),
    order: ['blockNumber', 'publisher', 'recordIndex'],
    follow: (context) =>
      followChain(
        {
          isAppendOnly: false,
          open: (start, getRows) => readWrites(connection, { ...options, ...start }, getRows, context.report),
        },
        context,
      ),
  }
  return source as unknown as Source<StreamRow<Value>>
}
