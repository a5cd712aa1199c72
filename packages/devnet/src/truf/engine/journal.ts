/** Makes changes that a failed transaction takes back. Every write to the node's state goes through it. */
export class Journal {
  #undos: (() => void)[] | undefined

  /** Runs `work`, and undoes what it changed if it throws. */
  atomically<Result>(work: () => Result): Result {
    const undos: (() => void)[] = []
    this.#undos = undos
    try {
      return work()
    } catch (error) {
      for (const undo of undos.reverse()) undo()
      throw error
    } finally {
      this.#undos = undefined
    }
  }

  set<Key, Value extends {}>(map: Map<Key, Value>, key: Key, value: Value): void {
    const previous = map.get(key)
    map.set(key, value)
    this.#undos?.push(() => (previous === undefined ? map.delete(key) : map.set(key, previous)))
  }

  /** A rollback puts the entry back last, so never rely on the order of a map that is deleted from. */
  delete<Key, Value extends {}>(map: Map<Key, Value>, key: Key): void {
    const previous = map.get(key)
    if (previous === undefined) return
    map.delete(key)
    this.#undos?.push(() => map.set(key, previous))
  }

  insert<Item>(list: Item[], index: number, item: Item): void {
    list.splice(index, 0, item)
    this.#undos?.push(() => list.splice(index, 1))
  }

  push<Item>(list: Item[], item: Item): void {
    this.insert(list, list.length, item)
  }

  /** Adds to the list that `map` holds under `key`, starting one if needed. */
  append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
    const list = map.get(key)
    if (list) this.push(list, item)
    else this.set(map, key, [item])
  }

  assign<Target extends object, Field extends keyof Target>(
    target: Target,
    field: Field,
    value: Target[Field],
  ): void {
    const previous = target[field]
    target[field] = value
    this.#undos?.push(() => {
      target[field] = previous
    })
  }
}
