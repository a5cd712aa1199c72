import { dataStreamsAbi } from '@attestream/contracts'
import { SchemaEncoder, SDK, zeroBytes32 } from '@somnia-chain/streams'
import { decodeFunctionData, http, numberToHex, parseAbi, toEventSelector, webSocket } from 'viem'
import { afterAll, expect, test, vi } from 'vitest'
import { startSomniaChain } from '../src/somnia/index.ts'
import { connect, revertName, valuesOf } from './somnia-support.ts'

// The official SDK prints every revert.
vi.spyOn(console, 'log').mockImplementation(() => {})

const somnia = await startSomniaChain()
afterAll(() => somnia.close())
const { streams, client, address } = connect(somnia, 0, http())
const stranger = connect(somnia, 1)

const word = (value) => numberToHex(value, { size: 32 })
const text = 'uint64 timestamp, bytes32 roomId, string content, string senderName, address sender'
// Published by a project that ran against the real contract.
const schemaId = '0x80fda840ee61c587e4ca61af66e60ce19f0ac64ad923a25f0b061875c84c20f2'
const message = (id, content) => [BigInt(id), word(7), content, 'name', address]
const encoder = new SchemaEncoder(text)
const record = (id, content) => ({
  id: word(id),
  schemaId,
  data: encoder.encodeData(
    encoder.schema.map((field, at) => ({ ...field, value: message(id, content)[at] })),
  ),
})
const contents = (rows) => valuesOf(rows).map((values) => values[2])
const params = [{ name: 'roomId', paramType: 'bytes32', isIndexed: true }]
const topic = toEventSelector('Said(bytes32)')
const said = { id: 'Said', argumentTopics: [word(7)], data: '0x1234' }
const logsOf = async (hash) => (await client.getTransactionReceipt({ hash })).logs
const eventually = (check) => vi.waitFor(check, { timeout: 30_000 })

async function newEvent(id) {
  await streams.registerEventSchemas([{ id, schema: { params: [], eventTopic: `${id}()` } }])
  return [{ id, argumentTopics: [], data: '0x' }]
}

await streams.registerDataSchemas([{ schemaName: 'chat', schema: text }])
await streams.registerEventSchemas([{ id: 'Said', schema: { params, eventTopic: 'Said(bytes32)' } }])
await streams.set([record(1, 'one'), record(2, 'two'), record(3, 'three')])

let handlers = 0
/** Settings for a fresh handler, whose code logs the calldata that it is given. */
async function newHandler() {
  const handlerContractAddress = numberToHex(0xabc000 + handlers++, { size: 20 })
  await client.setCode({ address: handlerContractAddress, bytecode: '0x365f5f37365fa0' })
  const abi = parseAbi(['function onEvent(address emitter, bytes32[] eventTopics, bytes data)'])
  const calls = async () =>
    (await client.getLogs({ address: handlerContractAddress, fromBlock: 0n })).map(
      ({ data }) => decodeFunctionData({ abi, data }).args,
    )
  const fees = { priorityFeePerGas: 1n, maxFeePerGas: 2n, gasLimit: 500_000n }
  return { calls, settings: { handlerContractAddress, ...fees, isGuaranteed: true, isCoalesced: false } }
}

async function subscribeHandler(filter) {
  const { calls, settings } = await newHandler()
  const hash = await streams.createSoliditySubscription({ ...settings, ...filter })
  return { calls, settings, id: BigInt((await logsOf(hash))[0].topics[1]) }
}

