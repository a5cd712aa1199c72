import { AttestreamError } from '@attestream/attestation-verifier'
import {
  BaseError,
  ContractFunctionExecutionError,
  ContractFunctionRevertedError,
  ContractFunctionZeroDataError,
} from 'viem'
import { TaskError } from './errors.ts'

/** What to do about the refusals that an ordinary mistake leads to. */
const advice: Record<string, string> = {
  OwnableUnauthorizedAccount: "Send from the contract's owner.",
  FeedEmpty: 'The feed has no round yet. Run "attestream feed push".',
  FeedStale: 'Its latest event is older than --max-age.',
  UpdateReplayed: 'The feed has this attestation already.',
  UpdateOutdated: 'The feed has a later answer already.',
  WrongSigner: 'If that is the TN leader, run "attestream signer add", then resume with --request.',
  RevokedSigner: 'A revoked key is never trusted again.',
  SignerOutsideHeights: 'That signer is retired, or trusted only from a later height.',
  SignerNotListed: 'It was never added, or is revoked. Check --address.',
  EmptyHeightRange: '--to-height is below the height from which the signer is trusted.',
}

/** Turns an expected failure into one that Hardhat prints in a line, rather than as a crash. Rethrows any other. */
export function toTaskError(error: unknown): TaskError {
  if (error instanceof AttestreamError) return new TaskError(error.code, error.message, error)
  if (isOutOfFunds(error)) {
    return new TaskError(
      'NO_GAS',
      'The sending account cannot pay for the gas. Fund it, and run this again.',
      error,
    )
  }
  if (error instanceof BaseError) return fromViem(error)
  if (!isProviderError(error)) throw error
  return new TaskError(
    'CHAIN_ERROR',
    `${error.message.replace(/\.$/, '')}. Check the network's URL and node.`,
    error,
  )
}

/** Whether a node turned a transaction away for its sender's balance. Nodes share no code for that. */
export function isOutOfFunds(error: unknown): error is Error {
  return (
    (error instanceof BaseError || isProviderError(error)) &&
    /insufficient (funds|balance)|enough funds/i.test(error.message)
  )
}

/** Hardhat does not export the class of these, and prints them as crashes. */
function isProviderError(error: unknown): error is Error {
  return error instanceof Error && 'code' in error && typeof error.code === 'number'
}

function fromViem(error: BaseError): TaskError {
  const refusal = error.walk(
    (cause) =>
      cause instanceof ContractFunctionRevertedError || cause instanceof ContractFunctionZeroDataError,
  )
  if (refusal instanceof ContractFunctionRevertedError && refusal.data) {
    const { errorName, args = [] } = refusal.data
    const message = `The contract refused with ${errorName}(${args.join(', ')}). ${advice[errorName] ?? ''}`
    return new TaskError('REVERTED', message.trim(), error)
  }
  // Our contracts name every refusal, so a call that fails without a word has reached some other contract.
  const isSilent =
    refusal instanceof ContractFunctionRevertedError
      ? (refusal.raw ?? '0x') === '0x' && !isNodeFault(error)
      : refusal
  if (isSilent && error instanceof ContractFunctionExecutionError) {
    return new TaskError(
      'WRONG_CONTRACT',
      `The contract at ${error.contractAddress} does not answer ${error.functionName}. Check the address.`,
      error,
    )
  }
  // viem's full message quotes the whole request.
  return new TaskError('CHAIN_ERROR', [error.shortMessage, error.details].filter(Boolean).join(' '), error)
}

/** viem reports a node's internal error as a revert too. */
function isNodeFault({ details }: BaseError): boolean {
  return !/revert/i.test(details)
}
