import { connect, defineStack, entity, pollSource, type Source } from '@attestream/sdk/views'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { createOrder } from '../../src/views/order.ts'
import { SortedList } from '../../src/views/sorted-list.ts'
import {
  connectInTest,
  createLedger,
  defineTrades,
  eventually,
  fewRuns,
  ids,
  iterate,
  range,
  type Trade,
  take,
  trade,
} from './support.ts'

describe('order', () => {
  test('puts nothing first, then numbers by exact value however spelled, then text', () => {
    const huge = 2n ** 200n
    const values = [null, -1n, '-0.5', 0, '0.000000000000000000001', true, '9', 10, '100', huge, `${huge}.5`]
    const expected = [...values, huge + 1n, 'Z', 'a', 'é'].map((value, index) => ({
      key: `${99 - index}`,
      row: { value },
    }))
    const { compare } = createOrder([{ field: 'value', order: 'asc' }])
    expect(expected.toReversed().sort(compare)).toEqual(expected)
  })

  test('a sorted list agrees with an array on order and ranks, across many chunks', () => {
    const order = createOrder([{ field: 'value', order: 'desc' }])
    const step = fc.tuple(fc.nat(500), fc.option(fc.oneof(fc.bigInt(-5n, 5n), fc.double(), fc.string())))
    fc.assert(
      fc.property(fc.array(step, { minLength: 600, maxLength: 900 }), (steps) => {
        const list = new SortedList(order)
        const model: { key: string; row: { value: unknown } }[] = []
        for (const [key, value] of steps) {
          const rank = model.findIndex((item) => item.key === `${key}`)
          if (rank >= 0) expect(list.remove(model.splice(rank, 1)[0]!, Infinity)).toBe(rank)
          if (value === null) continue
          const item = { key: `${key}`, row: { value } }
          const place = model.filter((other) => order.compare(other, item) < 0).length
          model.splice(place, 0, item)
          expect(list.insert(item, Infinity)).toBe(place)
        }
        expect(list.slice()).toEqual(model)
        expect(list.slice(70, 200)).toEqual(model.slice(70, 200))
        expect(list.at(150)).toBe(model[150])
      }),
      fewRuns(8),
    )
  })
})

describe('custom views', () => {
  test('a write costs one call of the filter and of the fold, however many rows there are', async () => {
    const ledger = createLedger()
    ledger.write(...range(1000).map((id) => trade(id, 1)))
    const calls = { filter: 0, add: 0, remove: 0 }
    const Trade = entity(ledger.source).view('volume', (view) =>
      view
        .filter(() => ++calls.filter > 0)
        .fold({
          by: (row) => row.trader,
          initial: () => ({ sum: 0n }),
          add: (total, row) => ({ sum: total.sum + row.price, calls: ++calls.add }),
          remove: (total, row) => ({ sum: total.sum - row.price, calls: ++calls.remove }),
        }),
    )
    const { client } = await connectInTest(defineStack({ name: 'sums', entities: { Trade } }))
    const totals = iterate(client.views.Trade.volume.use())
    expect(await take(totals, 1)).toMatchObject([{ sum: 1000n }])
    ledger.write(trade(7, 5))
    expect(await take(totals, 1)).toMatchObject([{ sum: 1004n }])
    expect(calls).toEqual({ filter: 1001, add: 1001, remove: 1 })
  })

  test('a fold may update its total in place', async () => {
    const ledger = createLedger()
    ledger.write(trade(1, 1))
    const Trade = entity(ledger.source).view('volume', (view) =>
      view.fold({
        by: () => 'all',
        initial: () => ({ sum: 0n }),
        add: (total, row) => Object.assign(total, { sum: total.sum + row.price }),
      }),
    )
    const { client } = await connectInTest(defineStack({ name: 'sums', entities: { Trade } }))
    const totals = iterate(client.views.Trade.volume.use())
    const first = await take(totals, 1)
    ledger.write(trade(2, 5))
    expect([...first, ...(await take(totals, 1))]).toEqual([{ sum: 1n }, { sum: 6n }])
  })

  test("a reader's filters apply before the limit, and hex matches in any case", async () => {
    const ledger = createLedger()
    ledger.write(...range(10).map((id) => trade(id, id + 1, { trader: id < 5 ? '0xAbC1' : 'bob' })))
    const { client } = await connectInTest(defineTrades(ledger.source))
    expect(ids(await client.views.Trade.top.get({ filters: { trader: '0xaBc1' } }))).toEqual(['4', '3', '2'])
    expect(await client.views.Trade.top.get({ filters: { trader: 'BOB' } })).toEqual([])
    expect(ids(await client.views.Trade.list.get({ filters: { price: 3n } }))).toEqual(['2'])
  })

  test('a row on which a filter or a fold throws is reported and costs no other row', async () => {
    const ledger = createLedger()
    const Trade = entity(ledger.source).view('sums', (view) =>
      view
        .filter((row) => JSON.parse(row.note ?? 'true'))
        .fold({
          by: (row) => row.trader,
          initial: () => ({ sum: 0n }),
          add: (total, row) => ({ sum: total.sum + BigInt(row.size) }),
        }),
    )
    const { client, issues } = await connectInTest(defineStack({ name: 'sums', entities: { Trade } }))
    ledger.write(trade(1, 1), trade(2, 1, { note: '{' }), trade(3, 1, { size: 'x' }), trade(4, 1))
    expect(await client.views.Trade.sums.get()).toEqual([{ sum: 2n }])
    ledger.write(trade(4, 1, { size: 'y' }))
    await eventually(() => expect(client.views.Trade.sums.getSync()).toEqual([{ sum: 1n }]))
    expect(issues.map(({ code }) => code)).toEqual(Array(3).fill('VIEW_FUNCTION_FAILED'))
  })
})

