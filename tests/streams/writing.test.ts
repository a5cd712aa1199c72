import { InvalidInputError } from '@attestream/attestation-verifier'
import {
  createStreamsClient,
  defineEvent,
  defineSchema,
  getStreamsAddress,
  RegistrationConflictError,
  SchemaNotFoundError,
  toDataId,
  WriteQueueFullError,
  WriteRevertedError,
} from '@attestream/sdk/streams'
import { SchemaEncoder, SDK } from '@somnia-chain/streams'
import { createPublicClient, custom, zeroHash } from 'viem'
import { describe, expect, onTestFinished, test } from 'vitest'
import { bothWays, eventually, keyed, newSchema, timesOf, upTo, user } from './support.ts'

const chains = await bothWays()
const outcome = (write) =>
  write.then(
    () => 'written',
    ({ errorName }) => errorName,
  )

describe.each(chains)('%s', (_name, somnia, either) => {
  const [alice, bob] = [user(somnia, 0), user(somnia, 1)]
  const { streams, official, address: publisher } = alice

  test('registers a schema with its parent once, and each SDK reads what the other writes', async () => {
    const parent = defineSchema('uint64 at', { name: 'base' })
    const schema = defineSchema('string word', { name: 'words', parent })
    expect(await streams.isSchemaRegistered(schema)).toBe(false)
    expect(await streams.registerSchemas({ schemas: [schema, schema] })).toHaveProperty('hash')
    expect(await bob.streams.registerSchemas({ schemas: [schema] })).toBeUndefined()

    await streams.write({ schema, records: [{ key: 'ours', value: { word: 'a', at: 1n } }] })
    const [row] = await official.getByKey(schema.id, publisher, toDataId('ours'))
    expect(row.map(({ name, value }) => [name, value.value])).toEqual([
      ['word', 'a'],
      ['at', 1n],
    ])

    const data = new SchemaEncoder('string word, uint64 at').encodeData([
      { name: 'word', type: 'string', value: 'b' },
      { name: 'at', type: 'uint64', value: 2n },
    ])
    await official.set([{ id: zeroHash, schemaId: schema.id, data }])
    const value = { word: 'b', at: 2n }
    expect((await streams.getByKey({ schema, publisher, key: { dataId: zeroHash } })).value).toEqual(value)
    expect(await streams.decode({ schemaId: schema.id, data: [data, '0x'] })).toMatchObject([
      { value },
      { error: { code: 'MALFORMED_RECORD' } },
    ])

    const registered = { id: schema.id, name: 'words', text: 'string word', parentId: parent.id }
    expect(await streams.getSchema({ name: 'words' })).toEqual(registered)
    expect(await streams.getSchema({ id: schema.id })).toEqual(registered)
    expect(await streams.listSchemas()).toContainEqual(registered)
    expect(await streams.getSchema({ name: 'nobody' })).toBeUndefined()
    await expect(streams.decode({ schemaId: zeroHash, data: [] })).rejects.toThrow(SchemaNotFoundError)
  })

  test('says who was first with a name, a parent, an id or a topic', async () => {
    const first = defineSchema('bool first', { name: 'taken' })
    await bob.streams.registerSchemas({ schemas: [defineSchema('bool second', { parent: first })] })
    await bob.streams.registerEvents({ events: [defineEvent('Taken(bool indexed a)')] })
    for (const schema of [defineSchema('bool other', { name: 'taken' }), defineSchema('bool second')])
      await expect(streams.registerSchemas({ schemas: [schema] })).rejects.toThrow(RegistrationConflictError)
    for (const event of [defineEvent('Taken(bool a)'), defineEvent('Taken(bool indexed a)', { id: 'Mine' })])
      await expect(streams.registerEvents({ events: [event] })).rejects.toThrow(RegistrationConflictError)
  })

  test('registers a repeat within one call once, and nothing if two entries disagree', async () => {
    const [left, right] = [defineSchema('bool left'), defineSchema('bool right')]
    for (const schemas of [
      [left, right].map((parent) => defineSchema('bool torn', { parent })),
      ['bool one', 'bool two'].map((text) => defineSchema(text, { name: 'shared' })),
    ]) {
      await expect(streams.registerSchemas({ schemas })).rejects.toThrow(InvalidInputError)
      expect(await streams.isSchemaRegistered(schemas[0])).toBe(false)
    }
    const twice = () => defineEvent('Twice(bool a)')
    for (const other of [defineEvent('Twice(bool indexed a)'), defineEvent('Twice(bool a)', { id: 'Other' })])
      await expect(streams.registerEvents({ events: [twice(), other] })).rejects.toThrow(InvalidInputError)
    await streams.registerEvents({ events: [twice(), twice()] })
    expect(await streams.getEvent({ id: 'Twice' })).toMatchObject({ topic: twice().topic })
  })

  test('two accounts may register the same things at once', async () => {
    const [schemas, events] = [[defineSchema('bool raced')], [defineEvent('Raced()')]]
    const results = await Promise.all([alice, bob].map((who) => who.streams.registerSchemas({ schemas })))
    results.push(...(await Promise.all([alice, bob].map((who) => who.streams.registerEvents({ events })))))
    expect(results.filter(Boolean)).toHaveLength(2)
  })

  test('registers, manages and emits an event', async () => {
    const event = defineEvent('Said(uint8 indexed room, string text)')
    const events = [event.encode({ room: 1, text: 'hi' })]
    expect(await outcome(streams.emit({ events }))).toBe('EventSchemaNotRegistered')
    expect(await streams.getEvent(event)).toBeUndefined()
    await streams.registerEvents({ events: [event] })
    expect(await streams.registerEvents({ events: [event] })).toBeUndefined()
    const [{ params, eventTopic }] = await official.getEventSchemasById(['Said'])
    expect(params).toEqual([
      { name: 'room', paramType: 'uint8', isIndexed: true },
      { name: 'text', paramType: 'string', isIndexed: false },
    ])
    expect(await streams.listEvents()).toContainEqual({ id: 'Said', topic: eventTopic, params })

    const schema = await newSchema(somnia)
    const writeAndEmit = () =>
      bob.streams.write({ schema, records: [{ key: 'a', value: { time: 1, note: '' } }], events })
    expect(await outcome(writeAndEmit())).toBe('Unauthorized')
    expect(await streams.count({ schema, publisher: bob.address })).toBe(0)
    await streams.setEmitter({ event, emitter: bob.address, allowed: true })
    const { logs } = await alice.client.getTransactionReceipt(await writeAndEmit())
    expect(event.decode(logs[1])).toEqual({ room: 1, text: 'hi' })
    await streams.setEmitter({ event, emitter: bob.address, allowed: false })
    expect(await outcome(bob.streams.emit({ events }))).toBe('Unauthorized')
    await streams.setEventOpen({ event, open: true })
    expect(await outcome(bob.streams.emit({ events }))).toBe('written')
  })

  test("names the contract's refusal of an unregistered schema or a long batch", async () => {
    const unregistered = defineSchema(' uint32 time, string note')
    expect(await outcome(alice.put(unregistered, { a: 1 }))).toBe(either('written', 'SchemaNotRegistered'))
    const long = alice.put(await newSchema(somnia), keyed(upTo(51)))
    expect(await outcome(long)).toBe(either('written', 'MaxArrayLengthExceeded'))
  })

  test('concurrent writes all land, in order, though one of them is aborted', async () => {
    const schema = await newSchema(somnia)
    const writes = upTo(6).map((time) => {
      const signal = time === 2 ? AbortSignal.abort() : undefined
      return streams.write({ schema, records: [{ key: `${time}`, value: { time, note: '' } }], signal })
    })
    await Promise.allSettled(writes)
    expect(timesOf(await streams.getRange({ schema, publisher }))).toEqual([0, 1, 3, 4, 5])
  })
})

