import type { CsvOptions } from './errors.ts'

export type DateOrder = NonNullable<CsvOptions['dateOrder']>
export type Frequency = NonNullable<CsvOptions['frequency']>

/** The start of a period in Unix seconds. Anything finer than a week counts as `day`. */
export type Time = { seconds: number; frequency: Frequency }

const secondsPerDay = 86_400
const languages = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt']
const weekday = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /
const clock =
  /(?:t|,? )(\d{1,2})(?::|\.(?=\d\d\.\d\d$))(\d\d)(?:[:.](?<=:\d\d:|\.\d\d\.)(\d\d)(?:[.,]0+)?)? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d):?(\d\d)?)?$/
// Provisional, revised and estimated, and the World Bank's "2024 [YR2024]".
const note = / ?(?:\*+|\([pre]\)|\[(?:[pre]|yr\w+)\])$/

let monthsByName: Map<string, number> | undefined

function simplify(text: string): string {
  return text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
}

function readMonthName(name: string): number | undefined {
  monthsByName ??= new Map([
    ['sept', 9],
    ['mrz', 3],
    ...languages.flatMap((language) =>
      (['long', 'short'] as const).flatMap((month) => {
        const { format } = new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' })
        const nameOf = (index: number): string => simplify(format(Date.UTC(2000, index))).replace('.', '')
        return Array.from({ length: 12 }, (_, index): [string, number] => [nameOf(index), index + 1])
      }),
    ),
  ])
  return monthsByName.get(name)
}

function at(frequency: Frequency, yearText = '', month: number = 1, day: number = 1): Time | undefined {
  if (yearText.length !== 2 && yearText.length !== 4) return undefined
  // Two digits are read as spreadsheets read them.
  const year = Number(yearText) + (yearText.length === 4 ? 0 : Number(yearText) < 30 ? 2000 : 1900)
  const date = new Date(Date.UTC(year, month - 1, day))
  const isReal = year >= 1000 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day
  return isReal ? { seconds: date.getTime() / 1000, frequency } : undefined
}

function atWeek(year: string, week: number): Time | undefined {
  // ISO week 1 holds 4 January, and a week belongs to the year of its Thursday.
  const fourth = at('day', year, 1, 4)?.seconds ?? Number.NaN
  const seconds = fourth + (7 * (week - 1) - ((new Date(fourth * 1000).getUTCDay() + 6) % 7)) * secondsPerDay
  const thursday = new Date((seconds + 3 * secondsPerDay) * 1000)
  return thursday.getUTCFullYear() === Number(year) ? { seconds, frequency: 'week' } : undefined
}

function readNamedMonth(text: string): Time | undefined {
  const words = text.replace(/(?<=\d)(?:st|nd|rd|th)\b| de\b/g, '').match(/[a-z]+|\d+/g) ?? []
  const [name = '', ...otherNames] = words.filter((word) => /\D/.test(word))
  const [first = '', second, ...otherNumbers] = words.filter((word) => /\d/.test(word))
  const month = readMonthName(name)
  if (!month || otherNames.length + otherNumbers.length > 0) return undefined
  // "Jan-24" is how spreadsheets save a month, but "24-Jan" and "Jan 24" are days without a year.
  if (second === undefined) return /\d{4}|^[a-z]+\.?-\d\d$/.test(text) ? at('month', first, month) : undefined
  return first.length === 4
    ? at('day', first, month, Number(second))
    : at('day', second, month, Number(first))
}

