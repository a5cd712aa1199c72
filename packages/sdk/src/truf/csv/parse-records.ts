import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, quote } from '@attestream/attestation-verifier/codec'
import { toValue } from '../args.ts'
import { CsvError, type CsvOptions } from './errors.ts'
import { describeColumn, findLayout, type Layout, widthOf } from './layout.ts'
import { type DecimalMark, isMissing, isNumber, readNumber, unitOf } from './numbers.ts'
import { type Row, readTable } from './table.ts'
import { explainTime, isTime, plausibleOrders, readTime, type Time } from './times.ts'

/** A record, and the line of the file that it came from. */
export type CsvRecord = { eventTime: number; value: string; line: number }

/** A line that gave no record, and why. */
export type SkippedLine = { line: number; reason: 'no value' | 'not data' | 'repeated' | 'other frequency' }

/** A file's series in order of time, with what was left out and how the file was read. */
export type ParsedCsv = {
  records: CsvRecord[]
  skipped: SkippedLine[]
  /** The columns, as a message would name them, and the currency or percent sign that was dropped. */
  source: { timeColumn: string; valueColumn: string; unit: string }
}

type Cell = { line: number; text: string }
type Entry = { line: number; time: string; value: string }

function toEntries(rows: Row[], layout: Layout, skipped: SkippedLine[]): Entry[] {
  const { header, timeColumn, partColumn, valueColumn } = layout
  const headerWidth = widthOf(header)
  const lastTimed = rows.findLast(({ cells }) => isTime(cells[timeColumn] ?? ''))?.line ?? 0
  const entries: Entry[] = []
  let year = ''
  for (const row of rows.filter((row) => row !== header)) {
    const { line, cells } = row
    const part = partColumn === undefined ? '' : (cells[partColumn] ?? '')
    // Tables by month often give the year only once.
    year = cells[timeColumn] || (part && year)
    const [time, value] = [`${year} ${part}`.trim(), cells[valueColumn] ?? '']
    const isOutside = entries.length === 0 || line > lastTimed
    const isLabel = time !== '' && !/^\d|\d$/.test(time) && !isTime(time)
    if (line < (header?.line ?? 0) || (isOutside && isLabel) || !(isNumber(value) || isTime(time))) {
      skipped.push({ line, reason: 'not data' })
    } else if (cells.slice(Math.max(headerWidth, valueColumn + 1)).some(isNumber)) {
      throw new CsvError(
        'The row has more cells than the heading. Put quotes around a number that holds the separator.',
        { line },
      )
    } else {
      entries.push({ line, time, value })
    }
  }
  return entries
}

/** Reads a whole column under the one convention that fits all of it. If two fit and disagree, the file is ambiguous. */
function readColumn<Convention, T>(
  cells: Cell[],
  conventions: readonly Convention[],
  read: (text: string, convention: Convention) => T | undefined,
  explain: { option: keyof CsvOptions; unreadable: (text: string) => string; ambiguous: string },
): T[] {
  let readings = conventions.map((convention) => ({ convention, values: [] as T[] }))
  for (const { line, text } of cells) {
    readings = readings.filter(({ convention, values }) => {
      const value = read(text, convention)
      return value !== undefined && values.push(value)
    })
    if (readings.length > 0) continue
    const fitsAnother = conventions.some((convention) => read(text, convention) !== undefined)
    const problem = fitsAnother
      ? 'is not written as the lines above it are. Write them all one way.'
      : explain.unreadable(text)
    throw new CsvError(`${quote(text)} ${problem}`, { line })
  }
  const [chosen = [], ...others] = readings.map(({ values }) => values)
  const disputed = cells.find((_, index) =>
    others.some((other) => JSON.stringify(other[index]) !== JSON.stringify(chosen[index])),
  )
  if (disputed)
    throw new CsvError(`${quote(disputed.text)} ${explain.ambiguous}`, {
      line: disputed.line,
      option: explain.option,
    })
  return chosen
}

