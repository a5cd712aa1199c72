import { readFileSync } from 'node:fs'
import { actionIds, type Query } from '@attestream/attestation-verifier'
import { parseDecimal } from '@attestream/attestation-verifier/codec'
import { BaseError, ContractFunctionRevertedError, stringToHex } from 'viem'

/** The members of `Reader` in harness/LibraryReader.sol. */
export const readers = { point: 0, outcome: 1, series: 2 }

export function readerOf(query: Query) {
  return 'timestamp' in query ? readers.outcome : readers.point
}

const paramOrder = [
  'before',
  'after',
  'timestamp',
  'from',
  'to',
  'threshold',
  'min',
  'max',
  'target',
  'tolerance',
  'frozenAt',
]

/** A query as the `Query` struct. */
export function toStruct(query: Query) {
  const params = paramOrder
    .filter((name) => name in query)
    .map((name) => query[name] ?? -(2n ** 255n))
    .map((value) => (typeof value === 'string' ? parseDecimal(value, 18) : value))
  return {
    provider: query.provider,
    stream: stringToHex(query.stream),
    action: actionIds[query.action],
    params,
  }
}

/** What a call returned, or the name of the custom error that it threw. Any other failure is rethrown. */
export async function verdictOf(call: Promise<unknown>) {
  try {
    return await call
  } catch (error) {
    const revert =
      error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError)
    const name = (revert as ContractFunctionRevertedError)?.data?.errorName
    if (!name || name === 'Panic' || name === 'Error') throw error
    return name
  }
}

export function readFixture(path: string) {
  return JSON.parse(readFileSync(new URL(`../../../../tests/fixtures/${path}`, import.meta.url), 'utf8'))
}
