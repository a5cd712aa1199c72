import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote, toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { knownBridges } from '@attestream/sdk/truf'
import type { Address } from 'viem'

/**
 * How a contract pays: `truf` by `withdraw`, as TRUF's bridges and `TrufBridge` do; `reward-distributor` by
 * the legacy `claimReward`, with a poster fee; `claim-withdrawal` by `claimWithdrawal`.
 */
export type BridgeKind = 'truf' | 'reward-distributor' | 'claim-withdrawal'

/** Where claims may be sent. For TRUF's own bridges, `id` is enough. */
export type BridgeOptions = {
  /** The bridge's name on TN, such as `eth_truf`. */
  id: string
  chainId?: number | undefined
  address?: string | undefined
  kind?: BridgeKind | undefined
  /** The signers of a contract that has no `getSignerStatus`. By default every signature is sent. */
  signers?: readonly string[] | undefined
  /** The most to pay a `reward-distributor`'s poster for one claim. Default 0.01 ETH. */
  maxPosterFeeWei?: bigint | undefined
  /** Where a search of `Withdraw` logs stops. By default it covers the last 10,000 blocks. */
  fromBlock?: bigint | undefined
}

/** A bridge with its defaults filled in. */
export type Bridge = {
  id: string
  chainId: number
  address: Address
  kind: BridgeKind
  signers: Address[] | undefined
  maxPosterFeeWei: bigint
  fromBlock: bigint | undefined
}

export function resolveBridge(options: BridgeOptions): Bridge {
  const { id, signers, maxPosterFeeWei = 10n ** 16n, fromBlock } = options
  // Half a default would pair a real escrow's address with another chain.
  const usesDefaults = options.address === undefined && Object.hasOwn(knownBridges, id)
  const known = usesDefaults ? knownBridges[id as keyof typeof knownBridges] : undefined
  const { chainId = known?.chainId, address = known?.escrow } = options
  if (!chainId || !address || (known && known.chainId !== chainId)) {
    throw new InvalidInputError(
      `The bridge ${quote(id)} is not one of TRUF's own. Give its chainId and address.`,
    )
  }
  return {
    id,
    chainId,
    address: toChecksumAddress(address),
    kind: options.kind ?? (known?.custodial ? 'reward-distributor' : 'truf'),
    signers: signers?.map(toChecksumAddress),
    maxPosterFeeWei,
    fromBlock,
  }
}
