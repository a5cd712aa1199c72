import { setTimeout as sleep } from 'node:timers/promises'
import { claimerConfigSchema, runClaimer } from '@attestream/bridge-claimer/daemon'
import { createLogger, parseConfig } from '@attestream/daemon-kit/service'
import { startDevnet } from '@attestream/devnet'
import { privateKeyToAccount } from 'viem/accounts'

const settleMs = 5_000
const windowMs = 60_000

/** Counts the requests of a daemon with default settings that watches one bridge and has nothing to claim. */
export async function countIdleCalls(): Promise<{ evm: number; truf: number }> {
  await using devnet = await startDevnet({ somnia: false })
  const { chainId, url } = devnet.evm
  const address = devnet.contracts.bridges.eth_truf.bridge
  const settings = {
    version: 1,
    database: ':memory:',
    truf: { endpoint: devnet.truf.url },
    chains: [{ chainId, rpcUrls: [url] }],
    bridges: [{ id: 'eth_truf', chainId, address, recipients: 'all' }],
  }

  const calls = { evm: 0, truf: 0 }
  const plainFetch = globalThis.fetch
  globalThis.fetch = (target, init): Promise<Response> => {
    calls[String(target).startsWith(url) ? 'evm' : 'truf'] += 1
    return plainFetch(target, init)
  }
  const stop = new AbortController()
  const running = runClaimer({
    config: parseConfig(settings, claimerConfigSchema),
    mode: 'watch',
    account: privateKeyToAccount(devnet.accounts[5].privateKey),
    logger: createLogger({ level: 'warn' }),
    signal: stop.signal,
  })
  try {
    await sleep(settleMs)
    Object.assign(calls, { evm: 0, truf: 0 })
    await sleep(windowMs)
    return { ...calls }
  } finally {
    stop.abort()
    await running
    globalThis.fetch = plainFetch
  }
}
