import { InvalidInputError, type Query } from '@attestream/attestation-verifier'
import { formatDecimal } from '@attestream/attestation-verifier/codec'
import { getFeedId, getRegisterFeedArgs, trufFeedsAbi, verifiedPublisherAbi } from '@attestream/contracts'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import { type Address, type Hex, toFunctionSelector } from 'viem'
import { type Chain, send, withChain, withSender } from '../chain.ts'
import { resolveFeedContract } from '../deployments.ts'
import { TaskError } from '../errors.ts'
import { type Options, toWholeNumber } from '../options.ts'
import { type QueryOptions, toQuery } from '../query-options.ts'

export type FeedOptions = QueryOptions & Options<'contract'>

/** A feed of `TrufFeeds` or `VerifiedPublisher`, which read and update alike. */
export type Feed = {
  address: Address
  query: Query
  feedId: Hex
  registered: boolean
  keepsHistory: boolean
  latestRoundId: number
}

export type Round = { roundId: number; time: bigint; height: bigint; value: string }

export function registerFeed(
  options: FeedOptions & { latestOnly: boolean },
  hre: HardhatRuntimeEnvironment,
): Promise<Hex> {
  return withSender(hre, async (chain) => {
    const feed = await findFeed(chain, options)
    const { address, feedId } = feed
    const [query, keepsHistory] = getRegisterFeedArgs(feed.query, { keepsHistory: !options.latestOnly })
    if (feed.registered) {
      if (feed.keepsHistory !== keepsHistory) {
        const kind = feed.keepsHistory ? 'with' : 'without'
        throw new TaskError(
          'FEED_EXISTS',
          `Feed ${feedId} is registered ${kind} history, which cannot be changed.`,
        )
      }
    } else if (await isPublisher(chain, address)) {
      if (!keepsHistory)
        throw new InvalidInputError('VerifiedPublisher always keeps history. Leave out --latest-only.')
      await send(chain, { address, abi: verifiedPublisherAbi, functionName: 'registerFeed', args: [query] })
    } else {
      await send(chain, {
        address,
        abi: trufFeedsAbi,
        functionName: 'registerFeed',
        args: [query, keepsHistory],
      })
    }
    console.log(`Feed ${feedId} is registered.`)
    return feedId
  })
}

export function readFeed(
  options: FeedOptions & Options<'maxAge'>,
  hre: HardhatRuntimeEnvironment,
): Promise<Round> {
  return withChain(hre, async (chain) => {
    const feed = await findRegisteredFeed(chain, options)
    if (options.maxAge !== undefined) {
      const args = [feed.feedId, toWholeNumber(options.maxAge, 'maxAge')] as const
      await chain.client.readContract({
        address: feed.address,
        abi: trufFeedsAbi,
        functionName: 'read',
        args,
      })
    }
    return printRound(await getLatestRound(chain, feed))
  })
}

export async function findRegisteredFeed(chain: Chain, options: FeedOptions): Promise<Feed> {
  const feed = await findFeed(chain, options)
  if (feed.registered) return feed
  throw new TaskError(
    'UNKNOWN_FEED',
    `${feed.address} has no feed for this query. Run "attestream feed register".`,
  )
}

export async function getLatestRound({ client }: Chain, { address, feedId }: Feed): Promise<Round> {
  const round = await client.readContract({
    address,
    abi: trufFeedsAbi,
    functionName: 'latestRound',
    args: [feedId],
  })
  return { ...round, value: formatDecimal(round.value, 18) }
}

export function printRound(round: Round): Round {
  const date = new Date(Number(round.time) * 1000).toISOString()
  console.log(
    `Round ${round.roundId}: ${round.value} at ${round.time} (${date}), attested at height ${round.height}.`,
  )
  return round
}

async function findFeed(chain: Chain, options: FeedOptions): Promise<Feed> {
  const query = toQuery(options)
  const feedId = getFeedId(query)
  const address = await resolveFeedContract(chain, options.contract)
  const [registered, keepsHistory, latestRoundId] = await chain.client.readContract({
    address,
    abi: trufFeedsAbi,
    functionName: 'getFeed',
    args: [feedId],
  })
  return { address, query, feedId, registered, keepsHistory, latestRoundId }
}

/** Neither contract sits behind a proxy, so its code holds the selector of its own `registerFeed`. */
async function isPublisher({ client }: Chain, address: Address): Promise<boolean> {
  const push4 = '63'
  const code = await client.getCode({ address })
  return code?.includes(push4 + toFunctionSelector('registerFeed(bytes)').slice(2)) ?? false
}
