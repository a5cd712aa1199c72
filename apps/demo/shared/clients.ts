import { type Chain, createPublicClient, defineChain, http, type PublicClient, type Transport } from 'viem'
import type { Network } from './config.ts'

export type ChainClient = PublicClient<Transport, Chain>
export type Clients = { evm: ChainClient; somnia: ChainClient }

/** Clients for the configured URLs alone. viem's own chain definitions would name public hosts. */
export function createClients(network: Pick<Network, 'evm' | 'somnia'>): Clients {
  return { evm: connect('EVM chain', 'ETH', network.evm), somnia: connect('Somnia', 'STT', network.somnia) }
}

function connect(
  name: string,
  symbol: string,
  { chainId, rpcUrl }: { chainId: number; rpcUrl: string },
): ChainClient {
  const nativeCurrency = { name: symbol, symbol, decimals: 18 }
  const chain: Chain = defineChain({
    id: chainId,
    name,
    nativeCurrency,
    rpcUrls: { default: { http: [rpcUrl] } },
  })
  return createPublicClient({ chain, transport: http(), pollingInterval: 500 })
}
