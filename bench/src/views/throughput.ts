import { deepStrictEqual } from 'node:assert'
import { type ConnectOptions, connect, defineStack, entity, type Source } from '@attestream/sdk/views'
import { HyperStack } from 'hyperstack-typescript'

type Price = { id: string; pair: string; price: number; time: number }

/** A client with a full sorted view, and the handler that its socket would call. */
type Subject = { receive(frame: string): void; read(): Promise<unknown[]>; close(): unknown }

const source: Source<Price> = {
  id: 'prices',
  fields: { id: 'string', pair: 'string', price: 'number', time: 'number' },
  async *follow() {},
}
const stack = defineStack({
  name: 'bench',
  // Never dialled: both clients are given a stand-in socket.
  url: 'ws://127.0.0.1',
  entities: { Price: entity(source).view('sorted', (view) => view.sort('price', 'desc')) },
})
const address = { id: 1, entity: 'Price/sorted', mode: 'list' }

async function openOurs(): Promise<Subject> {
  const listeners = new Map<string, (event: { data: unknown }) => void>()
  const createSocket: ConnectOptions['createSocket'] = () => {
    queueMicrotask(() => listeners.get('open')?.({ data: '' }))
    return {
      addEventListener: (type, listener) => void listeners.set(type, listener),
      send(): void {},
      close(): void {},
    }
  }
  const client = await connect(stack, {
    createSocket,
    maxEntriesPerView: null,
    lingerMs: 600_000,
    heartbeatMs: 600_000,
  })
  const read = (): Promise<unknown[]> => client.views.Price.sorted.get()
  void read()
  return { receive: (data) => listeners.get('message')?.({ data }), read, close: client.disconnect }
}

async function openHyperstack(): Promise<Subject> {
  const socket = {
    onopen(): void {},
    onmessage(_: { data: string }): void {},
    send(): void {},
    close(): void {},
  }
  const websocketFactory = (): WebSocket => {
    queueMicrotask(() => socket.onopen())
    return socket as unknown as WebSocket
  }
  const client = await HyperStack.connect(stack, { maxEntriesPerView: null, auth: { websocketFactory } })
  return {
    receive: (data) => socket.onmessage({ data }),
    read: () => client.views.Price.sorted.get(),
    close: () => client.disconnect(),
  }
}

export const clients = { ours: openOurs, hyperstack: openHyperstack }

/** Overwrites of random keys with random prices, all different, and the view that they must leave. */
function createWorkload(
  rowCount: number,
  updateCount: number,
): { setUp: string[]; updates: string[]; expected: Price[] } {
  let state = 1
  const random = (): number => {
    state = (state * 48_271) % 2_147_483_647
    return state
  }
  const rows = new Map<string, Price>()
  const write = (index: number): { key: string; data: Price } => {
    const key = `row-${index}`
    const data = { id: key, pair: 'ETH/USD', price: random() / 100, time: 1_800_000_000 + index }
    rows.set(key, data)
    return { key, data }
  }
  const sort = { field: ['price'], order: 'desc' }
  const setUp = [
    { op: 'subscribed', id: address.id, view: address.entity, sort },
    { ...address, op: 'snapshot', data: Array.from({ length: rowCount }, (_, index) => write(index)) },
  ]
  const updates = Array.from({ length: updateCount }, () => ({
    ...address,
    op: 'upsert',
    ...write(random() % rowCount),
  }))
  // A frame from a socket is one flat string, which JSON.stringify's result is not.
  const toText = (frame: object): string => Buffer.from(JSON.stringify(frame)).toString()
  const expected = [...rows.values()].sort((a, b) => b.price - a.price)
  return { setUp: setUp.map(toText), updates: updates.map(toText), expected }
}

/** Updates a second, from JSON text to a sorted view that is then checked row by row. */
export async function measureThroughput(
  open: () => Promise<Subject>,
  rowCount: number,
  updateCount: number,
): Promise<number> {
  const { setUp, updates, expected } = createWorkload(rowCount, updateCount)
  const subject = await open()
  for (const frame of setUp) subject.receive(frame)
  globalThis.gc?.()
  const startMs = performance.now()
  for (const frame of updates) subject.receive(frame)
  const rows = await subject.read()
  const seconds = (performance.now() - startMs) / 1000
  deepStrictEqual(rows, expected)
  await subject.close()
  return updateCount / seconds
}
