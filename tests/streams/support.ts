import { startSomniaChain } from '@attestream/devnet'
import { createStreamsClient, defineSchema } from '@attestream/sdk/streams'
import { SDK } from '@somnia-chain/streams'
import { createTestClient, custom, publicActions, walletActions } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, vi } from 'vitest'

/** The opposite of each default of the local Somnia. */
export const contrary = {
  unregisteredSchema: 'revert',
  overwrite: 'move-to-end',
  overwriteLog: 'silent',
  outOfRange: 'clamp',
  lastNOrder: 'newest-first',
  revertedCall: 'revert-data',
  changesWithoutCalls: 'push-first',
  contextTopics: 'zero-based',
  logRangeErrorCode: -32602,
  maxBatchLength: 50,
  stateHistoryBlocks: 100,
}

/** Starts a chain that lasts as long as the test file. */
export async function startSomnia(behavior = {}) {
  const somnia = await startSomniaChain({ behavior })
  afterAll(() => somnia.close())
  return somnia
}

/** Rows for `describe.each`: a name, a chain, and a function that picks the outcome expected on it. */
export async function bothWays() {
  return [
    ['by default', await startSomnia(), (first, _second) => first],
    ['with every switch thrown', await startSomnia(contrary), (_first, second) => second],
  ]
}

/** One account's clients. `intercept(call, forward)` stands between them and the node. */
export function user(
  somnia,
  accountIndex = 0,
  { intercept = (_call, forward) => forward(), ...options } = {},
) {
  const calls = []
  const request = async (call) => {
    calls.push(call)
    return intercept(call, () => somnia.request(call))
  }
  const account = privateKeyToAccount(somnia.accounts[accountIndex].privateKey)
  const transport = custom({ request }, { retryCount: 0 })
  const client = createTestClient({ mode: 'hardhat', chain: somnia.chain, transport, account })
    .extend(publicActions)
    .extend(walletActions)
  const streams = createStreamsClient({ client, ...options })
  return {
    client,
    calls,
    streams,
    address: account.address,
    official: new SDK({ public: client, wallet: client }).streams,
    /** Writes `{ key: time }` pairs under a schema from `newSchema`. */
    put: (schema, times) =>
      streams.write({
        schema,
        records: Object.entries(times).map(([key, time]) => ({ key, value: { time, note: key } })),
      }),
  }
}

let schemaCount = 0
/** Registers a schema of `time` and `note` that no other test uses. Spaces make its id unique. */
export async function newSchema(somnia) {
  const schema = defineSchema(`uint32 time,${' '.repeat(++schemaCount)}string note`)
  await user(somnia).streams.registerSchemas({ schemas: [schema] })
  return schema
}

/** `{ k0: times[0], k1: times[1], … }` */
export const keyed = (times, prefix = 'k') =>
  Object.fromEntries(times.map((time, at) => [`${prefix}${at}`, time]))
export const upTo = (length) => Array.from({ length }, (_, at) => at)
export const timesOf = (records) => records.map(({ value, error }) => value?.time ?? error.code)
export const eventually = (check) => vi.waitFor(check, { timeout: 40_000, interval: 10 })