function readDate(text: string, order: DateOrder): Time | undefined {
  let match =
    /^(\d{4})([-/.]?)(\d\d)\2(\d\d)$/.exec(text) ??
    /^(\d{4})([-/.]) ?(\d\d?)\2 ?(\d\d?)\.?$/.exec(text) ??
    /^(\d{4})(年)(\d\d?)月(\d\d?)日$/.exec(text)
  if (match) return at('day', match[1], Number(match[3]), Number(match[4]))
  match = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/.exec(text)
  if (match) {
    const [, first, , second, third] = match
    if (order === 'ymd') return at('day', first, Number(second), Number(third))
    const [month, day] = order === 'mdy' ? [first, second] : [second, first]
    return at('day', third, Number(month), Number(day))
  }
  // The BLS numbers a year's average as one period more than the year has.
  match = /^((?:1[6-9]|2[01])\d\d)(?: (?:m13|q05|s03))?$/.exec(text)
  if (match) return at('year', match[1])
  match =
    /^(?<year>(?:1[6-9]|2[01])\d\d)(?:[-/]|[- ]?m|(?=\.?\d\d$)\.?)(?<month>\d\d?)$/.exec(text) ??
    /^(?<year>\d{4})年(?<month>\d\d?)月$/.exec(text) ??
    /^(?<month>\d\d?)[-/.](?<year>\d{4})$/.exec(text)
  if (match) return at('month', match.groups?.year, Number(match.groups?.month))
  match =
    /^(?<year>\d{4})[-/ ]?[qt]0?(?<quarter>[1-4])$/.exec(text) ??
    /^(?<year>\d{4}) (?<quarter>[1-4])\. ?quartal$/.exec(text) ??
    /^[qt](?<quarter>[1-4])[-/ ]?(?<year>\d{4})$/.exec(text)
  if (match) return at('quarter', match.groups?.year, 3 * Number(match.groups?.quarter) - 2)
  match = /^(\d{4})[- ]?[hs]0?([12])$/.exec(text) ?? /^(\d{4}) ([12])\. ?halbjahr$/.exec(text)
  if (match) return at('half', match[1], 6 * Number(match[2]) - 5)
  match = /^(\d{4})[- ]?w(\d\d)$/.exec(text)
  return match ? atWeek(match[1] ?? '', Number(match[2])) : readNamedMonth(text)
}

function readClock([
  ,
  hour,
  minute,
  second = '0',
  half,
  sign,
  zoneHour = '0',
  zoneMinute = '0',
]: RegExpExecArray): number {
  const isReal =
    Number(hour) <= (half ? 12 : 23) && Number(minute) < 60 && Number(second) < 60 && Number(zoneHour) <= 14
  const hours = half ? (Number(hour) % 12) + (half === 'pm' ? 12 : 0) : Number(hour)
  const zoneMinutes = (sign === '-' ? -1 : 1) * (Number(zoneHour) * 60 + Number(zoneMinute))
  return isReal ? hours * 3600 + (Number(minute) - zoneMinutes) * 60 + Number(second) : Number.NaN
}

/** A date, a period or Unix seconds, in UTC unless it names an offset. Nothing if it is none in this order. */
export function readTime(cell: string, order: DateOrder): Time | undefined {
  if (cell.length > 64) return undefined
  if (/^\d{9,11}(?:\.0+)?$/.test(cell)) return { seconds: Number(cell), frequency: 'day' }
  const text = simplify(cell).replace(weekday, '').replace(note, '')
  const time = clock.exec(text)
  const date = readDate(time ? text.slice(0, time.index) : text, order)
  if (!date || !time) return date
  const seconds = date.seconds + readClock(time)
  return Number.isNaN(seconds) || date.frequency !== 'day' ? undefined : { seconds, frequency: 'day' }
}

/** The orders in which a date like this is ever written. */
export function plausibleOrders(cell: string): DateOrder[] {
  if (/^\d\d?\. ?\d\d?\./.test(cell)) return ['dmy']
  return /^\d\d-\d\d-\d\d\b/.test(cell) ? ['dmy', 'mdy', 'ymd'] : ['dmy', 'mdy']
}

export function isTime(cell: string): boolean {
  return /\d/.test(cell) && plausibleOrders(cell).some((order) => readTime(cell, order))
}

/** Whether a cell could span two years, as 2023/2024 and 2008-09 do. */
export function isFiscalYear(cell: string): boolean {
  const [, first, second] = /^(\d{4})[-/](\d\d|\d{4})$/.exec(cell) ?? []
  return second !== undefined && `${Number(first) + 1}`.endsWith(second)
}

/** Why a cell is no time, and what to do. */
export function explainTime(cell: string): string {
  if (/^\d{12,}$/.test(cell)) return 'looks like milliseconds. Use Unix seconds or a date.'
  if (isFiscalYear(cell)) return 'looks like a fiscal year. Write it as its first day.'
  if (/^\d{5}(?:[.,]\d+)?$/.test(cell))
    return "looks like a spreadsheet's day number. Format the column as dates."
  return 'is not a date to the second. Write it as 2024-01-31, 2024-01, 2024-Q1 or Unix seconds.'
}
