import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal, quote } from '@attestream/attestation-verifier/codec'
import { type KnownBridge, knownBridges, RpcError, type TrufClient } from '@attestream/sdk/truf'

/** A bridge's token on the node at hand, with decimals as that node reports them. */
export type Token = Pick<KnownBridge, 'symbol' | 'decimals' | 'withdrawalFee'> & {
  bridge: string
  chain: string
}

export const bridgeHelp = "the bridge, such as eth_usdc (default: the node's TRUF bridge)"

function toToken(bridge: string, { chain, decimals }: { chain: string; decimals: number | null }): Token {
  const known = Object.entries(knownBridges).find(([id]) => id === bridge)?.[1]
  const scale = decimals ?? known?.decimals
  if (scale === undefined)
    throw new InvalidInputError(`The bridge ${quote(bridge)} has not synced. Try again later.`)
  return {
    bridge,
    chain,
    decimals: scale,
    symbol: known?.symbol ?? bridge,
    withdrawalFee: known?.withdrawalFee ?? 0n,
  }
}

async function findNamed(client: TrufClient, bridge: string, signal: AbortSignal): Promise<Token> {
  try {
    return toToken(bridge.toLowerCase(), await client.getBridgeInfo(bridge, { signal }))
  } catch (error) {
    if (!(error instanceof RpcError && error.message.includes('unknown action'))) throw error
    const known = (await client.getBridges({ signal })).map(({ id }) => id)
    const fix = known.length > 0 ? `Choose from: ${known.join(', ')}.` : 'Check the name and the endpoint.'
    throw new InvalidInputError(`The node has no bridge ${quote(bridge)}. ${fix}`)
  }
}

/** The token of the bridge that was named, or else those of every known bridge on the node, its fee token first. */
export async function findTokens(
  client: TrufClient,
  bridge: string | undefined,
  signal: AbortSignal,
): Promise<[Token, ...Token[]]> {
  if (bridge) return [await findNamed(client, bridge, signal)]
  const [first, ...others] = (await client.getBridges({ signal })).map((info) => toToken(info.id, info))
  if (!first)
    throw new InvalidInputError("The node has none of TRUF's known bridges. Name one with --bridge.")
  return [first, ...others]
}

export function formatAmount(baseUnits: bigint | string, { decimals }: Token): string {
  return formatDecimal(BigInt(baseUnits), decimals)
}
