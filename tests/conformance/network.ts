import { randomUUID } from 'node:crypto'
import { sleep } from '@attestream/sdk/async'
import { createClient, StreamId, type StreamType, type TrufClient } from '@attestream/sdk/truf'
import { afterAll, vi } from 'vitest'

const { env } = process

async function findNetwork() {
  if (env.CONFORMANCE_ENDPOINT) {
    // A real node makes a block a second at best.
    vi.setConfig({ testTimeout: 300_000, hookTimeout: 300_000 })
    const keys = env.CONFORMANCE_KEYS?.trim().split(/[\s,]+/) ?? []
    if (keys.length < 2)
      throw new Error('Set CONFORMANCE_KEYS to two funded private keys, joined by a comma.')
    return {
      endpoint: env.CONFORMANCE_ENDPOINT,
      chainId: env.CONFORMANCE_CHAIN_ID,
      keys,
      signer: env.CONFORMANCE_SIGNER,
      epochSeconds: Number(env.CONFORMANCE_EPOCH_SECONDS ?? 0),
      passTime: (seconds: number) => sleep(seconds * 1000),
    }
  }
  const { startDevnet } = await import('@attestream/devnet')
  const devnet = await startDevnet({ evm: false, somnia: false })
  afterAll(() => devnet.stop())
  const { url, chainId, signer } = devnet.truf
  return {
    endpoint: url,
    chainId,
    keys: devnet.accounts.map(({ privateKey }) => privateKey),
    signer,
    epochSeconds: 1,
    passTime: async (seconds: number) => devnet.truf.increaseTime(seconds),
  }
}

const { endpoint, chainId, keys, ...rest } = await findNetwork()
export const network = { endpoint, chainId }

/** The leader's address if it is known, and the bridge's period if the run should wait for one. */
export const { signer, epochSeconds } = rest
/** Waits on a real node, and moves the devnet's clock. */
export const { passTime } = rest
export const owner = createClient({ privateKey: keys[0], network })
export const other = createClient({ privateKey: keys[1], network })
export const anonymous = createClient({ network })

const bridges = await anonymous.getBridges()
const findBridge = (...ids: string[]) => bridges.find(({ id }) => ids.includes(id))!

/** The bridge that pays fees, and the one that backs markets. */
export const feeBridge = findBridge('eth_truf', 'hoodi_tt')
export const dollarBridge = findBridge('eth_usdc', 'hoodi_tt2')
export const truf = 10n ** 18n
export const day = 86_400
export const start = 1_700_000_000

export async function mined(write: Promise<{ txHash: string }>) {
  return owner.waitForTx((await write).txHash, 120_000)
}

/** A stream that no earlier run has used, holding `values` a day apart from `start`. */
export async function newStream(values: string[] = [], type: StreamType = 'primitive', client = owner) {
  const deployment = client.deployStream(await StreamId.generate(randomUUID()), type)
  await mined(deployment)
  const stream = (await deployment).streamLocator
  const records = values.map((value, index) => ({ stream, eventTime: start + index * day, value }))
  if (records.length > 0) await client.loadAction().insertRecords(records)
  return stream
}

/** What `work` cost the client, in base units of a bridge's token. */
export async function costOf(client: TrufClient, work: () => Promise<unknown>, bridge = feeBridge) {
  const balance = async () => BigInt(await client.getWalletBalance(bridge.id, client.address))
  const before = await balance()
  await work()
  return before - (await balance())
}

/** Records as `day:value`, to twelve decimals: composed values differ between engines below that. */
export function brief({
  data,
}: {
  data: { eventTime: number; value: string }[] | { eventTime: number; value: string } | null
}) {
  return [data ?? []]
    .flat()
    .map(({ eventTime, value }) => `${(eventTime - start) / day}:${Number(Number(value).toFixed(12))}`)
    .join(' ')
}

export const codeOf = (attempt: Promise<unknown>) =>
  attempt.then(
    () => 'no error',
    (error) => error.code ?? error,
  )
