import { HyperStack } from 'hyperstack-typescript'
import { expect, onTestFinished, test } from 'vitest'
import {
  createDialler,
  createLedger,
  defineTrades,
  eventually,
  iterate,
  range,
  serve,
  take,
  trade,
} from './support.ts'

const onWire = (row: ReturnType<typeof trade>) => ({ ...row, price: `${row.price}` })

/** The unmodified client, given our stack as it is. */
async function setUp(serverOptions: Parameters<typeof serve>[1] = {}) {
  const ledger = createLedger()
  const stack = defineTrades(ledger.source)
  const server = await serve(stack, serverOptions)
  const dialler = createDialler()
  const client = await HyperStack.connect(stack, {
    url: server.url,
    reconnectIntervals: [5],
    auth: { websocketFactory: (url) => dialler.createSocket(url) as never },
  })
  onTestFinished(() => client.disconnect())
  const stored = (view: string) => client.store.getAll<{ id: string }>(`Trade/${view}`).map((row) => row.id)
  return { ledger, stack, server, dialler, client, stored, views: client.views.Trade }
}

test('it gets a snapshot, then creations, overwrites and deletions, with its own WebSocket', async () => {
  const ledger = createLedger()
  ledger.write(trade(1, 2n ** 80n))
  const stack = defineTrades(ledger.source)
  const client = await HyperStack.connect(stack, { url: (await serve(stack)).url, validateFrames: true })
  onTestFinished(() => client.disconnect())
  const { list } = client.views.Trade
  const [rows, updates, rich] = [iterate(list.use()), iterate(list.watch()), iterate(list.watchRich())]
  const parsed = iterate(list.use({ schema: stack.schemas.Trade }))
  expect(await take(rows, 1)).toEqual([onWire(trade(1, 2n ** 80n))])
  expect(await take(parsed, 1)).toEqual([trade(1, 2n ** 80n)])

  ledger.write(trade(2, 2))
  await take(rows, 1)
  ledger.write(trade(2, 3))
  await take(rows, 1)
  ledger.remove('1')
  expect((await take(updates, 4)).map(({ type }) => type)).toEqual(['upsert', 'upsert', 'upsert', 'delete'])
  expect((await take(rich, 4)).slice(2)).toMatchObject([
    { type: 'updated', before: { price: '2' }, after: { price: '3' } },
    { type: 'deleted', key: '1' },
  ])
  expect(await list.get()).toEqual([onWire(trade(2, 3))])
  expect(client.connectionState).toBe('connected')
})

test('it follows one key, and the server lets go when its loop ends', async () => {
  const { ledger, server, views } = await setUp()
  ledger.write(trade(1, 1), trade(2, 2))
  for await (const row of views.state.use('2')) {
    expect(row).toEqual(onWire(trade(2, 2)))
    expect(await server.metric('view_subscriptions')).toBe(1)
    break
  }
  expect([views.state.getSync('1'), await views.state.get('2')]).toEqual([null, onWire(trade(2, 2))])
  await eventually(async () => expect(await server.metric('view_subscriptions')).toBe(0))
})

test('it holds sorted views in numeric order, with take, skip, filters and folds', async () => {
  const { ledger, views, stored } = await setUp()
  ledger.write(...[5, 9, 10, 100, 1000].map((price) => trade(price, price)), trade('b', 7, { trader: 'bob' }))
  iterate(views.cheapest.use({ skip: 1, take: 3, filters: { trader: 'ann' } }))
  await eventually(() => expect(stored('cheapest')).toEqual(['9', '10', '100']))
  ledger.write(trade(8, 8))
  await eventually(() => expect(stored('cheapest')).toEqual(['8', '9', '10']))
  await take(iterate(views.leaders.use()), 2)
  expect(await views.leaders.get()).toMatchObject([
    { trader: 'ann', count: 6 },
    { trader: 'bob', count: 1 },
  ])
})

test('withSnapshot and snapshotLimit shape what it starts with', async () => {
  const { ledger, views, stored } = await setUp()
  ledger.write(trade(1, 1), trade(2, 2), trade(3, 3))
  await take(iterate(views.state.use('3')), 1)
  const later = iterate(views.list.use({ withSnapshot: false }))
  await take(iterate(views.top.use({ snapshotLimit: 2 })), 2)
  expect(stored('top')).toEqual(['3', '2'])
  ledger.write(trade(4, 4))
  expect(await take(later, 1)).toMatchObject([{ id: '4' }])
})

test('it catches up after a reconnect, and hears refusals through onSocketIssue', async () => {
  const { ledger, dialler, client, views, stored } = await setUp({ limits: { maxSubscriptions: 1 } })
  const issues: string[] = []
  client.onSocketIssue((issue) => issues.push(issue.code))
  ledger.write(trade(1, 1))
  await take(iterate(views.list.use()), 1)
  dialler.socket.terminate()
  ledger.write(trade(2, 2))
  await eventually(() => expect(stored('list')).toEqual(['1', '2']))
  iterate(views.top.use())
  await eventually(() => expect(issues).toEqual(['SUBSCRIPTION_LIMIT_EXCEEDED']))
  expect([client.connectionState, dialler.dials]).toEqual(['connected', 2])
})

test('when it falls behind and is sent a fresh snapshot, it is still told of each deletion', async () => {
  const { ledger, views, stored } = await setUp({ limits: { maxPendingRows: 5 } })
  ledger.write(trade('gone', 1))
  await take(iterate(views.list.use()), 1)
  ledger.remove('gone')
  ledger.write(...range(9).map((id) => trade(id, id)))
  await eventually(() => expect(stored('list')).toEqual(range(9).map(String)))
})
