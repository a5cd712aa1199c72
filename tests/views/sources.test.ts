import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defineSchema } from '@attestream/sdk/streams'
import { defineStack, entity, feedSource, type Source, streamKey, streamSource } from '@attestream/sdk/views'
import { SchemaEncoder, SDK } from '@somnia-chain/streams'
import { type Address, createPublicClient, createWalletClient, type Hex, http, pad } from 'viem'
import { afterAll, describe, expect, expectTypeOf, onTestFinished, test, vi } from 'vitest'
import { connectInTest, eventually, iterate, serve, take } from '../../packages/view-server/test/support.ts'
import { startChain } from './chain.ts'

const chain = await startChain()
const { client, rpc } = chain
const { ann, bob, cy } = chain.publishers
afterAll(() => chain.somnia.close())

const toStack = <Row extends object>(source: Source<Row>) =>
  defineStack({ name: 'test', entities: { Row: entity(source) } })

async function open<Row extends object>(source: Source<Row>, url?: string) {
  const { client, issues } = await connectInTest(toStack(source), { url })
  return { ...client.views.Row, client, issues }
}

async function createScores(on = chain) {
  const schema = on.createSchema('int256 score')
  return { schema, options: { client: on.client, schema, fromBlock: await on.nextBlock(), pollMs: 10 } }
}

const scoresOf = async (list: { get(): Promise<{ score: bigint }[]> }) =>
  (await list.get()).map((row) => Number(row.score))

describe('streamSource', () => {
  test("gives what Somnia's SDK wrote, typed from the schema's text, with the chain's publisher", async () => {
    const text = 'uint64 timestamp, uint8 level, string note, address publisher, int256[] path'
    const transport = http(chain.somnia.url)
    const sdk = new SDK({
      public: createPublicClient({ chain: chain.somnia.chain, transport }),
      wallet: createWalletClient({ chain: chain.somnia.chain, transport, account: bob }),
    } as never)
    const schema = defineSchema(text)
    // So slow a poll leaves only the socket to announce the write.
    const source = streamSource({
      client,
      schema,
      fromBlock: 0n,
      pollMs: 3_600_000,
      wsUrl: chain.somnia.wsUrl,
    })
    const { list, state } = await open(source, (await serve(toStack(source))).url)
    expect(await list.get()).toEqual([])
    const data = new SchemaEncoder(text).encodeData([
      { name: 'timestamp', type: 'uint64', value: 2n ** 60n },
      { name: 'level', type: 'uint8', value: 3 },
      { name: 'note', type: 'string', value: '<b>日本</b>' },
      { name: 'publisher', type: 'address', value: ann },
      { name: 'path', type: 'int256[]', value: [-1n, 2n] as never },
    ])
    const dataId = pad('0x01')
    const transactionHash = await sdk.streams.set([{ id: dataId, schemaId: schema.id, data }])

    const [row] = await take(iterate(list.use({ schema: toStack(source).schemas.RowCompleted })), 1)
    expect(row).toEqual({
      timestamp: 2n ** 60n,
      level: 3,
      note: '<b>日本</b>',
      claimedPublisher: ann,
      path: [-1n, 2n],
      publisher: bob,
      dataId,
      recordIndex: 0,
      blockNumber: await chain.admin.getBlockNumber(),
      transactionHash,
    })
    expect(await state.get(streamKey(bob, { dataId }))).toEqual(row)
    for await (const { timestamp, level, claimedPublisher, dataId } of list.use()) {
      expectTypeOf([timestamp, level, claimedPublisher, dataId] as const).toEqualTypeOf<
        readonly [bigint, number, Address, Hex]
      >()
      break
    }
  })

  test('follows listed publishers across the limit on log ranges; a malformed record costs one row', async () => {
    const { schema, options } = await createScores()
    await chain.write(ann, schema, { a: { score: 1n }, b: { score: 2n } })
    await chain.admin.mine({ blocks: 2500 })
    await chain.write(bob, schema, { a: { score: 3n } })
    await chain.write(cy, schema, { a: { score: 4n } })
    const { list, issues } = await open(streamSource({ ...options, publishers: [ann, bob] }))
    expect(await scoresOf(list)).toEqual([1, 2, 3])
    await chain.write(ann, schema, { a: { score: 5n }, b: '0x1234' })
    await eventually(async () => expect(await scoresOf(list)).toEqual([3, 5]))
    expect(issues).toMatchObject([{ code: 'INVALID_ROW' }])
  })

  test('a reorg deletes new rows, restores overwritten ones, and leaves the rest alone', async () => {
    const { schema, options } = await createScores()
    await chain.write(ann, schema, { kept: { score: 1n }, changed: { score: 2n } })
    const { list } = await open(streamSource(options))
    const before = await list.get()
    const reorganize = await chain.markFork()
    await chain.write(ann, schema, { changed: { score: 3n }, added: { score: 4n } })
    await eventually(async () => expect(await scoresOf(list)).toEqual([1, 3, 4]))
    const updates = iterate(list.watch())
    await take(updates, 3)
    await reorganize()
    expect((await take(updates, 2)).map(({ type, key }) => [type, key]).sort()).toEqual([
      ['delete', streamKey(ann, 'added')],
      ['patch', streamKey(ann, 'changed')],
    ])
    expect(await list.get()).toEqual(before)
  })

  test('an outage of the node shows, and nothing written during it is lost', async () => {
    const { schema, options } = await createScores()
    const { list, client } = await open(streamSource(options))
    await list.get()
    rpc.isDown = true
    await eventually(() => expect(client.connectionState).toBe('reconnecting'))
    await expect(list.get()).rejects.toThrow('The node is down')
    await chain.write(ann, schema, { a: { score: 1n } })
    rpc.isDown = false
    await eventually(async () => expect(await scoresOf(list)).toEqual([1]))
  })

  test('a node that takes minutes to fail each request is an outage too', async () => {
    const { options } = await createScores()
    const { list, issues } = await open(streamSource(options))
    await list.get()
    const startMs = Date.now()
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => startMs + rpc.methods.length * 120_000)
    rpc.isDown = true
    onTestFinished(() => {
      rpc.isDown = false
      clock.mockRestore()
    })
    await eventually(() => expect(issues[0]).toMatchObject({ code: 'SOURCE_UNAVAILABLE' }))
  })

  test('a restarted server reads no old record again, unless a reorg happened while it was down', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'attestream-views-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const { schema, options } = await createScores()
    async function readAfterRestart() {
      await using server = await serve(toStack(streamSource(options)), {
        database: join(folder, 'views.sqlite'),
      })
      const { list, client } = await open(streamSource(options), server.url)
      return await scoresOf(list).finally(client.disconnect)
    }
    await chain.write(ann, schema, { a: { score: 1n } })
    const reorganize = await chain.markFork()
    await chain.write(ann, schema, { a: { score: 2n }, b: { score: 3n } })
    expect(await readAfterRestart()).toEqual([2, 3])
    rpc.methods.length = 0
    expect(await readAfterRestart()).toEqual([2, 3])
    expect(rpc.methods.filter((method) => method === 'eth_call' || method === 'eth_getLogs')).toEqual([])
    await reorganize(() => chain.write(bob, schema, { c: { score: 4n } }))
    expect(await readAfterRestart()).toEqual([1, 4])
  })

  test.for(['in-place', 'move-to-end'] as const)(
    'rescan sees an overwrite that is %s and logs nothing',
    async (overwrite) => {
      const silent = await startChain({ behavior: { overwrite, overwriteLog: 'silent' } })
      onTestFinished(silent.somnia.close)
      const { schema, options } = await createScores(silent)
      await silent.write(ann, schema, { a: { score: 1n }, b: { score: 2n } })
      const { list } = await open(streamSource({ ...options, publishers: [ann], rescan: true }))
      await list.get()
      const reorganize = await silent.markFork()
      await silent.write(ann, schema, { a: { score: 3n } })
      await eventually(async () => expect(await scoresOf(list)).toEqual([3, 2]))
      await reorganize()
      await eventually(async () => expect(await scoresOf(list)).toEqual([1, 2]))
    },
  )
})

