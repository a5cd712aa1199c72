import { createClient, type TrufClient } from '@attestream/sdk/truf'
import {
  type Account,
  type Address,
  type Chain,
  createWalletClient,
  custom,
  type EIP1193Provider,
  type Hex,
  http,
  type Transport,
  type WalletClient,
} from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { getBlock } from 'viem/actions'
import type { ChainClient } from '../../shared/clients.ts'
import type { PageConfig } from '../../shared/config.ts'

export type Wallet = WalletClient<Transport, Chain, Account>

/** Whoever signs in this tab. */
export type Visitor = {
  address: Address
  truf: TrufClient
  /** A wallet that is ready to send on the client's chain, which may prompt its owner. */
  walletFor(client: ChainClient): Promise<Wallet>
}

declare global {
  interface Window {
    ethereum?: EIP1193Provider
  }
}

/** An account for the devnet alone. It lasts as long as the tab, so two tabs are two visitors. */
export function createThrowawayVisitor(config: PageConfig): Visitor {
  const key = (sessionStorage.getItem('throwawayKey') as Hex | null) ?? generatePrivateKey()
  sessionStorage.setItem('throwawayKey', key)
  const account = privateKeyToAccount(key)
  return {
    address: account.address,
    truf: createClient({ signer: account, network: config.truf }),
    walletFor: async ({ chain }) => createWalletClient({ account, chain, transport: http() }),
  }
}

export async function connectInjectedVisitor(
  config: PageConfig,
  provider: EIP1193Provider,
): Promise<Visitor> {
  const transport = custom(provider)
  const [account] = await createWalletClient({ transport }).requestAddresses()
  if (!account) throw new Error('The wallet shared no account. Unlock it and try again.')
  return {
    address: account,
    truf: createClient({ signer: createWalletClient({ account, transport }), network: config.truf }),
    async walletFor(client) {
      const { chain } = client
      const wallet = createWalletClient({ account, chain, transport })
      if ((await wallet.getChainId()) !== chain.id) {
        await wallet.switchChain(chain).catch(() => wallet.addChain({ chain }))
      }
      // The local Somnia has the testnet's id, so a wallet that knows the testnet would send there.
      if (config.devnet && (await getFirstBlockHash(wallet)) !== (await getFirstBlockHash(client))) {
        throw new Error(
          `Your wallet reaches another chain ${chain.id}. Set its RPC URL to ${chain.rpcUrls.default.http[0]}.`,
        )
      }
      return wallet
    },
  }
}

async function getFirstBlockHash(client: Wallet | ChainClient): Promise<Hex> {
  return (await getBlock(client, { blockNumber: 1n })).hash
}
