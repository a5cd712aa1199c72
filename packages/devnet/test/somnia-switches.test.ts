import { once } from 'node:events'
import { dataStreamsAbi } from '@attestream/contracts'
import { encodeFunctionData, numberToHex, pad, toFunctionSelector } from 'viem'
import { somniaTestnet } from 'viem/chains'
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { startSomniaChain } from '../src/somnia/index.ts'
import { connect, revertName } from './somnia-support.ts'

const usual = await startSomniaChain()
const contrary = await startSomniaChain({
  behavior: {
    unregisteredSchema: 'revert',
    overwrite: 'move-to-end',
    overwriteLog: 'silent',
    outOfRange: 'clamp',
    lastNOrder: 'newest-first',
    revertedCall: 'revert-data',
    changesWithoutCalls: 'push-first',
    contextTopics: 'zero-based',
    logRangeErrorCode: -32602,
    maxBatchLength: 3,
    stateHistoryBlocks: 50,
  },
})
afterAll(() => Promise.all([usual.close(), contrary.close()]))

const word = (value) => numberToHex(value, { size: 32 })
// The identity precompile answers with its calldata.
const echo = pad('0x04', { size: 20 })

async function watch(somnia, options) {
  const socket = new WebSocket(somnia.wsUrl)
  onTestFinished(() => socket.close())
  await once(socket, 'open')
  socket.send(JSON.stringify({ id: 1, method: 'eth_subscribe', params: ['somnia_watch', options] }))
  const reply = JSON.parse((await once(socket, 'message'))[0])
  const pushes = []
  socket.on('message', (data) => pushes.push(JSON.parse(data).params.result))
  const until = (length) => vi.waitUntil(() => pushes.length >= length && pushes, { timeout: 30_000 })
  return { reply, pushes, until }
}

describe.each([
  ['by default', usual, (first) => first],
  ['with every switch thrown', contrary, (_first, second) => second],
])('%s', (_name, somnia, either) => {
  const { client, streams, address } = connect(somnia)
  const contract = { address: somnia.streamsAddress, abi: dataStreamsAbi }
  const callOf = (functionName, ...args) => ({
    to: contract.address,
    data: encodeFunctionData({ ...contract, functionName, args }),
  })

  let schemas = 0
  async function newStream() {
    const schema = `uint8 field${schemas++}`
    await streams.registerDataSchemas([{ schemaName: schema, schema }])
    const schemaId = await streams.computeSchemaId(schema)
    return {
      schemaId,
      set: (...keys) => streams.set(keys.map((key) => ({ id: word(key), schemaId, data: word(key) }))),
      read: (functionName, ...args) =>
        client
          .readContract({ ...contract, functionName, args: [schemaId, address, ...args] })
          .then((rows) => rows.map(Number), revertName),
    }
  }

  test('a write under an unregistered schema', async () => {
    const result = await streams.set([{ id: word(1), schemaId: word(1), data: '0x01' }])
    expect(revertName(result)).toBe(either(undefined, 'SchemaNotRegistered'))
  })

  test('an overwrite, a range, the last records and a long batch', async () => {
    const { set, read } = await newStream()
    await set(1, 2, 3)
    expect(await read('getPublisherDataForSchemaInRange', 1n, 9n)).toEqual(either('InvalidRange', [2, 3]))
    expect(await read('getLastNPublishedDataForSchema', 2n)).toEqual(either([2, 3], [3, 2]))
    expect((await client.getTransactionReceipt({ hash: await set(1) })).logs).toHaveLength(either(1, 0))
    expect(await read('getAllPublisherDataForSchema')).toEqual(either([1, 2, 3], [2, 3, 1]))
    expect(revertName(await set(4, 5, 6, 7))).toBe(either(undefined, 'MaxArrayLengthExceeded'))
  })

  test('logs are limited to 1,000 blocks, and old state may be gone', async () => {
    await client.mine({ blocks: 1100 })
    const logs = (filter) => somnia.request({ method: 'eth_getLogs', params: [filter] })
    expect(await logs({ fromBlock: '0x32', toBlock: numberToHex(1050) })).toEqual([])
    const refusal = { code: either(-1, -32602), message: 'block range exceeds 1000' }
    await expect(logs({ fromBlock: '0x32', toBlock: numberToHex(1051) })).rejects.toMatchObject(refusal)
    await expect(logs({ fromBlock: 'earliest' })).rejects.toMatchObject(refusal)
    const old = somnia.request({ method: 'eth_call', params: [callOf('totalSchemasRegistered'), '0x0'] })
    expect(await old.catch(({ code }) => code)).toBe(either(word(0), -32000))
  })

  test('a watch filters by address and topic, and calls at the block of each log', async () => {
    const [{ schemaId, set }, other] = [await newStream(), await newStream()]
    const eth_calls = [callOf('totalPublisherDataForSchema', schemaId, address), callOf('getSchema', 999n)]
    const topics = [null, schemaId, [word(1), word(3)]]
    const { until } = await watch(somnia, { address: contract.address, topics, eth_calls })
    const elsewhere = await watch(somnia, { address: [echo] })
    await other.set(1)
    for (const key of [1, 2, 3]) await set(key)
    const reverted = either('0x', toFunctionSelector('InvalidIndex()'))
    expect((await until(2)).map((push) => push.simulationResults)).toEqual([
      [word(1), reverted],
      [word(3), reverted],
    ])
    expect(elsewhere.pushes).toEqual([])
  })

  test('context is appended to the calldata', async () => {
    const { schemaId, set } = await newStream()
    const { until } = await watch(somnia, {
      eth_calls: [{ to: echo, data: '0xff' }],
      context: ['topic2', 'address'],
    })
    await set(5)
    const appended = either(schemaId, word(5)).slice(2) + pad(contract.address).slice(2).toLowerCase()
    expect((await until(1))[0].simulationResults).toEqual([`0xff${appended}`])
  })

  test('only changes are pushed', async () => {
    const { schemaId, set } = await newStream()
    const eth_calls = [callOf('totalPublisherDataForSchema', schemaId, address)]
    const callless = await watch(somnia, { push_changes_only: true })
    const { until } = await watch(somnia, { eth_calls, push_changes_only: true })
    await set(1, 2)
    await set(3)
    expect((await until(2)).map((push) => push.simulationResults)).toEqual([[word(2)], [word(3)]])
    expect(await callless.until(either(3, 1))).toHaveLength(either(3, 1))
  })
})

