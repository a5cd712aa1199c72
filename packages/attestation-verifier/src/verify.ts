import { type ActionName, getActionName, isRetired } from './actions.ts'
import { parseAttestationUnverified } from './attestation.ts'
import { assertHeightWithin, assertTimeWithin, type Bounds } from './bounds.ts'
import type { Address, Hex } from './codec/bytes.ts'
import type { Value } from './codec/value.ts'
import { normalizeAddress, recoverAddress } from './crypto/address.ts'
import { InvalidInputError } from './errors.ts'
import { type OutcomeQuery, type PointQuery, type Query, toStreamId, toUnsigned } from './query.ts'
import { getField, getFieldNames, readArgs, toQuery } from './query-encoding.ts'
import { FrozenAtMismatchError, QueryMismatchError, RetiredActionError } from './refusals.ts'
import { assertResultFits, decodeResult, type Point, type Result } from './result.ts'
import { assertTrusted, type Signer, toSignerEntries } from './signers.ts'

/** An argument as the requester wrote it. */
export type Arg = Exclude<Value['value'], undefined>

/** An attestation that passed every check. */
export type VerifiedAttestation<result extends Result = Result> = {
  signer: Address
  /** The TN block that ran the query. */
  height: bigint
  /** The SHA-256 that was signed. Key on this, never on the signature. */
  digest: Hex
  queryId: Hex
  provider: Address
  stream: string
  action: ActionName
  args: Arg[]
  /** What was asked. The retired actions, ids 1-3, have no typed form. */
  query: Query | undefined
  result: result
}

/** Whom to trust, and within which bounds. */
export type TrustOptions = Bounds & { signers: readonly Signer[] }

/** What {@link verifyAttestation} takes: the expected query, by its meaning or by the hash of its exact bytes. */
export type VerifyOptions = TrustOptions &
  ({ query: Query; queryId?: undefined } | { queryId: Hex; query?: undefined })

/** The parts of a query that a caller may hold an attestation to, one by one. */
export type QueryPins = {
  provider?: string | undefined
  stream?: string | undefined
  action?: ActionName | undefined
  queryId?: Hex | undefined
  /** Left out, the query must have no cut-off. */
  frozenAt?: number | bigint | undefined
}

type Asked = Omit<VerifiedAttestation, 'result'>

// Where the retired actions take it.
const retiredFrozenAtIndex = 4

/**
 * Checks that a trusted signer attested exactly the expected query, and returns its result.
 *
 * @example
 * const { result } = verifyAttestation(payload, {
 *   signers: [leader],
 *   query: lastRecordQuery({ provider, stream }),
 *   nowSeconds: Math.floor(Date.now() / 1000),
 *   maxAgeSeconds: 3600,
 * })
 * result.points[0].value // '301.125'
 */
export function verifyAttestation(
  payload: Uint8Array | Hex,
  options: TrustOptions & { query: PointQuery },
): VerifiedAttestation<{ points: [Point] }>
export function verifyAttestation(
  payload: Uint8Array | Hex,
  options: TrustOptions & { query: OutcomeQuery },
): VerifiedAttestation<{ outcome: boolean }>
export function verifyAttestation(payload: Uint8Array | Hex, options: VerifyOptions): VerifiedAttestation
export function verifyAttestation(payload: Uint8Array | Hex, options: VerifyOptions): VerifiedAttestation {
  const { query, queryId } = { ...options }
  if (!query === !queryId) {
    throw new InvalidInputError(
      'Pass either `query` or `queryId`. A signature alone proves little: TN signs any query that is paid for.',
    )
  }
  return verify(payload, options, (asked) => {
    if (query) assertSameQuery(asked, query)
    else assertSame('query id', asked.queryId, toQueryId(queryId as Hex))
  })
}

/**
 * Verifies an attestation whose query is known only in part, as when a person examines one.
 *
 * The requester chose whatever `unpinned` names, and could have chosen it to get this result. Code that acts on
 * the result should call {@link verifyAttestation}.
 */
