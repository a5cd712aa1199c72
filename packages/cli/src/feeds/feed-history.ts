import { InvalidInputError } from '@attestream/attestation-verifier'
import {
  type ChainlinkFeed,
  createStreamsClient,
  type Schema,
  type StreamsClient,
  type VerifiedFeed,
} from '@attestream/sdk/streams'
import { type Address, createClient, http } from 'viem'
import { formatTime, type Output } from '../output.ts'
import type { Context } from '../run.ts'
import { formatRows, take } from '../truf/tables.ts'
import { type LocateOptions, locateFeed } from './locate-feed.ts'

export type FeedHistoryOptions = LocateOptions & {
  at?: number
  from?: number
  to?: number
  limit?: number
  csv?: boolean
}

type Round = { roundId: number | bigint; time: number; value: string }
type Reading = {
  streams: StreamsClient
  feed: VerifiedFeed | ChainlinkFeed
  publisher: Address
  signal: AbortSignal
}

export async function feedHistory({
  args: [name = ''],
  options,
  signal,
}: Context<FeedHistoryOptions>): Promise<Output> {
  const { key, rpcUrl, publisher, streamsAddress } = await locateFeed(name, options)
  // The text stays out of the message, since it may hold an API key.
  if (!/^https?:\/\//i.test(rpcUrl.trim()) || !URL.canParse(rpcUrl)) {
    throw new InvalidInputError('The RPC URL must start with http:// or https://.')
  }
  const streams = createStreamsClient({
    client: createClient({ transport: http(rpcUrl.trim()) }),
    address: streamsAddress,
  })
  const verified = 'feedId' in key
  const feed = await (verified
    ? streams.getVerifiedFeed({ ...key, publisher, signal })
    : streams.getChainlinkFeed({ ...key, publisher, signal }))

  const found = await readRounds({ streams, feed, publisher, signal }, options)
  const rounds = found.map(({ roundId, time, value }) => ({ roundId: `${roundId}`, time, value }))
  const rows = rounds.map(({ roundId, time, value }) => [
    formatTime(time),
    value,
    roundId,
    verified ? 'yes' : 'no',
  ])
  return {
    json: { ...key, publisher, verified, rounds },
    text: formatRows(
      ['time', 'value', 'round', 'verified'],
      rows,
      `${publisher} has published no such round.`,
      options.csv,
    ),
  }
}

async function readRounds(reading: Reading, { at, from, to, limit }: FeedHistoryOptions): Promise<Round[]> {
  const { feed, signal } = reading
  if (at !== undefined) {
    const round = await feed.at({ time: at, signal })
    return round ? [round] : []
  }
  if (from !== undefined || !limit) return take<Round>(feed.between({ from, to, signal }), limit)
  const start = await findStartOfLast(reading, limit, to)
  return (await take<Round>(feed.between({ from: start, to, signal }))).slice(-limit)
}

/** The time of the first of the last `count` rounds up to `to`. */
async function findStartOfLast(
  { streams, feed, publisher, signal }: Reading,
  count: number,
  to?: number,
): Promise<number | undefined> {
  const stream = { schema: feed.schema as Schema<{ timestamp: bigint }>, publisher, signal }
  const last = await (to === undefined
    ? streams.getLatest(stream)
    : streams.findByTime({ ...stream, time: 'timestamp', at: to }))
  if (!last || last.index < count) return undefined
  const first = await streams.getAtIndex({ ...stream, index: last.index + 1 - count })
  if (first?.error) throw first.error
  return first && Number(first.value.timestamp)
}
