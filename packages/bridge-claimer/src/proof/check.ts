import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { recoverAddress, toChecksumAddress } from '@attestream/attestation-verifier/codec'
import {
  type Address,
  concat,
  encodeAbiParameters,
  type Hex,
  hashMessage,
  keccak256,
  zeroAddress,
  zeroHash,
} from 'viem'
import {
  InvalidMerkleProofError,
  RepeatedSignerError,
  TooFewSignersError,
  ZeroBlockHashError,
  ZeroRecipientError,
  ZeroThresholdError,
} from './errors.ts'
import type { WithdrawalProof } from './types.ts'

const leafTypes = [
  { type: 'address' },
  { type: 'uint256' },
  { type: 'address' },
  { type: 'bytes32' },
] as const

/** Whom to trust, and how many of them must have signed (1 by default). */
export type CheckProofOptions = { signers: readonly string[]; threshold?: number | undefined }

/** A proof's leaf, and its trusted signers in ascending order, each beside its signature. */
export type CheckedProof = { leaf: Hex; signers: Address[]; signatures: Hex[] }

/** Who signed an epoch, in the order served, and why any other signature could not be read. */
export type Votes = { signed: { signer: Address; signature: Hex }[]; unreadable: AttestreamError[] }

/**
 * Checks a proof's leaf, tree and signatures without a network. It cannot tell whether the proof has been
 * paid, or whether its contract is the one that you mean.
 */
export function checkProof(
  proof: WithdrawalProof,
  { signers, threshold = 1 }: CheckProofOptions,
): CheckedProof {
  const trusted = new Set(signers.map(toChecksumAddress))
  const leaf = checkLeaf(proof)
  return { leaf, ...selectSignatures(recoverVotes(proof), trusted, threshold) }
}

/** The hash that stands for a payment in its epoch's tree, and in the bridge's record of what it has paid. */
export function getLeaf(
  proof: Pick<WithdrawalProof, 'recipient' | 'amount' | 'contract' | 'blockHash'>,
): Hex {
  const { recipient, amount, contract, blockHash } = proof
  return keccak256(keccak256(encodeAbiParameters(leafTypes, [recipient, amount, contract, blockHash])))
}

/** Returns the leaf, once it is known to be payable and under the proof's root. */
export function checkLeaf(proof: WithdrawalProof): Hex {
  if (proof.recipient === zeroAddress) throw new ZeroRecipientError()
  if (proof.blockHash === zeroHash) throw new ZeroBlockHashError()
  const leaf = getLeaf(proof)
  const root = proof.path.reduce(
    (node, sibling) => keccak256(concat(node < sibling.toLowerCase() ? [node, sibling] : [sibling, node])),
    leaf,
  )
  if (root !== proof.root.toLowerCase()) throw new InvalidMerkleProofError(proof.recipient)
  return leaf
}

export function recoverVotes({ root, blockHash, signatures }: WithdrawalProof): Votes {
  const digest = hashMessage({ raw: keccak256(concat([root, blockHash])) })
  const votes: Votes = { signed: [], unreadable: [] }
  for (const signature of signatures) {
    try {
      votes.signed.push({ signer: recoverAddress(digest, signature), signature })
    } catch (error) {
      if (!(error instanceof AttestreamError)) throw error
      votes.unreadable.push(error)
    }
  }
  return votes
}

/** Nodes have served stray signatures beside good ones, so those matter only when the rest are too few. */
export function selectSignatures(
  { signed, unreadable }: Votes,
  trusted: ReadonlySet<Address>,
  threshold: number,
): Omit<CheckedProof, 'leaf'> {
  if (threshold === 0) throw new ZeroThresholdError()
  if (!Number.isInteger(threshold) || threshold < 0) {
    throw new InvalidInputError(`The threshold must be a whole number of signers, not ${threshold}.`)
  }
  const counted = signed.filter(({ signer }) => trusted.has(signer))
  const bySigner = new Map(counted.map(({ signer, signature }) => [signer, signature]))
  if (bySigner.size >= threshold) {
    const sorted = [...bySigner].sort(([a], [b]) => (BigInt(a) < BigInt(b) ? -1 : 1))
    return { signers: sorted.map(([signer]) => signer), signatures: sorted.map(([, signature]) => signature) }
  }
  const repeat = counted.find(
    ({ signer }, index) => counted.findIndex((vote) => vote.signer === signer) < index,
  )
  if (repeat) throw new RepeatedSignerError(repeat.signer, threshold)
  const strangers = signed.map(({ signer }) => signer).filter((signer) => !trusted.has(signer))
  throw unreadable[0] ?? new TooFewSignersError(bySigner.size, threshold, strangers)
}
