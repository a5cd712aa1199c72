import type { Order } from '../order.ts'
import type { AnyRow } from '../row.ts'
import { SortedList } from '../sorted-list.ts'

type Node = { readonly key: string; row: AnyRow; older: Node | undefined; newer: Node | undefined }

/** A view's rows in two independent orders: the view's, for reading, and that of writing, for eviction. */
export class RetainedRows {
  readonly #nodes = new Map<string, Node>()
  readonly #sorted: SortedList<Node>
  #oldest: Node | undefined
  #newest: Node | undefined

  constructor(order: Order) {
    this.#sorted = new SortedList(order)
  }

  get size(): number {
    return this.#nodes.size
  }

  get oldestKey(): string | undefined {
    return this.#oldest?.key
  }

  sorted(): readonly { readonly key: string; readonly row: AnyRow }[] {
    return this.#sorted.slice()
  }

  /** Returns the row that was there. */
  set(key: string, row: AnyRow): AnyRow | undefined {
    const known = this.#nodes.get(key)
    const before = known?.row
    const node = known ?? { key, row, older: undefined, newer: undefined }
    if (known) this.#unlink(known)
    else this.#nodes.set(key, node)
    node.row = row
    node.older = this.#newest
    node.newer = undefined
    if (this.#newest) this.#newest.newer = node
    else this.#oldest = node
    this.#newest = node
    this.#sorted.insert(node)
    return before
  }

  /** Returns the row that was there. */
  delete(key: string): AnyRow | undefined {
    const node = this.#nodes.get(key)
    if (!node) return undefined
    this.#nodes.delete(key)
    this.#unlink(node)
    return node.row
  }

  #unlink(node: Node): void {
    this.#sorted.remove(node)
    if (node.older) node.older.newer = node.newer
    else this.#oldest = node.newer
    if (node.newer) node.newer.older = node.older
    else this.#newest = node.older
  }
}
