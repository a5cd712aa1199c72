import type { AbiParameter } from 'viem'
import { InvalidSchemaError } from './errors.ts'

/** An ABI type, parsed once. */
export type FieldType = { isDynamic: boolean } & (
  | { kind: 'integer'; bits: number; min: bigint; max: bigint }
  | { kind: 'address' | 'bool' | 'string' }
  | { kind: 'bytes'; size: number | undefined }
  | { kind: 'array'; length: number | undefined; item: FieldType }
  | Struct
)

export type Struct = { isDynamic: boolean; kind: 'struct'; names: string[]; types: FieldType[] }

const maxTextLength = 4096
const maxDepth = 8

/** Gives the parameters that `parse` finds in a schema's or an event's text, or says why there are none. */
export function parseText<T>(text: string, example: string, parse: () => T | undefined): T {
  if (typeof text !== 'string' || text.length > maxTextLength)
    throw new InvalidSchemaError(text, `it must be text of at most ${maxTextLength} characters`)
  if (/[\r\n]/.test(text)) throw new InvalidSchemaError(text, "Somnia's own SDK needs it on one line")
  try {
    const parsed = parse()
    if (parsed) return parsed
  } catch {
    // The parser's messages speak of Solidity functions, which would only confuse.
  }
  throw new InvalidSchemaError(text, `write Solidity types and unreserved names, as in "${example}"`)
}

/** Checks that parameters can stand as an object's fields, and parses their types. */
export function toStruct(text: string, parameters: readonly AbiParameter[], depth = 0): Struct {
  const names = parameters.map(({ name }) => name ?? '')
  for (const [position, name] of names.entries()) {
    if (name === '' || name === '__proto__')
      throw new InvalidSchemaError(text, `field ${position + 1} needs a name`)
    if (names.indexOf(name) !== position) throw new InvalidSchemaError(text, `two fields are named ${name}`)
  }
  const types = parameters.map((parameter) => toFieldType(text, parameter, depth))
  return { kind: 'struct', names, types, isDynamic: types.some(({ isDynamic }) => isDynamic) }
}

function toFieldType(text: string, parameter: AbiParameter, depth: number): FieldType {
  const { type } = parameter
  if (depth > maxDepth) throw new InvalidSchemaError(text, `its types nest more than ${maxDepth} deep`)

  const [, itemType, digits] = /^(.+)\[(\d*)\]$/.exec(type) ?? []
  if (itemType) {
    const length = digits ? Number(digits) : undefined
    if (length === 0) throw new InvalidSchemaError(text, `${type} can hold nothing`)
    const item = toFieldType(text, { ...parameter, type: itemType }, depth + 1)
    return { kind: 'array', length, item, isDynamic: length === undefined || item.isDynamic }
  }
  if ('components' in parameter && parameter.components.length > 0)
    return toStruct(text, parameter.components, depth + 1)
  if (type === 'address' || type === 'bool' || type === 'string')
    return { kind: type, isDynamic: type === 'string' }

  const [, base, size] = /^(u?int|bytes)(\d*)$/.exec(type) ?? []
  if (base === undefined) throw new InvalidSchemaError(text, `the type ${type} is not supported`)
  if (base === 'bytes') return { kind: 'bytes', size: size ? Number(size) : undefined, isDynamic: !size }
  const bits = Number(size || 256)
  const min = base === 'int' ? -(1n << BigInt(bits - 1)) : 0n
  return { kind: 'integer', bits, min, max: min + (1n << BigInt(bits)) - 1n, isDynamic: false }
}