describe('feedSource', () => {
  test('gives the rounds that the contract holds, of the feeds asked for, through a reorg', async () => {
    const [feed, other] = [await chain.registerFeed(), await chain.registerFeed()]
    const { feedId } = feed
    await feed.update('1.50')
    await other.update('9')
    const reorganize = await chain.markFork()
    await feed.update('2')
    await feed.update('3')
    const options = { client, address: chain.feedsAddress, fromBlock: 0n, pollMs: 10, feedIds: [feedId] }
    const { list, state } = await open(feedSource(options))
    const values = async () => (await list.get()).map((round) => round.value)
    expect(await values()).toEqual(['1.5', '2', '3'])

    await reorganize(() => feed.update('-0.000000000000000001'))
    await eventually(async () => expect(await values()).toEqual(['1.5', '-0.000000000000000001']))
    const round = await chain.admin.readContract({
      ...feed.contract,
      functionName: 'getRound',
      args: [feedId, 2],
    })
    expect(await state.get(`${feedId}-2`)).toMatchObject({
      roundId: round.roundId,
      time: Number(round.time),
      height: round.height,
      scaledValue: round.value,
    })
  })

  test('an address with no contract is an error, not an empty view', async () => {
    const { list } = await open(feedSource({ client, address: cy, fromBlock: 0n }))
    await expect(list.get()).rejects.toThrow(`There is no contract at ${cy}`)
  })
})

test('a chain source refuses a bad setting at once, not as an outage that never ends', async () => {
  const options = { ...(await createScores()).options, address: chain.feedsAddress }
  for (const create of [streamSource, feedSource]) {
    expect(() => create({ ...options, pollMs: 0 })).toThrow('pollMs is 0')
    expect(() => create({ ...options, confirmations: -1 })).toThrow('confirmations is -1')
  }
})
