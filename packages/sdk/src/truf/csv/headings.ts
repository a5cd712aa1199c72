import { quote } from '@attestream/attestation-verifier/codec'
import { CsvError, type CsvOptions } from './errors.ts'
import type { Row } from './table.ts'
import { isTime } from './times.ts'

function columnsHeaded({ cells }: Row, name: string): number[] {
  return cells.flatMap((cell, column) => (cell.toLowerCase() === name.toLowerCase() ? column : []))
}

/** Names a column so that the name, given back as a setting, finds it: by the first of `headings` that sets it apart. */
export function describeColumn(headings: Row[], column: number): string {
  const names = headings.map(({ cells }) => cells[column] ?? '')
  const name = names.find(
    (text) =>
      /\p{L}/u.test(text) &&
      !isTime(text) &&
      headings.every((row) => columnsHeaded(row, text).every((other) => other === column)),
  )
  if (name === undefined) return `column ${column + 1}`
  const quoted = quote(name)
  return quoted.endsWith('…"') ? `${quoted} (column ${column + 1})` : quoted
}

export function describeColumns(headings: Row[], columns: number[]): string {
  const names = columns.slice(0, 8).map((column) => describeColumn(headings, column))
  return `${names.join(', ')}${columns.length > 8 ? ` and ${columns.length - 8} more` : ''}`
}

/** The column that a setting names, by a heading in any of `rows` or by its position. */
export function findNamed(rows: Row[], name: string, option: keyof CsvOptions): number {
  const wanted = `${name}`.trim()
  if (/^[1-9]\d?\d?$/.test(wanted)) return Number(wanted) - 1
  for (const row of rows) {
    const columns = columnsHeaded(row, wanted)
    if (columns.length > 1) {
      const names = describeColumns(rows, columns)
      throw new CsvError(`Several columns are headed ${quote(wanted)}: ${names}.`, { option })
    }
    if (columns[0] !== undefined) return columns[0]
  }
  throw new CsvError(`No column is headed ${quote(wanted)}.`, { option })
}