const [[, somnia]] = chains

test('knows the addresses that the official SDK knows', async () => {
  for (const chainId of [5031, 50312]) {
    const sdk = new SDK({ public: { getChainId: async () => chainId } })
    expect(getStreamsAddress(chainId)).toBe((await sdk.streams.getSomniaDataStreamsProtocolInfo()).address)
  }
  expect(await user(somnia).streams.getProtocolInfo()).toMatchObject({
    chainId: 50312,
    address: somnia.streamsAddress,
  })
})

test('refuses a write that would lose a record or has no account on this chain', async () => {
  const schema = await newSchema(somnia)
  const record = { key: 'a', value: { time: 1, note: '' } }
  const { streams, client } = user(somnia)
  await expect(streams.write({ schema, records: [] })).rejects.toThrow(InvalidInputError)
  await expect(streams.write({ schema, records: [record, record] })).rejects.toThrow('the same key')
  const readOnly = createStreamsClient({ client: createPublicClient({ transport: custom(somnia) }) })
  await expect(readOnly.write({ schema, records: [record] })).rejects.toThrow('cannot write')
  const wallet = user(somnia, 0, { intercept: () => '0x1' }).client
  await expect(createStreamsClient({ client, wallet }).write({ schema, records: [record] })).rejects.toThrow(
    'on chain 1,',
  )
})

