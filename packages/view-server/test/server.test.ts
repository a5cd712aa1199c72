import { once } from 'node:events'
import { connect, pollSource } from '@attestream/sdk/views'
import * as viewServer from '@attestream/view-server'
import { describe, expect, test } from 'vitest'
import {
  connectInTest,
  createLedger,
  defineTrades,
  eventually,
  ids,
  iterate,
  openSocket,
  range,
  serve,
  setUp,
  type Trade,
  take,
  trade,
} from './support.ts'

const subscribe = (id: number, view = 'Trade/list') => ({ type: 'subscribe', id, view })

test('the package exports what it promises', () => {
  expect(Object.keys(viewServer).sort()).toEqual(['loadStack', 'startViewServer', 'viewServerConfigSchema'])
})

describe('HTTP', () => {
  async function get(url: string, init?: RequestInit) {
    const response = await fetch(url, init)
    return { status: response.status, body: (await response.json()) as Record<string, unknown> }
  }

  test("gives a view's rows, a window of them, or one key", async () => {
    const { ledger, server, views } = await setUp('server')
    ledger.write(
      trade('a/b c', 2n ** 70n),
      ...range(2000).map((id) => trade(id, id, { trader: `t${id % 2}` })),
    )
    await take(iterate(views.top.use()), 3)
    const base = `${server.httpUrl}/views/Trade`
    expect((await get(`${base}/list`)).body.rows).toHaveLength(2001)
    expect((await get(`${base}/cheapest?trader=t1&skip=1&take=2`)).body.rows).toMatchObject([
      { key: '3' },
      { key: '5' },
    ])
    expect((await get(`${base}/state/${encodeURIComponent('a/b c')}`)).body).toEqual({
      ok: true,
      view: 'Trade/state',
      stale: false,
      rows: [{ key: 'a/b c', data: { ...trade('a/b c', 0), price: `${2n ** 70n}` }, bigints: ['price'] }],
    })
    expect((await get(`${base}/state/none`)).body.rows).toEqual([])
  })

  test('refuses what it cannot answer, with a code', async () => {
    const { server } = await setUp('server')
    const paths = ['Nope/list', 'constructor/list', 'Trade/state', 'Trade/state/%ff', 'Trade/list/key']
    const queries = ['take=-1', 'take=', 'take=1&take=2', 'colour=red', '__proto__=1']
    for (const path of [...paths, ...queries.map((query) => `Trade/list?${query}`)]) {
      expect(await get(`${server.httpUrl}/views/${path}`), path).toMatchObject({
        status: 400,
        body: { ok: false, code: 'INVALID_QUERY' },
      })
    }
    expect((await get(`${server.httpUrl}/views/Trade`)).body.message).toContain(
      'no view "Trade/". Trade has state, list, cheapest,',
    )
    expect((await get(`${server.httpUrl}/views/trade/list`)).body.message).toContain('The stack has Trade.')
    expect((await get(`${server.httpUrl}/other`)).status).toBe(404)
    expect((await get(`${server.httpUrl}/views/Trade/list`, { method: 'POST' })).status).toBe(405)
  })

  test('an unread source is a 503 and a later outage marks rows stale; only the log has the cause', async () => {
    const ledger = createLedger()
    ledger.fail(new Error('https://rpc.internal/key123 is down'))
    const stack = defineTrades(ledger.source)
    const server = await serve(stack)
    const rowsUrl = `${server.httpUrl}/views/Trade/list`
    const refusal = await get(rowsUrl)
    expect(refusal).toMatchObject({ status: 503, body: { code: 'SOURCE_UNAVAILABLE' } })
    expect(JSON.stringify(refusal)).not.toContain('rpc.internal')
    expect(server.log.join()).toContain('https://rpc.internal is down')
    expect((await get(`${server.httpUrl}/healthz`)).status).toBe(503)
    const { list } = (await connectInTest(stack, { url: server.url })).client.views.Trade
    await expect(list.get()).rejects.toMatchObject({ code: 'SOURCE_UNAVAILABLE' })

    ledger.write(trade(1, 1))
    ledger.fail(undefined)
    await eventually(async () => expect(ids(await list.get())).toEqual(['1']))
    ledger.fail(new Error('again'))
    await eventually(async () => expect((await get(rowsUrl)).body).toMatchObject({ stale: true, rows: [{}] }))
    await eventually(() => expect(list.get()).rejects.toMatchObject({ code: 'SOURCE_UNAVAILABLE' }))
    expect(await get(`${server.httpUrl}/healthz`)).toEqual({
      status: 200,
      body: { ok: true, entities: { Trade: 'failing' } },
    })
  })
})

