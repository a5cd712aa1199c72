import { createBridgeClaimer, withdrawalsSource } from '@attestream/bridge-claimer'
import { getChainlinkSchema } from '@attestream/sdk/streams'
import { createClient } from '@attestream/sdk/truf'
import { defineStack, entity, feedSource, streamSource } from '@attestream/sdk/views'
import { createClients } from './clients.ts'
import type { Network, TokenSymbol } from './config.ts'
import { chatSchema, tapSchema, telemetrySchema } from './schemas.ts'

export type DemoStack = ReturnType<typeof createStack>

/** The live views. The server follows their sources, and the page takes its types from here, so none is written out. */
export function createStack(network: Network, somniaWsUrl?: string) {
  const clients = createClients(network)
  const evm = { client: clients.evm, fromBlock: BigInt(network.evm.fromBlock) }
  const somnia = { client: clients.somnia, fromBlock: BigInt(network.somnia.fromBlock), wsUrl: somniaWsUrl }
  const truf = createClient({ network: network.truf })
  const chainlink = getChainlinkSchema({ ...network.chainlink, sourceChainId: network.evm.chainId })

  const withdrawals = (symbol: TokenSymbol): ReturnType<typeof withdrawalsSource> => {
    const bridge = { ...network.bridges[symbol], chainId: network.evm.chainId }
    return withdrawalsSource(createBridgeClaimer({ truf, publicClient: clients.evm, bridge }), {
      limit: 20,
      intervalMs: 1000,
    })
  }

  // #region rounds
  const Round = entity(feedSource({ ...somnia, address: network.somnia.verifiedPublisher })).view(
    'recent',
    (view) => view.sort('roundId', 'desc').limit(30),
  )
  // #endregion

  // #region chat
  const Message = entity(streamSource({ ...somnia, schema: chatSchema })).view('recent', (view) =>
    view.sort('blockNumber', 'desc').limit(100),
  )
  // #endregion

  // #region taps
  const Tap = entity(streamSource({ ...somnia, schema: tapSchema })).view('leaders', (view) =>
    view.countBy('publisher').sort('count', 'desc'),
  )
  // #endregion

  // #region telemetry
  const Reading = entity(streamSource({ ...somnia, schema: telemetrySchema })).view('recent', (view) =>
    view.sort('blockNumber', 'desc').sort('measuredAtMs', 'desc').limit(90),
  )
  // #endregion

  const publishers = [network.chainlink.publisher]
  const Price = entity(streamSource({ ...somnia, schema: chainlink, publishers })).view('recent', (view) =>
    view.sort('timestamp', 'desc').limit(30),
  )

  return defineStack({
    name: 'demo',
    entities: {
      Round,
      Price,
      Message,
      Tap,
      Reading,
      EvmRound: entity(feedSource({ ...evm, address: network.evm.trufFeeds })),
      TRUFWithdrawal: entity(withdrawals('TRUF')),
      USDCWithdrawal: entity(withdrawals('USDC')),
    },
  })
}
