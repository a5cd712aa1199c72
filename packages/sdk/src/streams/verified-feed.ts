import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal } from '@attestream/attestation-verifier/codec'
import { verifiedPublisherAbi } from '@attestream/contracts'
import { type Address, type Hex, zeroHash } from 'viem'
import { findByTime, iterateByTime } from './by-time.ts'
import { type Connection, createReader, pin, type ReadOptions } from './connection.ts'
import { SchemaNotFoundError, UnknownFeedError } from './errors.ts'
import { defineEvent, type StreamEvent } from './event.ts'
import { checkAddress, checkHash, checkInteger } from './input.ts'
import { getLatest, iterate, openStream } from './read.ts'
import { collect, type StreamRecord } from './records.ts'
import { readSchema } from './registry.ts'
import type { Abortable } from './rpc.ts'
import { defineSchema, type Schema } from './schema.ts'

/** One verified value. `time` is the event's on TN, in seconds; `scaledValue` is `value` times 1e18. */
export type VerifiedRound = { roundId: number; time: number; value: string; scaledValue: bigint }

type Row = { timestamp: bigint; value: bigint }
type Announcement = { feedId: Hex; roundId: number; time: bigint; height: bigint; value: bigint }

/** One feed of a `VerifiedPublisher`. Times are in seconds, and never fall from round to round. */
export type VerifiedFeed = {
  /** The feed's own schema, for `follow` and the other reads. Round `r` has index `r - 1`. */
  schema: Schema<Row>
  /** The event that announces the rounds of all the publisher's feeds, for `subscribe`. */
  event: StreamEvent<Announcement>
  count(options?: ReadOptions): Promise<number>
  latest(options?: ReadOptions): Promise<VerifiedRound | undefined>
  /** Returns the round in force at a time, by bisection. */
  at(parameters: ReadOptions & { time: number }): Promise<VerifiedRound | undefined>
  /** Returns up to `limit` rounds (default 100), starting with `fromRound` (default 1). */
  page(parameters?: ReadOptions & { fromRound?: number; limit?: number }): Promise<VerifiedRound[]>
  /** Yields the rounds between two times, both inclusive. */
  between(
    parameters?: ReadOptions & { from?: number | undefined; to?: number | undefined },
  ): AsyncGenerator<VerifiedRound>
}

export async function getVerifiedFeed(
  connection: Connection,
  parameters: Abortable & { publisher: Address; feedId: Hex },
): Promise<VerifiedFeed> {
  const publisher = checkAddress('publisher', parameters.publisher)
  const { schema, event } = await describeFeed(
    connection,
    publisher,
    checkHash('feedId', parameters.feedId),
    parameters,
  )
  const stream = { schema, publisher }
  return {
    schema,
    event,
    count: async (options) => (await openStream(connection, { ...options, ...stream })).count,
    async latest(options): Promise<VerifiedRound | undefined> {
      const record = await getLatest(connection, { ...options, ...stream })
      return record && toRound(record)
    },
    async at({ time, ...options }): Promise<VerifiedRound | undefined> {
      const record = await findByTime(connection, { ...options, ...stream, time: 'timestamp', at: time })
      return record && toRound(record)
    },
    async page({ fromRound = 1, limit = 100, ...options } = {}): Promise<VerifiedRound[]> {
      const start = checkInteger('fromRound', fromRound, 1, 2 ** 32) - 1
      const end = start + checkInteger('limit', limit, 0, 2 ** 32)
      return (await collect(iterate(connection, { ...options, ...stream, start, end }))).map(toRound)
    },
    async *between(options): AsyncGenerator<VerifiedRound> {
      for await (const record of iterateByTime(connection, { ...options, ...stream, time: 'timestamp' }))
        yield toRound(record)
    },
  }
}

async function describeFeed(
  connection: Connection,
  publisher: Address,
  feedId: Hex,
  { signal }: Abortable,
): Promise<Pick<VerifiedFeed, 'schema' | 'event'>> {
  const contract = { abi: verifiedPublisherAbi, address: publisher, kind: 'a VerifiedPublisher' }
  const ask = createReader(connection.client, contract, { signal })
  const [{ address }, streams, id, eventId] = await Promise.all([
    connection.getDeployment({ signal }),
    ask('streams', []),
    ask('schemaIdOf', [feedId]),
    ask('eventId', []),
  ])
  if (streams !== address)
    throw new InvalidInputError(
      `${publisher} writes to ${streams}, not ${address}. Give the client that \`address\`.`,
    )
  if (id === zeroHash) throw new UnknownFeedError(publisher, feedId)
  const registered = await readSchema(await pin(connection, { signal }), id)
  if (!registered) throw new SchemaNotFoundError(id)

  const parameters =
    'bytes32 indexed feedId, uint32 indexed roundId, uint64 time, uint64 height, int256 value'
  return {
    // On the chain the second field's name ends in a tag, which only serves to give each feed its own id.
    schema: {
      ...defineSchema('uint64 timestamp, int256 value'),
      id,
      name: registered.name,
      text: registered.text,
    },
    event: defineEvent<string>(
      `${eventId}(${parameters})`,
    ) as StreamEvent<unknown> as StreamEvent<Announcement>,
  }
}

function toRound({ index, value: row, error }: StreamRecord<Row>): VerifiedRound {
  if (error) throw error
  return {
    roundId: index + 1,
    time: Number(row.timestamp),
    value: formatDecimal(row.value, 18),
    scaledValue: row.value,
  }
}
