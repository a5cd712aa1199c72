import { CsvError, type CsvOptions } from './errors.ts'
import { describeColumn, describeColumns, findNamed } from './headings.ts'
import { maxColumns, sampleSize } from './limits.ts'
import { isMissing, isNumber, resemblesNumber } from './numbers.ts'
import { dayHeading, findGrid, isBareNumber, isPartOfYear, isYear, letterOf } from './periods.ts'
import { isDataRow, type Row } from './table.ts'

/** Where a table keeps its series. */
export type Layout = {
  /** Every row that may name a column: the header, then those above it. */
  headings: Row[]
  timeColumn: number
  /** The month or quarter beside a column of years, and the day beside that. */
  partColumn: number | undefined
  dayColumn: number | undefined
  /** One column, unless `isGrid`: then each is headed by its month or quarter. */
  valueColumns: number[]
  isGrid: boolean
}

type ColumnOption = 'timeColumn' | 'valueColumn'

const maxSampledCells = 50_000
const usualHeadings = {
  timeColumn:
    /^(?:event[_ ]?time|time[_ ]period|(?:observation|ref)_date|date|time(?:stamp)?|period|datum|fecha|zeit|year|jahr|jaar|ann[eé]e|a[nñ]n?o)$/i,
  valueColumn: /^(?:(?:obs|observation)[_ ])?(?:value|wert|valeur|valore?|waarde)$/i,
}
const periodHeading = /^(?:p[eé]riode?|zeitraum|half|semest(?:er|re))?$/i

/** How many columns the headings cover. */
export function widthOf(header: Row | undefined): number {
  return header ? header.cells.length : Number.POSITIVE_INFINITY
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

function findHeadings(sample: Row[], timeColumn: number): Row[] {
  const header = findHeader(sample, timeColumn)
  if (!header) return []
  const above = sample.slice(0, sample.indexOf(header))
  return [header, ...above]
}

function isUsual([header]: Row[], column: number, option: ColumnOption): boolean {
  return usualHeadings[option].test(header?.cells[column] ?? '')
}

function choose(candidates: number[], headings: Row[], option: ColumnOption): number {
  const usual = candidates.filter((column) => isUsual(headings, column, option))
  const [choice, other] = usual.length === 1 ? usual : candidates
  if (choice !== undefined && other === undefined) return choice
  const content = option === 'timeColumn' ? 'times' : 'numbers'
  const names = describeColumns(headings, candidates)
  throw new CsvError(names ? `Several columns hold ${content}: ${names}.` : `No column holds ${content}.`, {
    option,
  })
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
  const first = filled.find(({ isSpelledOut }) => isSpelledOut) ?? filled[0]
  // With no time in sight, the first column is tried, so that its first cell gets an explanation.
  if (!first) return 0
  const headings = findHeadings(sample, first.column)
  // Any value can look like a year or like Unix seconds, so among bare numbers the heading or the order decides.
  if (first.isSpelledOut) {
    const likely = filled.filter(
      ({ column, isSpelledOut }) => isSpelledOut || isUsual(headings, column, 'timeColumn'),
    )
    const mostDistinct = Math.max(...likely.map(({ distinct }) => distinct))
    const candidates = likely.flatMap(({ column, distinct }) => (distinct === mostDistinct ? column : []))
    return choose(candidates, headings, 'timeColumn')
  }
  const usual = columns.find((column) => isUsual(headings, column, 'timeColumn'))
  if (usual !== undefined) return usual
  const row = sample.findLast((row) => isDataRow(row, first.column))
  if (!row?.cells.slice(0, first.column).some(isNumber)) return first.column
  throw new CsvError(`${describeColumn(headings, first.column)} could hold times or values.`, {
    option: 'timeColumn',
  })
}

/** Whether a column beside one of years holds their months, quarters or halves. */
function holdsParts(heading: string, cells: string[]): boolean {
  if (letterOf(heading)) return isMostly(cells, (cell) => isBareNumber(cell) || isPartOfYear(cell))
  // Under another heading, MAR may be Morocco and S1 a sector.
  const mayBeCode = new Set(cells).size <= 2 && cells.every((cell) => cell.length <= 3)
  return isMostly(cells, isPartOfYear) && (!mayBeCode || periodHeading.test(heading))
}

function isMostly(cells: string[], test: (cell: string) => boolean): boolean {
  return cells.length > 0 && cells.filter(test).length >= cells.length / 2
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
  const headings = findHeadings(sample, timeColumn)
  const [header] = headings

  const body = rows.filter(
    ({ line, cells }) => line > (header?.line ?? 0) && /\d/.test(cells[timeColumn] ?? ''),
  )
  if (body.length === 0) throw new CsvError('The file has headings, but no rows with a time.')
  // Spread over the whole file, since a series may begin with a long run of missing values.
  const spread = body.filter((_, index) => index % Math.ceil(body.length / sampleSize) === 0)
  const cellsOf = (column: number): string[] =>
    spread.map((row) => row.cells[column] ?? '').filter((cell) => !isMissing(cell))
  const headingOf = (column: number): string => header?.cells[column] ?? ''
  const others = columns.filter((column) => column !== timeColumn && column < widthOf(header))

  const holdsYears = isMostly(cellsOf(timeColumn), isYear)
  const partColumn = others.find((column) => holdsYears && holdsParts(headingOf(column), cellsOf(column)))
  const dayColumn = others.find(
    (column) =>
      partColumn !== undefined &&
      dayHeading.test(headingOf(column)) &&
      isMostly(cellsOf(column), isBareNumber),
  )
  const layout = { headings, timeColumn, partColumn, dayColumn }
  const grid = holdsYears && partColumn === undefined ? findGrid(header?.cells ?? []) : []
  if (options.valueColumn) {
    const column = findNamed(sample, options.valueColumn, 'valueColumn')
    if (column === timeColumn)
      throw new CsvError('Times and values cannot share a column.', { option: 'valueColumn' })
    return { ...layout, valueColumns: [column], isGrid: grid.includes(column) }
  }
  if (grid.length > 0) return { ...layout, valueColumns: grid, isGrid: true }

  const numeric = others.filter(
    (column) => column !== partColumn && column !== dayColumn && isMostly(cellsOf(column), resemblesNumber),
  )
  // A column headed "value" is the one even if it holds none, or else a count of decimals might be read in its place.
  const usual = others.filter((column) => isUsual(headings, column, 'valueColumn'))
  const isBarren = usual.length > 0 && !usual.some((column) => numeric.includes(column))
  const column = choose(isBarren ? usual : numeric, headings, 'valueColumn')
  return { ...layout, valueColumns: [column], isGrid: false }
}
