import type { Hex } from '@attestream/attestation-verifier'
import { createHardhatRuntimeEnvironment } from 'hardhat/hre'
import {
  type Abi,
  type Account,
  type Address,
  type Chain,
  type Client,
  createWalletClient,
  custom,
  type GetContractReturnType,
  getAddress,
  getContract,
  type PublicActions,
  publicActions,
  type TestActions,
  type Transport,
  testActions,
  type WalletActions,
} from 'viem'
import { hardhat } from 'viem/chains'

type ChainClient = Client<Transport, Chain, Account> &
  PublicActions<Transport, Chain, Account> &
  WalletActions<Chain, Account> &
  TestActions

/** An in-process chain, with a client that sends from its first account. */
export type LocalChain = {
  client: ChainClient
  deploy<const abi extends Abi>(
    abi: abi,
    bytecode: Hex,
    args?: readonly unknown[],
  ): Promise<GetContractReturnType<abi, ChainClient, Address>>
}

/** The time of a new chain's first block, in Unix seconds. */
export const startSeconds = 1_800_000_000

/** Starts a chain under Prague's rules, which the gas baselines were measured with. */
export async function startChain(hardfork = 'prague'): Promise<LocalChain> {
  const { network } = await createHardhatRuntimeEnvironment({
    networks: { default: { type: 'edr-simulated', hardfork, initialDate: new Date(startSeconds * 1000) } },
  })
  const { provider } = await network.create()
  const [account] = (await provider.request({ method: 'eth_accounts' })) as [Address]
  const client = createWalletClient({
    account,
    chain: hardhat,
    transport: custom(provider, { retryCount: 0 }),
  })
    .extend(publicActions)
    .extend(testActions({ mode: 'hardhat' })) as unknown as ChainClient

  return {
    client,
    async deploy(abi, bytecode, args = []) {
      const hash = await client.deployContract({ abi: abi as Abi, bytecode, args })
      const { contractAddress } = await client.getTransactionReceipt({ hash })
      return getContract({ abi, address: getAddress(contractAddress as Address), client })
    },
  }
}
