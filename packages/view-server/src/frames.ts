import { approximate, type Entry, encodeRow } from '@attestream/sdk/views/engine'

/** A notice's code, in Hyperstack's spelling where it has one. */
export type NoticeCode =
  | 'invalid-message'
  | 'invalid-query'
  | 'rate-limit-exceeded'
  | 'source-unavailable'
  | 'subscription-limit-exceeded'

/** A row is encoded once, however many clients get it. */
const encoded = new WeakMap<Entry, string>()

function toMembers(value: object): string {
  return JSON.stringify(value).slice(1, -1)
}

/** A row's `key`, `data` and `bigints`, as members of a JSON object. */
export function encodeEntry(entry: Entry): string {
  let members = encoded.get(entry)
  if (members === undefined) {
    members = toMembers({ key: entry.key, ...encodeRow(entry.row) })
    encoded.set(entry, members)
  }
  return members
}

/** The same with a `_sort` field, for Hyperstack's client, which would sort a bigint's digits as text. */
export function encodeSortableEntry({ key, row }: Entry, field: string): string {
  const near = approximate(row[field])
  return toMembers({ key, ...encodeRow({ ...row, _sort: Number.isFinite(near) ? near : row[field] }) })
}

/** The message that Hyperstack's client hands to `onSocketIssue`. */
export function encodeNotice(code: NoticeCode, message: string, id: number | undefined): string {
  const retryable = code === 'rate-limit-exceeded' || code === 'source-unavailable'
  return JSON.stringify({ type: 'error', id, error: code, code, message, retryable, fatal: false })
}

/** What clients are told of a failing source. Its real error may name private hosts, so only the log has it. */
export function describeOutage(entityName: string): string {
  return `The server cannot read the source of ${entityName}, and keeps trying. Its log has the cause.`
}
