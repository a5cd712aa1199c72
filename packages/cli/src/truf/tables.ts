import { toCsv } from '@attestream/sdk/truf/csv'
import { formatTable } from '../output.ts'

export const csvHelp = 'print CSV'

/** Rows under their headings, as CSV or in columns; `whenEmpty` stands in for a table with no rows. */
export function formatRows(headings: string[], rows: string[][], whenEmpty: string, asCsv?: boolean): string {
  if (asCsv) return toCsv([headings, ...rows])
  return rows.length > 0 ? formatTable([headings, ...rows]) : whenEmpty
}

export async function take<T>(
  rows: AsyncIterable<T>,
  limit: number = Number.POSITIVE_INFINITY,
): Promise<T[]> {
  const taken: T[] = []
  if (limit === 0) return taken
  for await (const row of rows) {
    if (taken.push(row) >= limit) break
  }
  return taken
}
