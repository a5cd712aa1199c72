import { quote } from '@attestream/attestation-verifier/codec'
import { findUnit, plausibleMarks, readTimes, readValues } from './columns.ts'
import { type SkippedLine, toEntries } from './entries.ts'
import { CsvError, type CsvOptions } from './errors.ts'
import { describeColumn, describeColumns } from './headings.ts'
import { findLayout } from './layout.ts'
import { isMissing } from './numbers.ts'
import { assertOneSeries, explainTwoSeries } from './series.ts'
import { readTable } from './table.ts'
import type { Time } from './times.ts'

/** A record, and the line of the file that it came from. */
export type CsvRecord = { eventTime: number; value: string; line: number }

/** A file's series in order of time, with what was left out and how the file was read. */
export type ParsedCsv = {
  records: CsvRecord[]
  skipped: SkippedLine[]
  /** The columns, as a message would name them, and the currency or percent sign that was dropped. */
  source: { timeColumn: string; valueColumn: string; unit: string }
}

/**
 * Reads one series from a CSV file as spreadsheets and statistics offices export it. A period counts from its
 * first second, in UTC. Where the file could mean two things, it throws `CsvError` rather than guess.
 */
export function parseRecordsCsv(input: Uint8Array | string, options: CsvOptions = {}): ParsedCsv {
  const { rows, delimiter } = readTable(input, options.delimiter)
  const layout = findLayout(rows, options)
  const skipped: SkippedLine[] = []
  const dated = toEntries(rows, layout, options, skipped)
  // A row without a value may still be the one that shows which way round the dates are.
  const allTimes = readTimes(
    dated.map(({ line, time }) => ({ line, text: time })),
    options,
  )
  const hasValue = dated.map(({ value }) => !isMissing(value))
  const entries = dated.filter((_, index) => hasValue[index])
  const times = allTimes.filter((_, index) => hasValue[index])
  assertOneSeries(
    entries.map(({ row }) => row),
    layout,
  )
  // A line of a grid is named once, however many of its cells are empty.
  for (const line of new Set(dated.flatMap(({ line }, index) => (hasValue[index] ? [] : line))))
    skipped.push({ line, reason: 'no value' })
  const values = readValues(
    entries.map(({ line, value }) => ({ line, text: value })),
    options.decimalMark ? [options.decimalMark] : plausibleMarks(entries, times, delimiter),
  )
  const wanted = options.frequency ?? times[0]?.frequency
  const byTime = new Map<number, CsvRecord>()
  for (const [index, { row, line, time }] of entries.entries()) {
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
      const earlierRow = entries.find((entry) => entry.line === earlier.line)?.row ?? row
      throw (
        explainTwoSeries(earlierRow, row, layout) ??
        new CsvError(
          `${quote(time)} has another value on line ${earlier.line}. Keep one series, with one row for each time.`,
          { line },
        )
      )
    }
  }
  if (byTime.size === 0 && entries.length > 0)
    throw new CsvError(`No row is by ${wanted}; the first is by ${times[0]?.frequency}.`, {
      option: 'frequency',
    })
  if (byTime.size === 0)
    throw new CsvError('The file has no rows with both a time and a value. Give each time a row of its own.')
  const { headings, timeColumn, valueColumns } = layout
  return {
    records: [...byTime.values()].sort((a, b) => a.eventTime - b.eventTime),
    skipped: skipped.sort((a, b) => a.line - b.line),
    source: {
      timeColumn: describeColumn(headings, timeColumn),
      valueColumn: describeColumns(headings, valueColumns),
      unit: findUnit(entries),
    },
  }
}
