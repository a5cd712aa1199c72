import { type CsvOptions, parseRecordsCsv } from '@attestream/sdk/truf/csv'

export const iso = (seconds: number) =>
  new Date(seconds * 1000).toISOString().replace(/T00:00:00\.000Z|\.000Z/, '')

/** A file's records, as `2024-01-31=1.5 …`. */
export const read = (file: string | Uint8Array, options?: CsvOptions) =>
  parseRecordsCsv(file, options)
    .records.map(({ eventTime, value }) => `${iso(eventTime)}=${value}`)
    .join(' ')