describe('limits', () => {
  test.for([
    { origins: undefined, allowed: 'http://localhost:5173', refused: 'http://localhost.evil.test' },
    { origins: ['HTTPS://App.test/'], allowed: 'https://app.test', refused: 'http://localhost:5173' },
  ])('origins $origins admit $allowed and refuse $refused', async ({ origins, allowed, refused }) => {
    const server = await serve(defineTrades(createLedger().source), { origins })
    await openSocket(server.url, { origin: allowed })
    await expect(openSocket(server.url, { origin: refused })).rejects.toThrow('403')
    const ask = (origin: string) => fetch(`${server.httpUrl}/views/Trade/list`, { headers: { origin } })
    expect((await ask(allowed)).headers.get('access-control-allow-origin')).toBe(allowed)
    expect((await ask(refused)).status).toBe(403)
  })

  test('bad settings and a taken port are named', async () => {
    const stack = defineTrades(createLedger().source)
    await expect(serve(stack, { origins: ['https://a.test/app'] })).rejects.toThrow('origins[0]')
    await expect(serve(stack, { limits: { maxClients: 0 } })).rejects.toThrow('limits.maxClients')
    const port = Number(new URL((await serve(stack)).url).port)
    await expect(serve(stack, { port })).rejects.toThrow('Choose another host or port')
  })

  test('an oversized frame ends the connection, which makes room for the next client', async () => {
    const limits = { maxClients: 1, maxFrameBytes: 100 }
    const server = await serve(defineTrades(createLedger().source), { limits })
    const { socket, closed } = await openSocket(server.url)
    await expect(openSocket(server.url)).rejects.toThrow('503')
    socket.send('x'.repeat(101))
    expect(await closed).toBe(1009)
    await eventually(() => openSocket(server.url))
  })

  test('a bad message is answered, and the connection still works', async () => {
    const { server } = await setUp('server')
    const { socket, send, frames } = await openSocket(server.url)
    socket.send('{')
    send(subscribe(1, 'Trade/nope'))
    send(subscribe(2))
    await eventually(() =>
      expect(frames).toMatchObject([
        { code: 'invalid-message', fatal: false },
        { code: 'invalid-query', id: 1 },
        { op: 'subscribed', id: 2 },
        { op: 'snapshot', id: 2, entity: 'Trade/list', mode: 'list', data: [] },
      ]),
    )
  })

  test('one subscription too many is refused, and the others go on', async () => {
    const { ledger, views } = await setUp('server', {}, { limits: { maxSubscriptions: 1 } })
    await views.list.get()
    await expect(views.top.get()).rejects.toMatchObject({ code: 'SUBSCRIPTION_LIMIT_EXCEEDED' })
    ledger.write(trade(1, 1))
    await eventually(() => expect(ids(views.list.getSync())).toEqual(['1']))
  })

  test('our client waits out the rate limit, and a flood is cut off', async () => {
    const { server, views } = await setUp('server', {}, { limits: { maxMessagesPerSecond: 5 } })
    expect(await Promise.all(range(7).map((key) => views.state.get(`${key}`)))).toEqual(Array(7).fill(null))
    const { send, closed } = await openSocket(server.url)
    for (const _ of range(200)) send({ type: 'ping' })
    await closed
    expect(await server.metric('view_clients_dropped_total{reason="flood"}')).toBe(1)
  })

  test('partitions are capped, and an idle one gives up its place', async () => {
    const stack = defineTrades(
      pollSource<Trade>({
        ...createLedger().source,
        partition: { field: 'trader', parse: (text) => text },
        key: (row) => row.id,
        read: async ({ partition }) => [trade(`${partition}`, 1)],
      }),
    )
    const { url } = await serve(stack, { limits: { maxPartitions: 1 } })
    const { list } = (await connectInTest(stack, { url, lingerMs: 0 })).client.views.Trade
    const held = iterate(list.use({ filters: { trader: 'ann' } }))
    await take(held, 1)
    const readBob = () => list.get({ filters: { trader: 'bob' } })
    await expect(readBob()).rejects.toMatchObject({ code: 'SUBSCRIPTION_LIMIT_EXCEEDED' })
    await held.return!()
    await eventually(async () => expect(ids(await readBob())).toEqual(['bob']))
  })

  test('a stalled client holds a bounded buffer, delays nobody, and then gets the merged result', async () => {
    const limits = { maxBufferedBytes: 100_000 }
    const { ledger, stack, server, dialler, views } = await setUp('server', {}, { limits })
    const prompt = (await connectInTest(stack, { url: server.url })).client.views.Trade.list
    await Promise.all([views.list.get(), prompt.get()])
    let framesRead = 0
    dialler.socket.on('message', () => framesRead++).pause()
    const note = 'x'.repeat(50_000)
    let round = 0
    // The kernel's buffers fill first, so the rounds are counted from when the server's does.
    for (let stalledRounds = 0; stalledRounds < 20; round++) {
      ledger.write(...range(10).map((id) => trade(id, round, { note })))
      await eventually(() => expect(prompt.getSync()?.[9]?.price).toBe(BigInt(round)))
      const bufferedBytes = await server.metric('view_buffered_bytes')
      expect(bufferedBytes).toBeLessThan(limits.maxBufferedBytes + 51_000)
      if (bufferedBytes > 0) stalledRounds++
    }
    dialler.socket.resume()
    await eventually(() => expect(views.list.getSync()?.[9]?.price).toBe(BigInt(round - 1)))
    expect(views.list.getSync()).toEqual(prompt.getSync())
    expect(framesRead).toBeLessThan(10 * (round - 15))
  })
})

