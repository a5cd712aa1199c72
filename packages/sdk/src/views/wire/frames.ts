import { MalformedFrameError } from '../errors.ts'
import { type AnyRow, isRow, type RowChange } from '../row.ts'
import { wireLimits } from './limits.ts'
import { decodeRow } from './values.ts'

/** A server's message, as the client acts on it. `more` says that the next one belongs with it. */
export type Frame =
  | { kind: 'pong' }
  | { kind: 'issue'; id: number | undefined; code: string; message: string }
  | { kind: 'subscribed'; id: number; omitted: number }
  | { kind: 'resumed'; id: number }
  | { kind: 'snapshot' | 'change'; id: number; changes: RowChange[]; more: boolean }

const { maxFrameLength, maxNesting } = wireLimits

function checkNesting(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return
  if (depth > maxNesting) throw new MalformedFrameError(`it nests deeper than ${maxNesting} levels`)
  for (const field in value) checkNesting((value as AnyRow)[field], depth + 1)
}

function parseObject(text: unknown): AnyRow {
  if (typeof text !== 'string') throw new MalformedFrameError('it is not text')
  if (text.length > maxFrameLength) throw new MalformedFrameError('it is longer than 16 MiB')
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw new MalformedFrameError('it is not JSON')
  }
  if (!isRow(value)) throw new MalformedFrameError('it is not an object')
  return value
}

function parseChange(item: unknown, isDelete: boolean): RowChange {
  if (!isRow(item) || typeof item.key !== 'string') throw new MalformedFrameError('a row has no key')
  if (isDelete) return { key: item.key, row: null }
  checkNesting(item.data, 1)
  return { key: item.key, row: decodeRow(item) }
}

/** Reads one message from a view server, or throws `MalformedFrameError`. */
export function parseFrame(text: unknown): Frame {
  const frame = parseObject(text)
  const { op, type, code, message, data, omitted } = frame
  const id = typeof frame.id === 'number' ? frame.id : undefined
  if (type === 'pong') return { kind: 'pong' }
  if (type === 'error' && typeof code === 'string' && typeof message === 'string') {
    return { kind: 'issue', id, code, message }
  }
  if (id === undefined) throw new MalformedFrameError('it names no subscription')
  const more = frame.more === true
  if (op === 'upsert' || op === 'delete') {
    return { kind: 'change', id, changes: [parseChange(frame, op === 'delete')], more }
  }
  if (op === 'snapshot' && Array.isArray(data)) {
    return { kind: 'snapshot', id, changes: data.map((item) => parseChange(item, false)), more }
  }
  if (op === 'subscribed')
    return { kind: 'subscribed', id, omitted: typeof omitted === 'number' ? omitted : 0 }
  if (op === 'resumed') return { kind: 'resumed', id }
  throw new MalformedFrameError('its op is unknown')
}
