import { decodeText } from '@attestream/attestation-verifier/codec'
import { type Info, CsvError as ParserError, parse } from 'csv-parse/sync'
import { CsvError } from './errors.ts'
import { maxCells, maxCsvBytes, maxRowLength, maxRows, sampleSize } from './limits.ts'
import { isNumber } from './numbers.ts'
import { isTime } from './times.ts'
import { isTimeHeading, turnIfWide } from './wide.ts'

export type Row = { line: number; cells: string[] }

// Zip (as in .xlsx), the older .xls, and gzip.
const archiveSignatures = ['PK\x03\x04', '\xd0\xcf\x11\xe0', '\x1f\x8b']
// A comma comes last because it may be a decimal mark.
const delimiters = ['\t', ';', '|', ',']

function decode(input: Uint8Array | string): string {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input))
    throw new CsvError("Pass the file's content, as a string or a Uint8Array.")
  if (input.length > maxCsvBytes) throw new CsvError(`The file is over ${maxCsvBytes} bytes. Split it.`)
  if (typeof input === 'string') return input
  const start = String.fromCharCode(...input.subarray(0, 4))
  if (archiveSignatures.some((signature) => start.startsWith(signature))) {
    throw new CsvError('This is a workbook or an archive. Save its sheet as CSV.')
  }
  try {
    return decodeText(input)
  } catch {
    // Legacy code pages agree on digits and separators, so a wrong one can only garble a heading.
    return new TextDecoder('windows-1252').decode(input)
  }
}

/** One quick pass, since parsing is what costs time and memory. */
function checkShape(text: string, separators: string[]): void {
  let [line, lineStart, cells] = [1, 0, 0]
  for (let index = 0; index < text.length; index++) {
    const character = text.charAt(index)
    if (character === '\n') [line, lineStart] = [line + 1, index]
    else if (separators.includes(character)) cells++
    if (index - lineStart > maxRowLength)
      throw new CsvError(`The row is over ${maxRowLength} characters. Shorten it.`, { line })
    if (line > maxRows || cells > maxCells)
      throw new CsvError(`The file has over ${maxRows} lines or ${maxCells} cells. Split it.`)
  }
}

function clean(cell: string): string {
  if (/^[\w.:-]*$/.test(cell)) return cell
  // Spreadsheets keep text from being converted with ="…" or a leading apostrophe.
  return cell
    .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^="(.*)"$|^'(.*?)'?$|^"(.*)"$/, '$1$2$3')
}

function split(text: string, delimiter: string, rowLimit?: number): Row[] {
  // A spreadsheet's errors, and the heading over row numbers, start as comments do.
  const guarded = text.replace(/^(?:#N\/?[ADV]|#[^\s"#!?]{1,12}[!?]|#+)(?=(.))/gm, (cell, next) =>
    next === delimiter ? `"${cell}"` : cell,
  )
  const records = parse(guarded, {
    delimiter,
    record_delimiter: '\n',
    comment: '#',
    comment_no_infix: true,
    info: true,
    ltrim: true,
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    to: rowLimit ?? -1,
  }) as unknown as { record: string[]; info: Info }[]
  return records.map(({ record, info }) => ({ line: info.lines, cells: record.map(clean) }))
}

// Every column of a row is tried as its time, so the row's numbers are found only once.
const numberColumns = new WeakMap<Row, number[]>()

/** Whether a row has a time in `column` and a number elsewhere. */
export function isDataRow(row: Row, column: number): boolean {
  if (!isTime(row.cells[column] ?? '')) return false
  const numbers = numberColumns.get(row) ?? row.cells.flatMap((cell, index) => (isNumber(cell) ? index : []))
  numberColumns.set(row, numbers)
  return numbers.some((other) => other !== column)
}

function detectDelimiter(text: string): string {
  const scores = delimiters.map((delimiter) => {
    try {
      return split(text, delimiter, sampleSize).filter(
        (row) => isDataRow(row, row.cells.findIndex(isTime)) || isTimeHeading(row),
      ).length
    } catch {
      return 0
    }
  })
  const best = Math.max(...scores)
  // With no data in sight, any separator that occurs leads to a better message.
  return (best > 0 ? delimiters[scores.indexOf(best)] : delimiters.find((mark) => text.includes(mark))) ?? ','
}

/** Decodes a file and splits it into rows of trimmed cells, leaving out empty rows and comments. */
export function readTable(input: Uint8Array | string, given?: string): { rows: Row[]; delimiter: string } {
  const decoded = decode(input)
    .replace(/^\ufeff/, '')
    .replace(/\r{1,2}\n|\r/g, '\n')
    .replaceAll('\x1a', '')
  const declared = /^"?sep=(.)"?\n/i.exec(decoded)?.[1]
  const text = declared ? decoded.slice(decoded.indexOf('\n')) : decoded
  if (given !== undefined && !/^[^"\n\r]$/.test(given))
    throw new CsvError('A separator is one character.', { option: 'delimiter' })
  const stated = given ?? declared
  checkShape(text, stated ? [stated] : delimiters)
  const delimiter = stated ?? detectDelimiter(text)
  try {
    return { rows: turnIfWide(split(text, delimiter).filter(({ cells }) => cells.some(Boolean))), delimiter }
  } catch (error) {
    if (!(error instanceof ParserError)) throw error
    throw new CsvError('A quote is left open, here or above. Close it.', { line: Number(error.lines) })
  }
}
