import { type AnyRow, isRow, isSameValue } from '../row.ts'
import { type Accepted, applySchema, type Schema } from '../schema.ts'
import type { Move } from './replica.ts'

/** A change to a view. A patch holds the fields that changed, each whole; `evicted` rows are still on chain. */
export type Update<Row> =
  | { type: 'upsert'; key: string; data: Row }
  | { type: 'patch'; key: string; data: Partial<Row> }
  | { type: 'delete'; key: string; evicted?: true }

/** A change to a view, with the row before and after. `patch` is absent when a field was removed. */
export type RichUpdate<Row> =
  | { type: 'created'; key: string; data: Row }
  | { type: 'updated'; key: string; before: Row; after: Row; patch?: Partial<Row> }
  | { type: 'deleted'; key: string; lastKnown: Row; evicted?: true }

function getPatch(before: unknown, after: unknown): AnyRow | undefined {
  if (!isRow(before) || !isRow(after) || Object.keys(before).some((field) => !(field in after)))
    return undefined
  return Object.fromEntries(
    Object.entries(after).filter(([field, value]) => !isSameValue(before[field], value)),
  )
}

/** A move as a reader with this schema sees it: a row that stops fitting is deleted, and one that starts is created. */
export async function toRichUpdate(
  { key, evicted, ...move }: Move,
  schema: Schema<unknown> | undefined,
): Promise<RichUpdate<unknown> | undefined> {
  if (isSameValue(move.before, move.after)) return undefined
  const accept = (row: AnyRow | undefined): Accepted<unknown> | Promise<Accepted<unknown>> =>
    row && (schema ? applySchema(schema, row) : { value: row })
  const before = await accept(move.before)
  const after = await accept(move.after)
  if (!before) return after && { type: 'created', key, data: after.value }
  if (!after) return { type: 'deleted', key, lastKnown: before.value, ...(evicted && { evicted }) }
  const patch = getPatch(before.value, after.value)
  return { type: 'updated', key, before: before.value, after: after.value, ...(patch && { patch }) }
}

export function toUpdate(update: RichUpdate<unknown>): Update<unknown> {
  const { key } = update
  if (update.type === 'created') return { type: 'upsert', key, data: update.data }
  if (update.type === 'deleted') return { type: 'delete', key, ...(update.evicted && { evicted: true }) }
  return update.patch
    ? { type: 'patch', key, data: update.patch }
    : { type: 'upsert', key, data: update.after }
}
