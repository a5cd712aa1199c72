import { type AnyRow, isSameValue, type RowChange } from '../row.ts'
import type { SourceBatch } from '../source.ts'

/** Turns a source's batches into the changes that they make to `rows`, holding back a reset until it is whole. */
export class BatchReducer {
  readonly #rows: ReadonlyMap<string, AnyRow>
  #rebuilt: Map<string, AnyRow | null> | undefined

  constructor(rows: ReadonlyMap<string, AnyRow>) {
    this.#rows = rows
  }

  /** The real changes, one for each key; `undefined` while a reset is still catching up. */
  reduce({ changes, reset, caughtUp }: SourceBatch<AnyRow>): RowChange[] | undefined {
    if (reset) this.#rebuilt = new Map([...this.#rows.keys()].map((key) => [key, null]))
    const next = this.#rebuilt ?? new Map<string, AnyRow | null>()
    for (const { key, row } of changes) {
      // Deleting first keeps the map in the order of writing.
      next.delete(key)
      next.set(key, row)
    }
    if (this.#rebuilt && !caughtUp) return undefined
    this.#rebuilt = undefined
    const real: RowChange[] = []
    for (const [key, row] of next) if (!isSameValue(this.#rows.get(key) ?? null, row)) real.push({ key, row })
    return real
  }
}
