import type { Address } from 'viem'
import { type EvmChain, type EvmChainOptions, startChain } from '../evm/chain.ts'
import { somniaChainId, streamsAddress, toSomniaBackend } from './backend.ts'
import { resolveBehavior, type SomniaBehavior } from './behavior.ts'

export type { SomniaBehavior }

/** How a local Somnia is set up. */
export type SomniaChainOptions = Omit<EvmChainOptions, 'chainId' | 'hardfork'> & {
  behavior?: Partial<SomniaBehavior>
}

/** A running local Somnia. */
export type SomniaChain = EvmChain & { streamsAddress: Address }

/** Starts a chain that Somnia's own SDK takes for the testnet, with Data Streams and its subscriptions. */
export async function startSomniaChain(options: SomniaChainOptions = {}): Promise<SomniaChain> {
  const behavior = resolveBehavior(options.behavior)
  const chain = await startChain(
    // Later forks have a precompile of their own at the address of Somnia's.
    { ...options, chainId: somniaChainId, hardfork: 'prague' },
    {
      name: 'Local Somnia',
      nativeCurrency: { name: 'STT', symbol: 'STT', decimals: 18 },
      extend: (evm) => toSomniaBackend(evm, behavior),
    },
  )
  return { ...chain, streamsAddress }
}
