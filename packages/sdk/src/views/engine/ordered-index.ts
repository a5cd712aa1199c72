import type { Order } from '../order.ts'
import type { AnyRow } from '../row.ts'
import { SortedList } from '../sorted-list.ts'
import type { Change, Entry } from './table.ts'

/** The version of a row that a reader should now have; none when the row has left. */
export type EntryChange = { readonly key: string; readonly entry: Entry | undefined }

export type ChangeListener = (changes: readonly EntryChange[]) => void

/** The ranks from `start` up to `end`. It holds no rows, so a thousand windows cost no more memory than one. */
type Window = { start: number; end: number; listeners: Set<ChangeListener>; moves: Map<string, Change> }

function move({ moves }: Window, leaving: Entry | undefined, entering: Entry | undefined): void {
  if (leaving) {
    const { key } = leaving
    const known = moves.get(key)
    if (known) known.after = undefined
    else moves.set(key, { key, before: leaving, after: undefined })
  }
  if (entering) {
    const { key } = entering
    moves.set(key, { key, before: moves.get(key)?.before, after: entering })
  }
}

/** The rows of a view that match one set of filters, in order, and the windows that readers have on them. */
export class OrderedIndex {
  readonly list: SortedList<Entry>
  readonly #matches: (row: AnyRow) => boolean
  readonly #windows = new Map<string, Window>()

  constructor(order: Order, sorted: readonly Entry[], matches: (row: AnyRow) => boolean) {
    this.#matches = matches
    this.list = new SortedList(
      order,
      sorted.filter(({ row }) => matches(row)),
    )
  }

  get isWatched(): boolean {
    return this.#windows.size > 0
  }

  /** Tells the listener what enters, changes in and leaves a range of ranks, until the result is called. */
  watch(start: number, end: number, listener: ChangeListener): () => void {
    const id = `${start}-${end}`
    const window = this.#windows.get(id) ?? { start, end, listeners: new Set(), moves: new Map() }
    this.#windows.set(id, window)
    window.listeners.add(listener)
    return () => {
      if (window.listeners.delete(listener) && window.listeners.size === 0) this.#windows.delete(id)
    }
  }

  apply(changes: readonly Change[]): void {
    const windows = [...this.#windows.values()].filter(({ start, end }) => start < end)
    // No window tells one rank from another beyond this, so they need not be counted.
    const horizon = windows.reduce(
      (most, { start, end }) => Math.max(most, end === Infinity ? start : end),
      0,
    )
    for (const { before, after } of changes) {
      if (before && this.#matches(before.row)) this.#remove(before, windows, horizon)
      if (after && this.#matches(after.row)) this.#insert(after, windows, horizon)
    }
    for (const { moves, listeners } of windows) {
      const moved: EntryChange[] = []
      for (const { key, before, after } of moves.values())
        if (before !== after) moved.push({ key, entry: after })
      moves.clear()
      if (moved.length > 0) for (const listener of listeners) listener(moved)
    }
  }

  #remove(entry: Entry, windows: readonly Window[], horizon: number): void {
    const rank = this.list.remove(entry, horizon)
    for (const window of windows) {
      if (rank >= window.end) continue
      move(window, rank < window.start ? this.list.at(window.start - 1) : entry, this.list.at(window.end - 1))
    }
  }

  #insert(entry: Entry, windows: readonly Window[], horizon: number): void {
    const rank = this.list.insert(entry, horizon)
    for (const window of windows) {
      if (rank >= window.end) continue
      move(window, this.list.at(window.end), rank < window.start ? this.list.at(window.start) : entry)
    }
  }
}
