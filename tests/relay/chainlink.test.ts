import { startSomniaChain } from '@attestream/devnet'
import { createStreamsClient, getChainlinkSchema } from '@attestream/sdk/streams'
import { SDK } from '@somnia-chain/streams'
import { createClient, custom, parseEther, toFunctionSelector, toHex } from 'viem'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { nowSeconds, startRig } from './rig.ts'
import { codesOf, eventually, setUpRelay, startProxy } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const { devnet } = rig
const t = nowSeconds() - 10_000
const id = (phase, number) => (BigInt(phase) << 64n) | BigInt(number)

async function setUp({ source, trigger, settings } = {}) {
  const eth = await rig.createAggregator()
  const relay = await setUpRelay(rig, { eth: { source: { ...eth.source, ...source }, trigger } }, settings)
  const ids = async () => (await eth.onStreams(relay.address)).map(({ roundId }) => roundId)
  return { eth, relay, ids }
}

test('publishes a round with its 80-bit id, decimals and origin, marked as unverified', async () => {
  const { eth, relay } = await setUp()
  await eth.push([t - 1, 1], [t, 334_450_000_000])
  const { deliveries, spentTruf } = await relay.pass()
  const round = { roundId: id(1, 2), time: t, value: '3344.5', scaledValue: 334_450_000_000n, decimals: 8 }
  expect(await eth.onStreams(relay.address)).toEqual([{ ...round, ...eth.key, verified: false }])
  expect([spentTruf, deliveries]).toMatchObject([
    '0',
    [{ roundId: id(1, 2), record: { time: t, value: '3344.5' } }],
  ])
  const [{ row, attestation }] = deliveries
  expect([attestation, row.index]).toEqual([undefined, 0])

  const [fields] = await new SDK({ public: rig.clients.somnia }).streams.getByKey(
    row.schemaId,
    row.publisher,
    row.dataId,
  )
  expect(Object.fromEntries(fields.map(({ name, value }) => [name, value.value]))).toEqual({
    timestamp: BigInt(t),
    [`unverifiedAnswer_31337_${eth.address.toLowerCase()}`]: 334_450_000_000n,
    roundId: id(1, 2),
    decimals: 8,
    aggregator: eth.address,
    sourceChainId: 31337n,
  })
})

test('sends nothing for an unchanged round, and fills in missed ones across phases, even with a new journal', async () => {
  const { eth, relay, ids } = await setUp()
  await eth.push([t, 1])
  await relay.pass()
  const sent = await rig.clients.somnia.getTransactionCount(relay)
  await relay.pass()
  await relay.pass({ database: ':memory:' })
  expect(await rig.clients.somnia.getTransactionCount(relay)).toBe(sent)

  await eth.push([t + 1, 2], [t + 2, -3])
  await eth.startPhase()
  await eth.push([t + 3, 4])
  await eth.startPhase()
  await eth.startPhase()
  await eth.push([t + 4, 5], [t + 4, 6])
  const targets = { streams: { type: 'streams', chain: 'somnia', batchSize: 2 } }
  const { deliveries } = await relay.pass({ database: ':memory:', targets })
  expect(await ids()).toEqual([id(1, 1), id(1, 2), id(1, 3), id(2, 1), id(4, 1), id(4, 2)])
  expect(deliveries.map(({ row }) => row.index)).toEqual([1, 2, 3, 4, 5])
  expect((await relay.pass()).deliveries).toEqual([])
})

test('waits for the confirmations of the source chain', async () => {
  const { eth, relay, ids } = await setUp({ settings: { chains: { evm: { confirmations: 3 } } } })
  await eth.push([t, 1], [t + 1, 2], [t + 2, 3])
  await relay.start()
  await eventually(ids).toEqual([id(1, 1)])
  await devnet.evm.request({ method: 'hardhat_mine', params: ['0x2'] })
  await eventually(ids).toEqual([id(1, 1), id(1, 2), id(1, 3)])
})

