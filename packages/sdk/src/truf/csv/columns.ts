import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, quote } from '@attestream/attestation-verifier/codec'
import { toValue } from '../args.ts'
import type { Entry } from './entries.ts'
import { CsvError, type CsvOptions } from './errors.ts'
import { type DecimalMark, readNumber, unitOf } from './numbers.ts'
import { type DateOrder, explainTime, isFiscalYear, plausibleOrders, readTime, type Time } from './times.ts'

type Cell = { line: number; text: string }

const halfCenturySeconds = 50 * 365 * 86_400

/** Reads a whole column under the one convention that fits all of it. If two fit and disagree, the file is ambiguous. */
function readColumn<Convention, T>(
  cells: Cell[],
  conventions: readonly Convention[],
  read: (text: string, convention: Convention) => T | undefined,
  explain: { option: keyof CsvOptions; unreadable: (text: string) => string; ambiguous: string },
): T[] {
  let readings = conventions.map((convention) => ({ convention, values: [] as T[] }))
  for (const { line, text } of cells) {
    readings = readings.filter(({ convention, values }) => {
      const value = read(text, convention)
      return value !== undefined && values.push(value)
    })
    if (readings.length > 0) continue
    const fitsAnother = conventions.some((convention) => read(text, convention) !== undefined)
    const problem = fitsAnother
      ? 'is not written as the lines above it are. Write them all one way.'
      : explain.unreadable(text)
    throw new CsvError(`${quote(text)} ${problem}`, { line })
  }
  const [chosen = [], ...others] = readings.map(({ values }) => values)
  const disputed = cells.find((_, index) =>
    others.some((other) => JSON.stringify(other[index]) !== JSON.stringify(chosen[index])),
  )
  if (disputed)
    throw new CsvError(`${quote(disputed.text)} ${explain.ambiguous}`, {
      line: disputed.line,
      option: explain.option,
    })
  return chosen
}

/** Whether dates like 24/01/13 lie closer together with the year first, which is otherwise too rare to ask about. */
function suggestsYearFirst(cells: Cell[]): boolean {
  if (!cells.every(({ text }) => /^\d\d([./])\d\d?\1\d\d?\b/.test(text))) return false
  const spanOf = (order: DateOrder): number => {
    const seconds = cells.map(({ text }) => readTime(text, order)?.seconds ?? Number.NaN)
    const span =
      seconds.reduce((a, b) => Math.max(a, b), -Infinity) - seconds.reduce((a, b) => Math.min(a, b), Infinity)
    return Number.isNaN(span) ? Infinity : span
  }
  return spanOf('ymd') < Math.min(spanOf('dmy'), spanOf('mdy'))
}

export function readTimes(cells: Cell[], { dateOrder, frequency }: CsvOptions): Time[] {
  const orders = new Set(dateOrder ? [dateOrder] : cells.flatMap(({ text }) => plausibleOrders(text)))
  if (!dateOrder && suggestsYearFirst(cells)) orders.add('ymd')
  const ambiguous = `could have its day${orders.has('ymd') ? ', its year' : ''} or its month first.`
  const times = readColumn(cells, [...orders], readTime, {
    option: 'dateOrder',
    unreadable: explainTime,
    ambiguous,
  })

  const [first, second] = cells
  if (first && second && frequency !== 'month' && cells.every(({ text }) => isFiscalYear(text))) {
    throw new CsvError(
      `${quote(first.text)} could be a month, or a fiscal year, which must be written as its first day.`,
      { line: first.line, option: 'frequency' },
    )
  }
  const leap = cells.find(({ text }, index) => {
    const gap = Math.abs((times[index]?.seconds ?? 0) - (times[index - 1]?.seconds ?? Number.NaN))
    return gap > halfCenturySeconds && !/\d{4}/.test(text)
  })
  if (leap) {
    throw new CsvError(
      `${quote(leap.text)} would be a century off, or else the line above it. Write years with four digits.`,
      { line: leap.line },
    )
  }
  return times
}

/** Whether a file that separates with commas and quotes none may still have dots for thousands, as Google Sheets writes them. */
function mayGroupWithDots(entries: Entry[], times: Time[]): boolean {
  const isDayFirst = entries.every(
    ({ time }, index) =>
      /^\d\d?([-./])\d\d?\1/.test(time) && readTime(time, 'dmy')?.seconds === times[index]?.seconds,
  )
  // No one format of decimals gives both 987 and 12.500.
  const has = (pattern: RegExp): boolean => entries.some(({ value }) => pattern.test(value))
  return isDayFirst || has(/,|\..*\./) || (has(/^-?\d+$/) && has(/\.\d\d0$/))
}

export function plausibleMarks(entries: Entry[], times: Time[], delimiter: string): DecimalMark[] {
  // Those who write decimal commas seldom separate with commas.
  return delimiter === ',' && !mayGroupWithDots(entries, times) ? ['.'] : ['.', ',']
}

export function readValues(cells: Cell[], marks: DecimalMark[]): string[] {
  const values = readColumn(cells, marks, readNumber, {
    option: 'decimalMark',
    unreadable: () => 'is not a number. Correct it, or empty the cell.',
    ambiguous: 'could have decimals or thousands.',
  })
  return values.map((value, index) => {
    try {
      return formatDecimal(parseDecimal(toValue(value), 18), 18)
    } catch (error) {
      throw error instanceof InvalidInputError
        ? new CsvError(error.message, { line: cells[index]?.line })
        : error
    }
  })
}

export function findUnit(entries: Entry[]): string {
  const unit = unitOf(entries[0]?.value ?? '')
  const odd = entries.find(({ value }) => unitOf(value) !== unit)
  if (odd)
    throw new CsvError(`${quote(odd.value)} has another unit than the lines above it. Use one.`, {
      line: odd.line,
    })
  return unit
}
