import { InvalidInputError } from '@attestream/attestation-verifier'
import type { InsertProgress } from '@attestream/sdk/truf'
import {
  CsvError,
  type CsvOptions,
  type ImportPlan,
  maxCsvBytes,
  type ParsedCsv,
  parseRecordsCsv,
  planImport,
} from '@attestream/sdk/truf/csv'
import { type Command, Option } from 'commander'
import { readInput } from '../input.ts'
import { formatTime, type Output } from '../output.ts'
import { action, type Context } from '../run.ts'
import { addSpendingOptions, confirmSpending, formatFee, type SpendingOptions } from './confirm.ts'
import { connectSigner, locateStream, streamHelp } from './connect.ts'

type Options = SpendingOptions & CsvOptions & { provider?: string; skipZeros?: boolean; dryRun?: boolean }

export function defineImport(command: Command): void {
  addSpendingOptions(command)
    .description(
      "Insert a CSV file's series, for 1 TRUF per ten records. Rows that the stream already has cost nothing, so an interrupted import can be run again.",
    )
    .summary('Insert the records of a CSV file')
    .argument('<stream>', streamHelp)
    .argument('<file>', 'the CSV file, or - for standard input')
    .option('--provider <address>', "the stream's provider (default: the key's address)")
    .option('--time-column <column>', 'a heading, or a position from 1')
    .option('--value-column <column>', 'a heading, or a position from 1')
    .option('--delimiter <character>', 'the separator, or "tab"', (text) =>
      /^(?:tab|\\t)$/.test(text) ? '\t' : text,
    )
    .addOption(new Option('--decimal-mark <mark>', 'for numbers like 1,234').choices(['.', ',']))
    .addOption(new Option('--date-order <order>', 'for dates like 01/02/2024').choices(['dmy', 'mdy', 'ymd']))
    .addOption(
      new Option('--frequency <period>', 'which rows to take from a file that mixes periods').choices([
        'year',
        'half',
        'quarter',
        'month',
        'week',
        'day',
      ]),
    )
    .option(
      '--where <column=text>',
      'which rows to take from a file of several series, as in geo=DE (repeatable)',
      addCondition,
    )
    .option('--skip-zeros', 'leave out zeros, if the stream would drop them')
    .option('--dry-run', 'state what would be sent, and stop')
    .action(action(importFile))
}

function addCondition(text: string, earlier: CsvOptions['where']): CsvOptions['where'] {
  const [, column, wanted] = /^([^=]+)=(.*)$/s.exec(text) ?? []
  if (column === undefined || wanted === undefined)
    throw new InvalidInputError('--where takes a column and its text, as in --where geo=DE.')
  if (earlier && Object.hasOwn(earlier, column))
    throw new InvalidInputError('--where names one column twice. Import one series at a time.')
  return { ...earlier, [column]: wanted }
}

function parseFile(bytes: Uint8Array, options: CsvOptions): ParsedCsv {
  try {
    return parseRecordsCsv(bytes, options)
  } catch (error) {
    if (!(error instanceof CsvError && error.option)) throw error
    const flag = `--${error.option.replace(/[A-Z]/, (capital) => `-${capital.toLowerCase()}`)}`
    throw new InvalidInputError(error.message.replace(/\w+\.$/, `${flag}.`))
  }
}

function countRecords({ length }: readonly unknown[]): string {
  return `${length} record${length === 1 ? '' : 's'}`
}

function describe({ records, skipped, source }: ParsedCsv, plan: ImportPlan): string {
  const ends = [...new Set([records[0], records.at(-1)])].flatMap((record) =>
    record ? `${formatTime(record.eventTime)} = ${record.value}` : [],
  )
  const reasons = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const lines = skipped.filter((skip) => skip.reason === reason).map(({ line }) => line)
    return `Skipped (${reason}): line ${lines.slice(0, 10).join(', ')}${lines.length > 10 ? ` and ${lines.length - 10} more` : ''}.`
  })
  const future = records.filter(({ eventTime }) => eventTime * 1000 > Date.now()).length
  const unit = source.unit && `, without the ${source.unit} sign`
  const zeros = plan.droppedZeros.length > 0 ? `, ${plan.droppedZeros.length} zeros left out` : ''
  return [
    `Read ${countRecords(records)} from ${source.timeColumn} and ${source.valueColumn}${unit}: ${ends.join(' to ')}.`,
    ...reasons,
    ...(future > 0
      ? [`Warning: ${future} are dated in the future, and would hide the latest real value.`]
      : []),
    `${plan.added} new, ${plan.revised} revised, ${plan.unchanged} already there${zeros}. The fee is ${formatFee(plan.fee)}.`,
  ].join('\n')
}

/** Prints a line for each twentieth of the way. */
function reportProgress(): (progress: InsertProgress) => void {
  let shown = -1
  return ({ landed, total }) => {
    const step = Math.floor((20 * landed) / total)
    if (step > shown) console.error(`${landed} of ${total} records landed`)
    shown = step
  }
}

async function importFile({
  args: [name = '', file = ''],
  options,
  signal,
}: Context<Options>): Promise<Output> {
  const parsed = parseFile(await readInput(file, maxCsvBytes), options)
  const client = await connectSigner(options)
  const stream = await locateStream(client, name, options.provider)
  const plan = await planImport(client, stream, parsed.records, { signal })
  const { records, droppedZeros, ...counts } = plan
  const firstZero = parsed.records.find(({ eventTime }) => eventTime === droppedZeros[0]?.eventTime)
  if (firstZero && !options.skipZeros) {
    throw new InvalidInputError(
      `Line ${firstZero.line}: this stream drops zeros. Pass --skip-zeros, or use a stream made with --allow-zeros.`,
    )
  }
  const json = { ...stream, ...counts, zerosLeftOut: droppedZeros.length, skipped: parsed.skipped }
  if (options.dryRun || records.length === 0)
    return { json: { ...json, txHashes: [] }, text: describe(parsed, plan) }

  await confirmSpending(describe(parsed, plan), { yes: options.yes, signal })
  const { txHashes } = await client
    .loadAction()
    .insertRecords(records, { signal, onProgress: reportProgress() })
  return {
    json: { ...json, txHashes },
    text: `Inserted ${countRecords(records)} into ${stream.streamId} for ${formatFee(plan.fee)}.`,
  }
}
