import { devnetAccounts, startDevnet } from '@attestream/devnet'
import { afterAll, expect, test } from 'vitest'
import { rpc } from '../support/replay.ts'
import { type Arg, base64, callPayload, connect, decimal, streamId, texts } from './wire.ts'

const devnet = await startDevnet({ evm: false, somnia: false, truf: { blockTimeMs: 0 } })
afterAll(devnet.stop)
const { truf } = devnet
const [alice, bob] = [connect(truf, devnetAccounts[1]), connect(truf, devnetAccounts[2])]
const provider = alice.address

async function seed(name: string, values: Record<number, string>, owner = provider) {
  const records = Object.entries(values).map(([time, value]) => ({ time: Number(time), value }))
  await truf.seedRecords({ provider: owner, stream: streamId(name), records })
  return streamId(name)
}

async function compose(name: string, children: string[], owner = provider, client = alice) {
  await client.execute('create_stream', [streamId(name), 'composed'])
  const weights = decimal(children.map(() => '1'))
  const taxonomy = [texts(children.map(() => owner)), texts(children), weights, 0]
  await client.execute('insert_taxonomy', [client.address, streamId(name), ...taxonomy])
  return streamId(name)
}

const points = async (action: string, ...args: Arg[]) =>
  (await alice.read(action, provider, ...args)).map((row) => [Number(row.event_time), Number(row.value)])

test('a failed transaction takes back every call before it, fees and history included', async () => {
  const stream = await seed('atomic', { 10: '1' })
  const parent = await compose('atomic parent', [stream])
  const snapshot = () =>
    Promise.all([
      alice.read('eth_truf_wallet_balance', provider),
      alice.read('eth_truf_wallet_balance', truf.signer),
      alice.read('eth_truf_get_history', provider, 1000, 0),
      alice.read('eth_truf.list_wallet_rewards', provider, true),
      alice.read('list_transaction_fees', provider),
      alice.read('list_streams', null, null, null, 'stream_id ASC', 0),
      alice.read('describe_taxonomies', provider, parent, false),
      alice.read('get_metadata', provider, stream, 'note', null, null, null, null),
      alice.read('get_record', provider, parent, 0, 100, null),
    ])
  const before = await snapshot()

  const failures: [string, Arg[], Arg[]][] = [
    ['create_stream', [streamId('new'), 'primitive'], [stream, 'primitive']],
    ['insert_record', [provider, stream, 5, decimal('9')], [provider, parent, 5, decimal('9')]],
    ['insert_metadata', [provider, stream, 'note', 'a', 'string'], [provider, stream, 'note', 'a', 'int']],
    ['delete_stream', [provider, stream], [provider, stream]],
    ['disable_taxonomy', [provider, parent, 1], [bob.address, parent, 1]],
    ['eth_truf_bridge_tokens', [null, '5'], [null, null]],
  ]
  for (const [action, good, bad] of failures)
    await expect(alice.execute(action, good, bad)).rejects.toThrow(/^ERROR/)
  await truf.closeEpochs()
  expect(await snapshot()).toEqual(before)
})

test('a read stops at 10,000 rows, the carried one among them, and says nothing', async () => {
  const records = Array.from({ length: 10_050 }, (_, at) => ({ time: 2 * at, value: `${at + 1}` }))
  await truf.seedRecords({ provider, stream: streamId('long'), records })
  for (const stream of [streamId('long'), await compose('long parent', [streamId('long')])]) {
    const rows = await points('get_record', stream, 3, null, null)
    expect([rows.length, rows[0], rows.at(-1)]).toEqual([10_000, [2, 2], [20_000, 10_001]])
  }
})

test('two values for one time in one block make reads disagree', async () => {
  const stream = await seed('twice', {})
  await alice.execute(
    'insert_record',
    [provider, stream, 7, decimal('1')],
    [provider, stream, 7, decimal('2')],
  )
  expect(await points('get_record', stream, 0, 10, null)).toEqual([[7, 1]])
  expect(await points('get_last_record', stream, null, null)).toEqual([[7, 2]])
  expect(await points('get_record', await compose('twice parent', [stream]), 7, 7, null)).toEqual([[7, 1]])
})

test("PostgreSQL's errors keep its prefix, and only an all-digit state counts as the action's", async () => {
  const child = await seed('weightless', { 1: '1' })
  const inner = await compose('inner', [child])
  await alice.execute('insert_taxonomy', [
    provider,
    inner,
    texts([provider]),
    texts([child]),
    decimal(['0']),
    0,
  ])
  const reply = (action: string, ...args: Arg[]) =>
    rpc(truf.url, 'user.call', { body: { payload: base64(callPayload(action, [provider, ...args])) } })

  const index = await reply('get_index', await compose('outer', [inner]), 0, 9, null, null)
  expect(index.result.error).toBe('ERROR: division by zero (SQLSTATE 22012)')
  const listing = await reply('get_metadata', child, 'type', null, -1, null, null)
  expect(listing.error).toEqual({ code: -300, message: 'ERROR: LIMIT must not be negative (SQLSTATE 2201W)' })
})

