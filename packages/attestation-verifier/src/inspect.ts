import { type ActionName, getActionName, isRetired } from './actions.ts'
import { parseAttestationUnverified } from './attestation.ts'
import type { Address, Hex } from './codec/bytes.ts'
import { decodeArgs } from './codec/value.ts'
import { recoverAddress } from './crypto/address.ts'
import { AttestreamError } from './errors.ts'
import type { Query } from './query.ts'
import { decodeQuery, readArgs } from './query-encoding.ts'
import { FrozenAtMismatchError } from './refusals.ts'
import { assertResultFits, decodeResult, type Result } from './result.ts'
import type { Arg } from './verify.ts'

/** What a payload claims. A part that cannot be read is `undefined`, and `problems` says why. */
export type Inspection = {
  /** Nearly any signature recovers to some address, so this proves nothing. */
  signer: Address | undefined
  height: bigint
  digest: Hex
  queryId: Hex
  provider: Address
  stream: string
  actionId: number
  action: ActionName | undefined
  args: Arg[] | undefined
  query: Query | undefined
  result: Result<bigint> | undefined
  /** The flaws that show without knowing the signers, the expected query or the time. */
  problems: AttestreamError[]
}

/** Decodes as much of a payload as can be read, for display. Only broken framing throws. */
export function inspectUnverified(payload: Uint8Array | Hex): Inspection {
  const attestation = parseAttestationUnverified(payload)
  const { height, digest, queryId, provider, stream, actionId } = attestation
  const problems: AttestreamError[] = []

  const signer = attempt(() => recoverAddress(digest, attestation.signature), problems)
  const args = attempt(() => decodeArgs(attestation.args, { lenient: true }), [])?.map(
    ({ value = null }) => value,
  )
  let query: Query | undefined
  if (isRetired(actionId)) attempt(() => readArgs(attestation), problems)
  else query = attempt(() => decodeQuery(attestation), problems)
  if (query && query.frozenAt !== null) problems.push(new FrozenAtMismatchError(query.frozenAt, null))
  const result = attempt(() => decodeResult(attestation.result), problems)
  if (result) attempt(() => assertResultFits(result, actionId), problems)

  const action = getActionName(actionId)
  return {
    signer,
    height,
    digest,
    queryId,
    provider,
    stream,
    actionId,
    action,
    args,
    query,
    result,
    problems,
  }
}

function attempt<value>(read: () => value, problems: AttestreamError[]): value | undefined {
  try {
    return read()
  } catch (error) {
    if (!(error instanceof AttestreamError)) throw error
    problems.push(error)
    return undefined
  }
}
