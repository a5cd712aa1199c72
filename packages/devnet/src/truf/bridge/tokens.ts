/** Whose action names the node serves. */
export type NetworkNames = 'mainnet' | 'testnet'

/** Each network's bridges. Fees are paid in the first. */
export const tokens = {
  mainnet: [
    { id: 'eth_truf', symbol: 'TRUF', decimals: 18, transferFee: '1' },
    { id: 'eth_usdc', symbol: 'USDC', decimals: 6, transferFee: '0.01' },
  ],
  testnet: [
    { id: 'hoodi_tt', symbol: 'TT', decimals: 18, transferFee: '1' },
    { id: 'hoodi_tt2', symbol: 'TT2', decimals: 18, transferFee: '0.01' },
  ],
} as const

export type Token = (typeof tokens)[NetworkNames][number]

/** The names of a network's bridges. */
export type BridgeId<Names extends NetworkNames = NetworkNames> = (typeof tokens)[Names][number]['id']
