import { verifiedPublisherAbi } from '@attestream/contracts'
import { type Address, type Hex, numberToHex, parseEventLogs } from 'viem'
import { Cached } from '../cached.ts'
import { FeedNotRegisteredError } from '../errors.ts'
import type { Delivery } from '../events.ts'
import type { Network } from '../network.ts'
import type { Point } from '../trigger.ts'

/** `TrufFeeds` has every function of this ABI that the relay calls, but for `schemaIdOf`. */
export const abi = verifiedPublisherAbi
const kind = 'TrufFeeds or VerifiedPublisher'
const listed = 1
/** A feed that is not registered is asked about again after this many fresh periods. */
const registrationPeriods = 6

/** A record as a contract holds it. */
export type Round = Point & { height: bigint }

type Standing = { status: number; fromHeight: bigint; toHeight: bigint }

/** Reads a `TrufFeeds` or a `VerifiedPublisher`, sharing and reusing reads. */
export class FeedsContract {
  readonly network: Network
  readonly address: Address
  readonly #freshMs: number
  readonly #rounds = new Map<Hex, Cached<Round | undefined>>()
  readonly #signers = new Map<Address, Cached<Standing>>()
  readonly #schemaIds = new Map<Hex, Hex>()
  readonly #feedsWithRounds = new Set<Hex>()

  constructor(network: Network, address: Address, freshMs: number) {
    this.network = network
    this.address = address
    this.#freshMs = freshMs
  }

  /** A feed's latest round, if it has any. Throws if the feed is not registered. */
  getLatestRound(feedId: Hex, maxAgeMs: number): Promise<Round | undefined> {
    const round =
      this.#rounds.get(feedId) ??
      new Cached(() => this.readLatestRound(feedId), registrationPeriods * this.#freshMs)
    this.#rounds.set(feedId, round)
    return round.get(maxAgeMs).catch((error: unknown) => {
      if (!(error instanceof FeedNotRegisteredError)) this.#rounds.delete(feedId)
      throw error
    })
  }

  async acceptsSigner(signer: Address, height: bigint): Promise<boolean> {
    const { address, network } = this
    const read = (): Promise<Standing> =>
      network.read(address, kind, () =>
        network.chain.client.readContract({ address, abi, functionName: 'getSigner', args: [signer] }),
      )
    const standing = this.#signers.get(signer) ?? new Cached(read, this.#freshMs)
    this.#signers.set(signer, standing)
    const { status, fromHeight, toHeight } = await standing.get(this.#freshMs)
    return status === listed && fromHeight <= height && height <= toHeight
  }

  /** The rounds that a transaction added. */
  async listRoundsAdded(hash: Hex): Promise<(Round & { feedId: Hex; roundId: number })[]> {
    const receipt = await this.network.chain.client.getTransactionReceipt({ hash })
    const logs = receipt.logs.filter((log) => log.address.toLowerCase() === this.address.toLowerCase())
    return parseEventLogs({ abi, eventName: 'FeedUpdated', logs }).map(({ args }) => ({
      ...args,
      time: Number(args.time),
    }))
  }

  /** Where a `VerifiedPublisher` put a round on Data Streams. */
  async getRow(feedId: Hex, roundId: number): Promise<Delivery['row']> {
    const { address, network } = this
    const schemaId =
      this.#schemaIds.get(feedId) ??
      (await network.read(address, 'VerifiedPublisher', () =>
        network.chain.client.readContract({ address, abi, functionName: 'schemaIdOf', args: [feedId] }),
      ))
    this.#schemaIds.set(feedId, schemaId)
    return { schemaId, publisher: address, dataId: numberToHex(roundId, { size: 32 }), index: roundId - 1 }
  }

  /** Like {@link getLatestRound}, but it shares no read that began earlier. */
  async readLatestRound(feedId: Hex): Promise<Round | undefined> {
    const { address, network } = this
    const { client } = network.chain
    const call = { address, abi, args: [feedId] } as const
    if (!this.#feedsWithRounds.has(feedId)) {
      const [isRegistered, , latestRoundId] = await network.read(address, kind, () =>
        client.readContract({ ...call, functionName: 'getFeed' }),
      )
      if (!isRegistered) throw new FeedNotRegisteredError(feedId, address)
      if (latestRoundId === 0) return undefined
    }
    // A reorg can take a feed's only round away, so only a success lets the next read skip the question above.
    this.#feedsWithRounds.delete(feedId)
    const { time, height, value } = await network.read(address, kind, () =>
      client.readContract({ ...call, functionName: 'latestRound' }),
    )
    this.#feedsWithRounds.add(feedId)
    return { time: Number(time), height, value }
  }
}

/** The contracts' rule of order: a later record, or another value for the same time from a later TN block. */
export function supersedes(round: Round, latest: Round | undefined): boolean {
  if (round.time !== latest?.time) return !latest || round.time > latest.time
  return round.height > latest.height && round.value !== latest.value
}
