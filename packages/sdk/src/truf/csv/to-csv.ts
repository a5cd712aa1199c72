/** A cell of an exported table; null and undefined come out empty. */
export type CsvCell = string | number | bigint | boolean | null | undefined

function formatCell(cell: CsvCell): string {
  const text = `${cell ?? ''}`
  const couldRun = /^(?:\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(text) && !/^-\d+(?:\.\d+)?$/.test(text)
  const inert = couldRun ? `'${text}` : text
  // Semicolons and tabs are quoted too, since a spreadsheet may split on them and start a cell there.
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert
}

/** Writes rows as CSV. Text that a spreadsheet would run as a formula gets a leading apostrophe; negative numbers do not. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return rows.map((row) => row.map(formatCell).join(',')).join('\n')
}
