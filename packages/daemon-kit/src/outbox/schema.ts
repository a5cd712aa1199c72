import type { Address, Hex } from 'viem'
import type { Fees } from './fees.ts'
import type { Intent } from './types.ts'

/** Released migrations never change: add the next one at the end. */
export const migrations = [
  `CREATE TABLE outbox_accounts (scope TEXT PRIMARY KEY, genesis_hash TEXT NOT NULL);

   CREATE TABLE outbox_intents (
     scope TEXT NOT NULL,
     intent_key TEXT NOT NULL,
     place BIGINT NOT NULL,
     to_address TEXT NOT NULL,
     data TEXT NOT NULL,
     value_wei TEXT NOT NULL,
     state TEXT NOT NULL,
     nonce BIGINT,
     hash TEXT,
     block_number BIGINT,
     gas_used BIGINT,
     failure TEXT,
     created_at_ms BIGINT NOT NULL,
     settled_at_ms BIGINT,
     PRIMARY KEY (scope, intent_key)
   );
   CREATE INDEX outbox_intents_by_place ON outbox_intents (scope, place);
   CREATE INDEX outbox_intents_by_state ON outbox_intents (scope, state, place);
   CREATE INDEX outbox_intents_by_nonce ON outbox_intents (scope, nonce);
   CREATE INDEX outbox_intents_by_age ON outbox_intents (scope, settled_at_ms);
   CREATE UNIQUE INDEX outbox_one_intent_per_nonce ON outbox_intents (scope, nonce)
     WHERE state IN ('sent', 'mined');

   CREATE TABLE outbox_transactions (
     scope TEXT NOT NULL,
     intent_key TEXT NOT NULL,
     version BIGINT NOT NULL,
     hash TEXT NOT NULL,
     raw TEXT NOT NULL,
     gas BIGINT NOT NULL,
     max_fee_wei TEXT NOT NULL,
     tip_wei TEXT,
     cancels TEXT,
     signed_at_ms BIGINT NOT NULL,
     signed_at_block BIGINT NOT NULL,
     PRIMARY KEY (scope, intent_key, version)
   )`,
]

export type IntentRow = {
  intent_key: string
  to_address: Address
  data: Hex
  value_wei: string
  state: Intent['state']
  nonce: number | null
  hash: Hex | null
  block_number: number | null
  gas_used: number | null
  failure: string | null
}

export type TransactionRow = {
  hash: Hex
  raw: Hex
  gas: number
  max_fee_wei: string
  tip_wei: string | null
  cancels: string | null
  signed_at_ms: number
  signed_at_block: number
}

/** One signed transaction. With `cancels`, it is an empty one that gives the intent up for that reason. */
export type Version = {
  hash: Hex
  raw: Hex
  gas: bigint
  fees: Fees
  cancels: Intent['failure']
  signedAtMs: number
  signedAtBlock: bigint
}

/** A nonce, the intent that has it, and every transaction signed for it, newest first. */
export type Slot = { intent: Intent; nonce: number; versions: [Version, ...Version[]] }

export function toIntent(row: IntentRow): Intent {
  return {
    key: row.intent_key,
    to: row.to_address,
    data: row.data,
    value: BigInt(row.value_wei),
    state: row.state,
    ...(row.hash !== null && { hash: row.hash }),
    ...(row.block_number !== null && { blockNumber: BigInt(row.block_number) }),
    ...(row.gas_used !== null && { gasUsed: BigInt(row.gas_used) }),
    ...(row.failure !== null && { failure: JSON.parse(row.failure) }),
  }
}

export function toVersion(row: TransactionRow): Version {
  return {
    hash: row.hash,
    raw: row.raw,
    gas: BigInt(row.gas),
    fees: { maxFee: BigInt(row.max_fee_wei), tip: row.tip_wei === null ? null : BigInt(row.tip_wei) },
    cancels: row.cancels === null ? undefined : JSON.parse(row.cancels),
    signedAtMs: row.signed_at_ms,
    signedAtBlock: BigInt(row.signed_at_block),
  }
}
