import { MalformedReplyError } from './node/errors.ts'

/** The options of a list method's twin: `pageSize` rows are fetched at a time. */
export type PageOptions = { pageSize?: number; signal?: AbortSignal | undefined }

type Pager<T> = {
  pageSize: number
  fetchPage: (limit: number, offset: number) => Promise<T[]>
  keyOf: (row: T) => string
  /** Set where the node's limit counts keys, each of which may have several rows. */
  countsKeys?: boolean
}

const rememberedKeys = 20_000
const maxRepeatedRows = 10_000

/** Pages by offset. Rows added meanwhile push earlier ones into the next page, so repeats are dropped. */
export async function* paginate<T>({ pageSize, fetchPage, keyOf, countsKeys }: Pager<T>): AsyncGenerator<T> {
  const seen = new Set<string>()
  let stalledPages = 0
  for (let offset = 0; ; offset += pageSize) {
    const rows = await fetchPage(pageSize, offset)
    const keys = new Set(rows.map(keyOf))
    const fresh = rows.filter((row) => !seen.has(keyOf(row)))
    yield* fresh
    if ((countsKeys ? keys.size : rows.length) < pageSize) return
    stalledPages = fresh.length > 0 ? 0 : stalledPages + 1
    if (stalledPages * pageSize > maxRepeatedRows) throw new MalformedReplyError('its pages keep repeating')
    for (const key of keys) seen.add(key)
    for (const key of seen) {
      if (seen.size <= rememberedKeys) break
      seen.delete(key)
    }
  }
}

export async function collect<T>(rows: AsyncIterable<T>): Promise<T[]> {
  const all: T[] = []
  for await (const row of rows) all.push(row)
  return all
}
