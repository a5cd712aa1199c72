import { InvalidInputError, lastRecordQuery } from '@attestream/attestation-verifier'
import { quote, toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { getFeedId } from '@attestream/contracts'
import { StreamId } from '@attestream/sdk/truf'
import type { Address, Hex } from 'viem'

export type LocateOptions = { config?: string; rpcUrl?: string; publisher?: string }

type FeedKey = { feedId: Hex } | { sourceChainId: number; aggregator: Address }

/** Where a feed's history stands on Data Streams. */
export type FeedLocation = {
  key: FeedKey
  rpcUrl: string
  publisher: Address
  streamsAddress?: Address | undefined
}

/** Finds a feed by what it is, with the flags, or by its name, with a relay's config. */
export async function locateFeed(feed: string, options: LocateOptions): Promise<FeedLocation> {
  const key = await parseFeed(feed.trim())
  if (!key) return locateByName(feed.trim(), options)
  const { rpcUrl, publisher } = options
  if (!rpcUrl) throw new InvalidInputError('Name a Somnia node with --rpc-url or SOMNIA_RPC_URL.')
  if (!publisher) {
    const who = 'feedId' in key ? 'the VerifiedPublisher contract' : "the relay's account"
    throw new InvalidInputError(`Give --publisher: the address of ${who}.`)
  }
  return { key, rpcUrl, publisher: toChecksumAddress(publisher.trim()) }
}

async function parseFeed(feed: string): Promise<FeedKey | undefined> {
  if (/^0x[0-9a-f]{64}$/i.test(feed)) return { feedId: feed.toLowerCase() as Hex }
  const [, provider, name] = /^(0x[0-9a-f]{40})\/(.+)$/i.exec(feed) ?? []
  if (provider && name) {
    return { feedId: getFeedId(lastRecordQuery({ provider, stream: `${await StreamId.generate(name)}` })) }
  }
  const [, chainId, address] = /^(\d{1,15}):(0x[0-9a-f]{40})$/i.exec(feed) ?? []
  if (address) return { sourceChainId: Number(chainId), aggregator: toChecksumAddress(address) }
  return undefined
}

async function locateByName(name: string, options: LocateOptions): Promise<FeedLocation> {
  if (options.config === undefined) {
    throw new InvalidInputError(
      `${quote(name)} is not a feed id, provider/stream or chainId:aggregator. For a relay's feed name, give --config.`,
    )
  }
  const [{ loadAccount, loadConfig }, { relayConfigSchema }] = await Promise.all([
    import('@attestream/daemon-kit/service'),
    import('@attestream/relay'),
  ])
  const { feeds, targets, chains, key } = await loadConfig(options.config, relayConfigSchema)
  const feed = Object.hasOwn(feeds, name) ? feeds[name] : undefined
  if (!feed) throw new InvalidInputError(`The config has no feed ${quote(name)}. Check the name.`)
  const target = feed.targets
    .map((targetName) => targets[targetName])
    .find((entry) => entry?.type === 'streams')
  if (!target)
    throw new InvalidInputError(`${quote(name)} has no "streams" target, which is where history is read.`)

  const { source } = feed
  const place = {
    rpcUrl: options.rpcUrl ?? (chains[target.chain]?.rpcUrls[0] as string),
    streamsAddress: target.address,
  }
  const given = options.publisher === undefined ? undefined : toChecksumAddress(options.publisher.trim())
  if (source.type === 'truf') {
    const publisher = given ?? (target.verifiedPublisher as Address)
    return { ...place, publisher, key: { feedId: getFeedId(lastRecordQuery(source)) } }
  }
  const publisher = given ?? (await loadAccount(key)).address
  const sourceChainId = chains[source.chain]?.chainId as number
  return { ...place, publisher, key: { sourceChainId, aggregator: source.address } }
}
