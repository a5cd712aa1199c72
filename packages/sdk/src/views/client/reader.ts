import { throwIfAborted } from '../../async/index.ts'
import type { Query } from '../query.ts'
import type { Move } from './replica.ts'
import type { Lease, Replicas } from './replicas.ts'

/** What a reader has yet to see: one move for each key, so never more than twice the view's rows. */
class Backlog {
  readonly #moves = new Map<string, Move>()
  /** Keys to take next, last first. A live iterator would pin every table that the map has outgrown. */
  #keys: string[] = []

  add(move: Move): void {
    const known = this.#moves.get(move.key)
    if (!known) this.#moves.set(move.key, move)
    else if (known.before || move.after) this.#moves.set(move.key, { ...move, before: known.before })
    else this.#moves.delete(move.key)
  }

  take(): Move | undefined {
    while (this.#moves.size > 0) {
      if (this.#keys.length === 0) this.#keys = [...this.#moves.keys()].reverse()
      const move = this.#moves.get(this.#keys.pop() as string)
      if (move && this.#moves.delete(move.key)) return move
    }
    return undefined
  }
}

type Options<T> = {
  replicas: Replicas
  query: Query
  signal: AbortSignal | undefined
  /** What to yield for a move, if anything. */
  present(move: Move): Promise<{ value: T } | undefined>
}

/** Iterates over a query's rows and then their changes. The subscription opens with the first `next`. */
export function createReader<T>({ replicas, query, signal, present }: Options<T>): AsyncIterableIterator<T> {
  const backlog = new Backlog()
  let lease: Lease | undefined
  let isReturned = false
  let wake: (() => void) | undefined

  function release(): void {
    signal?.removeEventListener('abort', release)
    lease?.release()
    wake?.()
  }

  // A generator queues concurrent calls of `next`, but makes `return` wait behind them: hence the wrapper.
  async function* read(): AsyncGenerator<T, undefined> {
    throwIfAborted(signal)
    lease = replicas.acquire(query, { onMove: (move) => backlog.add(move), onSettled: () => wake?.() })
    signal?.addEventListener('abort', release)
    try {
      while (!isReturned) {
        throwIfAborted(signal)
        const { ending } = lease.replica
        if (ending && !ending.error) return
        const move = backlog.take()
        if (move) {
          const presented = await present(move)
          if (presented) yield presented.value
        } else if (ending) {
          throw ending.error
        } else {
          await new Promise<void>((resolve) => {
            wake = resolve
          })
        }
      }
    } finally {
      release()
    }
  }

  const generator = read()
  return {
    next: () => generator.next(),
    return(): Promise<IteratorResult<T>> {
      isReturned = true
      release()
      return generator.return(undefined)
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<T> {
      return this
    },
  }
}
