import type { Hex, TransactionReceipt } from 'viem'
import type { Database, SqlValue } from '../store/index.ts'
import { type IntentRow, type Slot, type TransactionRow, toIntent, toVersion } from './schema.ts'
import type { Intent, IntentFailure, IntentRequest } from './types.ts'

/** The outbox's rows for one daemon, chain and account. Each method is one atomic change. */
export class Journal {
  readonly #database: Database
  readonly #scope: string

  constructor(database: Database, scope: string) {
    this.#database = database
    this.#scope = scope
  }

  /** Stores the chain's first block hash if there is none, and returns the stored one. */
  async rememberGenesis(hash: Hex): Promise<Hex | undefined> {
    await this.#query('INSERT INTO outbox_accounts VALUES ($1, $2) ON CONFLICT DO NOTHING', hash)
    const [row] = await this.#query<{ genesis_hash: Hex }>('SELECT * FROM outbox_accounts WHERE scope = $1')
    return row?.genesis_hash
  }

  async insert({ key, to, data, value }: Required<IntentRequest>): Promise<void> {
    await this.#query(
      `INSERT INTO outbox_intents (scope, intent_key, place, to_address, data, value_wei, state, created_at_ms)
       VALUES ($1, $2, (SELECT COALESCE(MAX(place), 0) + 1 FROM outbox_intents WHERE scope = $1),
               $3, $4, $5, 'queued', $6)`,
      ...[key, to, data, value.toString(), Date.now()],
    )
  }

  async get(key: string): Promise<Intent | undefined> {
    const [row] = await this.#query<IntentRow>(
      'SELECT * FROM outbox_intents WHERE scope = $1 AND intent_key = $2',
      key,
    )
    return row && toIntent(row)
  }

  async count(): Promise<{ queued: number; sent: number; mined: number; oldestMs: number | undefined }> {
    const rows = await this.#query<{ state: string; total: number; oldest: number }>(
      `SELECT state, COUNT(*) AS total, MIN(created_at_ms) AS oldest FROM outbox_intents
       WHERE scope = $1 AND settled_at_ms IS NULL GROUP BY state`,
    )
    const total = (state: string): number => rows.find((row) => row.state === state)?.total ?? 0
    const oldestMs = rows.length > 0 ? Math.min(...rows.map((row) => row.oldest)) : undefined
    return { queued: total('queued'), sent: total('sent'), mined: total('mined'), oldestMs }
  }

  async listQueued(limit: number): Promise<Intent[]> {
    const rows = await this.#query<IntentRow>(
      "SELECT * FROM outbox_intents WHERE scope = $1 AND state = 'queued' ORDER BY place LIMIT $2",
      limit,
    )
    return rows.map(toIntent)
  }

  /** The nonces that are signed for and not yet settled, lowest first. */
  async listSlots(): Promise<Slot[]> {
    const rows = await this.#query<IntentRow & TransactionRow & { nonce: number; signed_hash: Hex }>(
      `SELECT i.*, t.hash AS signed_hash, raw, gas, max_fee_wei, tip_wei, cancels, signed_at_ms, signed_at_block
       FROM outbox_intents i JOIN outbox_transactions t USING (scope, intent_key)
       WHERE i.scope = $1 AND state IN ('sent', 'mined') ORDER BY nonce, version DESC`,
    )
    const slots: Slot[] = []
    for (const row of rows) {
      const version = toVersion({ ...row, hash: row.signed_hash })
      const last = slots.at(-1)
      if (last?.nonce === row.nonce) last.versions.push(version)
      else slots.push({ intent: toIntent(row), nonce: row.nonce, versions: [version] })
    }
    return slots
  }

  /** Records a slot's newest transaction. Nothing may be broadcast before this resolves. */
  addVersion({ intent, nonce, versions }: Slot): Promise<void> {
    const [{ hash, raw, gas, fees, cancels, signedAtMs, signedAtBlock }] = versions
    return this.#database.transaction(async () => {
      if (!(await this.get(intent.key))) await this.insert(intent)
      await this.#query(
        'INSERT INTO outbox_transactions VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11)',
        ...[intent.key, versions.length, hash, raw, Number(gas), fees.maxFee.toString()],
        ...[fees.tip?.toString() ?? null, toJson(cancels), signedAtMs, Number(signedAtBlock)],
      )
      await this.#update(intent.key, "state = 'sent', nonce = $3, hash = $4", nonce, hash)
    })
  }

  markMined(key: string, { transactionHash, blockNumber, gasUsed }: TransactionReceipt): Promise<void> {
    const changes = "state = 'mined', hash = $3, block_number = $4, gas_used = $5"
    return this.#update(key, changes, transactionHash, Number(blockNumber), Number(gasUsed))
  }

  settle(key: string, failure: IntentFailure | undefined): Promise<void> {
    const state = failure ? 'failed' : 'confirmed'
    return this.#update(
      key,
      'state = $3, failure = $4, settled_at_ms = $5',
      state,
      toJson(failure),
      Date.now(),
    )
  }

  /** Puts back as `sent` what was mined at or above a nonce that the chain says is unused. */
  async reopenFrom(nonce: number, confirmedSinceMs: number): Promise<string[]> {
    const rows = await this.#query<IntentRow>(
      `UPDATE outbox_intents SET state = 'sent', block_number = NULL, gas_used = NULL, settled_at_ms = NULL
       WHERE scope = $1 AND state IN ('mined', 'confirmed') AND nonce >= $2
         AND COALESCE(settled_at_ms, $3) >= $3 RETURNING intent_key`,
      ...[nonce, confirmedSinceMs],
    )
    return rows.map((row) => row.intent_key)
  }

  /** Returns an intent to its old place in the queue, once none of its transactions can be mined. */
  requeue(key: string): Promise<void> {
    return this.#database.transaction(async () => {
      await this.#query('DELETE FROM outbox_transactions WHERE scope = $1 AND intent_key = $2', key)
      await this.#update(
        key,
        "state = 'queued', nonce = NULL, hash = NULL, block_number = NULL, gas_used = NULL",
      )
    })
  }

  prune(settledBeforeMs: number): Promise<void> {
    const old = 'FROM outbox_intents WHERE scope = $1 AND settled_at_ms < $2'
    return this.#database.transaction(async () => {
      await this.#query(
        `DELETE FROM outbox_transactions WHERE scope = $1 AND intent_key IN (SELECT intent_key ${old})`,
        settledBeforeMs,
      )
      await this.#query(`DELETE ${old}`, settledBeforeMs)
    })
  }

  async #update(key: string, changes: string, ...params: SqlValue[]): Promise<void> {
    await this.#query(
      `UPDATE outbox_intents SET ${changes} WHERE scope = $1 AND intent_key = $2`,
      key,
      ...params,
    )
  }

  #query<Row>(sql: string, ...params: SqlValue[]): Promise<Row[]> {
    return this.#database.query<Row>(sql, [this.#scope, ...params])
  }
}

function toJson(failure: IntentFailure | undefined): string | null {
  return failure ? JSON.stringify(failure) : null
}
