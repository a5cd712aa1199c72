import { configVariable } from 'hardhat/config'
import type { HttpNetworkUserConfig } from 'hardhat/types/config'

const somniaTestnetId = 50_312

/** Chains on which a development key is never safe, whatever answers at the URL. */
export const publicChainIds = { ethereum: 1, sepolia: 11_155_111, hoodi: 560_048, somnia: 5031 }

function preset(chainId: number, urlVariable: string): HttpNetworkUserConfig {
  return {
    type: 'http',
    chainId,
    url: configVariable(urlVariable),
    accounts: [configVariable('EVM_PRIVATE_KEY')],
  }
}

/** Hardhat refuses a URL whose chain id is not the preset's. */
export const networkPresets: Record<string, HttpNetworkUserConfig> = {
  ethereum: preset(publicChainIds.ethereum, 'ETHEREUM_RPC_URL'),
  sepolia: preset(publicChainIds.sepolia, 'SEPOLIA_RPC_URL'),
  hoodi: preset(publicChainIds.hoodi, 'HOODI_RPC_URL'),
  somnia: preset(publicChainIds.somnia, 'SOMNIA_RPC_URL'),
  somniaTestnet: preset(somniaTestnetId, 'SOMNIA_TESTNET_RPC_URL'),
  // Its accounts are unlocked, so it needs no key.
  devnet: { type: 'http', url: configVariable('DEVNET_RPC_URL') },
}
