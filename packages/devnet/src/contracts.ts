import { AttestreamError } from '@attestream/attestation-verifier'
import {
  batchClaimerAbi,
  batchClaimerBytecode,
  trufBridgeAbi,
  trufBridgeBytecode,
  trufFeedsAbi,
  trufFeedsBytecode,
  verifiedPublisherAbi,
  verifiedPublisherBytecode,
} from '@attestream/contracts'
import { testTokenAbi, testTokenBytecode } from '@attestream/contracts/testing'
import {
  type Address,
  encodeDeployData,
  encodeFunctionData,
  getAddress,
  getContractAddress,
  type Hex,
} from 'viem'
import { devnetAccounts } from './accounts.ts'
import type { EvmChain } from './evm/index.ts'
import type { SomniaChain } from './somnia/index.ts'
import { type BridgeId, type NetworkNames, type Token, tokens } from './truf/bridge/tokens.ts'

/** A bridge contract and the test token that it holds, which anyone may mint. */
export type DevnetBridge = { bridge: Address; token: Address; decimals: number }

/** The contracts on the EVM chain. */
export type EvmContracts<Names extends NetworkNames = NetworkNames> = {
  trufFeeds: Address
  batchClaimer: Address
  bridges: Record<BridgeId<Names>, DevnetBridge>
}

/** The contracts on the local Somnia. */
export type SomniaContracts = { trufFeeds: Address; verifiedPublisher: Address; streams: Address }

type Receipt = { status: Hex; contractAddress: Address | null }

const owner = devnetAccounts[0].address

/** Each escrow's reserve, in whole tokens: far more than any balance on TN. */
const RESERVE_TOKENS = 10n ** 15n

/** Enough for any of these transactions. Giving it saves an estimate for each. */
const GAS: Hex = '0x800000'

/** Where a bridge and its token are, or would be with the EVM chain switched off: the owner's first four deployments. */
export function bridgeAddresses(names: NetworkNames, token: Token): DevnetBridge {
  const index = tokens[names].findIndex(({ id }) => id === token.id)
  const deployment = (nonce: number): Address => getContractAddress({ from: owner, nonce: BigInt(nonce) })
  return {
    bridge: deployment(index),
    token: deployment(tokens[names].length + index),
    decimals: token.decimals,
  }
}

export async function deployEvmContracts(
  evm: EvmChain,
  names: NetworkNames,
  signer: Address,
): Promise<EvmContracts> {
  const planned = tokens[names].map((token) => ({ ...token, ...bridgeAddresses(names, token) }))
  for (const { token } of planned) {
    const args = [owner, token, [signer], 1n] as const
    await deploy(evm, encodeDeployData({ abi: trufBridgeAbi, bytecode: trufBridgeBytecode, args }))
  }
  for (const { symbol, decimals } of planned) {
    const args = [`Test ${symbol}`, symbol, decimals] as const
    await deploy(evm, encodeDeployData({ abi: testTokenAbi, bytecode: testTokenBytecode, args }))
  }
  for (const { bridge, token, decimals } of planned) {
    const args = [bridge, RESERVE_TOKENS * 10n ** BigInt(decimals)] as const
    await send(evm, {
      to: token,
      data: encodeFunctionData({ abi: testTokenAbi, functionName: 'mint', args }),
    })
  }
  const bridges = Object.fromEntries(tokens[names].map((token) => [token.id, bridgeAddresses(names, token)]))
  return {
    trufFeeds: await deployFeeds(evm, signer),
    batchClaimer: await deploy(
      evm,
      encodeDeployData({ abi: batchClaimerAbi, bytecode: batchClaimerBytecode }),
    ),
    bridges: bridges as EvmContracts['bridges'],
  }
}

export async function deploySomniaContracts(somnia: SomniaChain, signer: Address): Promise<SomniaContracts> {
  const streams = somnia.streamsAddress
  const args = [owner, [signer], streams] as const
  const publisher = encodeDeployData({ abi: verifiedPublisherAbi, bytecode: verifiedPublisherBytecode, args })
  return {
    trufFeeds: await deployFeeds(somnia, signer),
    verifiedPublisher: await deploy(somnia, publisher),
    streams,
  }
}

function deployFeeds(chain: EvmChain, signer: Address): Promise<Address> {
  return deploy(
    chain,
    encodeDeployData({ abi: trufFeedsAbi, bytecode: trufFeedsBytecode, args: [owner, [signer]] }),
  )
}

async function deploy(chain: EvmChain, data: Hex): Promise<Address> {
  const { contractAddress } = await send(chain, { data })
  return getAddress(contractAddress ?? '')
}

async function send(chain: EvmChain, call: { to?: Address; data: Hex }): Promise<Receipt> {
  const hash = await chain.request({
    method: 'eth_sendTransaction',
    params: [{ ...call, from: owner, gas: GAS }],
  })
  const readReceipt = async (): Promise<Receipt | null> =>
    (await chain.request({ method: 'eth_getTransactionReceipt', params: [hash] })) as Receipt | null
  // A chain that mines on an interval is not waited for.
  const receipt = (await readReceipt()) ?? (await chain.request({ method: 'evm_mine' }).then(readReceipt))
  if (receipt?.status === '0x1') return receipt
  throw new AttestreamError(
    'DEVNET_SETUP',
    `The devnet could not set up its contracts on ${chain.chain.name}.`,
  )
}
