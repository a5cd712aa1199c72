import type { Keyed, Order } from './order.ts'

type Chunk<T> = { hints: number[]; items: T[] }

const maxChunkLength = 128

/**
 * Rows in order, held in short chunks so that a change moves few of them. Unlike the B-trees on npm it gives
 * ranks, which windows need, and searches packed floats, which keeps a large list out of slow memory.
 */
export class SortedList<T extends Keyed> {
  readonly #order: Order
  readonly #chunks: Chunk<T>[] = []
  /** The hint of each chunk's last item. */
  readonly #lastHints: number[] = []

  /** `sorted` must already be in order. */
  constructor(order: Order, sorted: readonly T[] = []) {
    this.#order = order
    for (let start = 0; start < sorted.length; start += maxChunkLength / 2) {
      const items = sorted.slice(start, start + maxChunkLength / 2)
      const hints = items.map((item) => order.hint(item.row))
      this.#chunks.push({ hints, items })
      this.#lastHints.push(hints.at(-1) as number)
    }
  }

  /** Adds an item and returns its rank, or `horizon` if that is less. */
  insert(item: T, horizon = 0): number {
    const hint = this.#order.hint(item.row)
    const index = this.#findChunk(item, hint)
    const chunk = this.#chunks[index]
    if (!chunk) {
      this.#chunks.push({ hints: [hint], items: [item] })
      this.#lastHints.push(hint)
      return 0
    }
    const { hints, items } = chunk
    const offset = this.#findOffset(chunk, item, hint)
    if (offset === items.length) this.#lastHints[index] = hint
    hints.splice(offset, 0, hint)
    items.splice(offset, 0, item)
    if (items.length > maxChunkLength) {
      const half = maxChunkLength / 2
      this.#chunks.splice(index + 1, 0, { hints: hints.splice(half), items: items.splice(half) })
      this.#lastHints.splice(index, 0, hints.at(-1) as number)
    }
    return this.#rank(index, offset, horizon)
  }

  /** Removes an item that is in the list and returns the rank that it had, or `horizon` if that is less. */
  remove(item: T, horizon = 0): number {
    const hint = this.#order.hint(item.row)
    const index = this.#findChunk(item, hint)
    const chunk = this.#chunks[index] as Chunk<T>
    const offset = chunk.items.indexOf(item)
    chunk.hints.splice(offset, 1)
    chunk.items.splice(offset, 1)
    if (chunk.items.length === 0) {
      this.#chunks.splice(index, 1)
      this.#lastHints.splice(index, 1)
    } else if (offset === chunk.items.length) {
      this.#lastHints[index] = chunk.hints.at(-1) as number
    }
    return this.#rank(index, offset, horizon)
  }

  at(rank: number): T | undefined {
    if (rank === Infinity) return undefined
    let offset = rank
    for (const { items } of this.#chunks) {
      if (offset < items.length) return items[offset]
      offset -= items.length
    }
    return undefined
  }

  slice(start = 0, end = Infinity): T[] {
    const found: T[] = []
    let rank = 0
    for (const { items } of this.#chunks) {
      if (rank >= end) break
      if (rank + items.length > start) found.push(...items.slice(Math.max(start - rank, 0), end - rank))
      rank += items.length
    }
    return found
  }

  /** The first chunk that ends at or after the item, or else the last. */
  #findChunk(item: T, hint: number): number {
    let low = 0
    let high = this.#chunks.length - 1
    while (low < high) {
      const middle = (low + high) >>> 1
      const last = this.#lastHints[middle] as number
      const endsBefore =
        last === hint ? this.#order.compare(this.#chunks[middle]?.items.at(-1) as T, item) < 0 : last < hint
      if (endsBefore) low = middle + 1
      else high = middle
    }
    return low
  }

  #findOffset({ hints, items }: Chunk<T>, item: T, hint: number): number {
    let low = 0
    let high = hints.length
    while (low < high) {
      const middle = (low + high) >>> 1
      const other = hints[middle] as number
      if (other === hint ? this.#order.compare(items[middle] as T, item) < 0 : other < hint) low = middle + 1
      else high = middle
    }
    return low
  }

  #rank(chunkIndex: number, offset: number, horizon: number): number {
    let rank = offset
    for (let index = 0; index < chunkIndex && rank < horizon; index++) {
      rank += (this.#chunks[index] as Chunk<T>).items.length
    }
    return Math.min(rank, horizon)
  }
}
