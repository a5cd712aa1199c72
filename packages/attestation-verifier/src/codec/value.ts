import { utf8ToBytes } from '@noble/hashes/utils'
import { InvalidInputError, quote } from '../errors.ts'
import { ByteReader, concat, lengthPrefixed, uintBE, uintLE } from './bytes.ts'
import { MalformedValueError } from './errors.ts'
import {
  decodeScalar,
  decodeUtf8,
  encodeScalar,
  type Scalar,
  type Scalars,
  type ScalarType,
} from './scalar.ts'

type Content<scalar> = scalar | null | readonly (scalar | null)[]
type PlainType = Exclude<ScalarType, 'numeric'>

/** A typed value as TN's actions take it: one item, a null, or an array. */
export type Value =
  | { type: 'null'; value?: Content<null> }
  | { [type in PlainType]: { type: type; value: Content<Scalars[type]> } }[PlainType]
  | { type: 'numeric'; precision: number; scale: number; value: Content<string> }

/** How much a decoder forgives. */
export type DecodeOptions = {
  /** Read as the node does, which takes aliases for type names and ignores trailing bytes. */
  lenient?: boolean
}

const maxUint16 = 0xffff
const typeNames: readonly string[] = ['null', 'text', 'int8', 'bool', 'bytea', 'uuid', 'numeric']
const aliases = /* @__PURE__ */ new Map([
  ['string', 'text'],
  ['int', 'int8'],
  ['integer', 'int8'],
  ['bigint', 'int8'],
  ['boolean', 'bool'],
  ['blob', 'bytea'],
  ['decimal', 'numeric'],
])

/** Encodes one value as the node's own encoder does. */
export function encodeValue(input: Value): Uint8Array {
  const { type, value } = input
  if (!typeNames.includes(type)) {
    throw new InvalidInputError(`TN has no type ${quote(String(type))}. Use one of ${typeNames.join(', ')}.`)
  }
  const isArray = Array.isArray(value)
  const items = (isArray ? value : type === 'null' ? [] : [value]) as readonly (Scalar | null)[]
  const [precision, scale] = input.type === 'numeric' ? [input.precision, input.scale] : [0, 0]
  const dataType = concat([
    uintBE(0, 2),
    uintBE(type.length, 4),
    utf8ToBytes(type),
    Uint8Array.of(isArray ? 1 : 0),
    uintBE(uint16(precision, 'precision'), 2),
    uintBE(uint16(scale, 'scale'), 2),
  ])
  return concat([
    uintLE(0, 2),
    lengthPrefixed(dataType),
    uintLE(uint16(items.length, 'array length'), 2),
    ...items.map((item) => lengthPrefixed(encodeItem(type, item))),
  ])
}

/** Decodes one value. By default nothing may be left over, at any level. */
export function decodeValue(bytes: Uint8Array, { lenient = false }: DecodeOptions = {}): Value {
  const reader = new ByteReader(bytes)
  if (reader.uintLE(2, 'value version') !== 0) throw new MalformedValueError('its version is not 0')
  const { type, isArray, precision, scale } = decodeDataType(reader.lengthPrefixed('type'), lenient)
  const items: (Scalar | null)[] = []
  const count = reader.uintLE(2, 'item count')
  if (!isArray && count > 1) throw new MalformedValueError(`it is not an array, but has ${count} items`)
  while (items.length < count) items.push(decodeItem(type, reader.lengthPrefixed('item')))
  if (!lenient) reader.end("value's last item")

  if (type === 'null' && !isArray) return { type }
  const value = isArray ? items : (items[0] ?? null)
  return (type === 'numeric' ? { type, precision, scale, value } : { type, value }) as Value
}

/** Encodes the argument list of an attestation request. */
export function encodeArgs(values: readonly Value[]): Uint8Array {
  return concat([uintLE(values.length, 4), ...values.map((value) => lengthPrefixed(encodeValue(value)))])
}

/** Decodes the argument list of an attestation request. */
export function decodeArgs(bytes: Uint8Array, options: DecodeOptions = {}): Value[] {
  const reader = new ByteReader(bytes)
  const values: Value[] = []
  const count = reader.uintLE(4, 'argument count')
  while (values.length < count) values.push(decodeValue(reader.lengthPrefixed('argument'), options))
  if (!options.lenient) reader.end('last argument')
  return values
}

type DataType = { type: Value['type']; isArray: boolean; precision: number; scale: number }

function decodeDataType(bytes: Uint8Array, lenient: boolean): DataType {
  const reader = new ByteReader(bytes)
  if (reader.uintBE(2, 'type version') !== 0) throw new MalformedValueError("its type's version is not 0")
  const name = decodeUtf8(reader.bytes(reader.uintBE(4, 'type name'), 'type name'))
  const type = (lenient && aliases.get(name)) || name
  if (!typeNames.includes(type)) throw new MalformedValueError(`${quote(name)} is not a type name`)
  const arrayFlag = reader.uintBE(1, 'array flag')
  if (arrayFlag > 1) throw new MalformedValueError(`its array flag is ${arrayFlag}`)
  const precision = reader.uintBE(2, 'precision')
  const scale = reader.uintBE(2, 'scale')
  if (!lenient) reader.end("value's type")
  return { type: type as Value['type'], isArray: arrayFlag === 1, precision, scale }
}

function encodeItem(type: Value['type'], item: Scalar | null): Uint8Array {
  if (item === null) return Uint8Array.of(0)
  if (type === 'null') throw new InvalidInputError('An array of type null holds only nulls. Name its type.')
  return concat([Uint8Array.of(1), encodeScalar(type, item)])
}

function decodeItem(type: Value['type'], item: Uint8Array): Scalar | null {
  if (item[0] === 0 && item.length === 1) return null
  if (item[0] === 1 && type !== 'null') return decodeScalar(type, item.subarray(1))
  throw new MalformedValueError(`an item of type ${type} is neither null nor marked as present`)
}

function uint16(value: number, name: string): number {
  if (Number.isInteger(value) && value >= 0 && value <= maxUint16) return value
  throw new InvalidInputError(`A value's ${name} must be a whole number up to ${maxUint16}, not ${value}.`)
}