export function verifyWithUncheckedQuery(
  payload: Uint8Array | Hex,
  options: TrustOptions & QueryPins,
): VerifiedAttestation & { unpinned: string[] } {
  const pins = {
    provider: options.provider === undefined ? undefined : normalizeAddress(options.provider, 'provider'),
    stream: options.stream === undefined ? undefined : toStreamId(options.stream),
    action: options.action,
  }
  const queryId = options.queryId === undefined ? undefined : toQueryId(options.queryId)
  const frozenAt = options.frozenAt === undefined ? null : toUnsigned(options.frozenAt, 'frozenAt')
  const names = ['provider', 'stream', 'action'] as const

  const verified = verify(payload, options, (asked) => {
    for (const name of names) assertSame(name, asked[name], pins[name] ?? asked[name])
    if (queryId) assertSame('query id', asked.queryId, queryId)
    else if (!asked.query) throw new RetiredActionError(asked.action)
    const cutOff = asked.query ? asked.query.frozenAt : asked.args[retiredFrozenAtIndex]
    assertSameFrozenAt(typeof cutOff === 'bigint' ? cutOff : null, frozenAt)
  })

  const { query } = verified
  if (queryId || !query) return { ...verified, unpinned: [] }
  const chosen = getFieldNames(query).filter((name) => name !== 'frozenAt' && getField(query, name) !== null)
  return { ...verified, unpinned: [...names.filter((name) => !pins[name]), ...chosen] }
}

function verify(
  payload: Uint8Array | Hex,
  options: TrustOptions,
  assertExpected: (asked: Asked) => void,
): VerifiedAttestation {
  const signers = toSignerEntries(options.signers)
  const attestation = parseAttestationUnverified(payload)
  const { height, digest, queryId, provider, stream, actionId } = attestation
  const signer = recoverAddress(digest, attestation.signature)
  assertTrusted(signers, signer, height)
  assertHeightWithin(height, options)

  const values = readArgs(attestation)
  const query = isRetired(actionId) ? undefined : toQuery(attestation, values)
  const action = getActionName(actionId) as ActionName
  const args = values.map(({ value = null }) => value)
  const asked = { signer, height, digest, queryId, provider, stream, action, args, query }
  assertExpected(asked)

  const result = decodeResult(attestation.result)
  assertResultFits(result, actionId)
  if ('outcome' in result) {
    assertTimeWithin((query as OutcomeQuery).timestamp, height, options)
    return { ...asked, result }
  }
  const newest = result.points.reduce((latest, { time }) => (time > latest ? time : latest), 0n)
  assertTimeWithin(newest, height, options)
  return {
    ...asked,
    result: { points: result.points.map((point) => ({ ...point, time: Number(point.time) })) },
  }
}

function assertSameQuery({ query: actual, action }: Asked, expected: Query): void {
  const fieldNames = getFieldNames(expected)
  if (!actual) throw new RetiredActionError(action)
  assertSame('provider', actual.provider, normalizeAddress(expected.provider, 'provider'))
  assertSame('stream', actual.stream, expected.stream)
  assertSame('action', actual.action, expected.action)
  assertSameFrozenAt(actual.frozenAt, expected.frozenAt ?? null)
  for (const name of fieldNames) {
    const value = getField(expected, name)
    if (name !== 'before' || value !== 'any') assertSame(name, getField(actual, name), value)
  }
}

function assertSame(field: string, actual: string | bigint | null, expected: string | bigint | null): void {
  if (actual !== expected) throw new QueryMismatchError(field, String(actual), String(expected))
}

function assertSameFrozenAt(actual: bigint | null, expected: bigint | null): void {
  if (actual !== expected) throw new FrozenAtMismatchError(actual, expected)
}

function toQueryId(queryId: Hex): Hex {
  if (/^0x[0-9a-fA-F]{64}$/.test(queryId)) return queryId.toLowerCase() as Hex
  throw new InvalidInputError('The query id must be 0x and 64 hex digits. Compute it with getQueryId.')
}
