import { AttestreamError } from '@attestream/attestation-verifier'
import type { Address, Hex } from 'viem'

/** A proof names a chain or contract other than the configured one. */
export class UnexpectedBridgeError extends AttestreamError {
  override readonly name = 'UnexpectedBridgeError'
  constructor(named: { chainId: number; contract: Address }, bridge: { chainId: number; address: Address }) {
    super(
      'UNEXPECTED_BRIDGE',
      `The proof names ${named.contract} on chain ${named.chainId}, but the bridge is ${bridge.address} on chain ${bridge.chainId}. Check the bridge's settings and the node.`,
    )
  }
}

/** The client or the wallet is connected to another chain than the bridge's. */
export class ChainMismatchError extends AttestreamError {
  override readonly name = 'ChainMismatchError'
  constructor(who: string, found: number, expected: number) {
    super('CHAIN_MISMATCH', `The ${who} is on chain ${found}. Switch it to the bridge's chain, ${expected}.`)
  }
}

/** The bridge's address holds no contract, so a call to it would succeed and pay nothing. */
export class BridgeNotDeployedError extends AttestreamError {
  override readonly name = 'BridgeNotDeployedError'
  constructor(address: Address) {
    super('BRIDGE_NOT_DEPLOYED', `There is no bridge of this kind at ${address}. Check the address and kind.`)
  }
}

/** The EVM chain could not be read, so nothing is known about the withdrawal. */
export class ChainReadError extends AttestreamError {
  override readonly name = 'ChainReadError'
  constructor(method: string, reason: string, cause: unknown) {
    super('CHAIN_READ_FAILED', `The EVM node failed on ${method} (${reason}). Try again.`, { cause })
  }
}

/** The bridge rejects the claim. `hash` is set if that happened on chain and not in simulation. */
export class ClaimRevertedError extends AttestreamError {
  override readonly name = 'ClaimRevertedError'
  readonly hash: Hex | undefined
  constructor(reason: string, hash?: Hex) {
    super('CLAIM_REVERTED', `The bridge rejects the claim: ${reason}. The proof stays valid; claim it later.`)
    this.hash = hash
  }
}

/** The wallet did not send the claim, for instance because its user declined. */
export class ClaimNotSentError extends AttestreamError {
  override readonly name = 'ClaimNotSentError'
  constructor(reason: string, cause: unknown) {
    super('CLAIM_NOT_SENT', `The wallet failed to send the claim (${reason}). It is safe to try again.`, {
      cause,
    })
  }
}

/** A custodial bridge has not yet been given the epoch's root. */
export class RootNotPostedError extends AttestreamError {
  override readonly name = 'RootNotPostedError'
  constructor(root: Hex) {
    super('ROOT_NOT_POSTED', `The root ${root} has not been posted to the bridge. Wait for its poster.`)
  }
}

/** A custodial bridge asks more for its poster than is allowed. */
export class PosterFeeTooHighError extends AttestreamError {
  override readonly name = 'PosterFeeTooHighError'
  constructor(feeWei: bigint, maxWei: bigint) {
    super(
      'POSTER_FEE_TOO_HIGH',
      `The poster fee is ${feeWei} wei. To pay it, raise maxPosterFeeWei (${maxWei}).`,
    )
  }
}

/** The wallet's history has no such withdrawal. */
export class WithdrawalNotFoundError extends AttestreamError {
  override readonly name = 'WithdrawalNotFoundError'
  constructor(wallet: Address, what: string) {
    super('WITHDRAWAL_NOT_FOUND', `${wallet} has no ${what} on this bridge. Check the wallet and the bridge.`)
  }
}

/** The withdrawal that was awaited has been paid already. */
export class AlreadyClaimedError extends AttestreamError {
  override readonly name = 'AlreadyClaimedError'
  constructor(txHash: string) {
    super('ALREADY_CLAIMED', `The withdrawal ${txHash} has been paid. There is nothing left to do.`)
  }
}

/** The tokens have left TN, and the claim did not finish. Nothing is lost: do not withdraw again. */
export class ClaimIncompleteError extends AttestreamError {
  override readonly name = 'ClaimIncompleteError'
  /** The withdrawal's TN transaction. */
  readonly txHash: string
  constructor(txHash: string, cause: unknown) {
    super(
      'CLAIM_INCOMPLETE',
      `The withdrawal ${txHash} was made but is not yet claimed. Do not withdraw again: use waitForClaimable and claim. ${(cause as Error).message}`,
      { cause },
    )
    this.txHash = txHash
  }
}
