import { CsvError, type CsvOptions } from './errors.ts'
import { type Layout, widthOf } from './layout.ts'
import { maxRows } from './limits.ts'
import { isNumber } from './numbers.ts'
import { joinTime, letterOf } from './periods.ts'
import { toRowFilter } from './series.ts'
import type { Row } from './table.ts'
import { isTime } from './times.ts'

/** A time and its value, still as text. */
export type Entry = { row: Row; line: number; time: string; value: string }

/** A line that gave no record, and why. */
export type SkippedLine = {
  line: number
  reason: 'no value' | 'not data' | 'repeated' | 'other frequency' | 'other series'
}

/** Whether text in the column of times is a title or a note, rather than a time that is badly written. */
function isLabel(time: string): boolean {
  return time !== '' && !/^[\d#]|\d$|\b(?:19|20)\d\d\b/.test(time) && !isTime(time)
}

export function toEntries(rows: Row[], layout: Layout, options: CsvOptions, skipped: SkippedLine[]): Entry[] {
  const { headings, timeColumn, partColumn = -1, dayColumn = -1, valueColumns, isGrid } = layout
  const [header] = headings
  const width = Math.max(widthOf(header), ...valueColumns.map((column) => column + 1))
  const lastTimed = rows.findLast(({ cells }) => isTime(cells[timeColumn] ?? ''))?.line ?? 0
  const letter = letterOf(header?.cells[partColumn] ?? '')
  const isWanted = toRowFilter(rows, layout, options)
  const entries: Entry[] = []
  let year = ''
  for (const row of rows.filter((row) => row !== header)) {
    const { line, cells } = row
    const part = cells[partColumn] ?? ''
    // Tables by month often give the year only once.
    year = cells[timeColumn] || (part && year)
    const time = joinTime(year, part, letter, cells[dayColumn])
    const isOutside = entries.length === 0 || line > lastTimed
    const isData = valueColumns.some((column) => isNumber(cells[column] ?? '')) || isTime(time)
    if (line < (header?.line ?? 0) || (isOutside && isLabel(time)) || !isData) {
      skipped.push({ line, reason: 'not data' })
    } else if (!isWanted(row)) {
      skipped.push({ line, reason: 'other series' })
    } else if (cells.slice(width).some(isNumber)) {
      throw new CsvError(
        'The row has more cells than the heading. Put quotes around a number that holds the separator.',
        { line },
      )
    } else if (entries.length + valueColumns.length > maxRows) {
      throw new CsvError(`The file has over ${maxRows} periods. Split it.`, { line })
    } else {
      for (const column of valueColumns) {
        const own = isGrid ? joinTime(time, header?.cells[column] ?? '') : time
        entries.push({ row, line, time: own, value: cells[column] ?? '' })
      }
    }
  }
  return entries
}
