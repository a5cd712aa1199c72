import { inspect } from 'node:util'
import { InvalidInputError } from '@attestream/attestation-verifier'
import { createStreamsClient, defineSchema, StreamsRpcError, toDataId } from '@attestream/sdk/streams'
import * as fc from 'fast-check'
import { createPublicClient, custom, http } from 'viem'
import { describe, expect, test } from 'vitest'
import { bothWays, keyed, newSchema, timesOf, upTo, user } from './support.ts'

const chains = await bothWays()
const ethCalls = ({ calls }) => calls.filter(({ method }) => method === 'eth_call')
const putGarbage = ({ official }, schema, key) =>
  official.set([{ id: toDataId(key), schemaId: schema.id, data: '0x01' }])

describe.each(chains)('%s', (_name, somnia, either) => {
  const [alice, bob, mallory] = [0, 1, 2].map((index) => user(somnia, index, { pageSize: 3 }))
  const { streams, address: publisher } = alice

  test('an empty stream is empty, not an error', async () => {
    const stream = { schema: await newSchema(somnia), publisher }
    expect(await streams.count(stream)).toBe(0)
    expect(await streams.getRange(stream)).toEqual([])
    expect(await streams.getLastN({ ...stream, count: 3 })).toEqual([])
    expect(await streams.getLatest(stream)).toBeUndefined()
    expect(await streams.getByKey({ ...stream, key: 'a' })).toBeUndefined()
    expect(await streams.getAtIndex({ ...stream, index: 0 })).toBeUndefined()
    expect(await streams.findByTime({ ...stream, time: 'time', at: 9 })).toBeUndefined()
  })

  test('reads by key, index, range, latest and count', async () => {
    const stream = { schema: await newSchema(somnia), publisher: publisher.toLowerCase() }
    const longKey = 'k'.repeat(500)
    const { blockNumber } = await alice.put(stream.schema, { ...keyed(upTo(7)), [longKey]: 7 })
    expect(await streams.getByKey({ ...stream, key: longKey })).toMatchObject({
      publisher,
      index: 7,
      value: { time: 7 },
    })
    expect((await streams.getAtIndex({ ...stream, index: 2 })).value).toEqual({ time: 2, note: 'k2' })
    expect(timesOf(await streams.getRange({ ...stream, start: 1, end: 6 }))).toEqual([1, 2, 3, 4, 5])
    expect(timesOf(await streams.getRange({ ...stream, start: 6, end: 99 }))).toEqual([6, 7])
    expect(await streams.getRange({ ...stream, start: 50 })).toEqual([])
    expect(timesOf(await streams.getLastN({ ...stream, count: 2 }))).toEqual([6, 7])
    expect(await streams.getLastN({ ...stream, count: 99 })).toHaveLength(8)

    await alice.put(stream.schema, { k0: 50 })
    expect(await streams.count(stream)).toBe(8)
    expect((await streams.getByKey({ ...stream, key: 'k0' })).value.time).toBe(50)
    expect((await streams.getLatest(stream)).value.time).toBe(either(7, 50))
    expect((await streams.getByKey({ ...stream, key: 'k0', blockNumber })).value.time).toBe(0)
  })

  test('every page comes from the block at which the read began', async () => {
    const schema = await newSchema(somnia)
    await alice.put(schema, keyed(upTo(7)))
    const seen = []
    for await (const record of streams.iterate({ schema, publisher })) {
      if (seen.push(record) === 1) await alice.put(schema, { k5: 99, late: 100 })
    }
    expect(timesOf(seen)).toEqual(upTo(7))
  })

  test('a malformed row is reported in its place', async () => {
    const schema = await newSchema(somnia)
    await alice.put(schema, { a: 1 })
    await putGarbage(alice, schema, 'b')
    await alice.put(schema, { c: 3 })
    const records = await streams.getRange({ schema, publisher })
    expect(timesOf(records)).toEqual([1, 'MALFORMED_RECORD', 3])
    expect(records[1]).toMatchObject({ index: 1, data: '0x01' })
  })

  test('finds by time in a logarithmic number of calls, past malformed rows and equal times', async () => {
    const schema = await newSchema(somnia)
    const times = upTo(64).map((at) => 10 + 2 * Math.floor(at / 2))
    await alice.put(schema, keyed(times.slice(0, 32), 'a'))
    await putGarbage(alice, schema, 'middle')
    await alice.put(schema, keyed(times.slice(32), 'b'))
    const timed = { schema, publisher, time: 'time' }
    for (const at of [9, 10, 11, 40, 41, 42, 72, 999]) {
      const reader = user(somnia)
      const position = times.findLastIndex((time) => time <= at)
      const found = await reader.streams.findByTime({ ...timed, at })
      expect(found?.index).toBe(position < 0 ? undefined : position + Number(position >= 32))
      expect(ethCalls(reader).length).toBeLessThanOrEqual(10)
    }
    const between = async (range) =>
      timesOf(await Array.fromAsync(streams.iterateByTime({ ...timed, ...range })))
    expect(await between({ from: 39, to: 42n })).toEqual([40, 40, 'MALFORMED_RECORD', 42, 42])
    expect(await between({ to: 10 })).toEqual([10, 10])
    expect(await between({ from: 73 })).toEqual([])
  })

  test('merges the listed publishers alone, each under the address that the chain saw', async () => {
    const schema = defineSchema('uint32 time, address sender')
    await streams.registerSchemas({ schemas: [schema] })
    const claim = (who, time) =>
      who.streams.write({ schema, records: [{ key: `${time}`, value: { time, sender: publisher } }] })
    await Promise.all([claim(alice, 1), claim(bob, 2), claim(alice, 3), claim(mallory, 0)])
    await putGarbage(bob, schema, 'bad')
    const publishers = async () => [bob.address, publisher, publisher.toLowerCase()]
    const merged = await Array.fromAsync(streams.merge({ schema, publishers, time: 'time' }))
    expect(timesOf(merged)).toEqual(['MALFORMED_RECORD', 1, 2, 3])
    expect(merged.map((record) => record.publisher)).toEqual([bob.address, publisher, bob.address, publisher])
  })

  test('discovers publishers across more than 1,000 blocks', async () => {
    const [schema, other] = [await newSchema(somnia), await newSchema(somnia)]
    const { blockNumber: fromBlock } = await bob.put(schema, { a: 1 })
    await mallory.put(other, { a: 1 })
    await alice.client.mine({ blocks: 1998 })
    const { blockNumber } = await alice.put(schema, { a: 1, b: 2 })
    expect(await streams.discoverPublishers({ schema, fromBlock })).toEqual([bob.address, publisher])
    expect(await streams.discoverPublishers({ schema, fromBlock, toBlock: blockNumber - 1n })).toEqual([
      bob.address,
    ])
  })
})

