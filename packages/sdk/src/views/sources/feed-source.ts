import { formatDecimal } from '@attestream/attestation-verifier/codec'
import { trufFeedsAbi } from '@attestream/contracts'
import { type Address, type Client, decodeEventLog, getAbiItem, type Hex, toEventSelector } from 'viem'
import { type FollowOptions, followLogs } from '../../streams/follow-logs.ts'
import { checkAddress, checkHash } from '../../streams/input.ts'
import { type MinedLog, request } from '../../streams/rpc.ts'
import { InvalidConfigError } from '../errors.ts'
import type { Source } from '../source.ts'
import { type ChainSourceOptions, checkChainOptions, followChain, type RowEvent } from './follow-chain.ts'

/** One round of a feed. Its key is `${feedId}-${roundId}`. */
export type FeedRound = {
  feedId: Hex
  roundId: number
  /** The event time, in seconds. */
  time: number
  /** The TRUF.NETWORK block at which it was attested. */
  height: bigint
  /** A decimal without trailing zeros. */
  value: string
  /** The value times 10^18, as the contract holds it. */
  scaledValue: bigint
  blockNumber: bigint
  transactionHash: Hex
}

/** Which rounds `feedSource` follows. */
export type FeedSourceOptions = ChainSourceOptions & {
  client: Client
  /** A `TrufFeeds` or a `VerifiedPublisher`. */
  address: Address
  /** Every feed by default. */
  feedIds?: readonly Hex[] | undefined
}

const valueDecimals = 18

function toRound({ topics, data, blockNumber, transactionHash }: MinedLog): FeedRound {
  const { args } = decodeEventLog({ abi: trufFeedsAbi, eventName: 'FeedUpdated', topics, data })
  const { feedId, roundId, time, height, value: scaledValue } = args
  const value = formatDecimal(scaledValue, valueDecimals)
  return { feedId, roundId, time: Number(time), height, value, scaledValue, blockNumber, transactionHash }
}

/** The rounds of a `TrufFeeds` contract. They come from its logs, so a feed that keeps no history has them too. */
export function feedSource(options: FeedSourceOptions): Source<FeedRound> {
  const { client, fromBlock, wsUrl, pollMs, confirmations } = options
  const address = checkAddress('address', options.address)
  checkChainOptions(options)
  const feedIds = options.feedIds?.map((id) => checkHash('A feed id', id).toLowerCase() as Hex).sort()
  // A node reads an empty list as "any".
  if (feedIds?.length === 0)
    throw new InvalidConfigError('feedIds is empty. Leave it out to follow every feed.')
  const topics = [toEventSelector(getAbiItem({ abi: trufFeedsAbi, name: 'FeedUpdated' })), feedIds ?? null]

  async function* open(start: FollowOptions): AsyncIterable<RowEvent<FeedRound>> {
    if ((await request(client, 'eth_getCode', [address, 'latest'], start)) === '0x') {
      throw new InvalidConfigError(`There is no contract at ${address}. Check the address and the chain.`)
    }
    const filter = { address, topics, fromBlock, wsUrl, pollMs, confirmations }
    for await (const event of followLogs(client, { ...filter, ...start })) {
      if (event.type === 'log') {
        const row = toRound(event.log)
        yield { type: 'write', key: `${row.feedId}-${row.roundId}`, row, blockNumber: row.blockNumber }
      } else yield event
    }
  }

  return {
    id: ['feeds', 1, client.chain?.id, address, fromBlock, feedIds ?? 'all'].join('/'),
    fields: {
      feedId: 'string',
      roundId: 'number',
      time: 'number',
      height: 'bigint',
      value: 'string',
      scaledValue: 'bigint',
      blockNumber: 'bigint',
      transactionHash: 'string',
    },
    order: ['blockNumber', 'roundId'],
    follow: (context) => followChain({ isAppendOnly: true, open }, context),
  }
}
