import { formatDecimal } from '@attestream/attestation-verifier/codec'
import type { Address } from 'viem'
import { findByTime, iterateByTime } from './by-time.ts'
import type { Connection, ReadOptions } from './connection.ts'
import { checkAddress, checkInteger } from './input.ts'
import { getLatest, openStream } from './read.ts'
import type { StreamRecord } from './records.ts'
import type { Abortable } from './rpc.ts'
import { defineSchema, type Schema } from './schema.ts'

/** A Chainlink feed, by its proxy's address and that contract's chain. */
export type Aggregator = { sourceChainId: number; aggregator: Address }

/** One of Chainlink's rounds, on the word of whoever published it. `value` is `scaledValue` over 10^`decimals`. */
export type ChainlinkRound = Aggregator & {
  /** Chainlink's own id: the phase in the top 16 of its 80 bits. */
  roundId: bigint
  time: number
  value: string
  scaledValue: bigint
  decimals: number
  verified: false
}

type Row = {
  timestamp: bigint
  answer: bigint
  roundId: bigint
  decimals: number
  aggregator: Address
  sourceChainId: bigint
}

/** One publisher's copy of a Chainlink feed. Times are in seconds, and never fall from round to round. */
export type ChainlinkFeed = {
  /** The feed's own schema, for `follow` and the other reads. */
  schema: Schema<Row>
  count(options?: ReadOptions): Promise<number>
  latest(options?: ReadOptions): Promise<ChainlinkRound | undefined>
  /** Returns the round in force at a time, by bisection. */
  at(parameters: ReadOptions & { time: number }): Promise<ChainlinkRound | undefined>
  /** Yields the rounds between two times, both inclusive. */
  between(
    parameters?: ReadOptions & { from?: number | undefined; to?: number | undefined },
  ): AsyncGenerator<ChainlinkRound>
}

const laterFields = 'uint80 roundId, uint8 decimals, address aggregator, uint64 sourceChainId'

/** Returns the schema under which a relay publishes one Chainlink feed. */
export function getChainlinkSchema({ sourceChainId, aggregator }: Aggregator): Schema<Row> {
  const chainId = checkInteger('sourceChainId', sourceChainId, 1, Number.MAX_SAFE_INTEGER)
  const tag = `${chainId}_${checkAddress('aggregator', aggregator).toLowerCase()}`
  // The tag gives each feed a list of its own, and the name warns those who read it with other tools.
  const { id, name, text } = defineSchema<string>(
    `uint64 timestamp, int256 unverifiedAnswer_${tag}, ${laterFields}`,
  )
  return { ...defineSchema(`uint64 timestamp, int256 answer, ${laterFields}`), id, name, text }
}

export async function getChainlinkFeed(
  connection: Connection,
  parameters: Abortable & Aggregator & { publisher: Address },
): Promise<ChainlinkFeed> {
  const schema = getChainlinkSchema(parameters)
  const stream = {
    schema,
    publisher: checkAddress('publisher', parameters.publisher),
    time: 'timestamp',
  } as const
  await connection.getDeployment(parameters)
  return {
    schema,
    count: async (options) => (await openStream(connection, { ...options, ...stream })).count,
    async latest(options): Promise<ChainlinkRound | undefined> {
      const record = await getLatest(connection, { ...options, ...stream })
      return record && toRound(record)
    },
    async at({ time, ...options }): Promise<ChainlinkRound | undefined> {
      const record = await findByTime(connection, { ...options, ...stream, at: time })
      return record && toRound(record)
    },
    async *between(options): AsyncGenerator<ChainlinkRound> {
      for await (const record of iterateByTime(connection, { ...options, ...stream })) yield toRound(record)
    },
  }
}

function toRound({ value: row, error }: StreamRecord<Row>): ChainlinkRound {
  if (error) throw error
  const { roundId, answer, decimals, aggregator } = row
  return {
    roundId,
    time: Number(row.timestamp),
    value: formatDecimal(answer, decimals),
    scaledValue: answer,
    decimals,
    sourceChainId: Number(row.sourceChainId),
    aggregator,
    verified: false,
  }
}
