import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import type { Address } from 'viem'

/** A proof file or a node's row is not a withdrawal proof. */
export class MalformedProofError extends InvalidInputError {
  override readonly name = 'MalformedProofError'
}

/** The leaf is not in the tree that the validators signed. */
export class InvalidMerkleProofError extends AttestreamError {
  override readonly name = 'InvalidMerkleProofError'
  constructor(recipient: Address) {
    super(
      'INVALID_MERKLE_PROOF',
      `The proof for ${recipient} does not lead to its root: its recipient, amount, contract, block hash or path is wrong. Fetch it again.`,
    )
  }
}

/** Fewer trusted validators signed than are required. */
export class TooFewSignersError extends AttestreamError {
  override readonly name = 'TooFewSignersError'
  constructor(found: number, threshold: number, strangers: readonly Address[]) {
    const others = strangers.length > 0 ? ` Not trusted: ${strangers.slice(0, 5).join(', ')}.` : ''
    super(
      'TOO_FEW_SIGNERS',
      `The proof has ${found} of the ${threshold} trusted signatures that it needs.${others} Check the signer set: the node never signs an epoch again.`,
    )
  }
}

/** The threshold is reached only by counting one validator twice. */
export class RepeatedSignerError extends AttestreamError {
  override readonly name = 'RepeatedSignerError'
  constructor(signer: Address, threshold: number) {
    super(
      'REPEATED_SIGNER',
      `${signer} signed more than once. The proof needs ${threshold} different signers.`,
    )
  }
}

/** A threshold of zero would accept a proof that nobody signed. */
export class ZeroThresholdError extends AttestreamError {
  override readonly name = 'ZeroThresholdError'
  constructor() {
    super('ZERO_THRESHOLD', 'A threshold of zero accepts unsigned proofs. Require at least one signer.')
  }
}

/** Tokens sent to the zero address are lost, and its `Withdraw` event makes TN's nodes fail. */
export class ZeroRecipientError extends AttestreamError {
  override readonly name = 'ZeroRecipientError'
  constructor() {
    super('ZERO_RECIPIENT', 'The recipient is the zero address, which cannot be paid. Use a real address.')
  }
}

/** No TN block has a zero hash, and a `Withdraw` event with one makes TN's nodes fail. */
export class ZeroBlockHashError extends AttestreamError {
  override readonly name = 'ZeroBlockHashError'
  constructor() {
    super('ZERO_BLOCK_HASH', "The proof's block hash is zero, which no TN block has. Fetch it again.")
  }
}