const methods = {
  async computeSchemaId() {
    expect(await streams.computeSchemaId(text)).toBe(schemaId)
  },
  async registerDataSchemas() {
    const again = [{ schemaName: 'chat2', schema: text }]
    expect(revertName(await streams.registerDataSchemas(again))).toBe('SchemaAlreadyRegistered')
    expect((await streams.registerDataSchemas(again, true)).message).toBe('Nothing to register')
    const taken = [{ schemaName: 'chat', schema: 'bool a' }]
    expect(revertName(await streams.registerDataSchemas(taken))).toBe('NameAlreadyUsed')
    const orphan = [{ schemaName: 'orphan', schema: 'bool a', parentSchemaId: word(1) }]
    expect(revertName(await streams.registerDataSchemas(orphan))).toBe('ParentSchemaNotRegistered')
  },
  async isDataSchemaRegistered() {
    expect(await streams.isDataSchemaRegistered(schemaId)).toBe(true)
    expect(await streams.isDataSchemaRegistered(word(1))).toBe(false)
  },
  async parentSchemaId() {
    await streams.registerDataSchemas([
      { schemaName: 'pin', schema: 'bool pinned', parentSchemaId: schemaId },
    ])
    expect(await streams.parentSchemaId(await streams.computeSchemaId('bool pinned'))).toBe(schemaId)
    expect(await streams.parentSchemaId(schemaId)).toBe(zeroBytes32)
  },
  async getSchemaFromSchemaId() {
    await streams.registerDataSchemas([
      { schemaName: 'like', schema: 'uint8 likes', parentSchemaId: schemaId },
    ])
    const found = await streams.getSchemaFromSchemaId(await streams.computeSchemaId('uint8 likes'))
    expect(found).toMatchObject({ baseSchema: 'uint8 likes', finalSchema: `uint8 likes, ${text}` })
  },
  async schemaIdToSchemaName() {
    expect(await streams.schemaIdToSchemaName(schemaId)).toBe('chat')
  },
  async schemaNameToSchemaId() {
    expect(await streams.schemaNameToSchemaId('chat')).toBe(schemaId)
  },
  async getAllSchemas() {
    expect((await streams.getAllSchemas())[0]).toBe(text)
  },
  async set() {
    await stranger.streams.set([record(1, 'first'), record(2, 'second')])
    await stranger.streams.set([record(1, 'overwritten')])
    const rows = await streams.getAllPublisherDataForSchema(schemaId, stranger.address)
    expect(contents(rows)).toEqual(['overwritten', 'second'])
  },
  async totalPublisherDataForSchema() {
    expect(await streams.totalPublisherDataForSchema(schemaId, address)).toBe(3n)
  },
  async getByKey() {
    expect(valuesOf(await streams.getByKey(schemaId, address, word(2)))).toEqual([message(2, 'two')])
  },
  async getAtIndex() {
    expect(contents(await streams.getAtIndex(schemaId, address, 0n))).toEqual(['one'])
    expect(revertName(await streams.getAtIndex(schemaId, address, 3n))).toBe('InvalidIndex')
  },
  async getBetweenRange() {
    expect(contents(await streams.getBetweenRange(schemaId, address, 1n, 3n))).toEqual(['two', 'three'])
  },
  async getAllPublisherDataForSchema() {
    expect(contents(await streams.getAllPublisherDataForSchema(schemaId, address))).toEqual([
      'one',
      'two',
      'three',
    ])
    expect(revertName(await streams.getAllPublisherDataForSchema(word(1), address))).toBe('NoData')
  },
  async getLastPublishedDataForSchema() {
    expect(contents(await streams.getLastPublishedDataForSchema(schemaId, address))).toEqual(['three'])
  },
  async getLastNPublishedDataForSchema() {
    expect(contents(await streams.getLastNPublishedDataForSchema(schemaId, address, 2))).toEqual([
      'two',
      'three',
    ])
  },
  async deserialiseRawData() {
    expect(contents(await streams.deserialiseRawData([record(9, 'raw').data], schemaId))).toEqual(['raw'])
  },
  async registerEventSchemas() {
    const register = async (id, eventTopic, list = params) =>
      revertName(await streams.registerEventSchemas([{ id, schema: { params: list, eventTopic } }]))
    expect(await register('Said', word(1))).toBe('EventSchemaAlreadyRegistered')
    expect(await register('Other', topic)).toBe('EventTopicAlreadyRegistered')
    expect(await register('Other', word(1), Array(4).fill(params[0]))).toBe('TooManyIndexedParams')
  },
  async getEventSchemasById() {
    expect(await streams.getEventSchemasById(['Said'])).toEqual([{ params, eventTopic: topic }])
  },
  async emitEvents() {
    expect(await logsOf(await streams.emitEvents([said]))).toMatchObject([
      { topics: [topic, word(7)], data: '0x1234' },
    ])
    expect(revertName(await stranger.streams.emitEvents([said]))).toBe('Unauthorized')
    expect(revertName(await streams.emitEvents([{ ...said, argumentTopics: [] }]))).toBe(
      'IncorrectNumberOfTopics',
    )
  },
  async setAndEmitEvents() {
    const logs = await logsOf(await streams.setAndEmitEvents([record(3, 'three')], [said]))
    const stored = '0xcaa4a2e4181438527cde0b02d5d08ed301263ec73baaad4f381477aea3f130fc'
    expect(logs.map(({ topics }) => topics[0])).toEqual([stored, topic])
  },
  async manageEventEmittersForRegisteredStreamsEvent() {
    const events = await newEvent('Managed')
    const allow = (sdk, isEmitter) =>
      sdk.manageEventEmittersForRegisteredStreamsEvent('Managed', stranger.address, isEmitter)
    expect(revertName(await allow(stranger.streams, true))).toBe('Unauthorized')
    await allow(streams, true)
    expect(await logsOf(await stranger.streams.emitEvents(events))).toHaveLength(1)
    await allow(streams, false)
    expect(revertName(await stranger.streams.emitEvents(events))).toBe('Unauthorized')
  },
  async setIsEventEmissionOpen() {
    const events = await newEvent('Opened')
    expect(revertName(await stranger.streams.setIsEventEmissionOpen('Opened', true))).toBe('Unauthorized')
    await streams.setIsEventEmissionOpen('Opened', true)
    expect(await logsOf(await stranger.streams.emitEvents(events))).toHaveLength(1)
  },
  async getSomniaDataStreamsProtocolInfo() {
    const info = await streams.getSomniaDataStreamsProtocolInfo()
    expect(info).toMatchObject({ address: somnia.streamsAddress, chainId: 50312 })
  },
  async subscribe() {
    const onData = vi.fn()
    const live = connect(somnia, 0, webSocket())
    const subscription = await live.streams.subscribe({ topicOverrides: [topic], ethCalls: [], onData })
    await streams.emitEvents([said])
    await eventually(() => expect(onData).toHaveBeenCalled())
    expect(onData.mock.calls[0][0].result).toEqual({
      address: somnia.streamsAddress.toLowerCase(),
      topics: [topic, word(7)],
      data: '0x1234',
      simulationResults: [],
    })
    expect((await subscription.unsubscribe()).result).toBe(true)
    ;(await live.client.transport.getRpcClient()).close()
  },
  async createSoliditySubscription() {
    const { calls } = await subscribeHandler({
      emitter: somnia.streamsAddress,
      eventTopics: [topic, word(8)],
    })
    await streams.emitEvents([said, { ...said, argumentTopics: [word(8)] }])
    await eventually(async () =>
      expect(await calls()).toEqual([[somnia.streamsAddress, [topic, word(8)], '0x1234']]),
    )
  },
  async getSubscriptionInfo() {
    const { id, settings } = await subscribeHandler({ eventTopics: [word(5)] })
    const [data, owner] = await streams.getSubscriptionInfo(id)
    expect([data.gasLimit, data.eventTopics[0], owner]).toEqual([settings.gasLimit, word(5), address])
  },
  async cancelSoliditySubscription() {
    const filter = { eventTopics: [topic, word(9)] }
    const [cancelled, kept] = [await subscribeHandler(filter), await subscribeHandler(filter)]
    expect(await stranger.streams.cancelSoliditySubscription(cancelled.id)).toBeInstanceOf(Error)
    await streams.cancelSoliditySubscription(cancelled.id)
    await streams.emitEvents([{ ...said, argumentTopics: [word(9)] }])
    await eventually(async () => expect(await kept.calls()).toHaveLength(1))
    expect(await cancelled.calls()).toEqual([])
  },
  // The package refuses the next two itself, on any chain, so each test goes on to ask for the same by topic.
  async createOnchainBlockTickSubscription() {
    const blockNumber = (await client.getBlockNumber({ cacheTime: 0 })) + 5n
    const eventTopics = [toEventSelector('BlockTick(uint64)'), word(blockNumber)]
    const { calls, settings } = await subscribeHandler({ eventTopics })
    const refusal = await streams.createOnchainBlockTickSubscription({ ...settings, blockNumber })
    expect(refusal.message).toBe('Emitter cannot be set to the precompile')
    await client.mine({ blocks: 10 })
    await eventually(async () => expect((await calls()).map((args) => args[1])).toEqual([eventTopics]))
  },
  async scheduleOnchainCronJob() {
    const schedule = (inMs) =>
      subscribeHandler({ eventTopics: [toEventSelector('Schedule(uint256)'), word(Date.now() + inMs)] })
    const [later, soon] = [await schedule(7_200_000), await schedule(600_000)]
    const refusal = await streams.scheduleOnchainCronJob({
      ...soon.settings,
      timestampMs: Date.now() + 600_000,
    })
    expect(refusal.message).toBe('Emitter cannot be set to the precompile')
    await client.increaseTime({ seconds: 3600 })
    await eventually(async () => expect(await soon.calls()).toHaveLength(1))
    expect(await later.calls()).toEqual([])
  },
}

