import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Account, type Address, type Client, createClient, custom, type Hex } from 'viem'
import { getAddresses, getChainId, requestAddresses, sendTransaction, switchChain } from 'viem/actions'
import { ChainMismatchError } from '../errors.ts'
import type { ClaimTransaction, RpcClient } from './rpc.ts'

/** The part of an ethers `Signer` that a claim uses. */
export type EthersSigner = {
  getAddress(): Promise<string>
  sendTransaction(transaction: ClaimTransaction & { chainId: number }): Promise<{ hash: string }>
  provider: { getNetwork(): Promise<{ chainId: bigint | number }> } | null
}

/** Who pays for gas: a viem account or wallet client, a browser's EIP-1193 provider, or an ethers signer. */
export type ClaimWallet = Account | RpcClient | EthersSigner

export type Sender = { address: Address; send(transaction: ClaimTransaction): Promise<Hex> }

/** Gets a wallet ready to send on the bridge's chain, which in a browser may prompt its user. */
export function connectSender(
  wallet: ClaimWallet,
  publicClient: RpcClient,
  chainId: number,
): Promise<Sender> {
  if ('provider' in wallet) return connectEthers(wallet, chainId)
  if (!('request' in wallet)) {
    return connectViem(createClient({ account: wallet, transport: custom(publicClient) }), chainId)
  }
  // A wallet client goes through a new client too, so that only its account and transport matter.
  const { account } = wallet as { account?: Account }
  return connectViem(createClient({ account, transport: custom(wallet, { retryCount: 0 }) }), chainId)
}

async function connectViem(client: Client, chainId: number): Promise<Sender> {
  const account = client.account ?? (await getAddresses(client))[0] ?? (await requestAddresses(client))[0]
  if (!account) throw new InvalidInputError('The wallet has no account. Unlock it and connect one.')
  if ((await getChainId(client)) !== chainId) {
    // Whether it is declined or not supported, the check below says what to do.
    await switchChain(client, { id: chainId }).catch(() => {})
    const found = await getChainId(client)
    if (found !== chainId) throw new ChainMismatchError('wallet', found, chainId)
  }
  // With a chain, viem checks the wallet's once more and names it in the request.
  const nativeCurrency = { name: 'Ether', symbol: 'ETH', decimals: 18 }
  const chain = { id: chainId, name: `chain ${chainId}`, nativeCurrency, rpcUrls: { default: { http: [] } } }
  return {
    address: typeof account === 'string' ? account : account.address,
    send: (transaction) => sendTransaction(client, { ...transaction, account, chain }),
  }
}

async function connectEthers(signer: EthersSigner, chainId: number): Promise<Sender> {
  if (!signer.provider) throw new InvalidInputError('The ethers signer has no provider. Connect it to one.')
  const found = Number((await signer.provider.getNetwork()).chainId)
  if (found !== chainId) throw new ChainMismatchError('wallet', found, chainId)
  return {
    address: (await signer.getAddress()) as Address,
    send: async (transaction) => (await signer.sendTransaction({ ...transaction, chainId })).hash as Hex,
  }
}