describe('resolvers', () => {
  async function setUp(load: (trader: string) => Promise<{ rank: bigint }>, refreshMs?: number) {
    const ledger = createLedger()
    const resolver = { by: (row: Trade) => row.trader, load, retryMs: 5, refreshMs }
    const stack = defineStack({
      name: 'ranks',
      entities: { Trade: entity(ledger.source).resolve('profile', resolver) },
    })
    return { ledger, stack, ...(await connectInTest(stack)) }
  }

  test('a row comes at once and its field as a patch, and rows with one key share one lookup', async () => {
    const asked: string[] = []
    const answer = Promise.withResolvers<{ rank: bigint }>()
    const { ledger, client } = await setUp((trader) => {
      asked.push(trader)
      return answer.promise
    })
    ledger.write(trade(1, 1))
    const updates = iterate(client.views.Trade.list.watch())
    expect(await take(updates, 1)).toEqual([{ type: 'upsert', key: '1', data: trade(1, 1) }])
    answer.resolve({ rank: 1n })
    expect(await take(updates, 1)).toEqual([{ type: 'patch', key: '1', data: { profile: { rank: 1n } } }])
    ledger.write(trade(2, 2))
    expect(await take(updates, 1)).toMatchObject([{ type: 'upsert', data: { profile: { rank: 1n } } }])
    expect(asked).toEqual(['ann'])
  })

  test('a failure keeps the row, is reported and is retried; Completed waits for the field', async () => {
    let isUp = false
    const { ledger, stack, client, issues } = await setUp(async () => {
      if (isUp) return { rank: 2n }
      throw new Error('down')
    })
    const row = trade(1, 1, { note: 'n' })
    ledger.write(row)
    const schema = stack.schemas.TradeCompleted
    expect(await client.views.Trade.list.get({ schema })).toEqual([])
    await eventually(() => expect(issues[0]?.code).toBe('RESOLVER_FAILED'))
    expect(await client.views.Trade.list.get()).toEqual([row])
    isUp = true
    expect(await take(iterate(client.views.Trade.list.use({ schema })), 1)).toEqual([
      { ...row, profile: { rank: 2n } },
    ])
  })

  test('at most eight lookups run at once, and refreshMs repeats them', async () => {
    const seen = { running: 0, most: 0, rank: 0n }
    const { ledger, client } = await setUp(async () => {
      seen.most = Math.max(seen.most, ++seen.running)
      await new Promise((resolve) => setImmediate(resolve))
      seen.running--
      return { rank: ++seen.rank }
    }, 1)
    ledger.write(...range(30).map((id) => trade(id, 1, { trader: `t${id}` })))
    await eventually(async () => {
      const rows = await client.views.Trade.list.get()
      expect(rows.filter((row) => (row.profile?.rank ?? 0n) > 30n)).toHaveLength(30)
    })
    expect(seen.most).toBe(8)
  })
})

