import { keccak_256 } from '@noble/hashes/sha3'
import { actionIds, getActionName } from './actions.ts'
import { encodeRawQuery, type RawQuery } from './attestation.ts'
import { type Hex, toHex } from './codec/bytes.ts'
import { formatDecimal, parseDecimal } from './codec/decimal.ts'
import { decodeArgs, encodeArgs, type Value } from './codec/value.ts'
import { isAddress } from './crypto/address.ts'
import { InvalidInputError, quote } from './errors.ts'
import type { Query } from './query.ts'
import {
  HeaderMismatchError,
  MalformedArgsError,
  RetiredActionError,
  UnknownActionError,
} from './refusals.ts'
import { valueScale } from './result.ts'

type Parameter = { name: string; type: 'int8' | 'numeric' | 'bool'; nullable?: true }
type Field = bigint | string | null

const valuePrecision = 36
// Go prints values below 1e-6 with an exponent.
const numericPattern = /^-?\d{1,18}(?:\.(\d{1,18}))?(?:[eE]-(\d{1,2}))?$/

const frozenAt: Parameter = { name: 'frozenAt', type: 'int8', nullable: true }
const useCache: Parameter = { name: 'useCache', type: 'bool' }
const timestamp: Parameter = { name: 'timestamp', type: 'int8' }
const threshold: Parameter[] = [timestamp, { name: 'threshold', type: 'numeric' }, frozenAt]
const window: Parameter[] = [{ name: 'from', type: 'int8' }, { name: 'to', type: 'int8' }, frozenAt]

/** Each action's parameters after the provider and the stream. */
const parametersByAction: Record<Query['action'], Parameter[]> = {
  get_last_record: [{ name: 'before', type: 'int8', nullable: true }, frozenAt, useCache],
  get_first_record: [{ name: 'after', type: 'int8', nullable: true }, frozenAt, useCache],
  price_above_threshold: threshold,
  price_below_threshold: threshold,
  value_in_range: [timestamp, { name: 'min', type: 'numeric' }, { name: 'max', type: 'numeric' }, frozenAt],
  value_equals: [
    timestamp,
    { name: 'target', type: 'numeric' },
    { name: 'tolerance', type: 'numeric', nullable: true },
    frozenAt,
  ],
  get_high_value: window,
  get_low_value: window,
}

/** Encodes the `args_bytes` with which to request an attestation of `query`. */
export function encodeQueryArgs(query: Query): Uint8Array {
  const values = getParameters(query).map(({ name, type }): Value => {
    if (type === 'bool') return { type, value: false }
    const value = getField(query, name)
    if (value === null) return { type: 'null' }
    if (value === 'any') {
      throw new InvalidInputError("`before: 'any'` stands for many queries. Give a time, or leave it out.")
    }
    return type === 'int8'
      ? { type, value: value as bigint }
      : { type, precision: valuePrecision, scale: valueScale, value: value as string }
  })
  return encodeArgs([
    { type: 'text', value: query.provider },
    { type: 'text', value: query.stream },
    ...values,
  ])
}

/** Encodes a query as it stands in a payload: provider, stream, action id and args, with their lengths. */
export function encodeQuery(query: Query | RawQuery): Uint8Array {
  if ('actionId' in query) return encodeRawQuery(query)
  return encodeRawQuery({ ...query, actionId: actionIds[query.action], args: encodeQueryArgs(query) })
}

/**
 * Hashes a query's bytes with Keccak-256. Another SDK may encode the same question to other bytes, and so to
 * another id; verifying with `query` accepts those too.
 */
export function getQueryId(query: Query | RawQuery): Hex {
  return toHex(keccak_256(encodeQuery(query)))
}

/** Reads a query strictly: args as the official SDKs write them, nothing left over, and the header equal to them. */
export function decodeQuery(raw: RawQuery): Query {
  return toQuery(raw, readArgs(raw))
}

/** Decodes the args and checks that they name the header's stream. */
export function readArgs({ provider, stream, args }: RawQuery): Value[] {
  let values: Value[]
  try {
    values = decodeArgs(args)
  } catch (cause) {
    throw new MalformedArgsError((cause as Error).message, { cause })
  }
  const [providerArg, streamArg] = values.map((arg) => (arg.type === 'text' ? arg.value : undefined))
  if (!isAddress(providerArg) || typeof streamArg !== 'string') {
    throw new MalformedArgsError('They do not start with a provider address and a stream id, as text.')
  }
  if (providerArg.toLowerCase() !== provider.toLowerCase()) {
    throw new HeaderMismatchError('provider', provider, providerArg)
  }
  if (streamArg !== stream) throw new HeaderMismatchError('stream', stream, streamArg)
  return values
}

export function toQuery({ provider, stream, actionId }: RawQuery, values: Value[]): Query {
  const action = getActionName(actionId)
  if (!action) throw new UnknownActionError(actionId)
  if (!(action in parametersByAction)) throw new RetiredActionError(action)
  const parameters = parametersByAction[action as Query['action']]
  if (values.length !== parameters.length + 2) {
    throw new MalformedArgsError(`${action} takes ${parameters.length + 2} of them, not ${values.length}.`)
  }

  const query: Record<string, Field> = { action, provider: provider.toLowerCase(), stream }
  for (const [index, parameter] of parameters.entries()) {
    const arg = values[index + 2] as Value
    if (parameter !== useCache) query[parameter.name] = readField(arg, parameter)
    else if (arg.type !== 'bool' || arg.value !== false)
      throw new MalformedArgsError('`use_cache` is not false.')
  }
  return query as Query
}

/** The names of the fields that set a query apart from others of its action and stream. */
export function getFieldNames(query: Query): string[] {
  return getParameters(query).flatMap((parameter) => (parameter === useCache ? [] : parameter.name))
}

export function getField(query: Query, name: string): Field {
  return (query as Record<string, Field | undefined>)[name] ?? null
}

function getParameters({ action }: Query): Parameter[] {
  if (Object.hasOwn(parametersByAction, action)) return parametersByAction[action]
  throw new InvalidInputError(
    `${quote(String(action))} is no query's action. Use a builder such as lastRecordQuery.`,
  )
}

function readField(arg: Value, { name, type, nullable }: Parameter): Field {
  const { value = null } = arg
  if (value === null && nullable && (arg.type === 'null' || arg.type === type)) return null
  if (type === 'int8' && typeof value === 'bigint') return value
  if (type === 'numeric' && arg.type === 'numeric' && typeof value === 'string') {
    const match = numericPattern.exec(value)
    const decimals = (match?.[1]?.length ?? 0) + Number(match?.[2] ?? 0)
    // The node would round excess decimals, and so answer for another number than the one written.
    if (match && decimals <= valueScale && arg.precision === valuePrecision && arg.scale === valueScale) {
      return formatDecimal(parseDecimal(value, valueScale), valueScale)
    }
  }
  throw new MalformedArgsError(
    `\`${name}\` is not ${type === 'int8' ? 'an int8' : 'an exact numeric(36,18)'}.`,
  )
}