test.for([
  ['0x02', 'account does not exist', /account does not exist. Fund 0x/],
  ['0x03', 'insufficient balance', /insufficient balance. Fund 0x/],
  ['0x04', 'nonce too low', /nonce too low$/],
])("Somnia's refusal of a transaction with status %s is no revert", async ([data, message, expected]) => {
  const { put } = user(somnia, 0, {
    intercept: ({ method }, forward) =>
      method === 'eth_sendRawTransaction' ? Promise.reject({ code: -32000, message, data }) : forward(),
  })
  await expect(put(await newSchema(somnia), { a: 1 })).rejects.toMatchObject({
    code: 'STREAMS_RPC',
    message: expect.stringMatching(expected),
  })
})

test('the queue of writes is bounded', async () => {
  const schema = defineSchema('bool a')
  const controller = new AbortController()
  const { streams } = user(somnia, 0, { intercept: () => new Promise(() => {}) })
  const write = () =>
    streams.write({
      schema,
      records: [{ key: 'a', value: { a: true } }],
      signal: AbortSignal.any([controller.signal]),
    })
  const waiting = Promise.allSettled(upTo(1000).map(write))
  await expect(write()).rejects.toThrow(WriteQueueFullError)
  controller.abort()
  await waiting
})

test('a write that is not mined in time, or reverts when it is, gives its hash', async () => {
  const [alice, bob] = [user(somnia, 0, { receiptTimeoutMs: 50 }), user(somnia, 1)]
  const event = defineEvent('Late()')
  const { streams } = user(somnia)
  await streams.registerEvents({ events: [event] })
  await streams.setEventOpen({ event, open: true })
  await alice.client.setAutomine(false)
  onTestFinished(() => alice.client.setAutomine(true))

  // Bob's estimate sees the event open, and his transaction, held back until then, finds it closed.
  const closing = Promise.withResolvers()
  const late = user(somnia, 1, {
    async intercept({ method }, forward) {
      if (method !== 'eth_sendRawTransaction') return forward()
      closing.resolve(await alice.streams.setEventOpen({ event, open: false }).catch((error) => error))
      await bob.client.mine({ blocks: 1 })
      const hash = await forward()
      await bob.client.mine({ blocks: 1 })
      return hash
    },
  })
  await expect(late.streams.emit({ events: [event.encode({})] })).rejects.toThrow(WriteRevertedError)
  const { code, hash } = await closing.promise
  expect(code).toBe('WRITE_UNCONFIRMED')
  await eventually(async () =>
    expect((await bob.client.getTransactionReceipt({ hash })).status).toBe('success'),
  )
})
