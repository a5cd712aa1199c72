import { claimerConfigSchema, runClaimer } from '@attestream/bridge-claimer/daemon'
import { type Logger, parseConfig } from '@attestream/daemon-kit/service'
import type { DevAccount } from '@attestream/devnet'
import { startRelay } from '@attestream/relay'
import { parseUnits } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import type { Network } from '../../shared/config.ts'

/** In whole tokens. Smaller withdrawals are left for the visitor to claim by hand. */
export const claimerMinimum = 100

const service = { version: 1 as const, database: ':memory:', drainSeconds: 1, pollSeconds: 1 }
// A MockAggregator's first round: phase 1, round 1.
const firstRound = 2n ** 64n + 1n

function toChainConfig({ chainId, rpcUrl }: Network['evm' | 'somnia']): {
  chainId: number
  rpcUrls: string[]
  pollSeconds: number
} {
  return { chainId, rpcUrls: [rpcUrl], pollSeconds: 1 }
}

export async function startDemoRelay(
  network: Network,
  { privateKey }: DevAccount,
  logger: Logger,
): Promise<AsyncDisposable> {
  const { truf, evm, somnia, chainlink } = network
  const trufFeeds = network.feeds.map(({ provider, stream }) => [
    stream,
    { source: { type: 'truf', provider, stream }, targets: ['evm', 'streams'] },
  ])
  const relay = await startRelay({
    account: privateKeyToAccount(privateKey),
    logger,
    config: {
      ...service,
      truf: { ...truf, dailyBudgetTruf: '1000000' },
      chains: { evm: toChainConfig(evm), somnia: toChainConfig(somnia) },
      targets: {
        evm: { type: 'feeds', chain: 'evm', address: evm.trufFeeds },
        streams: { type: 'streams', chain: 'somnia', verifiedPublisher: somnia.verifiedPublisher },
      },
      feeds: {
        ...Object.fromEntries(trufFeeds),
        chainlink: {
          source: {
            type: 'chainlink',
            chain: 'evm',
            address: chainlink.aggregator,
            fromRound: `${firstRound}`,
          },
          targets: ['streams'],
        },
      },
    },
  })
  relay.done.catch((error: unknown) => logger.error('The relay stopped', { error }))
  return { [Symbol.asyncDispose]: () => relay.stop() }
}

export function startDemoClaimer(
  { truf, evm, bridges }: Network,
  { privateKey }: DevAccount,
  logger: Logger,
): AsyncDisposable {
  const config = parseConfig(
    {
      ...service,
      pollSeconds: 3,
      truf: { endpoint: truf.endpoint, chainId: truf.chainId },
      chains: [toChainConfig(evm)],
      bridges: Object.values(bridges).map(({ id, address, decimals }) => ({
        id,
        address,
        chainId: evm.chainId,
        recipients: 'all',
        minAmountBaseUnits: `${parseUnits(`${claimerMinimum}`, decimals)}`,
      })),
    },
    claimerConfigSchema,
  )
  const stop = new AbortController()
  const account = privateKeyToAccount(privateKey)
  const done = runClaimer({ config, mode: 'watch', account, logger, signal: stop.signal }).catch(
    (error: unknown) => logger.error('The claimer stopped', { error }),
  )
  return {
    async [Symbol.asyncDispose](): Promise<void> {
      stop.abort()
      await done
    },
  }
}
