import { InvalidInputError } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, quote, type Value } from '@attestream/attestation-verifier/codec'
import { nullArg, toInteger } from '../args.ts'
import { fields, list, optional, table, text } from '../node/cells.ts'
import type { Session } from '../node/session.ts'
import { hasRpcCode, rpcCodes } from '../node/transport.ts'

/** An argument of a custom procedure. Give a decimal as a string. */
export type ValueType = string | number | bigint | boolean | Uint8Array | null | undefined

type Parameter = { name: string; type: string | undefined }

const readReply = fields({ rows: table })
const readSignature = fields({ parameterNames: list(text), parameterTypes: optional(list(text)) })

/** The procedure's parameters, or nothing if the node will not say. `procedure` must have passed `toName`. */
async function fetchParameters(
  session: Session,
  procedure: string,
  signal?: AbortSignal,
): Promise<Parameter[] | undefined> {
  const query = `SELECT * FROM info.actions WHERE namespace = 'main' AND name = '${procedure}'`
  try {
    const [row] = readReply({ rows: await session.request('user.query', { query, params: {} }, signal) }).rows
    if (!row) return undefined
    const { parameterNames, parameterTypes } = readSignature(row)
    return parameterNames.map((name, index) => ({ name, type: parameterTypes?.[index] }))
  } catch (error) {
    if (hasRpcCode(error, rpcCodes.queriesForbidden)) return undefined
    throw error
  }
}

function guessType(item: ValueType): string {
  if (typeof item === 'string') return 'text'
  if (typeof item === 'boolean') return 'bool'
  return item instanceof Uint8Array ? 'bytea' : 'int8'
}

/** Types a plain value as its parameter is declared: the node casts nothing. */
export function toTypedValue(
  value: ValueType | readonly ValueType[],
  label: string,
  declared?: string,
): Value {
  if (value === null || value === undefined) return nullArg
  const items: readonly ValueType[] = Array.isArray(value) ? value : [value]
  const signature = declared ?? guessType(items.find((item) => item !== null))
  const [type, precision, scale] = signature.split(/[(,)[]/)
  const convert = (item: ValueType): ValueType => {
    if (item === null || item === undefined) return null
    if (type === 'numeric') {
      const digits = typeof item === 'number' ? toInteger(item, label) : item
      return formatDecimal(parseDecimal(`${digits}`, Number(scale)), Number(scale))
    }
    if (type !== 'int8' || typeof item === 'bigint') return item
    return typeof item === 'string' && /^-?\d{1,19}$/.test(item)
      ? BigInt(item)
      : BigInt(toInteger(item as number, label))
  }
  const content = Array.isArray(value) ? items.map(convert) : convert(items[0])
  // The encoder refuses content that does not fit its type.
  return { type, precision: Number(precision), scale: Number(scale), value: content } as Value
}

/** Puts named arguments in the procedure's order, since names never reach the wire. */
export async function toPositionalArgs(
  session: Session,
  procedure: string,
  named: Readonly<Record<string, ValueType | readonly ValueType[]>>,
  signal?: AbortSignal,
): Promise<Value[]> {
  const given = new Map(
    Object.entries(named).map(([name, value]) => [name.replace(/^\$?/, '$').toLowerCase(), value]),
  )
  const parameters =
    (await fetchParameters(session, procedure, signal)) ??
    [...given.keys()].map((name) => ({ name, type: undefined }))
  const names = parameters.map(({ name }) => name)
  const unknown = [...given.keys()].find((name) => !names.includes(name))
  if (unknown) {
    throw new InvalidInputError(
      `${procedure} has no parameter ${quote(unknown)}. It takes ${names.join(', ') || 'none'}.`,
    )
  }
  // Trailing parameters are left out, so that their defaults apply.
  const count = names.findLastIndex((name) => given.has(name)) + 1
  return parameters.slice(0, count).map(({ name, type }) => toTypedValue(given.get(name), name, type))
}
