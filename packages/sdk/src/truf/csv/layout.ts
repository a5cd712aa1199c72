import { quote } from '@attestream/attestation-verifier/codec'
import { CsvError, type CsvOptions } from './errors.ts'
import { isMissing, isNumber } from './numbers.ts'
import { isDataRow, maxColumns, type Row, sampleSize } from './table.ts'
import { isPartOfYear, isTime } from './times.ts'

/** Where a table keeps its series. `partColumn` holds the month or quarter beside a column of years. */
export type Layout = {
  header: Row | undefined
  timeColumn: number
  partColumn: number | undefined
  valueColumn: number
}

type ColumnOption = 'timeColumn' | 'valueColumn'

const maxSampledCells = 50_000
const usualHeadings = {
  timeColumn:
    /^(?:event[_ ]?time|time[_ ]period|(?:observation|ref)_date|date|time(?:stamp)?|period|datum|fecha|year)$/i,
  valueColumn: /^(?:(?:obs|observation)[_ ])?(?:value|wert|valeur|valore?|waarde)$/i,
}

export function describeColumn(header: Row | undefined, column: number): string {
  const heading = header?.cells[column]
  return heading ? quote(heading) : `column ${column + 1}`
}

/** How many columns the headings cover. */
export function widthOf(header: Row | undefined): number {
  return header ? header.cells.length : Number.POSITIVE_INFINITY
}

function findNamed(sample: Row[], name: string, option: ColumnOption): number {
  const wanted = name.trim().toLowerCase()
  if (/^[1-9]\d?\d?$/.test(wanted)) return Number(wanted) - 1
  for (const { cells } of sample) {
    const column = cells.findIndex((cell) => cell.toLowerCase() === wanted)
    if (column >= 0) return column
  }
  throw new CsvError(`No column is headed ${quote(name)}.`, { option })
}

function findHeader(sample: Row[], timeColumn: number): Row | undefined {
  const firstData = sample.findIndex((row) => isDataRow(row, timeColumn))
  // A heading over the times has no digit; a row that has one there is data, perhaps with a bad date.
  return sample
    .slice(0, Math.max(firstData, 0))
    .findLast(
      ({ cells }) =>
        !/\d/.test(cells[timeColumn] ?? '') &&
        cells.some((cell, column) => column !== timeColumn && /\p{L}/u.test(cell)),
    )
}

function choose(candidates: number[], header: Row | undefined, option: ColumnOption): number {
  const usual = candidates.filter((column) => usualHeadings[option].test(header?.cells[column] ?? ''))
  const [choice, other] = usual.length === 1 ? usual : candidates
  if (choice !== undefined && other === undefined) return choice
  const content = option === 'timeColumn' ? 'times' : 'numbers'
  const names = candidates.slice(0, 8).map((column) => describeColumn(header, column))
  throw new CsvError(
    names.length ? `Several columns hold ${content}: ${names.join(', ')}.` : `No column holds ${content}.`,
    { option },
  )
}

function findTimeColumn(sample: Row[], columns: number[]): number {
  const found = columns.map((column) => {
    const times = sample.filter((row) => isDataRow(row, column)).map(({ cells }) => cells[column] ?? '')
    return {
      column,
      count: times.length,
      distinct: new Set(times).size,
      isSpelledOut: !times.every(isNumber),
    }
  })
  const most = Math.max(...found.map(({ count }) => count))
  const filled = found.filter(({ count }) => count > most / 2)
  const spelledOut = filled.filter(({ isSpelledOut }) => isSpelledOut)
  const mostDistinct = Math.max(...spelledOut.map(({ distinct }) => distinct))
  const best = spelledOut.length ? spelledOut.filter(({ distinct }) => distinct === mostDistinct) : filled
  const [first] = best
  // With no time in sight, the first column is tried, so that its first cell gets an explanation.
  if (!first) return 0
  const header = findHeader(sample, first.column)
  const candidates = best.map(({ column }) => column)
  // Any value can look like a year or like Unix seconds, so among bare numbers the heading or the order decides.
  if (spelledOut.length > 0) return choose(candidates, header, 'timeColumn')
  return columns.find((column) => usualHeadings.timeColumn.test(header?.cells[column] ?? '')) ?? first.column
}

/** Finds the heading row and the columns of times and values, or says which setting would. */
export function findLayout(rows: Row[], options: CsvOptions): Layout {
  const sample = rows.slice(0, sampleSize)
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length))
  if (rows.length === 0) throw new CsvError('The file is empty.')
  if (width < 2)
    throw new CsvError('The file seems to have one column, but needs times and values.', {
      option: 'delimiter',
    })
  if (width > maxColumns)
    throw new CsvError(`The file has over ${maxColumns} columns. Keep only the series that you want.`)
  const columns = Array.from({ length: width }, (_, column) => column)
  const timeColumn = options.timeColumn
    ? findNamed(sample, options.timeColumn, 'timeColumn')
    : findTimeColumn(sample.slice(0, maxSampledCells / width), columns)
  const header = findHeader(sample, timeColumn)

  const body = rows.filter(
    ({ line, cells }) => line > (header?.line ?? 0) && /\d/.test(cells[timeColumn] ?? ''),
  )
  if (body.length === 0) throw new CsvError('The file has headings, but no rows with a time.')
  // Spread over the whole file, since a series may begin with a long run of missing values.
  const spread = body.filter((_, index) => index % Math.ceil(body.length / sampleSize) === 0)
  const isMostly = (column: number, test: (cell: string) => boolean): boolean => {
    const cells = spread.map((row) => row.cells[column] ?? '').filter((cell) => !isMissing(cell))
    return cells.length > 0 && cells.filter(test).length >= cells.length / 2
  }
  const holdsYears = isMostly(timeColumn, (cell) => /^\d{4}$/.test(cell) && isTime(cell))
  const partColumn = holdsYears ? columns.find((column) => isMostly(column, isPartOfYear)) : undefined
  const numeric = columns.filter(
    (column) => column !== timeColumn && column < widthOf(header) && isMostly(column, isNumber),
  )
  const valueColumn = options.valueColumn
    ? findNamed(sample, options.valueColumn, 'valueColumn')
    : choose(numeric, header, 'valueColumn')
  if (valueColumn === timeColumn)
    throw new CsvError('Times and values cannot share a column.', { option: 'valueColumn' })
  return { header, timeColumn, partColumn, valueColumn }
}
