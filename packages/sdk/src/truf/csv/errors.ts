import { InvalidInputError } from '@attestream/attestation-verifier'

/** The settings of `parseRecordsCsv`. Each is needed only where the file itself leaves it open. */
export type CsvOptions = {
  delimiter?: string | undefined
  /** A heading, or a position from 1. */
  timeColumn?: string | undefined
  /** A heading, or a position from 1. */
  valueColumn?: string | undefined
  decimalMark?: '.' | ',' | undefined
  dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined
  /** Which rows to take from a file that mixes years, quarters and months. */
  frequency?: 'year' | 'half' | 'quarter' | 'month' | 'week' | 'day' | undefined
  /** Which rows to take from a file that stacks several series, as in `{ geo: 'DE' }`. A key is a heading or a position. */
  where?: Readonly<Record<string, string>> | undefined
}

/** A file cannot be read as one series, or could be read in two ways. */
export class CsvError extends InvalidInputError {
  override readonly name = 'CsvError'
  readonly line: number | undefined
  /** The setting that would settle it, which the message ends by naming. */
  readonly option: keyof CsvOptions | undefined

  constructor(problem: string, { line, option }: { line?: number; option?: keyof CsvOptions } = {}) {
    super(`${line === undefined ? '' : `Line ${line}: `}${problem}${option ? ` Set ${option}.` : ''}`)
    this.line = line
    this.option = option
  }
}