describe('heartbeats', () => {
  test('the server drops a client that has gone silent', async () => {
    const server = await serve(defineTrades(createLedger().source), { limits: { heartbeatSeconds: 0.05 } })
    await (await openSocket(server.url, { autoPong: false })).closed
    expect(await server.metric('view_clients_dropped_total{reason="silent"}')).toBe(1)
  })

  test('the client dials again when the server has gone silent', async () => {
    const { ledger, dialler, views } = await setUp('server', { heartbeatMs: 200 })
    await views.list.get()
    dialler.socket.pause()
    ledger.write(trade(1, 1))
    await eventually(() => expect(ids(views.list.getSync())).toEqual(['1']))
    expect(dialler.dials).toBeGreaterThan(1)
  })

  test('disconnect does not keep a socket open for a server that has gone silent', async () => {
    const { dialler, client } = await setUp('server')
    const closed = once(dialler.socket, 'close', { signal: AbortSignal.timeout(10_000) })
    dialler.socket.pause()
    await client.disconnect()
    await closed
    expect(dialler.socket.readyState).toBe(dialler.socket.CLOSED)
  })
})

test('rows cross the wire exactly: nested bigints, NUL and markup', async () => {
  const ledger = createLedger()
  const row = {
    ...trade('\0"</script>\ud800', -(2n ** 255n)),
    extra: { list: [1n, { deep: 2n }, '3', null] },
  }
  ledger.write(row)
  const stack = defineTrades(ledger.source)
  const client = await connect(stack, { url: (await serve(stack)).httpUrl })
  expect(await client.views.Trade.state.get(row.id)).toEqual(row)
  await client.disconnect()
})

describe('the limits of the wire', () => {
  const nest = (levels: number): unknown => (levels === 0 ? 1 : [nest(levels - 1)])
  const widest = 10n ** 10_000n - 1n

  test('a row may hold the product of two uint256, and anything else up to the limits', async () => {
    const { ledger, views, issues } = await setUp('server', { timeoutMs: 5000 })
    const row = { ...trade(1, (2n ** 256n - 1n) ** 2n), deep: nest(63), wide: -widest }
    ledger.write(row)
    expect(await take(iterate(views.list.use({ signal: AbortSignal.timeout(5000) })), 1)).toEqual([row])
    expect(issues).toEqual([])
  })

  test.for([
    { reason: 'nests deeper than 64 levels', extra: () => nest(64) },
    { reason: 'a bigint of more than 10000 digits', extra: () => [-widest - 1n] },
    { reason: 'longer than 15 MiB', extra: () => 'x'.repeat(16 * 1024 * 1024) },
  ])('a row beyond them ($reason) costs only that row', async ({ reason, extra }) => {
    const { ledger, server, views, issues } = await setUp('server')
    ledger.write(trade(1, 1), trade(2, 2))
    const updates = iterate(views.list.watch({ signal: AbortSignal.timeout(10_000) }))
    await take(updates, 2)
    const row = { ...trade(1, 1), extra: extra() }
    ledger.write(row)
    expect(await take(updates, 1)).toEqual([{ type: 'delete', key: '1' }])
    expect(ids(await views.cheapest.get())).toEqual(['2'])
    const response = await fetch(`${server.httpUrl}/views/Trade/list`)
    expect(await response.json()).toMatchObject({ rows: [{ key: '2' }] })
    expect([issues, server.log.join()]).toEqual([[], expect.stringContaining(reason)])
  })
})
