import { BaseError, ContractFunctionRevertedError } from 'viem'

/** The name of the custom error with which a contract refused, if that is what happened. */
export function getRevertName(error: unknown): string | undefined {
  const revert =
    error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError)
  return revert instanceof ContractFunctionRevertedError
    ? (revert.data?.errorName ?? revert.signature)
    : undefined
}

export function describeError(error: Error): string {
  const revertName = getRevertName(error)
  if (revertName) return `The contract refused with ${revertName}.`
  return error instanceof BaseError ? error.shortMessage : error.message
}
