import { TimeoutError } from '../../async/index.ts'
import { decimal, fields, integer } from '../node/cells.ts'
import { MalformedReplyError } from '../node/errors.ts'
import { hasRpcCode, rpcCodes } from '../node/transport.ts'

/** One point of a stream: Unix seconds, and a plain decimal with 18 places. */
export type StreamRecord = { eventTime: number; value: string }

export type Range = { from: number | undefined; to: number | undefined }
export type Page = { records: StreamRecord[]; logs: string[] }
export type ReadRange = (range: Range) => Promise<Page>

/** The node cuts every series at this many rows, without a word. */
const rowCap = 10_000
const maxNarrowings = 16

export const readRecord = fields<StreamRecord>({ eventTime: integer, value: decimal })

/** Whether a read may have failed for the size of its range, as composed streams do. */
export function isTooSlow(error: unknown): boolean {
  return error instanceof TimeoutError || hasRpcCode(error, rpcCodes.databaseTimeout)
}

function cutTime({ records }: Page): number | undefined {
  return records.length >= rowCap ? records.at(-1)?.eventTime : undefined
}

// Every window opens with a carried-forward row, which the window before has already given.
function after(time: number, page: Page): Page {
  return { ...page, records: page.records.filter(({ eventTime }) => eventTime > time) }
}

/** Reads a range in as many requests as it takes, in narrower windows once the node has timed out. */
export async function* readPages(
  read: ReadRange,
  { from, to }: Range,
  findEnds: () => Promise<{ first: number; last: number }>,
): AsyncGenerator<Page> {
  let covered = Number.NEGATIVE_INFINITY
  let ends: { first: number; last: number } | undefined
  let spanSeconds = 0
  let narrowings = 0
  while (true) {
    const start = Math.max(from ?? 0, ends?.first ?? Number.NEGATIVE_INFINITY)
    const isLast = !ends || start + spanSeconds >= ends.last
    const windowEnd = isLast ? to : start + spanSeconds
    let page: Page
    try {
      page = await read({ from, to: windowEnd })
    } catch (error) {
      if (!isTooSlow(error) || (from ?? to) === undefined || ++narrowings > maxNarrowings) throw error
      ends ??= await findEnds()
      ends.last = Math.min(ends.last, to ?? ends.last)
      const failedSpan = isLast ? ends.last - Math.max(start, ends.first) : spanSeconds
      spanSeconds = Math.floor(failedSpan / 4)
      if (spanSeconds < 1) throw error
      continue
    }
    narrowings = 0
    yield after(covered, page)
    const cut = cutTime(page)
    const next = cut ?? (isLast ? undefined : windowEnd)
    if (next === undefined) return
    if (next <= covered) throw new MalformedReplyError('its records do not advance')
    if (page.records.length < rowCap / 10) spanSeconds *= 2
    from = covered = next
  }
}

/**
 * Reads index changes. The node skips rows that have no earlier value, and cuts the earlier series too, so
 * its reply cannot show a cut. The plain records therefore decide the windows.
 */
export async function* readChangePages(
  readChanges: ReadRange,
  readRecords: ReadRange,
  recordPages: AsyncIterable<Page>,
  { from, to, intervalSeconds }: Range & { intervalSeconds: number },
): AsyncGenerator<Page> {
  let covered: number | undefined
  for await (const { records } of recordPages) {
    let times = records.map(({ eventTime }) => eventTime)
    for (let first = times[0]; first !== undefined; first = times[0]) {
      const last = times.at(-1) ?? first
      const cut = cutTime(await readRecords({ from: first - intervalSeconds, to: last - intervalSeconds }))
      const end = cut === undefined ? last : Math.max(first, cut + intervalSeconds)
      const start = covered === undefined ? from : first
      const page = await readChanges({ from: start, to: Math.max(end, start ?? end) })
      yield after(covered ?? Number.NEGATIVE_INFINITY, page)
      covered = end
      times = times.filter((time) => time > end)
    }
  }
  // With no records, the node still has its say on permissions and the base value.
  if (covered === undefined) yield await readChanges({ from, to })
}
