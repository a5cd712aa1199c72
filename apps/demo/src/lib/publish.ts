import type { Schema } from '@attestream/sdk/streams'
import type { SDK } from '@somnia-chain/streams'
import { Buffer } from 'buffer/index.js'
import { type Hex, toHex } from 'viem'
import type { ChainClient } from '../../shared/clients.ts'
import { confirm } from './send.ts'
import type { Visitor } from './visitor.ts'

// One write at a time, or two would take the same nonce.
let queue: Promise<unknown> = Promise.resolve()

/** Writes records from the visitor's own account, with Somnia's unmodified SDK. */
export function publish<Value>(
  somnia: ChainClient,
  visitor: Visitor,
  schema: Schema<Value>,
  values: Value[],
): Promise<Hex> {
  const written = queue.then(() => write(somnia, visitor, schema, values))
  queue = written.catch(() => {})
  return written
}

async function write<Value>(
  somnia: ChainClient,
  visitor: Visitor,
  schema: Schema<Value>,
  values: Value[],
): Promise<Hex> {
  // Somnia's packages use Node's Buffer as they load.
  Object.assign(globalThis, { Buffer })
  const { SDK } = await import('@somnia-chain/streams')
  // #region publish
  const { streams } = new SDK({ public: somnia, wallet: await visitor.walletFor(somnia) })
  await register(streams, somnia, schema)
  // A second write to an id overwrites the first, so each record gets a random one.
  const records = values.map((value) => ({ id: randomId(), schemaId: schema.id, data: schema.encode(value) }))
  const hash = await streams.set(records)
  if (hash instanceof Error) throw hash
  // #endregion
  return confirm(somnia, hash)
}

async function register(
  streams: SDK['streams'],
  somnia: ChainClient,
  { id, name, text }: Pick<Schema<never>, 'id' | 'name' | 'text'>,
): Promise<void> {
  if ((await streams.isDataSchemaRegistered(id)) === true) return
  const hash = await streams.registerDataSchemas([{ schemaName: name, schema: text }], true)
  if (hash instanceof Error) throw hash
  await confirm(somnia, hash)
}

function randomId(): Hex {
  return toHex(crypto.getRandomValues(new Uint8Array(32)))
}
