import type { AnyRow, RowChange } from '../row.ts'
import type { Fold, Stage } from '../view-builder.ts'
import { Table } from './table.ts'

/** Runs a user's function on one row. Publishers choose the rows, so a throw must cost only that row. */
export type Attempt = <T>(key: string, work: () => T) => T | undefined

type Group = { total: AnyRow | undefined; members: Map<string, AnyRow> }

function filterTable(input: Table, keep: (row: AnyRow) => boolean, attempt: Attempt): Table {
  const output = new Table()
  input.feed((changes) => {
    output.write(
      changes.map(({ key, after }) => ({
        key,
        row: after && attempt(key, () => keep(after.row)) ? after.row : null,
      })),
    )
  })
  return output
}

function foldTable(input: Table, fold: Fold<AnyRow, AnyRow>, attempt: Attempt): Table {
  const output = new Table()
  const groups = new Map<string, Group>()
  const groupKeys = new Map<string, string>()

  /** A total of `undefined` has to be added up again. */
  function leave(key: string): string | undefined {
    const groupKey = groupKeys.get(key)
    const group = groupKey === undefined ? undefined : groups.get(groupKey)
    const row = group?.members.get(key)
    if (!group || !row) return undefined
    const { total } = group
    group.total = total && attempt(key, () => fold.remove?.(total, row))
    group.members.delete(key)
    groupKeys.delete(key)
    return groupKey
  }

  function join(key: string, row: AnyRow): string {
    const groupKey = String(fold.by(row))
    const group = groups.get(groupKey) ?? { total: fold.initial(groupKey), members: new Map() }
    group.total &&= fold.add(group.total, row)
    groups.set(groupKey, group)
    group.members.set(key, row)
    groupKeys.set(key, groupKey)
    return groupKey
  }

  function addUp(groupKey: string, { members }: Group): AnyRow {
    let total = fold.initial(groupKey)
    for (const [key, row] of members) {
      const next = attempt(key, () => fold.add(total, row))
      if (next) total = next
      else if (members.delete(key)) groupKeys.delete(key)
    }
    return total
  }

  function settle(groupKey: string): RowChange {
    const group = groups.get(groupKey)
    if (group) group.total ??= attempt(groupKey, () => addUp(groupKey, group))
    // A copy, or a fold that updates its total in place would seem to have changed nothing.
    if (group?.members.size) return { key: groupKey, row: group.total ? { ...group.total } : null }
    groups.delete(groupKey)
    return { key: groupKey, row: null }
  }

  input.feed((changes) => {
    const touched = new Set<string | undefined>()
    for (const { key, after } of changes) {
      touched.add(leave(key))
      if (after) touched.add(attempt(key, () => join(key, after.row)))
    }
    output.write([...touched].filter((groupKey) => groupKey !== undefined).map(settle))
  })
  return output
}

/** A table that follows `input` through a view's filters and folds. */
export function deriveTable(input: Table, stages: readonly Stage[], attempt: Attempt): Table {
  return stages.reduce(
    (table, stage) =>
      'fold' in stage ? foldTable(table, stage.fold, attempt) : filterTable(table, stage.filter, attempt),
    input,
  )
}
