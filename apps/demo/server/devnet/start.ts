import type { Logger } from '@attestream/daemon-kit/service'
import { startDevnet } from '@attestream/devnet'
import type { Feed, Network, PageConfig } from '../../shared/config.ts'
import { chatSchema, tapSchema, telemetrySchema } from '../../shared/schemas.ts'
import type { Routes } from '../web-server.ts'
import { createActor } from './actors.ts'
import { claimerMinimum, startDemoClaimer, startDemoRelay } from './daemons.ts'
import { createFaucet } from './faucet.ts'
import { seedFeeds } from './feeds.ts'
import { seedMarketMaker } from './market-maker.ts'
import { seedSamples } from './samples.ts'
import { seedSensors } from './sensors.ts'
import { createSimulator } from './simulator.ts'

export type LocalNetwork = AsyncDisposable & {
  network: Network
  somniaWsUrl: string
  settings: PageConfig['devnet']
  routes: Routes
}

/** Starts the devnet, seeds it, and runs the relay and the claimer on it. */
export async function startLocalNetwork(logger: Logger): Promise<LocalNetwork> {
  // Hardhat's engine keeps the state of 100,000 blocks ready, and the demo reads only the last few.
  process.env.__EDR_MAX_CACHED_STATES ??= '64'
  await using running = new AsyncDisposableStack()
  // An epoch long enough to watch a withdrawal pass through it.
  const devnet = running.use(await startDevnet({ truf: { epochSeconds: 4 } }))
  const { truf, evm, somnia, contracts, accounts } = devnet
  const [ownerAccount, relayAccount, claimerAccount, makerAccount] = accounts
  const owner = createActor(devnet, ownerAccount)

  await owner.streams.registerSchemas({ schemas: [chatSchema, tapSchema, telemetrySchema] })
  const { feeds, aggregator, tick } = await seedFeeds(devnet, owner)
  const [basket, food] = feeds as [Feed, Feed]
  const [samples, quote, measure] = await Promise.all([
    seedSamples(devnet, owner, food),
    seedMarketMaker(createActor(devnet, makerAccount), basket),
    seedSensors(accounts.slice(4, 7).map((account) => createActor(devnet, account))),
  ])

  const toBridge = (id: 'eth_truf' | 'eth_usdc'): Network['bridges']['TRUF'] => {
    const { bridge: address, token, decimals } = contracts.bridges[id]
    return { id, address, token, decimals }
  }
  const network: Network = {
    version: 1,
    truf: { endpoint: truf.url, chainId: truf.chainId, signer: truf.signer },
    evm: { chainId: evm.chainId, rpcUrl: evm.url, fromBlock: 0, trufFeeds: contracts.trufFeeds },
    somnia: {
      chainId: somnia.chainId,
      rpcUrl: somnia.url,
      fromBlock: 0,
      verifiedPublisher: contracts.somnia.verifiedPublisher,
    },
    bridges: { TRUF: toBridge('eth_truf'), USDC: toBridge('eth_usdc') },
    feeds,
    chainlink: { name: 'ETH / USD', aggregator, publisher: relayAccount.address },
    samples,
  }
  running.use(await startDemoRelay(network, relayAccount, logger))
  running.use(startDemoClaimer(network, claimerAccount, logger))

  const watching = createSimulator({ feeds: tick, telemetry: measure, markets: quote }, logger)
  const owned = running.move()
  return {
    network,
    somniaWsUrl: somnia.wsUrl,
    settings: { claimerMinimum },
    routes: { faucet: createFaucet(devnet, owner, feeds), watching },
    [Symbol.asyncDispose]: () => owned.disposeAsync(),
  }
}