const [[, somnia]] = chains

test('merging sorts rows in any order with any buffer', async () => {
  const users = [0, 1, 2].map((index) => user(somnia, index, { pageSize: 2 }))
  const lists = fc.array(fc.array(fc.nat(9), { minLength: 1, maxLength: 7 }), { minLength: 3, maxLength: 3 })
  await fc.assert(
    fc.asyncProperty(lists, fc.integer({ min: 1, max: 5 }), async (times, bufferSize) => {
      const schema = await newSchema(somnia)
      for (const [at, who] of users.entries()) await who.put(schema, keyed(times[at]))
      const publishers = users.map(({ address }) => address)
      const merged = await Array.fromAsync(
        users[0].streams.merge({ schema, publishers, time: 'time', bufferSize }),
      )
      const expected = times.flatMap((list, at) => list.map((time, index) => [time, publishers[at], index]))
      expect(merged.map(({ value, publisher, index }) => [value.time, publisher, index])).toEqual(
        expected.sort((a, b) => a[0] - b[0]),
      )
    }),
    { numRuns: 12 },
  )
})

test('merging ordered streams through a small buffer reads each page a few times, not once a pass', async () => {
  const schema = await newSchema(somnia)
  const users = [0, 1].map((index) => user(somnia, index))
  for (const who of users) await who.put(schema, keyed(upTo(100)))
  const reader = user(somnia, 0, { pageSize: 5 })
  const publishers = users.map(({ address }) => address)
  const merged = await Array.fromAsync(
    reader.streams.merge({ schema, publishers, time: 'time', bufferSize: 10 }),
  )
  expect(timesOf(merged)).toEqual(upTo(200).map((at) => Math.floor(at / 2)))
  expect(ethCalls(reader).length).toBeLessThanOrEqual(40 * 4)
})

