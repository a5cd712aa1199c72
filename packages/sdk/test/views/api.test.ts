import * as views from '@attestream/sdk/views'
import { connect, defineStack, entity, pollSource, type RichUpdate, type Update } from '@attestream/sdk/views'
import * as engine from '@attestream/sdk/views/engine'
import { expect, expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { connectInTest, createLedger, defineTrades, iterate, type Trade, take, trade } from './support.ts'

test('the entry points export what they promise', () => {
  expect(Object.keys(views).sort()).toMatchInlineSnapshot(`
    [
      "AbortedError",
      "AttestreamError",
      "ConnectionError",
      "InvalidConfigError",
      "InvalidQueryError",
      "InvalidRowError",
      "MalformedFrameError",
      "ResolverError",
      "SourceError",
      "SubscriptionLimitError",
      "TimeoutError",
      "ViewFunctionError",
      "ViewTruncatedError",
      "connect",
      "defineStack",
      "entity",
      "feedSource",
      "pollSource",
      "streamKey",
      "streamSource",
    ]
  `)
  expect(Object.keys(engine).sort()).toMatchInlineSnapshot(`
    [
      "BatchReducer",
      "Engine",
      "approximate",
      "decodeRow",
      "encodeRow",
      "getLatestWrites",
      "parseQuery",
      "wireLimits",
    ]
  `)
})

test('types flow from the source to the loop variable', async () => {
  const Trade = entity(createLedger().source)
    .resolve('rank', { by: (row) => row.trader, load: async () => 1 })
    .view('leaders', (view) => view.countBy('trader').sort('count'))
  const stack = defineStack({ name: 'typed', entities: { Trade } })
  const { list, state, leaders } = (await connectInTest(stack)).client.views.Trade
  type Row = Trade & { rank?: number }
  expectTypeOf(list.use()).toEqualTypeOf<AsyncIterable<Row>>()
  expectTypeOf(list.watch()).toEqualTypeOf<AsyncIterable<Update<Row>>>()
  expectTypeOf(state.watchRich('a')).toEqualTypeOf<AsyncIterable<RichUpdate<Row>>>()
  expectTypeOf(state.getSync('a')).branded.toEqualTypeOf<Row | null | undefined>()
  expectTypeOf(await leaders.get()).branded.toEqualTypeOf<{ trader: string; count: number }[]>()
  expectTypeOf(await list.get({ schema: z.object({ id: z.string() }) })).toEqualTypeOf<{ id: string }[]>()
  expectTypeOf(await list.get({ schema: stack.schemas.TradeCompleted })).toEqualTypeOf<Required<Row>[]>()
  // @ts-expect-error: there is no such field
  await expect(list.get({ filters: { prize: 1 } })).rejects.toThrow('has no field "prize"')
})

test('watch and watchRich tell creations, changes and deletions apart', async () => {
  const ledger = createLedger()
  const { state } = (await connectInTest(defineTrades(ledger.source))).client.views.Trade
  const [plain, rich] = [iterate(state.watch('1')), iterate(state.watchRich('1'))]
  const next = async () => (await Promise.all([take(plain, 1), take(rich, 1)])).flat()
  const [first, second, third] = [trade(1, 1, { note: 'a' }), trade(1, 2, { note: 'a' }), trade(1, 2)]

  ledger.write(first, trade(2, 2))
  expect(await next()).toEqual([
    { type: 'upsert', key: '1', data: first },
    { type: 'created', key: '1', data: first },
  ])
  ledger.write(second)
  expect(await next()).toEqual([
    { type: 'patch', key: '1', data: { price: 2n } },
    { type: 'updated', key: '1', before: first, after: second, patch: { price: 2n } },
  ])
  ledger.write(third)
  expect(await next()).toEqual([
    { type: 'upsert', key: '1', data: third },
    { type: 'updated', key: '1', before: second, after: third },
  ])
  ledger.remove('1')
  expect(await next()).toEqual([
    { type: 'delete', key: '1' },
    { type: 'deleted', key: '1', lastKnown: third },
  ])
})

test('a schema may be asynchronous, or have only safeParse', async () => {
  const ledger = createLedger()
  ledger.write(trade(1, 1), trade(2, 2))
  const { list } = (await connectInTest(defineTrades(ledger.source))).client.views.Trade
  const slow = z.object({ id: z.string() }).refine(async ({ id }) => id === '2')
  expect(await list.get({ schema: slow })).toEqual([{ id: '2' }])
  expect(await take(iterate(list.use({ schema: slow })), 1)).toEqual([{ id: '2' }])
  expect(() => list.getSync({ schema: slow })).toThrow('An asynchronous schema cannot be applied at once')
  const prices = z.object({ price: z.bigint().min(2n) })
  expect(list.getSync({ schema: { safeParse: prices.safeParse } })).toEqual([{ price: 2n }])
})

test("an entity's schema checks types, revives bigints and names what is wrong", () => {
  const { Trade, TradeCompleted } = defineTrades(createLedger().source).schemas
  expect(Trade.safeParse({ ...trade(1, 1), price: '-12' })).toEqual({ success: true, data: trade(1, -12) })
  expect(TradeCompleted.safeParse({ ...trade(1, 1), price: 1.5 })).toMatchObject({
    error: { message: 'A row does not fit its schema: price has type number, not bigint; note is missing.' },
  })
  expect(Trade['~standard'].validate(null)).toEqual({
    issues: [{ message: 'a row must be an object', path: [] }],
  })
})

test('validateFrames reports a row that does not fit, and keeps the old one', async () => {
  const ledger = createLedger()
  ledger.write(trade(1, 1))
  const { client, issues } = await connectInTest(defineTrades(ledger.source), { validateFrames: true })
  const rows = iterate(client.views.Trade.list.use())
  await take(rows, 1)
  ledger.write({ ...trade(1, 5), size: 5 as never }, trade(2, 2))
  expect(await take(rows, 1)).toEqual([trade(2, 2)])
  expect(await client.views.Trade.list.get()).toEqual([trade(1, 1), trade(2, 2)])
  expect(issues).toMatchObject([{ code: 'INVALID_ROW' }])
})

test('get has a deadline and takes a signal, and so does connect', async () => {
  const silent = defineTrades({ ...createLedger().source, async *follow() {} })
  const controller = new AbortController()
  const { client } = await connectInTest(silent, { timeoutMs: 20, signal: controller.signal })
  await expect(client.views.Trade.list.get()).rejects.toMatchObject({ code: 'TIMEOUT' })
  const signal = AbortSignal.abort()
  await expect(client.views.Trade.list.get({ signal })).rejects.toMatchObject({ code: 'ABORTED' })
  await expect(connect(silent, { signal })).rejects.toMatchObject({ code: 'ABORTED' })
  controller.abort()
  expect(client.connectionState).toBe('disconnected')
  await expect(client.views.Trade.list.get()).rejects.toMatchObject({ code: 'CONNECTION_ERROR' })
})

test('mistakes in a stack, an option or a query are refused with a code', async () => {
  const { source } = createLedger()
  const resolver = { by: () => '', load: () => 1 }
  for (const mistake of [
    () => entity(source).view('list', (view) => view),
    () => entity(source).view('a/b', (view) => view),
    () => entity(source).view('a', (view) => view.limit(0)),
    () => entity(source).view('a', (view) => view.sort('id', 'down' as never)),
    () => entity(source).resolve('price', resolver),
    // A timer would fire at once on each of these, and so repeat the lookup without a pause.
    () => entity(source).resolve('a', { ...resolver, refreshMs: Infinity }),
    () => entity(source).resolve('a', { ...resolver, refreshMs: 30 * 86_400_000 }),
    () => entity(source).resolve('a', { ...resolver, retryMs: Number.NaN }),
    () => pollSource({ ...source, key: (row) => row.id, read: async () => [], intervalMs: -1 }),
    () => defineStack({ name: 'a', entities: { A: source as never } }),
    () => defineStack({ name: 'a', entities: { A: entity(source), ACompleted: entity(source) } }),
  ]) {
    expect(mistake).toThrow(expect.objectContaining({ code: 'INVALID_CONFIG' }))
  }
  const stack = defineTrades(source)
  for (const options of [{ url: 'localhost:1' }, { maxEntriesPerView: 0 }, { timeoutMs: 2 ** 31 }]) {
    await expect(connect(stack, options)).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
  }
  const { list, state } = (await connectInTest(stack)).client.views.Trade
  for (const read of [
    () => list.get({ take: -1 }),
    () => list.get({ skip: 0.5 }),
    () => list.get({ filters: { id: 'x'.repeat(1025) } }),
    () => state.get(undefined as never),
  ]) {
    await expect(read()).rejects.toMatchObject({ code: 'INVALID_QUERY' })
  }
})

test('an argument in the wrong place is refused, not ignored', async () => {
  const stack = defineTrades(createLedger().source)
  const url = 'ws://127.0.0.1:1'
  for (const mistake of [
    () => connect(stack, url as never),
    () => connect(stack, { url: new URL(url) as never }),
    () => connect({ default: stack } as never),
    () => connect(undefined as never),
  ]) {
    await expect(mistake()).rejects.toMatchObject({ code: 'INVALID_CONFIG' })
  }
  const { list } = (await connectInTest(stack)).client.views.Trade
  await expect(list.get('1' as never)).rejects.toThrow('Read a key from state')
  await expect(list.get({ schema: stack.schemas as never })).rejects.toMatchObject({ code: 'INVALID_QUERY' })
})