test.each(Object.keys(methods))('%s', (name) => methods[name]())

test('every public method of the official SDK has a test above', () => {
  const names = new Set()
  for (let layer = SDK.prototype; layer !== Object.prototype; layer = Object.getPrototypeOf(layer))
    for (const name of Object.getOwnPropertyNames(layer)) names.add(name)
  // `schemaLookup` is declared private.
  expect([...Object.keys(methods), 'constructor', 'schemaLookup'].sort()).toEqual([...names].sort())
})

test('our ABI is the one that the official SDK embeds, less ownership and upgrades', async () => {
  const shape = (parameters = []) =>
    parameters.map(({ type, indexed, components }) => [
      type,
      indexed,
      components?.map(({ name }) => name),
      shape(components),
    ])
  const describe = (abi) =>
    new Map(
      abi.map((item) => [
        item.name,
        [item.type, item.stateMutability, shape(item.inputs), shape(item.outputs)],
      ]),
    )
  const real = describe((await streams.getSomniaDataStreamsProtocolInfo()).abi)
  const proxyOnly =
    /^(Ownable|ERC1967|UUPS|UPGRADE)|[iI]nitializ|[oO]wner|[uU]pgrade|UUID|AddressEmptyCode|FailedCall/
  for (const name of real.keys()) if (name === undefined || proxyOnly.test(name)) real.delete(name)
  expect(real.size).toBe(60)
  expect(describe(dataStreamsAbi)).toEqual(real)
})