describe('sources', () => {
  test('a failed read is an error, never an empty view, and the source resumes from its cursor', async () => {
    const ledger = createLedger()
    ledger.fail(Object.assign(new Error('URL: https://rpc.test/secret'), { shortMessage: 'HTTP 500.' }))
    const { client } = await connectInTest(defineTrades(ledger.source))
    await expect(client.views.Trade.list.get()).rejects.toMatchObject({
      code: 'SOURCE_UNAVAILABLE',
      message: 'The source of Trade cannot be read: HTTP 500.',
    })
    const rows = iterate(client.views.Trade.list.use())
    ledger.write(trade(1, 1))
    ledger.fail(undefined)
    expect(ids(await take(rows, 1))).toEqual(['1'])

    ledger.fail(new Error('again'))
    await eventually(() => expect(client.connectionState).toBe('reconnecting'))
    await expect(client.views.Trade.list.get()).rejects.toThrow('again')
    ledger.write(trade(2, 2))
    ledger.fail(undefined)
    expect(ids(await take(rows, 1))).toEqual(['2'])
    expect([ledger.cursors.at(-1), client.connectionState]).toEqual(['1', 'connected'])
  })

  test('a reset is applied whole, when it has caught up', async () => {
    const gate = Promise.withResolvers<void>()
    const change = (id: number) => ({ key: `${id}`, row: trade(id, 1) })
    const source: Source<Trade> = {
      ...createLedger().source,
      async *follow() {
        yield { changes: [change(1), change(2)], caughtUp: true }
        yield { changes: [change(3)], reset: true, caughtUp: false }
        await gate.promise
        yield { changes: [change(2)], caughtUp: true }
      },
    }
    const { client } = await connectInTest(defineTrades(source))
    const updates = iterate(client.views.Trade.list.watch())
    await take(updates, 2)
    expect(ids(await client.views.Trade.list.get())).toEqual(['1', '2'])
    gate.resolve()
    expect(await take(updates, 2)).toMatchObject([
      { type: 'delete', key: '1' },
      { type: 'upsert', key: '3' },
    ])
  })

  test('pollSource sees a change to a row that read has returned before', async () => {
    const row = trade(1, 1)
    const source = pollSource<Trade>({
      ...createLedger().source,
      key: ({ id }) => id,
      intervalMs: 5,
      read: async () => [row],
    })
    const { list } = (await connectInTest(defineTrades(source))).client.views.Trade
    const updates = iterate(list.watch({ signal: AbortSignal.timeout(10_000) }))
    await take(updates, 1)
    row.price = 2n
    expect(await take(updates, 1)).toEqual([{ type: 'patch', key: '1', data: { price: 2n } }])
  })

  test('a partitioned source is followed only for the values that readers name', async () => {
    const asked = new Set<string | undefined>()
    const source = pollSource<Trade>({
      ...createLedger().source,
      partition: { field: 'trader', parse: (text) => /^[a-z]+$/.exec(text.toLowerCase())![0] },
      key: (row) => row.id,
      intervalMs: 5,
      async read({ partition }) {
        asked.add(partition)
        return [trade(`${partition}-1`, 1, { trader: partition })]
      },
    })
    const { list, state } = (await connectInTest(defineTrades(source))).client.views.Trade
    expect(ids(await list.get({ filters: { trader: 'ANN' } }))).toEqual(['ann-1'])
    expect(await state.get('bob-1', { filters: { trader: 'bob' } })).toMatchObject({ id: 'bob-1' })
    await expect(list.get()).rejects.toThrow('Trade/list is read one trader at a time')
    await expect(list.get({ filters: { trader: '?' } })).rejects.toThrow('"?" is not a valid trader')
    expect([...asked]).toEqual(['ann', 'bob'])
  })

  test('nothing is read before the first reader, nor after disconnect, nor twice between', async () => {
    const ledger = createLedger()
    const client = await connect(defineTrades(ledger.source), { lingerMs: 0 })
    expect(ledger.cursors).toEqual([])
    await client.views.Trade.list.get()
    await eventually(() => expect(client.views.Trade.list.getSync()).toBeUndefined())
    await client.views.Trade.top.get()
    await client.disconnect()
    expect([ledger.cursors.length, ledger.followers]).toEqual([1, 0])
  })
})
