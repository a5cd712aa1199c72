// Each test is a way in which hyperstack-typescript 0.6.9 loses or misreports rows, and ours must not.
import { connect } from '@attestream/sdk/views'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { createDialler, eventually, ids, iterate, range, setUp, take, trade } from './support.ts'

describe.for(['server', 'direct'] as const)('%s', (via) => {
  test('1. neither a large snapshot nor a slow reader loses a row', async () => {
    const { ledger, views } = await setUp(via)
    ledger.write(...range(5000).map((id) => trade(id, id)))
    await eventually(async () => expect(await views.cheapest.get()).toHaveLength(5000))
    const rows = iterate(views.cheapest.use())
    expect(ids(await take(rows, 5000))).toEqual(range(5000).map(String))

    ledger.write(...range(5000).map((id) => trade(id, id + 1)))
    await eventually(() => expect(views.cheapest.getSync()?.[0]?.price).toBe(1n))
    ledger.write(...range(5000).map((id) => trade(id, id + 2)))
    await eventually(() => expect(views.cheapest.getSync()?.at(-1)?.price).toBe(5001n))
    expect(await take(rows, 5000)).toEqual(range(5000).map((id) => trade(id, id + 2)))
  })

  test('2. get on a fresh client loads and then resolves, and an empty view counts as loaded', async () => {
    const { ledger, stack, server, views } = await setUp(via)
    expect(views.list.getSync()).toBeUndefined()
    expect(await views.list.get()).toEqual([])
    expect(views.list.getSync()).toEqual([])
    ledger.write(trade(1, 5))
    await eventually(() => expect(views.list.getSync()).toHaveLength(1))

    const fresh = await connect(stack, { url: server?.url })
    expect(await fresh.views.Trade.list.get()).toEqual([trade(1, 5)])
    expect(await fresh.views.Trade.state.get('1')).toEqual(trade(1, 5))
    expect(await fresh.views.Trade.state.get('2')).toBeNull()
    await fresh.disconnect()
  })

  test('3. a second reader gets the existing rows, and each has its own window', async () => {
    const { ledger, views } = await setUp(via)
    ledger.write(...range(6).map((id) => trade(id, id)))
    await take(iterate(views.cheapest.use()), 6)
    expect(ids(await take(iterate(views.cheapest.use()), 6))).toEqual(['0', '1', '2', '3', '4', '5'])
    const window = iterate(views.cheapest.watch({ skip: 2, take: 2 }))
    expect(await take(window, 2)).toMatchObject([{ key: '2' }, { key: '3' }])
    ledger.write(trade('far', 9), trade('first', -1))
    expect(await take(window, 2)).toMatchObject([
      { type: 'delete', key: '3' },
      { type: 'upsert', key: '1' },
    ])
  })

  test('6. a waiting next settles on return, on abort and on disconnect', async () => {
    const { client, views } = await setUp(via)
    const controller = new AbortController()
    const [returned, aborted, orphaned] = [undefined, controller.signal, undefined].map((signal) => {
      const iterator = iterate(views.list.use({ signal }))
      return { iterator, waiting: iterator.next() }
    })
    await views.list.get()
    await returned!.iterator.return!()
    expect(await returned!.waiting).toEqual({ done: true, value: undefined })
    controller.abort()
    await expect(aborted!.waiting).rejects.toMatchObject({ code: 'ABORTED' })
    await client.disconnect()
    expect(await orphaned!.waiting).toEqual({ done: true, value: undefined })
  })

  test('6. a waiting next throws after the last failed retry', async () => {
    const { ledger, dialler, client, views } = await setUp(via, { maxReconnectAttempts: 2 })
    const waiting = iterate(views.list.use()).next()
    await views.list.get()
    if (via === 'server') dialler.cut()
    else ledger.fail(new Error('down'))
    await expect(waiting).rejects.toMatchObject({ code: 'CONNECTION_ERROR' })
    expect(client.connectionState).toBe('error')
    expect(via === 'server' ? dialler.dials : ledger.cursors.length).toBe(3)
  })

  test('7. concurrent calls of next all settle, in order', async () => {
    const { ledger, views } = await setUp(via)
    const rows = iterate(views.list.use())
    const waiting = Promise.all([rows.next(), rows.next(), rows.next()])
    ledger.write(trade(1, 1), trade(2, 2), trade(3, 3))
    expect((await waiting).map(({ value }) => value.id)).toEqual(['1', '2', '3'])
  })

  test('9. an eviction is announced, and a later change brings the whole row back', async () => {
    const { ledger, views, issues } = await setUp(via, { maxEntriesPerView: 2 })
    ledger.write(trade(1, 1, { note: 'kept' }), trade(2, 2))
    const updates = iterate(views.list.watchRich())
    await take(updates, 2)
    ledger.write(trade(3, 3))
    expect(await take(updates, 2)).toEqual([
      { type: 'created', key: '3', data: trade(3, 3) },
      { type: 'deleted', key: '1', lastKnown: trade(1, 1, { note: 'kept' }), evicted: true },
    ])
    ledger.write(trade(1, 7, { note: 'kept' }))
    expect(await take(updates, 1)).toEqual([
      { type: 'created', key: '1', data: trade(1, 7, { note: 'kept' }) },
    ])
    expect(issues).toMatchObject([{ code: 'VIEW_TRUNCATED' }])
  })

  test('10. a full ascending view keeps its newest rows, from a snapshot and from updates', async () => {
    const { ledger, views } = await setUp(via, { maxEntriesPerView: 3 })
    ledger.write(...range(5).map((id) => trade(id, id)), trade('low', -1))
    await eventually(async () => expect(await views.state.get('low')).not.toBeNull())
    expect(ids(await views.cheapest.get())).toEqual(['low', '3', '4'])
    ledger.write(trade(5, 5))
    await eventually(() => expect(ids(views.cheapest.getSync())).toEqual(['low', '4', '5']))
  })

  test('11. bigints and numeric strings sort as numbers', async () => {
    const { ledger, views } = await setUp(via)
    const values = [-20n, 9n, 10n, 100n, 2n ** 70n, 2n ** 70n + 1n]
    ledger.write(...values.map((value, index) => trade(9 - index, value, { size: `${value}.5` })))
    await eventually(async () => {
      expect((await views.cheapest.get()).map((row) => row.price)).toEqual(values)
      expect((await views.bySize.get()).map((row) => row.price)).toEqual(values)
    })
  })

  test('12. every method applies the schema', async () => {
    const { ledger, views } = await setUp(via)
    const schema = z.object({ price: z.bigint().min(5n) })
    ledger.write(trade(1, 1), trade(2, 5))
    const [watch, rich] = [iterate(views.list.watch({ schema })), iterate(views.list.watchRich({ schema }))]
    expect(await take(iterate(views.list.use({ schema })), 1)).toEqual([{ price: 5n }])
    expect(await take(watch, 1)).toEqual([{ type: 'upsert', key: '2', data: { price: 5n } }])
    expect(await take(rich, 1)).toEqual([{ type: 'created', key: '2', data: { price: 5n } }])
    expect(await views.list.get({ schema })).toEqual([{ price: 5n }])
    expect(views.list.getSync({ schema })).toEqual([{ price: 5n }])
    expect(await views.state.get('1', { schema })).toBeNull()
    ledger.write(trade(2, 4))
    expect(await take(watch, 1)).toEqual([{ type: 'delete', key: '2' }])
  })

  test('14. a reader that sleeps through 20,000 writes to a ten-row view has twenty updates waiting', async () => {
    const { ledger, views } = await setUp(via, { maxEntriesPerView: 10 })
    ledger.write(...range(10).map((id) => trade(`old${id}`, id)))
    const updates = iterate(views.cheapest.watch())
    await take(updates, 10)
    for (const round of range(20)) {
      ledger.write(...range(1000).map((id) => trade(round * 1000 + id, round * 1000 + id)))
      await eventually(() => expect(views.cheapest.getSync()?.at(-1)?.id).toBe(`${round * 1000 + 999}`))
    }
    const waiting = await take(updates, 20)
    expect(waiting.filter(({ type }) => type === 'delete')).toHaveLength(10)
    const next = updates.next()
    ledger.write(trade('marker', 0))
    expect((await next).value).toMatchObject({ key: 'marker' })
  })
})