test('takes zeros for a missing round, and a failed read for neither', async () => {
  const { eth, relay, ids } = await setUp({ source: { fromRound: `${id(1, 1)}` } })
  await eth.push([t, 1], [t + 1, 2])
  await eth.startPhase()
  await eth.push([t + 2, 3])
  const proxy = await startProxy(devnet.evm.url)
  const asksForRound = ({ method, params }) =>
    method === 'eth_call' && params[0].data.startsWith(toFunctionSelector('getRoundData(uint80)'))
  const chains = { evm: { rpcUrls: [proxy.url] } }

  proxy.intercept = (call) =>
    asksForRound(call) ? { error: { code: -32000, message: 'the disk is busy' } } : undefined
  expect(codesOf(await relay.pass({ chains }))).toEqual(['FAILED'])
  expect(await ids()).toEqual([])

  proxy.intercept = async (call, forward) =>
    asksForRound(call) && (await forward()).error ? { result: `0x${'00'.repeat(160)}` } : undefined
  await relay.pass({ chains })
  expect(await ids()).toEqual([id(1, 1), id(1, 2), id(2, 1)])
})

test('says that fromRound is yet to come, until it has', async () => {
  const { eth, relay, ids } = await setUp({ source: { fromRound: `${id(1, 2)}` } })
  await eth.push([t, 1])
  const message = expect.stringMatching(`${id(1, 2)}.*${id(1, 1)}`)
  expect((await relay.pass()).problems).toEqual([
    { feed: 'eth', target: 'streams', code: 'FROM_ROUND_AHEAD', message },
  ])

  await relay.start()
  await eventually(relay.problems).toHaveLength(2)
  await eth.push([t + 1, 2])
  await eventually(ids).toEqual([id(1, 2)])
  expect(relay.events).toContainEqual(
    expect.objectContaining({ type: 'recovered', code: 'FROM_ROUND_AHEAD' }),
  )
})

test('follows a deviation trigger', async () => {
  const { eth, relay, ids } = await setUp({ trigger: { deviationPercent: 5, heartbeatSeconds: 86_400 } })
  for (const [step, answer] of [100, 104, 105].entries()) {
    await eth.push([t + step, answer])
    await relay.pass()
  }
  expect(await ids()).toEqual([id(1, 1), id(1, 3)])
})

test("is not blocked by someone who registers the schema first, nor mixed up with that one's rows", async () => {
  const { eth, relay, ids } = await setUp()
  await eth.push([t, 1])
  const schema = getChainlinkSchema(eth.key)
  const value = {
    timestamp: 1n,
    answer: 666n,
    roundId: id(9, 9),
    decimals: 8,
    aggregator: eth.address,
    sourceChainId: 1n,
  }
  await rig.streams.registerSchemas({ schemas: [schema] })
  await rig.streams.write({ schema, records: [{ key: 'other', value }] })
  await relay.pass()
  expect(await ids()).toEqual([id(1, 1)])
})

test('works where Data Streams is strict in every way that is unverified', async () => {
  const behavior = {
    unregisteredSchema: 'revert',
    overwrite: 'move-to-end',
    overwriteLog: 'silent',
    maxBatchLength: 2,
  }
  const somnia = await startSomniaChain({ behavior })
  onTestFinished(() => somnia.close())
  const settings = { chains: { somnia: { rpcUrls: [somnia.url] } } }
  const { eth, relay } = await setUp({ source: { fromRound: `${id(1, 1)}` }, settings })
  await somnia.request({ method: 'hardhat_setBalance', params: [relay.address, toHex(parseEther('1'))] })
  await eth.push(...[1, 2, 3, 4, 5].map((step) => [t + step, step]))

  expect((await relay.pass()).problems).toEqual([])
  const streams = createStreamsClient({ client: createClient({ transport: custom(somnia) }) })
  const feed = await streams.getChainlinkFeed({ ...eth.key, publisher: relay.address })
  expect((await Array.fromAsync(feed.between())).map(({ scaledValue }) => scaledValue)).toEqual([
    1n,
    2n,
    3n,
    4n,
    5n,
  ])
})
