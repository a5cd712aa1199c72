import { type Hex, lastRecordQuery, type Query } from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { getRegisterFeedArgs, trufFeedsAbi, verifiedPublisherAbi } from '@attestream/contracts'
import { mockAggregatorAbi, mockAggregatorBytecode } from '@attestream/contracts/testing'
import type { Devnet } from '@attestream/devnet'
import { StreamId, StreamType } from '@attestream/sdk/truf'
import { type Address, parseUnits } from 'viem'
import { getTransactionReceipt } from 'viem/actions'
import type { Feed } from '../../shared/config.ts'
import { type Actor, createTicker, createWalk } from './actors.ts'

const priceDecimals = 8

export type SimulatedFeeds = {
  feeds: Feed[]
  aggregator: Address
  /** Adds the records and the aggregator's rounds that are due. */
  tick(): Promise<void>
}

/** Makes two streams, one composed of them and a Chainlink pair, each with five minutes of history. */
export async function seedFeeds(devnet: Devnet, owner: Actor): Promise<SimulatedFeeds> {
  const basket = await createFeed(owner, 'Cost of living', StreamType.Composed)
  const parts = [
    {
      feed: await createFeed(owner, 'Food prices', StreamType.Primitive),
      weight: '0.6',
      next: createWalk(128, 1.2),
    },
    {
      feed: await createFeed(owner, 'Energy prices', StreamType.Primitive),
      weight: '0.4',
      next: createWalk(86, 2.4),
    },
  ]
  const taxonomyItems = parts.map(({ feed, weight }) => ({ childStream: locate(feed), weight }))
  await owner.truf.loadComposedAction().setTaxonomy({ stream: locate(basket), taxonomyItems })

  const hash = await owner.evm.deployContract({
    abi: mockAggregatorAbi,
    bytecode: mockAggregatorBytecode,
    args: [priceDecimals, 'ETH / USD'],
  })
  const aggregator = (await getTransactionReceipt(owner.evm, { hash })).contractAddress as Address
  const nextPrice = createWalk(3400, 18)

  async function publish(times: number[]): Promise<void> {
    // One call for both parts, so that the composed value never shows half an update.
    const records = times.flatMap((eventTime) =>
      parts.map(({ feed, next }) => ({ stream: locate(feed), eventTime, value: next().toFixed(2) })),
    )
    await owner.truf.loadPrimitiveAction().insertRecords(records)
    for (const time of times) {
      const args = [parseUnits(nextPrice().toFixed(2), priceDecimals), BigInt(time)] as const
      await owner.evm.writeContract({
        address: aggregator,
        abi: mockAggregatorAbi,
        functionName: 'pushRound',
        args,
      })
    }
  }

  const ticker = createTicker()
  const times = ticker()
  await publish(times)

  const feeds = [basket, ...parts.map(({ feed }) => feed)]
  // The relay starts a feed at its newest record, so the history is attested here.
  for (const feed of feeds) {
    const payloads = await Promise.all(
      times.map((time) => attest(owner, lastRecordQuery({ ...feed, before: time + 1 }))),
    )
    await registerWithHistory(devnet, owner, feed, payloads)
  }

  async function tick(): Promise<void> {
    const due = ticker()
    if (due.length === 0) return
    // A record for the same second as a visitor's would overwrite it.
    const { data: newest } = await owner.truf.getLastRecord(locate(basket))
    const later = due.filter((time) => time > (newest?.eventTime ?? 0))
    if (later.length > 0) await publish(later)
  }
  return { feeds, aggregator, tick }
}

export async function createFeed(owner: Actor, name: string, type: StreamType): Promise<Feed> {
  const streamId = await StreamId.generate(name)
  await owner.truf.waitForTx((await owner.truf.deployStream(streamId, type)).txHash)
  return {
    name,
    provider: owner.address,
    stream: streamId.getId(),
    composed: type === StreamType.Composed,
    changeSeconds: 60,
  }
}

export function locate({ provider, stream }: Feed): { dataProvider: Address; streamId: string } {
  return { dataProvider: provider, streamId: stream }
}

export async function attest({ truf }: Actor, query: Query): Promise<Hex> {
  return toHex((await truf.waitForAttestation(await truf.requestAttestation({ query }))).payload)
}

export async function registerWithHistory(
  { contracts }: Devnet,
  owner: Actor,
  feed: Feed,
  payloads: Hex[],
): Promise<void> {
  const [query, keepsHistory] = getRegisterFeedArgs(lastRecordQuery(feed))
  const feeds = { address: contracts.trufFeeds, abi: trufFeedsAbi }
  const publisher = { address: contracts.somnia.verifiedPublisher, abi: verifiedPublisherAbi }
  await owner.evm.writeContract({ ...feeds, functionName: 'registerFeed', args: [query, keepsHistory] })
  await owner.evm.writeContract({ ...feeds, functionName: 'updateBatch', args: [payloads] })
  await owner.somnia.writeContract({ ...publisher, functionName: 'registerFeed', args: [query] })
  await owner.somnia.writeContract({ ...publisher, functionName: 'updateBatch', args: [payloads] })
}