test('a reverting call can drop its push', async () => {
  const somnia = await startSomniaChain({ behavior: { revertedCall: 'drop-push' } })
  onTestFinished(() => somnia.close())
  const { streams, address } = connect(somnia)
  const args = [word(1), address, 1n]
  const data = encodeFunctionData({
    abi: dataStreamsAbi,
    functionName: 'getPublisherDataForSchemaAtIndex',
    args,
  })
  const { until } = await watch(somnia, { eth_calls: [{ to: somnia.streamsAddress, data }] })
  for (const key of [1, 2]) await streams.set([{ id: word(key), schemaId: word(1), data: '0x01' }])
  expect((await until(1))[0].topics[2]).toBe(word(2))
})

test.each([
  [[]],
  [{ address: '0x1' }],
  [{ topics: ['0x1'] }],
  [{ eth_calls: [{}] }],
  [{ context: 'topic5' }],
])('refuses the watch %j', async (options) =>
  expect((await watch(usual, options)).reply.error.code).toBe(-32602),
)

test("answers net_version in hex, and batches reads at viem's multicall address", async () => {
  expect(await usual.request({ method: 'net_version' })).toBe('0xc488')
  const read = { address: usual.streamsAddress, abi: dataStreamsAbi }
  const results = await connect(usual).client.multicall({
    multicallAddress: somniaTestnet.contracts.multicall3.address,
    contracts: [
      { ...read, functionName: 'MAX_NUM_EVM_INDEXED_PARAMS' },
      { ...read, functionName: 'getSchema', args: [999n] },
    ],
  })
  expect(results).toMatchObject([{ result: 3n }, { status: 'failure' }])
})

test('names a wrong switch', async () => {
  await expect(startSomniaChain({ behavior: { overwrite: 'no' } })).rejects.toThrow('in-place or move-to-end')
  await expect(startSomniaChain({ behavior: { overwrit: 'no' } })).rejects.toThrow('no switch "overwrit"')
})
