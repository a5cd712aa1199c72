import { TransactionFailedError } from '@attestream/sdk/truf'
import { BaseError, ContractFunctionRevertedError, HttpRequestError } from 'viem'

/** The name of the custom error with which a contract refused, if that is what happened. */
export function getRevertName(error: unknown): string | undefined {
  const revert =
    error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError)
  return revert instanceof ContractFunctionRevertedError
    ? (revert.data?.errorName ?? revert.signature)
    : undefined
}

/** An error in a visitor's words, where the libraries speak to programmers. */
export function describeError(error: Error): string {
  const revertName = getRevertName(error)
  if (revertName) return `The contract refused with ${revertName}.`
  if (error instanceof TransactionFailedError)
    return `${error.log.replace(/^ERROR: |\.$/g, '')}. Nothing was paid.`
  if (!(error instanceof BaseError)) return error.message
  return error.walk((cause) => cause instanceof HttpRequestError)
    ? 'The chain did not answer. Check the connection.'
    : error.shortMessage
}