test('a page that the node cannot run is read in parts', async () => {
  const schema = await newSchema(somnia)
  const capped = ({ method, params }, forward) =>
    method === 'eth_call'
      ? somnia.request({ method, params: [{ ...params[0], gas: '0x186a0' }, params[1]] })
      : forward()
  await user(somnia).put(schema, keyed(upTo(20)))
  const reader = user(somnia, 0, { intercept: capped })
  expect(timesOf(await reader.streams.getRange({ schema, publisher: reader.address }))).toEqual(upTo(20))
  expect(ethCalls(reader).length).toBeGreaterThan(3)
})

describe('failures', () => {
  const stream = { schema: defineSchema('uint32 time, string note'), publisher: somnia.accounts[0].address }
  const answering = (method, answer) =>
    user(somnia, 0, { intercept: (call, forward) => (call.method === method ? answer() : forward()) }).streams

  test.each([
    ['eth_call', () => Promise.reject(new Error('upstream is down'))],
    ['eth_call', () => '0x'],
    ['eth_call', () => null],
    ['eth_blockNumber', () => 'soon'],
  ])('a bad answer to %s is an error, never an empty list (%#)', async (method, answer) => {
    await expect(answering(method, answer).getRange(stream)).rejects.toThrow(StreamsRpcError)
  })

  test('an error does not hold the key in the RPC URL', async () => {
    const fetchFn = async (url) => new Response(`no route to ${url}`, { status: 502 })
    const transport = http(`${somnia.url}/secret-key`, { retryCount: 0, fetchFn })
    const error = await createStreamsClient({ client: createPublicClient({ transport }) })
      .count(stream)
      .catch((thrown) => thrown)
    expect(error).toBeInstanceOf(StreamsRpcError)
    expect(inspect(error, { depth: 9 })).not.toContain('secret-key')
  })

  test('a signal ends a read that hangs', async () => {
    const hanging = answering('eth_call', () => new Promise(() => {}))
    await expect(hanging.count({ ...stream, signal: AbortSignal.timeout(20) })).rejects.toMatchObject({
      code: 'ABORTED',
    })
  })

  test('a chain or an address without the contract is named', async () => {
    const client = createPublicClient({ transport: custom({ request: async () => '0x1' }) })
    await expect(createStreamsClient({ client }).count(stream)).rejects.toThrow(
      'Chain 1 has no known Data Streams',
    )
    const misplaced = user(somnia, 0, { address: stream.publisher })
    await expect(misplaced.put(stream.schema, { a: 1 })).rejects.toMatchObject({
      code: 'DATA_STREAMS_NOT_FOUND',
    })
  })

  test.each([
    ['count', { publisher: '0x12' }],
    ['count', { blockNumber: -1n }],
    ['getAtIndex', { index: -1 }],
    ['getRange', { start: 3, end: 2 }],
    ['getLastN', { count: 1.5 }],
    ['findByTime', { time: 'note', at: 1 }],
    ['findByTime', { time: 'time', at: Number.NaN }],
    ['discoverPublishers', {}],
  ])('%s refuses %o', async (method, parameters) => {
    await expect(user(somnia).streams[method]({ ...stream, ...parameters })).rejects.toThrow(
      InvalidInputError,
    )
  })
})