test('4. a reconnect keeps windows, filters, and keys with colons', async () => {
  const { ledger, dialler, client, views } = await setUp('server')
  ledger.write(trade('0xabc:ETH', 9), trade('0xabc', 8), trade('a', 1), trade('b', 2, { trader: 'bob' }))
  const options = { skip: 1, take: 1, filters: { trader: 'ann' } }
  const [row, window] = [iterate(views.state.use('0xabc:ETH')), iterate(views.cheapest.use(options))]
  await Promise.all([take(row, 1), take(window, 1)])
  dialler.cut()
  await eventually(() => expect(client.connectionState).toBe('reconnecting'))
  ledger.write(trade('0xabc:ETH', 7))
  dialler.isDown = false
  expect(await take(row, 1)).toEqual([trade('0xabc:ETH', 7)])
  expect(await take(window, 1)).toEqual([trade('0xabc:ETH', 7)])
  expect(await views.cheapest.get(options)).toHaveLength(1)
})

test('5. rows that went during an outage are deleted, and unchanged ones are not repeated', async () => {
  const { ledger, dialler, client, views } = await setUp('server')
  const states: string[] = []
  client.onConnectionStateChange((state) => states.push(state))
  ledger.write(trade(1, 1), trade(2, 2), trade(3, 3))
  const updates = iterate(views.list.watch())
  await take(updates, 3)
  dialler.cut()
  await eventually(() => expect(states).toEqual(['reconnecting']))
  ledger.remove('2')
  ledger.write(trade(4, 4))
  dialler.isDown = false
  expect(await take(updates, 2)).toEqual([
    { type: 'delete', key: '2' },
    { type: 'upsert', key: '4', data: trade(4, 4) },
  ])
  expect(ids(await views.list.get())).toEqual(['1', '3', '4'])
  expect(states).toEqual(['reconnecting', 'connected'])
})