function readTimes(cells: Cell[], { dateOrder }: CsvOptions): Time[] {
  const orders = dateOrder ? [dateOrder] : [...new Set(cells.flatMap(({ text }) => plausibleOrders(text)))]
  const ambiguous = 'could have its day or its month first.'
  return readColumn(cells, orders, readTime, { option: 'dateOrder', unreadable: explainTime, ambiguous })
}

function readValues(cells: Cell[], delimiter: string, { decimalMark }: CsvOptions): string[] {
  // Those who write decimal commas do not separate with commas, unless they quote them.
  const isDotted = delimiter === ',' && !cells.some(({ text }) => text.includes(','))
  const marks: DecimalMark[] = decimalMark ? [decimalMark] : isDotted ? ['.'] : ['.', ',']
  const values = readColumn(cells, marks, readNumber, {
    option: 'decimalMark',
    unreadable: () => 'is not a number. Correct it, or empty the cell.',
    ambiguous: 'could have decimals or thousands.',
  })
  return values.map((value, index) => {
    try {
      return formatDecimal(parseDecimal(toValue(value), 18), 18)
    } catch (error) {
      throw error instanceof InvalidInputError
        ? new CsvError(error.message, { line: cells[index]?.line })
        : error
    }
  })
}

function findUnit(entries: Entry[]): string {
  const unit = unitOf(entries[0]?.value ?? '')
  const odd = entries.find(({ value }) => unitOf(value) !== unit)
  if (odd)
    throw new CsvError(`${quote(odd.value)} has another unit than the lines above it. Use one.`, {
      line: odd.line,
    })
  return unit
}

/**
 * Reads one series from a CSV file as spreadsheets and statistics offices export it. A period counts from its
 * first second, in UTC. Where the file could mean two things, it throws `CsvError` rather than guess.
 */
export function parseRecordsCsv(input: Uint8Array | string, options: CsvOptions = {}): ParsedCsv {
  const { rows, delimiter } = readTable(input, options.delimiter)
  const layout = findLayout(rows, options)
  const skipped: SkippedLine[] = []
  const dated = toEntries(rows, layout, skipped)
  // A row without a value may still be the one that shows which way round the dates are.
  const allTimes = readTimes(
    dated.map(({ line, time }) => ({ line, text: time })),
    options,
  )
  const hasValue = dated.map(({ value }) => !isMissing(value))
  const entries = dated.filter((_, index) => hasValue[index])
  const times = allTimes.filter((_, index) => hasValue[index])
  for (const { line } of dated.filter((_, index) => !hasValue[index]))
    skipped.push({ line, reason: 'no value' })
  const values = readValues(
    entries.map(({ line, value }) => ({ line, text: value })),
    delimiter,
    options,
  )
  const wanted = options.frequency ?? times[0]?.frequency
  const byTime = new Map<number, CsvRecord>()
  for (const [index, { line, time }] of entries.entries()) {
    const [{ seconds, frequency }, value] = [times[index] as Time, values[index] as string]
    const earlier = byTime.get(seconds)
    if (frequency !== wanted) {
      if (!options.frequency)
        throw new CsvError(`${quote(time)} is a ${frequency}, after rows by ${wanted}.`, {
          line,
          option: 'frequency',
        })
      skipped.push({ line, reason: 'other frequency' })
    } else if (!earlier) {
      byTime.set(seconds, { eventTime: seconds, value, line })
    } else if (earlier.value === value) {
      skipped.push({ line, reason: 'repeated' })
    } else {
      throw new CsvError(
        `${quote(time)} has another value on line ${earlier.line}. Keep one series, with one row for each time.`,
        { line },
      )
    }
  }
  if (byTime.size === 0)
    throw new CsvError('The file has no rows with both a time and a value. Give each time a row of its own.')
  const { header, timeColumn, valueColumn } = layout
  return {
    records: [...byTime.values()].sort((a, b) => a.eventTime - b.eventTime),
    skipped: skipped.sort((a, b) => a.line - b.line),
    source: {
      timeColumn: describeColumn(header, timeColumn),
      valueColumn: describeColumn(header, valueColumn),
      unit: findUnit(entries),
    },
  }
}
