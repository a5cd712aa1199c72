import { lastRecordQuery } from '@attestream/attestation-verifier'
import { getRegisterFeedArgs, trufFeedsAbi, verifiedPublisherAbi } from '@attestream/contracts'
import type { Devnet, EvmChain } from '@attestream/devnet'
import type { RelayConfig } from '@attestream/relay'
import { type Address, encodeFunctionData, type Hex } from 'viem'

/** Registers each stream as a feed on both targets, and returns a config that leaves every interval at its default. */
export async function registerFeeds(
  devnet: Devnet,
  streams: string[],
  database: string,
): Promise<RelayConfig> {
  const { accounts, truf, evm, somnia, contracts } = devnet
  const provider = accounts[1].address
  const { verifiedPublisher } = contracts.somnia
  const send = (chain: EvmChain, to: Address, data: Hex): Promise<unknown> =>
    chain.request({
      method: 'eth_sendTransaction',
      params: [{ from: accounts[0].address, to, data, gas: '0x200000' }],
    })

  const feeds: RelayConfig['feeds'] = {}
  for (const stream of streams) {
    const args = getRegisterFeedArgs(lastRecordQuery({ provider, stream }))
    const functionName = 'registerFeed'
    await send(evm, contracts.trufFeeds, encodeFunctionData({ abi: trufFeedsAbi, functionName, args }))
    await send(
      somnia,
      verifiedPublisher,
      encodeFunctionData({ abi: verifiedPublisherAbi, functionName, args: [args[0]] }),
    )
    feeds[stream] = { source: { type: 'truf', provider, stream }, targets: ['feeds', 'streams'] }
  }
  return {
    version: 1,
    database,
    log: { level: 'warn' },
    truf: { endpoint: truf.url, signer: truf.signer, dailyBudgetTruf: '1000000' },
    chains: {
      evm: { chainId: evm.chainId, rpcUrls: [evm.url] },
      somnia: { chainId: somnia.chainId, rpcUrls: [somnia.url] },
    },
    targets: {
      feeds: { type: 'feeds', chain: 'evm', address: contracts.trufFeeds },
      streams: { type: 'streams', chain: 'somnia', verifiedPublisher },
    },
    feeds,
  }
}
