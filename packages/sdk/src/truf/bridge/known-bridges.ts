import type { Address } from '@attestream/attestation-verifier'
import { toName } from '../identifiers.ts'

/** A bridge that TRUF runs or has run. On another network, ask `getBridgeInfo`. */
export type KnownBridge = {
  namespace: string
  symbol: string
  decimals: number
  /** The EVM chain that holds the escrow. */
  chainId: number
  escrow: Address
  /** A custodial bridge serves no withdrawal proofs. */
  custodial: boolean
  /** Base units charged on top of each withdrawal. */
  withdrawalFee: bigint
}

const free = { decimals: 18, custodial: false, withdrawalFee: 0n }
const legacy = { symbol: 'TRUF', decimals: 18, custodial: true, withdrawalFee: 40_000_000_000_000_000_000n }

/** TRUF's bridges by identifier. */
export const knownBridges: Readonly<
  Record<'eth_truf' | 'eth_usdc' | 'hoodi_tt' | 'hoodi_tt2' | 'sepolia' | 'ethereum', KnownBridge>
> = {
  eth_truf: {
    ...free,
    namespace: 'eth_truf',
    symbol: 'TRUF',
    chainId: 1,
    escrow: '0x5E4d32D5072A2cF94E4A20CD715E1aa76Cd52e43',
  },
  eth_usdc: {
    ...free,
    namespace: 'eth_usdc',
    symbol: 'USDC',
    decimals: 6,
    chainId: 1,
    escrow: '0x67f087bC88E36721919A4531b83C62C5022Ca810',
  },
  hoodi_tt: {
    ...free,
    namespace: 'hoodi_tt',
    symbol: 'TT',
    chainId: 560048,
    escrow: '0x878D6aaeB6e746033f50B8dC268d54B4631554E7',
  },
  hoodi_tt2: {
    ...free,
    namespace: 'hoodi_tt2',
    symbol: 'TT2',
    chainId: 560048,
    escrow: '0x80D9B3b6941367917816d36748C88B303f7F1415',
  },
  sepolia: {
    ...legacy,
    namespace: 'sepolia_bridge',
    chainId: 11155111,
    escrow: '0x502430eD0BbE0f230215870c9C2853e126eE5Ae3',
  },
  ethereum: {
    ...legacy,
    namespace: 'ethereum_bridge',
    chainId: 1,
    escrow: '0x964dd66477c22BC5726dfeBCf9BA49aa8625978C',
  },
}

/** The namespace of a bridge's own actions, which is also its name as a market's collateral. */
export function toNamespace(bridge: string): string {
  const name = toName(bridge, 'The bridge')
  return Object.entries(knownBridges).find(([id]) => id === name)?.[1].namespace ?? name
}
