import type { Address, Hex } from 'viem'

/** The evidence that pays one recipient everything withdrawn to them in one epoch. */
export type WithdrawalProof = {
  /** The EVM chain that the node names. No signature covers it. */
  chainId: number
  /** The bridge contract that pays. */
  contract: Address
  recipient: Address
  /** In the token's base units. */
  amount: bigint
  /** The TN block that closed the epoch. */
  blockHash: Hex
  /** That block's height, when the source gives it. */
  closedAtHeight?: number
  root: Hex
  /** The sibling hashes from the leaf up to the root. */
  path: Hex[]
  /** The validators' signatures, each `r ‖ s ‖ v`. */
  signatures: Hex[]
}