test('8. a malformed frame is reported, the socket carries on, and what it held is fetched again', async () => {
  const { ledger, dialler, client, views, issues } = await setUp('server')
  const rows = iterate(views.list.use())
  await views.list.get()
  const { socket } = dialler
  const emit = socket.emit.bind(socket)
  socket.emit = (event: string, ...args: unknown[]) => {
    const isUpdate = event === 'message' && String(args[0]).includes('"upsert"')
    return isUpdate ? emit(event, Buffer.from('{"op":'), false) : emit(event, ...args)
  }
  ledger.write(trade(1, 1))
  await eventually(() => expect(issues).toMatchObject([{ code: 'PARSE_ERROR' }]))
  expect(await views.state.get('1')).toEqual(trade(1, 1))
  expect(await take(rows, 1)).toEqual([trade(1, 1)])
  expect([client.connectionState, dialler.dials]).toEqual(['connected', 1])
})

test('13. autoReconnect: false connects once and never again; a rejected connect dials once', async () => {
  const { stack, server, dialler, client } = await setUp('server', { autoReconnect: false })
  expect(client.connectionState).toBe('connected')
  dialler.socket.terminate()
  await eventually(() => expect(client.connectionState).toBe('error'))

  const refused = createDialler()
  const createSocket = (url: string) => refused.createSocket(url, { origin: 'https://stranger.test' })
  await expect(
    connect(stack, { url: server.url, createSocket, reconnectIntervals: [0] }),
  ).rejects.toMatchObject({
    code: 'CONNECTION_ERROR',
  })
  // A client that does redial, more slowly, marks the time in which the other two would have.
  const control = await setUp('server', { reconnectIntervals: [20] })
  control.dialler.cut()
  await eventually(() => expect(control.dialler.dials).toBeGreaterThan(3))
  expect([dialler.dials, refused.dials]).toEqual([1, 1])
})
