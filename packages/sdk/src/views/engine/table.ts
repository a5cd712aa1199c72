import { type AnyRow, isSameValue, type RowChange } from '../row.ts'

/** One version of a row. `sequence` grows with each write to its table. */
export type Entry = { readonly key: string; readonly row: AnyRow; readonly sequence: number }

export type Change = { readonly key: string; before: Entry | undefined; after: Entry | undefined }

/** Rows by key, which tells its listeners what each write really changed. */
export class Table {
  readonly entries = new Map<string, Entry>()
  readonly listeners = new Set<(changes: readonly Change[]) => void>()
  #sequence = 0

  write(rows: Iterable<RowChange>): void {
    const changes: Change[] = []
    for (const { key, row } of rows) {
      const before = this.entries.get(key)
      if (isSameValue(before?.row ?? null, row)) continue
      const after = row === null ? undefined : { key, row, sequence: this.#sequence++ }
      if (after) this.entries.set(key, after)
      else this.entries.delete(key)
      changes.push({ key, before, after })
    }
    if (changes.length > 0) for (const listener of this.listeners) listener(changes)
  }

  /** Gives a listener the present rows as changes, oldest first, and then every later change. */
  feed(listener: (changes: readonly Change[]) => void): void {
    const { entries } = getLatestWrites([...this.entries.values()], Infinity)
    listener(entries.map((after) => ({ key: after.key, before: undefined, after })))
    this.listeners.add(listener)
  }
}

/** The `limit` most recently written entries, oldest first, which is the order that a client evicts in. */
export function getLatestWrites(all: Entry[], limit: number): { entries: Entry[]; omitted: number } {
  const omitted = Math.max(all.length - limit, 0)
  return { entries: all.sort((a, b) => a.sequence - b.sequence).slice(omitted), omitted }
}
