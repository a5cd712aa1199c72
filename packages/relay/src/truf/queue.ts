import type { Database } from '@attestream/daemon-kit/store'
import type { Hex } from 'viem'
import { type Attested, type AttestedRow, toAttested } from './requests.ts'

/** An attestation on its way to one contract, and the outbox intent that carries it, if one does. */
export type Parcel = Attested & { intentKey: string | null }

/** What one contract has yet to be given, feed by feed. Memory changes only once the journal has. */
export class Queue {
  readonly #database: Database
  readonly #contract: string
  readonly #parcels = new Map<Hex, Parcel[]>()

  constructor(database: Database, contract: string) {
    this.#database = database
    this.#contract = contract
  }

  /** Reads what the journal holds for these feeds. */
  async load(feedIds: ReadonlySet<Hex>): Promise<void> {
    const rows = await this.#database.query<AttestedRow & { intent_key: string | null }>(
      `SELECT feed_id, sequence, request_id, payload, intent_key
       FROM relay_deliveries JOIN relay_requests USING (feed_id, sequence) WHERE contract = $1 ORDER BY sequence`,
      [this.#contract],
    )
    for (const row of rows) if (feedIds.has(row.feed_id)) this.add(toAttested(row), row.intent_key)
  }

  /** Every parcel. Those of one feed come together, oldest first. */
  list(): Parcel[] {
    return [...this.#parcels.values()].flat()
  }

  listFeeds(): Hex[] {
    return [...this.#parcels.keys()]
  }

  of(feedId: Hex): readonly Parcel[] {
    return this.#parcels.get(feedId) ?? []
  }

  async journal({ feedId, sequence }: Attested, intentKey: string | null = null): Promise<void> {
    await this.#database.query(
      `INSERT INTO relay_deliveries VALUES ($1, $2, $3, $4)
       ON CONFLICT (feed_id, sequence, contract) DO UPDATE SET intent_key = $4`,
      [this.#contract, feedId, sequence, intentKey],
    )
  }

  add(attested: Attested, intentKey: string | null = null): void {
    this.#parcels.set(attested.feedId, [...this.of(attested.feedId), { ...attested, intentKey }])
  }

  /** Gives parcels to an intent, in one transaction with `enqueue`, or takes them back from one. */
  async assign(parcels: Parcel[], intentKey: string | null, enqueue?: () => Promise<unknown>): Promise<void> {
    await this.#database.transaction(async () => {
      for (const parcel of parcels) await this.journal(parcel, intentKey)
      await enqueue?.()
    })
    for (const parcel of parcels) parcel.intentKey = intentKey
  }

  async remove(parcels: Parcel[]): Promise<void> {
    if (parcels.length === 0) return
    await this.#database.transaction(async () => {
      for (const { feedId, sequence } of parcels) {
        await this.#database.query(
          'DELETE FROM relay_deliveries WHERE contract = $1 AND feed_id = $2 AND sequence = $3',
          [this.#contract, feedId, sequence],
        )
      }
    })
    for (const parcel of parcels) {
      const rest = this.of(parcel.feedId).filter((other) => other !== parcel)
      if (rest.length > 0) this.#parcels.set(parcel.feedId, rest)
      else this.#parcels.delete(parcel.feedId)
    }
  }
}
