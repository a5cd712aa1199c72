import { quote } from '@attestream/attestation-verifier/codec'
import { CsvError, type CsvOptions } from './errors.ts'
import { describeColumn, findNamed } from './headings.ts'
import type { Layout } from './layout.ts'
import { isNumber } from './numbers.ts'
import type { Row } from './table.ts'

// Columns that name a series. Others, such as a status, may change within one.
const seriesHeading =
  /^(?:geo|ref_area|location|country(?:[_ ](?:name|code))?|series[_ ]?id|key|vector|ticker)$/i

function isDescriptive(column: number, { timeColumn, partColumn, dayColumn, valueColumns }: Layout): boolean {
  return ![timeColumn, partColumn, dayColumn, ...valueColumns].includes(column)
}

/** A test for the rows that `where` asks for. */
export function toRowFilter(rows: Row[], { headings }: Layout, { where }: CsvOptions): (row: Row) => boolean {
  const tests = Object.entries(where ?? {}).map(([name, text]) => {
    const column = findNamed(headings, name, 'where')
    const wanted = `${text}`.trim()
    const matches = ({ cells }: Row): boolean => cells[column]?.toLowerCase() === wanted.toLowerCase()
    if (rows.some(matches)) return matches
    throw new CsvError(`No row has ${quote(wanted)} under ${quote(name)}.`, { option: 'where' })
  })
  return (row) => tests.every((matches) => matches(row))
}

/** The error for two rows of different series, if a column of text tells them apart. */
export function explainTwoSeries(earlier: Row, row: Row, layout: Layout): CsvError | undefined {
  const differing = row.cells.flatMap((cell, column) =>
    cell !== earlier.cells[column] && isDescriptive(column, layout) ? column : [],
  )
  const column =
    differing.find((column) => seriesHeading.test(layout.headings[0]?.cells[column] ?? '')) ??
    differing.find((column) => !isNumber(row.cells[column] ?? ''))
  if (column === undefined) return undefined
  const [here, there] = [row, earlier].map(({ cells }) => quote(cells[column] ?? ''))
  const name = describeColumn(layout.headings, column)
  return new CsvError(
    `The file holds several series: ${name} is ${here} here, and ${there} on line ${earlier.line}.`,
    { line: row.line, option: 'where' },
  )
}

/** Refuses rows of several series even where their times never meet, since they would be spliced into one. */
export function assertOneSeries(rows: Row[], layout: Layout): void {
  const [first] = rows
  if (!first) return
  for (const [column, heading] of layout.headings[0]?.cells.entries() ?? []) {
    if (!seriesHeading.test(heading) || !isDescriptive(column, layout)) continue
    const other = rows.find(({ cells }) => cells[column] && cells[column] !== first.cells[column])
    const error = other && explainTwoSeries(first, other, layout)
    if (error) throw error
  }
}
