import { lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import {
  verifiedPublisherAbi as abi,
  getFeedId,
  getRegisterFeedArgs,
  verifiedPublisherBytecode,
} from '@attestream/contracts'
import { UnknownFeedError } from '@attestream/sdk/streams'
import { zeroHash } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { readFeed } from '../../examples/src/docs/data-streams.ts'
import { bothWays, eventually, upTo, user } from './support.ts'

const chains = await bothWays()
const start = Date.UTC(2026, 0, 1) / 1000 - 25
const queryOf = (digit) => lastRecordQuery({ provider: testSigner.address, stream: `st${digit.repeat(30)}` })
const attest = (query, time, value, height = 1) =>
  signAttestation({ query, height, result: { points: [{ time, value }] } })

describe.each(chains)('%s', async (_name, somnia) => {
  const [owner, anyone] = [user(somnia, 0, { wsUrl: somnia.wsUrl }), user(somnia, 1)]
  const args = [owner.address, [testSigner.address], somnia.streamsAddress]
  const deployment = await owner.client.deployContract({ abi, bytecode: verifiedPublisherBytecode, args })
  const { contractAddress: publisher } = await owner.client.getTransactionReceipt({ hash: deployment })
  const send = async ({ client }, functionName, ...args) =>
    client.getTransactionReceipt({
      hash: await client.writeContract({ abi, address: publisher, functionName, args }),
    })

  async function newFeed(digit) {
    const query = queryOf(digit)
    await send(owner, 'registerFeed', getRegisterFeedArgs(query)[0])
    return { query, feed: await owner.streams.getVerifiedFeed({ publisher, feedId: getFeedId(query) }) }
  }

  const [long, short] = [await newFeed('1'), await newFeed('2')]
  const interleaved = upTo(32).flatMap((at) => [
    attest(long.query, start + 10 * at, `${at}.5`),
    ...(at % 16 === 0 ? [attest(short.query, start + at, '-0.000000000000000001')] : []),
  ])
  await send(anyone, 'updateBatch', interleaved)

  test("the official SDK reads a feed's values, and no other feed's", async () => {
    const schemaId = await owner.client.readContract({
      abi,
      address: publisher,
      functionName: 'schemaIdOf',
      args: [getFeedId(short.query)],
    })
    const rows = await anyone.official.getAllPublisherDataForSchema(schemaId, publisher)
    expect(rows.map((row) => row.map(({ value }) => value.value))).toEqual([
      [BigInt(start), -1n],
      [BigInt(start + 16), -1n],
    ])
  })

  test('pages one feed', async () => {
    const { feed } = long
    expect(await feed.count()).toBe(32)
    expect(await feed.latest()).toEqual({
      roundId: 32,
      time: start + 310,
      value: '31.5',
      scaledValue: 315n * 10n ** 17n,
    })
    expect((await feed.page({ fromRound: 3, limit: 2 })).map(({ value }) => value)).toEqual(['2.5', '3.5'])
    expect(await feed.page({ fromRound: 33 })).toEqual([])
    const between = await Array.fromAsync(feed.between({ from: start + 10, to: start + 35 }))
    expect(between.map(({ roundId }) => roundId)).toEqual([2, 3, 4])
  })

  test('finds a value by time without reading the series', async () => {
    expect(await long.feed.at({ time: start - 1 })).toBeUndefined()
    owner.calls.length = 0
    expect((await long.feed.at({ time: start + 79 })).value).toBe('7.5')
    expect(owner.calls.length).toBeLessThanOrEqual(8)

    const log = vi.spyOn(console, 'log').mockImplementation(() => {})
    onTestFinished(() => log.mockRestore())
    await readFeed(anyone.streams, publisher, getFeedId(long.query))
    expect(log).toHaveBeenCalledWith(32, '2.5')
  })

  test('a correction is appended and announced, and the first value stays', async () => {
    const { query, feed } = await newFeed('3')
    expect(await feed.latest()).toBeUndefined()
    const announced = []
    const { unsubscribe } = await owner.streams.subscribe({
      event: feed.event,
      onData: ({ args }) => announced.push(args),
    })
    onTestFinished(unsubscribe)
    const { blockNumber: fromBlock } = await send(anyone, 'update', attest(query, start, '1', 5))
    await send(anyone, 'update', attest(query, start, '2', 6))

    expect((await feed.page()).map(({ value }) => value)).toEqual(['1', '2'])
    expect((await feed.at({ time: start })).value).toBe('2')
    const second = {
      feedId: getFeedId(query),
      roundId: 2,
      time: BigInt(start),
      height: 6n,
      value: 2n * 10n ** 18n,
    }
    await eventually(() => expect(announced[1]).toEqual(second))
    for await (const event of anyone.streams.follow({
      schema: feed.schema,
      publishers: [publisher],
      fromBlock,
    })) {
      expect(event.record.value).toEqual({ timestamp: BigInt(start), value: 10n ** 18n })
      break
    }
  })

  test("a stranger's rows under a feed's schema are not the feed's", async () => {
    await anyone.streams.write({
      schema: short.feed.schema,
      records: [{ key: 'a', value: { timestamp: 1n, value: 1n } }],
    })
    expect(await short.feed.count()).toBe(2)
  })

  test('names an unknown feed, and an address that is no publisher', async () => {
    await expect(owner.streams.getVerifiedFeed({ publisher, feedId: zeroHash })).rejects.toThrow(
      UnknownFeedError,
    )
    await expect(
      owner.streams.getVerifiedFeed({ publisher: owner.address, feedId: zeroHash }),
    ).rejects.toThrow('Check the address')
  })

  test('an update stays within its gas and fills five new slots', async () => {
    const { query } = await newFeed('4')
    await send(anyone, 'update', attest(query, start, '1'))
    const { gasUsed, transactionHash } = await send(anyone, 'update', attest(query, start + 1, '2'))
    const params = [transactionHash, { disableMemory: true, disableStorage: true }]
    const { structLogs } = await somnia.request({ method: 'debug_traceTransaction', params })
    const stores = structLogs.filter(({ op }) => op === 'SSTORE')
    expect(stores.filter(({ gasCost }) => gasCost >= 20_000)).toHaveLength(5)
    expect(gasUsed).toBeLessThanOrEqual(200_000n)
  })
})
