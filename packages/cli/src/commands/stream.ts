import { AttestreamError } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal } from '@attestream/attestation-verifier/codec'
import { fees, type GetRecordOptions, StreamNotFoundError, StreamType } from '@attestream/sdk/truf'
import { parseTime } from '@attestream/sdk/truf/csv'
import { type Command, Option } from 'commander'
import { parseWholeNumber } from '../input.ts'
import { formatTime, type Output } from '../output.ts'
import { action, type Context } from '../run.ts'
import {
  addSpendingOptions,
  announce,
  confirmSpending,
  formatFee,
  type SpendingOptions,
} from '../truf/confirm.ts'
import {
  addressOrOwn,
  addTrufOptions,
  connectReader,
  connectSigner,
  locateStream,
  streamHelp,
  type TrufOptions,
} from '../truf/connect.ts'
import { defineImport } from '../truf/stream-import.ts'
import { csvHelp, formatRows, take } from '../truf/tables.ts'

type CreateOptions = SpendingOptions & { type: StreamType; allowZeros?: boolean }
type ListOptions = TrufOptions & { provider?: string; all?: boolean; csv?: boolean }
type ReadOptions = TrufOptions & GetRecordOptions & { provider?: string; index?: boolean; csv?: boolean }

const providerHelp = "the provider (default: the key's address)"

class StreamExistsError extends AttestreamError {
  override readonly name = 'StreamExistsError'

  constructor(streamId: string, type: string) {
    super('STREAM_EXISTS', `You already have the ${type} stream ${streamId}. Use it, or choose another name.`)
  }
}

export function define(command: Command): void {
  command.description('Create, list, read and fill TRUF.NETWORK streams.')
  addSpendingOptions(command.command('create'))
    .description('Create a stream, for 100 TRUF.')
    .argument('<name>', 'a name to derive the id from, or an id')
    .addOption(
      new Option('--type <type>', 'what it holds')
        .choices(Object.values(StreamType))
        .default(StreamType.Primitive),
    )
    .option('--allow-zeros', 'store zeros, which the node otherwise drops')
    .action(action(create))
  addTrufOptions(command.command('list'))
    .description("List a provider's streams.")
    .option('--provider <address>', providerHelp)
    .addOption(new Option('--all', "every provider's").conflicts('provider'))
    .option('--csv', csvHelp)
    .action(action(list))
  addTrufOptions(command.command('read'))
    .description("Print a stream's latest record, or those of a range.")
    .argument('<stream>', streamHelp)
    .option('--provider <address>', providerHelp)
    .option('--from <time>', 'a date in UTC or Unix seconds; the record in force then comes first', parseTime)
    .option('--to <time>', 'the last moment to include', parseTime)
    .option('--frozen-at <height>', 'ignore what was stored after this TN block', parseWholeNumber)
    .option('--index', 'scale the values so that the base time is 100')
    .addOption(
      new Option('--base-time <time>', "the index's base time").argParser(parseTime).implies({ index: true }),
    )
    .option('--csv', csvHelp)
    .action(action(read))
  defineImport(command.command('import'))
}

async function create({ args: [name = ''], options, signal }: Context<CreateOptions>): Promise<Output> {
  const { type, allowZeros, yes } = options
  const client = await connectSigner(options)
  const stream = await locateStream(client, name, undefined)
  try {
    throw new StreamExistsError(
      stream.streamId.getId(),
      await client.loadAction().getType(stream, { signal }),
    )
  } catch (error) {
    if (!(error instanceof StreamNotFoundError)) throw error
  }
  await confirmSpending(`Creating the ${type} stream ${stream.streamId} costs ${formatFee(fees.stream)}.`, {
    yes,
    signal,
  })
  const { txHash } = await client.deployStream(stream.streamId, type, {
    allowZeros,
    signal,
    onSigned: announce,
  })
  const { height } = await client.waitForTx(txHash, undefined, { signal })
  return {
    json: { ...stream, type, txHash, height, fee: fees.stream },
    text: `Created ${stream.streamId} under provider ${stream.dataProvider}.`,
  }
}

async function list({ options, signal }: Context<ListOptions>): Promise<Output> {
  const client = await connectReader(options)
  const dataProvider = options.all ? undefined : addressOrOwn(client, options.provider, '--provider or --all')
  const streams = await take(client.iterateStreams({ dataProvider }, { signal }))
  const rows = streams.map((row) =>
    [row.dataProvider, row.streamId, row.streamType, row.createdAt].map(String),
  )
  return {
    json: { streams },
    text: formatRows(['provider', 'stream', 'type', 'height'], rows, 'No streams.', options.csv),
  }
}

async function read({ args: [name = ''], options, signal }: Context<ReadOptions>): Promise<Output> {
  const client = await connectReader(options)
  const stream = await locateStream(client, name, options.provider)
  const { from, to, frozenAt, baseTime } = options
  const method = options.index ? 'getIndex' : 'getRecord'
  const { data } = await client.loadAction()[method](stream, { from, to, frozenAt, baseTime, signal })
  const records = data.map(({ eventTime, value }) => ({
    eventTime,
    value: formatDecimal(parseDecimal(value, 18), 18),
  }))
  const rows = records.map(({ eventTime, value }) => [formatTime(eventTime), value])
  return {
    json: { ...stream, records },
    text: formatRows(['time', 'value'], rows, 'No records.', options.csv),
  }
}
