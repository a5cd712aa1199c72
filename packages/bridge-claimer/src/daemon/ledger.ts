import type { Database, SqlValue } from '@attestream/daemon-kit/store'
import type { Address, Hex } from 'viem'
import { readProofRow } from '../proof/row.ts'
import type { WithdrawalProof } from '../proof/types.ts'

/** Released migrations never change: add the next one at the end. */
export const migrations = [
  `CREATE TABLE claimer_cursors (
     scope TEXT NOT NULL,
     name TEXT NOT NULL,
     height BIGINT NOT NULL,
     PRIMARY KEY (scope, name)
   );

   CREATE TABLE claimer_withdrawals (
     scope TEXT NOT NULL,
     block_hash TEXT NOT NULL,
     recipient TEXT NOT NULL,
     amount TEXT NOT NULL,
     state TEXT NOT NULL,
     found_at_ms BIGINT NOT NULL,
     due_at_ms BIGINT,
     attempts BIGINT NOT NULL DEFAULT 0,
     proof TEXT,
     intent_key TEXT,
     reason TEXT,
     PRIMARY KEY (scope, block_hash, recipient)
   );
   CREATE INDEX claimer_withdrawals_by_due ON claimer_withdrawals (scope, due_at_ms);
   CREATE INDEX claimer_withdrawals_by_state ON claimer_withdrawals (scope, state, found_at_ms)`,
]

/** States in which the recipient is known to be waiting for us. */
export const unclaimedStates = ['open', 'sending', 'awaiting-root', 'blocked'] as const

/** `unlisted`: the node serves no proof, as it does once one is paid. `skipped`: the config rules it out. */
export type State = (typeof unclaimedStates)[number] | 'unlisted' | 'skipped' | 'claimed'

/** What one recipient is owed from one epoch. */
export type Entry = {
  blockHash: Hex
  recipient: Address
  amount: bigint
  state: State
  attempts: number
  proof: WithdrawalProof | undefined
  /** The outbox intent that last carried it. */
  intentKey: string | undefined
}

/** An entry's next state. Without `afterMs` it is not looked at again. */
export type Move = { state: State; afterMs?: number; attempts?: number; reason?: string; intentKey?: string }

type Row = {
  block_hash: Hex
  recipient: Address
  amount: string
  state: State
  attempts: number
  proof: string | null
  intent_key: string | null
}

const rowsPerInsert = 100

/** The claimer's memory of one bridge. The chain, not this, decides whether anything is sent. */
export class Ledger {
  readonly #database: Database
  readonly #scope: string

  constructor(database: Database, scope: string) {
    this.#database = database
    this.#scope = scope
  }

  async getCursor(name: string): Promise<number> {
    const sql = 'SELECT height FROM claimer_cursors WHERE scope = $1 AND name = $2'
    return (await this.#query<{ height: number }>(sql, name))[0]?.height ?? -1
  }

  async setCursor(name: string, height: number): Promise<void> {
    await this.#query(
      'INSERT INTO claimer_cursors VALUES ($1, $2, $3) ON CONFLICT (scope, name) DO UPDATE SET height = $3',
      ...[name, height],
    )
  }

