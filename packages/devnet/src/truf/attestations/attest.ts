import { AttestreamError } from '@attestream/attestation-verifier'
import { concat, decodeArgs, encodeArgs, uintBE, type Value } from '@attestream/attestation-verifier/codec'
import { encodeAbiParameters, hexToBytes } from 'viem'
import { sha256 } from '../chain/signatures.ts'
import type { Context, Row } from '../engine/action.ts'
import { EngineError } from '../engine/errors.ts'
import { invoke } from '../engine/invoke.ts'
import { toArgument } from '../engine/values.ts'

/** A request, with its answer. */
export type Attestation = {
  txId: string
  /** Covers all but the height and the result, so identical requests share it. */
  hash: Uint8Array
  requester: string
  provider: string
  stream: string
  /** The payload without its signature. */
  canonical: Uint8Array
  /** What the action answered: no rows if it failed. */
  rows: Row[]
  height: bigint
  signed?: { height: bigint; signature: Uint8Array }
}

/** A query as the requester labels it. The node never compares the labels with `args`. */
export type LabelledQuery = { provider: Uint8Array; stream: Uint8Array; actionId: number; args: Uint8Array }

const VERSION_AND_ALGORITHM = Uint8Array.of(1, 0)
const MAX_RANGE_SECONDS = 7_776_000n

/** The hash that names a request, and a market. */
export function requestHash(query: LabelledQuery): Uint8Array {
  return sha256(concat([VERSION_AND_ALGORITHM, encodeLabelledQuery(query)]))
}

/** Runs a query and lays out the payload to sign. A failed query gives an empty result, not an error. */
export function answerQuery(
  context: Context,
  action: string,
  request: LabelledQuery,
): Pick<Attestation, 'hash' | 'canonical' | 'rows'> {
  const { actionId } = request
  if (actionId <= 3) {
    throw new EngineError(
      `action ${actionId} not allowed for attestation: use get_last_record, get_first_record, get_high_value, get_low_value, or binary actions`,
    )
  }
  const given = explain('failed to decode action args', () => decodeArgs(request.args, { lenient: true }))
  if (actionId >= 10) checkRange(given)
  const values = actionId <= 5 ? withCacheOff(given) : given
  const query = actionId <= 5 ? { ...request, args: encodeArgs(values) } : request
  const { rows } = explain(`action '${action}' call failed`, () =>
    invoke(context, { namespace: 'main', action }, values.map(toArgument)),
  )
  const body = [uintBE(context.height, 8), encodeLabelledQuery(query), withLength(encodeRows(rows))]
  return { hash: requestHash(query), canonical: concat([VERSION_AND_ALGORITHM, ...body]), rows }
}

function explain<Result>(reason: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw error instanceof AttestreamError ? new EngineError(`${reason}: ${error.message}`) : error
  }
}

/** The node overwrites the last argument that was sent, whichever that is, and re-encodes the rest. */
function withCacheOff(values: Value[]): Value[] {
  return values.map((value, index): Value => {
    if (index === values.length - 1) return { type: 'bool', value: false }
    return value.value === null ? { type: 'null' } : value
  })
}

function checkRange(values: Value[]): void {
  if (values.length < 4)
    throw new EngineError(`attestation action requires at least 4 args, got ${values.length}`)
  const [from, to] = [values[2]?.value, values[3]?.value]
  if (typeof from !== 'bigint' || typeof to !== 'bigint') {
    throw new EngineError(
      "get_high_value/get_low_value attestation actions require both 'from' and 'to' parameters",
    )
  }
  if (from > to) {
    throw new EngineError(
      `attestation date range invalid: 'from' (${from}) must be less than or equal to 'to' (${to})`,
    )
  }
  if (to - from > MAX_RANGE_SECONDS) {
    throw new EngineError(
      `attestation date range of ${to - from} seconds exceeds maximum of ${MAX_RANGE_SECONDS} seconds (90 days)`,
    )
  }
}

function encodeLabelledQuery({ provider, stream, actionId, args }: LabelledQuery): Uint8Array {
  return concat([withLength(provider), withLength(stream), uintBE(actionId, 2), withLength(args)])
}

function withLength(bytes: Uint8Array): Uint8Array {
  return concat([uintBE(bytes.length, 4), bytes])
}

/** The shape of the rows picks the encoding, so a failed yes-or-no query comes out as empty points. */
function encodeRows(rows: Row[]): Uint8Array {
  const outcome = rows[0]?.result
  if (typeof outcome === 'boolean') return uintBE(Number(outcome), 32)
  const times = rows.map((row) => row.event_time as bigint)
  if (times.some((time) => time < 0n)) throw new EngineError('timestamp cannot be negative')
  const values = rows.map((row) => row.value as bigint)
  return hexToBytes(encodeAbiParameters([{ type: 'uint256[]' }, { type: 'int256[]' }], [times, values]))
}
