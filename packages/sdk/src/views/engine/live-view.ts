import { createOrder, type Order } from '../order.ts'
import { type Query, toFilterText, type View } from '../query.ts'
import type { AnyRow } from '../row.ts'
import { type ChangeListener, OrderedIndex } from './ordered-index.ts'
import type { Change, Entry, Table } from './table.ts'

/** The rows that one query selects. */
export type Selection = { entries(): Entry[]; close(): void }

/** Serves queries on the table behind one view. */
export type LiveView = { select(query: Query, listener: ChangeListener): Selection }

function createMatcher(filters: Query['filters']): (row: AnyRow) => boolean {
  const wanted = Object.entries(filters)
  return (row) =>
    wanted.every(([field, text]) => Object.hasOwn(row, field) && toFilterText(row[field]) === text)
}

function createStateView(table: Table): LiveView {
  const watchers = new Map<string, Set<(change: Change) => void>>()
  table.listeners.add((changes) => {
    for (const change of changes) for (const watcher of watchers.get(change.key) ?? []) watcher(change)
  })
  return {
    select({ key = '', filters, skip, take }: Query, listener: ChangeListener): Selection {
      const matches = createMatcher(filters)
      const select = (entry: Entry | undefined): Entry | undefined =>
        entry && skip === 0 && take !== 0 && matches(entry.row) ? entry : undefined
      const watcher = ({ before, after }: Change): void => {
        if (select(before) !== select(after)) listener([{ key, entry: select(after) }])
      }
      const ofKey = watchers.get(key) ?? new Set()
      watchers.set(key, ofKey.add(watcher))
      return {
        entries: () => [select(table.entries.get(key))].filter((entry) => entry !== undefined),
        close(): void {
          if (ofKey.delete(watcher) && ofKey.size === 0) watchers.delete(key)
        },
      }
    },
  }
}

function createListView(table: Table, order: Order, limit: number): LiveView {
  // The whole view stays sorted, so that a new set of filters costs one pass and no sort.
  const whole = new OrderedIndex(order, [...table.entries.values()].sort(order.compare), () => true)
  const indexes = new Map([['{}', whole]])
  table.listeners.add((changes) => {
    for (const index of [...indexes.values()]) index.apply(changes)
  })
  return {
    select({ filters, skip, take = Infinity }: Query, listener: ChangeListener): Selection {
      const id = JSON.stringify(filters)
      const index = indexes.get(id) ?? new OrderedIndex(order, whole.list.slice(), createMatcher(filters))
      indexes.set(id, index)
      const end = Math.max(skip, Math.min(limit, skip + take))
      const unwatch = index.watch(skip, end, listener)
      return {
        entries: () => index.list.slice(skip, end),
        close(): void {
          unwatch()
          if (index !== whole && !index.isWatched) indexes.delete(id)
        },
      }
    },
  }
}

export function createLiveView(table: Table, { mode, sort, limit }: View): LiveView {
  return mode === 'state' ? createStateView(table) : createListView(table, createOrder(sort), limit)
}
