import { readTime } from './times.ts'

const numberedHeadings = Object.entries({
  M: /^(?:month|mo|monat|mois|m[eê]se?|maand)$/i,
  Q: /^(?:quarter|qtr|quartal|trimestre|kwartaal)$/i,
  W: /^(?:week|woche|kw|semaine|semana)$/i,
})

export const dayHeading = /^(?:day|tag|jour|d[ií]a|giorno|dag)$/i

export function isYear(cell: string): boolean {
  return readTime(cell, 'dmy')?.frequency === 'year'
}

/** Whether a cell could number a month, quarter, week or day. */
export function isBareNumber(cell: string): boolean {
  return /^\d\d?$/.test(cell)
}

/** The letter that gives a bare number its meaning under this heading, such as M under "Month". */
export function letterOf(heading: string): string {
  return numberedHeadings.find(([, pattern]) => pattern.test(heading))?.[0] ?? ''
}

/** One time from a year, a part of it and a day that stand in separate cells. */
export function joinTime(year: string, part: string, letter: string = '', day: string = ''): string {
  if (!isBareNumber(part) || !letter) return `${year} ${part} ${day}`.trim()
  return day ? `${year}-${part}-${day}` : `${year} ${letter}${part.padStart(letter === 'Q' ? 1 : 2, '0')}`
}

/** When a month, quarter or half that leaves its year to another cell would start, in an arbitrary year. */
function startOfPart(cell: string): number | undefined {
  // "M1" and "M2" are measures of money.
  if (!/\p{L}/u.test(cell) || /^m\d$/i.test(cell)) return undefined
  const time = readTime(`2000 ${cell}`, 'dmy')
  return time?.frequency === 'day' ? undefined : time?.seconds
}

export function isPartOfYear(cell: string): boolean {
  return startOfPart(cell) !== undefined
}

/** The columns that a heading gives to successive months or quarters. It takes three, since MAR and AGO are countries too. */
export function findGrid(headings: string[]): number[] {
  let run: number[] = []
  let previous = Number.POSITIVE_INFINITY
  for (const [column, heading] of headings.entries()) {
    const start = startOfPart(heading) ?? Number.NaN
    if (start > previous) run.push(column)
    else if (run.length >= 3) break
    else run = [column]
    previous = start
  }
  return run.length >= 3 ? run : []
}
