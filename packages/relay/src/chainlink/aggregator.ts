import { classifyError } from '@attestream/daemon-kit/outbox'
import { type Address, parseAbi } from 'viem'
import type { Network } from '../network.ts'
import { type ChainlinkRound, getPhase, type RoundReader } from './rounds.ts'

const kind = 'a Chainlink aggregator with a round'
const abi = parseAbi([
  'function decimals() view returns (uint8)',
  'function phaseAggregators(uint16) view returns (address)',
  'function latestRoundData() view returns (uint80 id, int256 answer, uint256 startedAt, uint256 updatedAt, uint80)',
  'function getRoundData(uint80) view returns (uint80 id, int256 answer, uint256 startedAt, uint256 updatedAt, uint80)',
])

type RoundData = readonly [
  id: bigint,
  answer: bigint,
  startedAt: bigint,
  updatedAt: bigint,
  answeredIn: bigint,
]

/** A Chainlink feed at one block. */
export type Snapshot = {
  latest: ChainlinkRound | undefined
  getRound: RoundReader
  getDecimals(roundId: bigint): Promise<number>
}

/**
 * Reads an aggregator at a confirmed block. No reorg takes such a round back, and a node that lags refuses
 * the block, where at its own head it would call a round missing.
 */
export async function readAggregator(network: Network, address: Address): Promise<Snapshot> {
  const { client } = network.chain
  const call = { address, abi, blockNumber: await network.getFinalBlockNumber() }
  const read = <Value>(ask: () => Promise<Value>): Promise<Value> => network.read(address, kind, ask)
  const latest = await read(() => client.readContract({ ...call, functionName: 'latestRoundData' }))

  /** A proxy's `decimals` are those of its present aggregator, and an earlier one may have had others. */
  async function getDecimals(roundId: bigint): Promise<number> {
    const phase = getPhase(roundId)
    const earlier =
      phase < getPhase(latest[0])
        ? await client
            .readContract({ ...call, functionName: 'phaseAggregators', args: [Number(phase)] })
            .catch(ignoreRevert)
        : undefined
    return client.readContract({ ...call, address: earlier ?? address, functionName: 'decimals' })
  }

  async function getRound(id: bigint): Promise<ChainlinkRound | undefined> {
    const data = await client
      .readContract({ ...call, functionName: 'getRoundData', args: [id] })
      .catch(ignoreRevert)
    return data && toRound(id, data)
  }

  return {
    latest: toRound(latest[0], latest),
    getDecimals: (roundId) => read(() => getDecimals(roundId)),
    getRound: (id) => read(() => getRound(id)),
  }
}

function ignoreRevert(error: unknown): undefined {
  if (classifyError(error) !== 'reverted') throw error
}

/** Some aggregators revert for a round that they lack, and others answer with zeros. */
function toRound(id: bigint, [, value, , updatedAt]: RoundData): ChainlinkRound | undefined {
  return updatedAt === 0n ? undefined : { id, time: Number(updatedAt), value }
}
