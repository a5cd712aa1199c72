import { CsvError } from './errors.ts'
import { maxCells, maxColumns, sampleSize } from './limits.ts'
import { isPartOfYear, isYear } from './periods.ts'
import type { Row } from './table.ts'
import { isTime, readTime } from './times.ts'

// Eurostat's letters are all flags. Elsewhere "b" or "m" might be a unit.
const eurostatFlags = /(?<=[\d:]) ?(?: [a-z]+)?(?:@[A-Z]+)?$/

/** Whether a heading is Eurostat's, as in `unit,geo\TIME_PERIOD`. */
function isEurostat({ cells }: Row): boolean {
  return /\\time(?:_period)?$/i.test(cells[0] ?? '')
}

function timesOf({ cells }: Row): string[] {
  const start = cells.findIndex(isTime)
  return start > 0 ? cells.slice(start, cells.findLastIndex(Boolean) + 1) : []
}

/** Whether a row is a label followed by a run of different times, as the heading of a table that reads across. */
export function isTimeHeading(row: Row): boolean {
  const times = timesOf(row)
  if (times.length < (isEurostat(row) ? 1 : 3)) return false
  const seconds = times.map((cell) => (readTime(cell, 'dmy') ?? readTime(cell, 'mdy'))?.seconds ?? Number.NaN)
  const direction = Math.sign((seconds[1] ?? 0) - (seconds[0] ?? 0))
  return seconds.slice(1).every((time, index) => (time - (seconds[index] ?? 0)) * direction > 0)
}

/** Merges a row of years, each given once or repeatedly, into the row of months or quarters below it. */
function joinHeadings(rows: Row[]): Row[] {
  const index = rows.slice(0, sampleSize).findIndex(({ cells }, index) => {
    const start = cells.findIndex(isYear)
    const parts = rows[index + 1]?.cells.slice(start).filter(Boolean) ?? []
    return start > 0 && parts.length >= 3 && parts.every(isPartOfYear)
  })
  const [years, parts] = [rows[index], rows[index + 1]]
  if (!years || !parts) return rows
  let year = ''
  const cells = parts.cells.map((part, column) => {
    const above = years.cells[column] ?? ''
    if (year || isYear(above)) year = above || year
    return part && `${year} ${part}`.trim()
  })
  return [...rows.slice(0, index), { line: parts.line, cells }, ...rows.slice(index + 2)]
}

/** Turns a table whose times run across into one whose times run down. Its line numbers are then column numbers. */
export function turnIfWide(given: Row[]): Row[] {
  const rows = joinHeadings(given)
  const start = rows.slice(0, sampleSize).findIndex(isTimeHeading)
  const [heading, ...series] = start < 0 ? [] : rows.slice(start)
  if (!heading || series.length === 0) return given
  const timeColumn = heading.cells.findIndex(isTime)
  // Values can look like years or Unix seconds, but a row of them does not count up by one with no heading above it.
  const isCertain =
    isEurostat(heading) ||
    (!rows[start - 1]?.cells[timeColumn + 1] &&
      timesOf(heading).every(
        (cell, index, [first = '']) => parseInt(cell, 10) === parseInt(first, 10) + index,
      ))
  if (!isCertain && series.every(({ cells }) => isTime(cells[timeColumn] ?? ''))) return given
  if (series.length >= maxColumns)
    throw new CsvError(`The file has ${maxColumns} series or more. Keep only the one that you want.`)
  if (series.length * heading.cells.length > maxCells)
    throw new CsvError('The table has too many cells. Split it.')
  const hasFlags = isEurostat(heading)
  const bare = (cell: string): string => (hasFlags ? cell.replace(eurostatFlags, '') : cell)
  return heading.cells.map((time, column) => ({
    line: column + 1,
    cells: [column < timeColumn ? '' : time, ...series.map(({ cells }) => bare(cells[column] ?? ''))],
  }))
}