test("composing another owner's private stream needs a grant, which can be revoked", async () => {
  const child = await seed('guarded', { 10: '3' }, bob.address)
  const parent = await compose('guarded parent', [child], bob.address)
  await bob.execute('insert_metadata', [bob.address, child, 'compose_visibility', '1', 'int'])
  await expect(points('get_record', parent, 0, 20, null)).rejects.toThrow('Not allowed to compose stream')

  await bob.execute('insert_metadata', [bob.address, child, 'allow_compose_stream', parent, 'ref'])
  expect(await points('get_record', parent, 0, 20, null)).toEqual([[10, 3]])

  const [grant] = await bob.read(
    'get_metadata',
    bob.address,
    child,
    'allow_compose_stream',
    parent,
    1,
    0,
    null,
  )
  await bob.execute('disable_metadata', [bob.address, child, { type: 'uuid', value: grant.row_id }])
  await expect(points('get_last_record', parent, null, null)).rejects.toThrow('Not allowed to compose stream')
})

test('a taxonomy may contain itself, and then a read times out at once', async () => {
  const stream = await compose('loop', [await seed('in loop', { 1: '1' })])
  await alice.execute('insert_taxonomy', [
    provider,
    stream,
    texts([provider]),
    texts([stream]),
    decimal(['1']),
    5,
  ])
  await expect(points('get_record', stream, 0, 9, null)).rejects.toThrow('db timeout')
  await alice.execute('disable_taxonomy', [provider, stream, 2])
  expect(await points('get_record', stream, 0, 9, null)).toEqual([[1, 1]])
})

test('a custom procedure reads as its caller, and its faults are named', async () => {
  const stream = await seed('doubled', { 10: '1.5' })
  const parameters = { data_provider: 'text', stream_id: 'text' } as const
  truf.registerProcedure('get_doubled', {
    parameters,
    returns: { event_time: 'int8', value: 'numeric(36,18)' },
    run: (args, { call }) =>
      call('get_record', args).map((row) => ({
        event_time: row.event_time as bigint,
        value: 2n * (row.value as bigint),
      })),
  })
  expect(await points('get_doubled', stream)).toEqual([[10, 3]])
  await alice.execute('insert_metadata', [provider, stream, 'read_visibility', '1', 'int'])
  await expect(bob.read('get_doubled', provider, stream)).rejects.toThrow('wallet not allowed to read')

  truf.registerProcedure('as_float', {
    parameters: {},
    returns: { n: 'int8' },
    run: () => [{ n: 1.5 as never }],
  })
  await expect(alice.read('as_float')).rejects.toThrow('returned a "n" that is not int8')
  truf.registerProcedure('erase', {
    parameters,
    returns: {},
    run: (args, { call }) => call('delete_stream', args),
  })
  await expect(alice.read('erase', provider, stream)).rejects.toThrow('requires a writer connection')
  expect(() => truf.registerProcedure('Bad name', { parameters, returns: {}, run: () => [] })).toThrow(
    'cannot be a name',
  )
})

test.each([
  ['miss', { cache_hit: false }],
  ['hit', { cache_hit: true, cache_height: 4, cache_refreshed_at_timestamp: expect.any(Number) }],
] as const)('a cache %s is noticed only on a composed, unfrozen read that asks', async (cache, notice) => {
  await using cached = await startDevnet({
    evm: false,
    somnia: false,
    truf: { cache, idleBlockTimeMs: 'never' },
  })
  const [child, parent] = [streamId('child'), streamId('parent')]
  await cached.truf.seedRecords({ provider, stream: child, records: [{ time: 1, value: '1' }] })
  await compose('parent', [child], provider, connect(cached.truf, devnetAccounts[1]))
  const logsOf = async (...args: Arg[]) => {
    const body = { payload: base64(callPayload('get_record', [provider, ...args])) }
    return (await rpc(cached.truf.url, 'user.call', { body })).result.logs
  }
  expect(JSON.parse((await logsOf(parent, 0, 9, null, true)).replace('1. ', ''))).toEqual(notice)
  const silent = [
    logsOf(parent, 0, 9, 99, true),
    logsOf(parent, 0, 9, null, false),
    logsOf(child, 0, 9, null, true),
  ]
  expect(await Promise.all(silent)).toEqual(['', '', ''])
})