  /**
   * Adds an epoch's recipients, whose proofs are yet to be fetched. A row that was set aside starts afresh: two
   * bridges can close on one block, so a wrong `id` may have left the other's amount in it.
   */
  async addRewards(
    blockHash: Hex,
    rewards: readonly { recipient: Address; amount: string }[],
  ): Promise<void> {
    for (let start = 0; start < rewards.length; start += rowsPerInsert) {
      const chunk = rewards.slice(start, start + rowsPerInsert)
      const values = chunk.map((_, index) => `($1, $2, $${4 + 2 * index}, $${5 + 2 * index}, 'open', $3, $3)`)
      await this.#query(
        `INSERT INTO claimer_withdrawals AS known
           (scope, block_hash, recipient, amount, state, found_at_ms, due_at_ms)
         VALUES ${values.join(', ')}
         ON CONFLICT (scope, block_hash, recipient)
         DO UPDATE SET amount = excluded.amount, proof = NULL, state = 'open', due_at_ms = $3, attempts = 0
         WHERE known.state IN ('skipped', 'unlisted')`,
        ...[blockHash, Date.now(), ...chunk.flatMap(({ recipient, amount }) => [recipient, amount])],
      )
    }
  }

  /** Adds proofs. One that is served again, or differs from the stored one, gets a fresh try unless sent or paid. */
  addProofs(proofs: readonly WithdrawalProof[]): Promise<void> {
    return this.#database.transaction(async () => {
      for (const proof of proofs) {
        await this.#query(
          `INSERT INTO claimer_withdrawals AS known
             (scope, block_hash, recipient, amount, proof, state, found_at_ms, due_at_ms)
           VALUES ($1, $2, $3, $4, $5, 'open', $6, $6)
           ON CONFLICT (scope, block_hash, recipient)
           DO UPDATE SET amount = $4, proof = $5, state = 'open', due_at_ms = $6, attempts = 0
           WHERE known.state = 'unlisted'
             OR (known.state NOT IN ('sending', 'claimed') AND known.proof IS DISTINCT FROM $5)`,
          ...[proof.blockHash, proof.recipient, `${proof.amount}`],
          ...[JSON.stringify({ ...proof, amount: `${proof.amount}` }), Date.now()],
        )
      }
    })
  }

  /** Looks again at whatever a changed config or a repaired bridge may have freed. */
  async retryParked(): Promise<void> {
    await this.#query(
      `UPDATE claimer_withdrawals SET due_at_ms = $2
       WHERE scope = $1
         AND (state IN ('skipped', 'blocked', 'awaiting-root') OR (state = 'unlisted' AND proof IS NOT NULL))`,
      Date.now(),
    )
  }

  async listDue(limit: number, byMs: number): Promise<Entry[]> {
    const sql =
      'SELECT * FROM claimer_withdrawals WHERE scope = $1 AND due_at_ms <= $2 ORDER BY due_at_ms LIMIT $3'
    return (await this.#query<Row>(sql, byMs, limit)).map(toEntry)
  }

  /** What is in the outbox, by intent, without the proofs. */
  async listSending(): Promise<Map<string, Entry[]>> {
    const rows = await this.#query<Row>(
      `SELECT block_hash, recipient, amount, state, attempts, intent_key, NULL AS proof
       FROM claimer_withdrawals WHERE scope = $1 AND state = 'sending'`,
    )
    const byIntent = new Map<string, Entry[]>()
    for (const entry of rows.map(toEntry)) {
      const { intentKey = '' } = entry
      byIntent.set(intentKey, [...(byIntent.get(intentKey) ?? []), entry])
    }
    return byIntent
  }

  async move(entry: Entry, { state, afterMs, attempts = 0, reason, intentKey }: Move): Promise<void> {
    const isFinal = state === 'claimed' && afterMs === undefined
    await this.#query(
      `UPDATE claimer_withdrawals
       SET state = $4, due_at_ms = $5, attempts = $6, reason = $7, intent_key = COALESCE($8, intent_key)
         ${isFinal ? ', proof = NULL' : ''}
       WHERE scope = $1 AND block_hash = $2 AND recipient = $3`,
      ...[
        entry.blockHash,
        entry.recipient,
        state,
        afterMs === undefined ? null : Date.now() + Math.ceil(afterMs),
      ],
      ...[attempts, reason?.replaceAll('\0', '') ?? null, intentKey ?? null],
    )
  }

  countUnclaimed(): Promise<{ state: State; total: number; oldest_ms: number }[]> {
    return this.#query(
      `SELECT state, COUNT(*) AS total, MIN(found_at_ms) AS oldest_ms FROM claimer_withdrawals
       WHERE scope = $1 AND state IN ('${unclaimedStates.join("', '")}') GROUP BY state`,
    )
  }

  #query<Result>(sql: string, ...params: SqlValue[]): Promise<Result[]> {
    return this.#database.query<Result>(sql, [this.#scope, ...params])
  }
}

function toEntry(row: Row): Entry {
  return {
    blockHash: row.block_hash,
    recipient: row.recipient,
    amount: BigInt(row.amount),
    state: row.state,
    attempts: row.attempts,
    proof: row.proof === null ? undefined : readProofRow(JSON.parse(row.proof), "The journal's proof"),
    intentKey: row.intent_key ?? undefined,
  }
}
