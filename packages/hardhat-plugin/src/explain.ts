import { AttestreamError } from '@attestream/attestation-verifier'
import { BaseError, ContractFunctionRevertedError } from 'viem'
import { TaskError } from './errors.ts'

/** Turns an expected failure into one that Hardhat prints in a line, rather than as a crash. Rethrows any other. */
export function toTaskError(error: unknown): TaskError {
  if (error instanceof AttestreamError) return new TaskError(error.code, error.message, error)
  if (!(error instanceof BaseError)) throw error

  const revert = error.walk((cause) => cause instanceof ContractFunctionRevertedError)
  if (revert instanceof ContractFunctionRevertedError && revert.data) {
    const { errorName, args = [] } = revert.data
    return new TaskError('REVERTED', `The contract refused with ${errorName}(${args.join(', ')}).`, error)
  }
  // viem's full message quotes the whole request.
  return new TaskError('CHAIN_ERROR', [error.shortMessage, error.details].filter(Boolean).join(' '), error)
}
