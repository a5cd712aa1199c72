import { EventEmitter, once } from 'node:events'
import {
  type ConnectOptions,
  connect,
  defineStack,
  entity,
  type RowChange,
  type Source,
} from '@attestream/sdk/views'
import { onTestFinished, vi } from 'vitest'

export type Trade = { id: string; trader: string; price: bigint; size: string; note?: string }

export const trade = (id: string | number, price: bigint | number, rest: Partial<Trade> = {}): Trade => ({
  id: `${id}`,
  trader: 'ann',
  price: BigInt(price),
  size: '1',
  ...rest,
})

export const range = (length: number) => Array.from({ length }, (_, index) => index)

/** A source that a test writes to. Its cursor is a position in its log. */
export function createLedger() {
  const log: RowChange<Trade>[] = []
  const events = new EventEmitter().setMaxListeners(0)
  const ledger = {
    rows: new Map<string, Trade>(),
    /** The cursor of each call of `follow`. */
    cursors: [] as (string | undefined)[],
    followers: 0,
    failure: undefined as Error | undefined,
    apply(changes: RowChange<Trade>[]) {
      for (const change of changes) {
        log.push(change)
        if (change.row) ledger.rows.set(change.key, change.row)
        else ledger.rows.delete(change.key)
      }
      events.emit('news')
    },
    write: (...rows: Trade[]) => ledger.apply(rows.map((row) => ({ key: row.id, row }))),
    remove: (...keys: string[]) => ledger.apply(keys.map((key) => ({ key, row: null }))),
    fail(failure: Error | undefined) {
      ledger.failure = failure
      events.emit('news')
    },
  }
  const source: Source<Trade> = {
    id: 'ledger',
    fields: { id: 'string', trader: 'string', price: 'bigint', size: 'string', note: 'string?' },
    async *follow({ cursor, signal }) {
      ledger.cursors.push(cursor)
      ledger.followers++
      try {
        for (let position = Number(cursor ?? 0); ; ) {
          if (ledger.failure) throw ledger.failure
          const changes = log.slice(position)
          position = log.length
          yield { changes, cursor: `${position}`, caughtUp: true }
          if (position === log.length && !ledger.failure) await once(events, 'news', { signal })
        }
      } finally {
        ledger.followers--
      }
    },
  }
  return Object.assign(ledger, { source })
}

export function defineTrades(source: Source<Trade>) {
  return defineStack({
    name: 'trades',
    entities: {
      Trade: entity(source)
        .view('cheapest', (view) => view.sort('price'))
        .view('bySize', (view) => view.sort('size'))
        .view('top', (view) =>
          view
            .filter((row) => row.price > 0n)
            .sort('price', 'desc')
            .limit(3),
        )
        .view('leaders', (view) => view.countBy('trader').sort('count', 'desc').limit(2))
        .view('highs', (view) =>
          view
            .fold({
              by: (row) => row.trader,
              initial: (trader) => ({ trader, high: -(2n ** 255n) }),
              add: (total, row) => (row.price > total.high ? { ...total, high: row.price } : total),
            })
            .sort('high'),
        ),
    },
  })
}

/** Connects for the length of a test, collecting issues. */
export async function connectInTest<E extends Parameters<typeof defineStack>[0]['entities']>(
  stack: ReturnType<typeof defineStack<E>>,
  options: ConnectOptions = {},
) {
  const client = await connect(stack, { reconnectIntervals: [5], ...options })
  const issues: { code: string; message: string }[] = []
  client.onIssue((issue) => issues.push(issue))
  onTestFinished(() => client.disconnect())
  return { client, issues }
}

export const iterate = <T>(iterable: AsyncIterable<T>) => iterable[Symbol.asyncIterator]()

export async function take<T>(iterator: AsyncIterator<T>, count: number) {
  const items: T[] = []
  while (items.length < count) {
    const next = await iterator.next()
    if (next.done) throw new Error(`The loop ended after ${items.length} of ${count} items`)
    items.push(next.value)
  }
  return items
}

export const eventually = <T>(check: () => T | Promise<T>) =>
  vi.waitFor(check, { timeout: 30_000, interval: 5 })

export const ids = (rows: readonly { id: string }[] | undefined) => rows?.map((row) => row.id)

/** The parameters of a slow property: a few runs, or as many as fit in `FUZZ_SECONDS`. */
export const fewRuns = (numRuns: number) => (process.env.FUZZ_SECONDS ? {} : { numRuns })
