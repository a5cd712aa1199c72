import { fileURLToPath } from 'node:url'
import { parseEther } from 'viem'
import type { DevAccount } from './accounts.ts'
import type { RpcBackend, Unsubscribe } from './rpc.ts'

type HardhatSettings = {
  chainId: number
  accounts: readonly DevAccount[]
  hardfork: string
  blockTimeMs: number | undefined
  startTime: number | undefined
}

type Notification = { subscription: string; result: unknown }

/** Starts Hardhat's simulated network in this process, with no project around it. */
export async function createHardhatBackend(settings: HardhatSettings): Promise<RpcBackend> {
  const { chainId, accounts, hardfork, blockTimeMs, startTime } = settings
  // Hardhat reports each new network from a terminal, and this variable is its only per-process switch.
  process.env.HARDHAT_DISABLE_TELEMETRY = 'true'
  const { createHardhatRuntimeEnvironment } = await import('hardhat/hre')
  const hardhat = await createHardhatRuntimeEnvironment(
    {
      networks: {
        devnet: {
          type: 'edr-simulated',
          chainType: 'l1',
          chainId,
          hardfork,
          accounts: accounts.map(({ privateKey }) => ({ privateKey, balance: parseEther('10000') })),
          initialDate: startTime === undefined ? new Date() : new Date(startTime * 1000),
          // Otherwise each block adds a second, and a busy chain runs ahead of the clock.
          allowBlocksWithSameTimestamp: true,
          mining: { auto: blockTimeMs === undefined, interval: blockTimeMs ?? 0 },
          // These two make failures look as they do on a real node.
          throwOnTransactionFailures: false,
          gasEstimationMode: 'topLevelSuccess',
        },
      },
    },
    {},
    // Rooted in this package, so the caller's own project and artifacts are never read.
    fileURLToPath(import.meta.url),
  )
  const connection = await hardhat.network.create('devnet')
  const { provider } = connection

  function request(method: string, params: unknown[]): Promise<unknown> {
    // Hardhat's default of a second between blocks would also leave the wall clock.
    const keepsTime = method === 'hardhat_mine' && params.length === 1
    return provider.request({ method, params: keepsTime ? [...params, '0x0'] : params })
  }

  if (startTime === undefined) {
    // The chain's clock lags by however long Hardhat took to start.
    const offsetSeconds = Number(await request('evm_increaseTime', [0]))
    if (offsetSeconds < 0) await request('evm_increaseTime', [-offsetSeconds])
  }

  const listeners = new Map<string, (result: unknown) => void>()
  provider.on('notification', ({ subscription, result }: Notification) =>
    listeners.get(subscription)?.(result),
  )

  return {
    request,
    async subscribe(params, push): Promise<Unsubscribe> {
      const id = (await request('eth_subscribe', params)) as string
      listeners.set(id, push)
      return async () => {
        if (listeners.delete(id)) await request('eth_unsubscribe', [id])
      }
    },
    async close(): Promise<void> {
      listeners.clear()
      // The miner is a native timer, which would outlive the connection.
      await request('evm_setIntervalMining', [0])
      await connection.close()
    },
  }
}
