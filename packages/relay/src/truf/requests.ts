import { type Address, type Hex, inspectUnverified } from '@attestream/attestation-verifier'
import type { Database } from '@attestream/daemon-kit/store'
import type { SignedTransaction } from '@attestream/sdk/truf'
import type { Attestation } from '../events.ts'
import type { Point } from '../trigger.ts'

export const dayMs = 86_400_000
const retentionMs = 7 * dayMs

/** A feed's `sequence`th request, and the record that was read before it was made. */
export type Request = {
  feedId: Hex
  sequence: number
  asked: Point
  transaction: SignedTransaction
  /** Whether it was made under today's `truf.signer`. If not, its signer is old news. */
  isCurrent: boolean
}

/** A record with its attestation. */
export type Attested = Point & { feedId: Hex; sequence: number; attestation: Attestation }

/** The newest requests of one feed: the one that is open, the last that was answered, and the last of use. */
export type Purchases = {
  open?: Request | undefined
  answered?: Request & { signer: Address | undefined; atMs: number }
  held?: Attested
}

export type AttestedRow = { feed_id: Hex; sequence: number; request_id: string; payload: Hex }

type Row = AttestedRow & {
  state: 'open' | 'attested' | 'unusable'
  asked_time: number
  asked_value: string
  configured_signer: string | null
  signed_transaction: string
  charged_at_ms: number
}

const newestOfEachState = 'SELECT feed_id, MAX(sequence) FROM relay_requests GROUP BY feed_id, state'

/** The journal of attestation requests. A row is there before its request is sent, and stays unless it cost nothing. */
export class Requests {
  readonly #database: Database
  readonly #configuredSigner: Address

  constructor(database: Database, configuredSigner: Address) {
    this.#database = database
    this.#configuredSigner = configuredSigner
  }

  /** Reads each feed's newest requests, and the attestation that tells who led TN last. */
  async load(): Promise<{ purchases: Map<Hex, Purchases>; newest: Attestation | undefined }> {
    await this.#database.query(
      'UPDATE relay_requests SET configured_signer = NULL WHERE configured_signer <> $1',
      [this.#configuredSigner],
    )
    const rows = await this.#database.query<Row>(
      `SELECT * FROM relay_requests WHERE (feed_id, sequence) IN (${newestOfEachState}) ORDER BY sequence`,
    )
    const purchases = new Map<Hex, Purchases>()
    let newest: Attestation | undefined
    for (const row of rows) {
      const feed = purchases.get(row.feed_id) ?? {}
      purchases.set(row.feed_id, feed)
      const [request, atMs] = [toRequest(row), row.charged_at_ms]
      if (row.state === 'open') feed.open = request
      else if (row.state === 'unusable') feed.answered = { ...request, signer: undefined, atMs }
      else {
        feed.held = toAttested(row)
        const { attestation } = feed.held
        feed.answered = { ...request, signer: attestation.signer, atMs }
        if (request.isCurrent && attestation.height >= (newest?.height ?? 0n)) newest = attestation
      }
    }
    return { purchases, newest }
  }

  async insert({ feedId, sequence, asked, transaction }: Request): Promise<void> {
    await this.#database.query(
      "INSERT INTO relay_requests VALUES ($1, $2, 'open', $3, $4, $5, $6, $7, NULL, $8)",
      [
        ...[feedId, sequence, asked.time, asked.value.toString(), this.#configuredSigner],
        ...[transaction.hash, JSON.stringify(transaction), Date.now()],
      ],
    )
  }

  /** Counts a request against the budget from now on, since it may be paid at any moment. */
  async touch({ feedId, sequence }: Request): Promise<void> {
    await this.#database.query(
      'UPDATE relay_requests SET charged_at_ms = $3 WHERE feed_id = $1 AND sequence = $2',
      [feedId, sequence, Date.now()],
    )
  }

  async answer({ feedId, sequence }: Request, payload: Hex, state: 'attested' | 'unusable'): Promise<void> {
    await this.#database.query(
      'UPDATE relay_requests SET state = $3, payload = $4, charged_at_ms = $5 WHERE feed_id = $1 AND sequence = $2',
      [feedId, sequence, state, payload, Date.now()],
    )
  }

  /** Forgets a request that was not paid for and never can be. */
  async remove({ feedId, sequence }: Request): Promise<void> {
    await this.#database.query('DELETE FROM relay_requests WHERE feed_id = $1 AND sequence = $2', [
      feedId,
      sequence,
    ])
  }

  /** How many requests were, or may have been, paid for in the last 24 hours, and when the first was. */
  async countRecent(feedId?: Hex): Promise<{ count: number; oldestMs: number | null }> {
    const [row] = await this.#database.query<{ count: number; oldest: number | null }>(
      `SELECT COUNT(*) AS count, MIN(charged_at_ms) AS oldest FROM relay_requests
       WHERE charged_at_ms > $1 ${feedId ? 'AND feed_id = $2' : ''}`,
      [Date.now() - dayMs, ...(feedId ? [feedId] : [])],
    )
    return { count: row?.count ?? 0, oldestMs: row?.oldest ?? null }
  }

  async prune(): Promise<void> {
    await this.#database.query(
      `DELETE FROM relay_requests WHERE charged_at_ms < $1
         AND (feed_id, sequence) NOT IN (${newestOfEachState})
         AND (feed_id, sequence) NOT IN (SELECT feed_id, sequence FROM relay_deliveries)`,
      [Date.now() - retentionMs],
    )
  }
}

/** Reads a payload that was checked before it was journalled. */
export function toAttested({
  feed_id: feedId,
  sequence,
  request_id: requestId,
  payload,
}: AttestedRow): Attested {
  const { signer, height, digest, result } = inspectUnverified(payload)
  const [point] = (result as { points: readonly unknown[] }).points as [{ time: bigint; scaledValue: bigint }]
  const attestation = { requestId, payload, digest, signer: signer as Address, height }
  return { feedId, sequence, time: Number(point.time), value: point.scaledValue, attestation }
}

function toRequest(row: Row): Request {
  return {
    feedId: row.feed_id,
    sequence: row.sequence,
    asked: { time: row.asked_time, value: BigInt(row.asked_value) },
    transaction: JSON.parse(row.signed_transaction),
    isCurrent: row.configured_signer !== null,
  }
}
