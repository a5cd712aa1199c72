import {
  AttestreamError,
  actionIds,
  decodeQuery,
  encodeQueryArgs,
  InvalidInputError,
  type Query,
  type RawQuery,
} from '@attestream/attestation-verifier'
import { encodeArgs, quote, type Value } from '@attestream/attestation-verifier/codec'
import { boolArg, bytesArg, textArg, toAmount, toSeconds } from '../args.ts'
import { fees } from '../fees.ts'
import { type AddressLike, locate, type StreamIdLike } from '../identifiers.ts'
import { toTypedValue, type ValueType } from '../streams/procedures.ts'

/** A question as the node's action takes it. `args` start with the provider and the stream; bytes are sent unchanged. */
export type RawAttestationRequest = {
  dataProvider: AddressLike
  streamId: StreamIdLike
  actionName: string
  args: readonly ValueType[] | Uint8Array
}

/** What to attest: a query from the verifier's builders, or an action with its arguments. */
export type RequestAttestationInput = ({ query: Query } | RawAttestationRequest) & {
  /** The most to pay, in base units. By default today's fee, so that a rise fails the request. */
  maxFee?: bigint | string | number | undefined
  /** The node supports only `false`. */
  encryptSig?: boolean | undefined
}

const numeric = 'numeric(36,18)'
const numericCounts: Readonly<Record<string, number>> = {
  price_above_threshold: 1,
  price_below_threshold: 1,
  value_in_range: 2,
  value_equals: 2,
}

export function toActionId(actionName: string): number {
  const actionId = Object.entries(actionIds).find(([name]) => name === actionName)?.[1] ?? 0
  if (actionId >= actionIds.get_last_record) return actionId
  const attestable = Object.keys(actionIds).slice(actionIds.get_last_record - 1)
  throw new InvalidInputError(
    `The node does not attest ${quote(`${actionName}`)}. Use one of ${attestable.join(', ')}.`,
  )
}

/** Reads args as a verifier will. The node would charge for, and sign, many that no verifier accepts. */
export function checkQuery(raw: RawQuery): Query {
  let query: Query
  try {
    query = decodeQuery(raw)
  } catch (cause) {
    if (!(cause instanceof AttestreamError)) throw cause
    throw new InvalidInputError(
      `No verifier would accept this query, so nothing was paid. ${cause.message}`,
      { cause },
    )
  }
  // `before` is left out: a far-off one is a way to say "latest".
  for (const [name, time] of Object.entries(query)) {
    if (typeof time === 'bigint' && name !== 'frozenAt' && name !== 'before') toSeconds(Number(time), name)
  }
  return query
}

function encodePlainArgs(actionName: string, args: readonly ValueType[]): Uint8Array {
  const takesUseCache = actionName === 'get_last_record' || actionName === 'get_first_record'
  const values = args.map((arg, index) => {
    if (index < 2) return textArg(`${arg}`)
    // The node overwrites `use_cache` with false before it signs.
    if (takesUseCache && index === 4) return boolArg(false)
    const isNumeric = index > 2 && index <= 2 + (numericCounts[actionName] ?? 0)
    return toTypedValue(arg, `args[${index}]`, isNumeric ? numeric : 'int8')
  })
  return encodeArgs(takesUseCache && args.length === 4 ? [...values, boolArg(false)] : values)
}

function toRawRequest(input: RequestAttestationInput): RawAttestationRequest {
  if (!('query' in input)) return input
  const { query } = input
  return {
    dataProvider: query.provider,
    streamId: query.stream,
    actionName: query.action,
    args: encodeQueryArgs(query),
  }
}

/** The arguments of `request_attestation`, checked so that the fee buys something usable. */
export function toRequestArgs(input: RequestAttestationInput): Value[] {
  const { maxFee = fees.attestation, encryptSig } = input
  if (encryptSig) throw new InvalidInputError('The node cannot encrypt signatures. Leave encryptSig false.')
  const cap = toAmount(Number.isInteger(maxFee) ? BigInt(maxFee) : `${maxFee}`, 'maxFee')
  if (cap < fees.attestation) {
    throw new InvalidInputError(
      `maxFee ${cap} is below the fee of ${fees.attestation} base units (40 TRUF). Raise it, or leave it out.`,
    )
  }
  const request = toRawRequest(input)
  const { actionName, args } = request
  const [provider, stream] = locate(request)
  const header = { provider, stream, actionId: toActionId(actionName) }
  if (!(args instanceof Uint8Array || Array.isArray(args)))
    throw new InvalidInputError('args must be an array or bytes.')
  const query = checkQuery({
    ...header,
    args: args instanceof Uint8Array ? args : encodePlainArgs(actionName, args),
  })
  return [
    ...[provider, stream, actionName].map(textArg),
    bytesArg(args instanceof Uint8Array ? args : encodeQueryArgs(query)),
    boolArg(false),
    { type: 'numeric', precision: 78, scale: 0, value: `${cap}` },
  ]
}
