import { bytesToHex, hexToBytes } from '@noble/hashes/utils'
import { InvalidInputError, quote } from '../errors.ts'
import { ByteReader, uintBE } from './bytes.ts'
import { isDecimal } from './decimal.ts'
import { MalformedValueError } from './errors.ts'

/** The JavaScript form of each TN type. */
export type Scalars = {
  text: string
  int8: bigint
  bool: boolean
  bytea: Uint8Array
  uuid: string
  numeric: string
}

export type ScalarType = keyof Scalars
export type Scalar = Scalars[ScalarType]

const uuidPattern = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i
const loneSurrogate = /\p{Surrogate}/u
const utf8Encoder = /* @__PURE__ */ new TextEncoder()
// A leading byte-order mark is part of the value: dropping it would make two texts compare equal.
const utf8Decoder = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

export function encodeScalar(type: ScalarType, value: Scalar): Uint8Array {
  if (typeof value === 'string') {
    if (type === 'text' && !loneSurrogate.test(value)) return utf8Encoder.encode(value)
    if (type === 'numeric' && isDecimal(value)) return utf8Encoder.encode(value)
    if (type === 'uuid' && uuidPattern.test(value)) return hexToBytes(value.replaceAll('-', ''))
  }
  if (type === 'int8' && typeof value === 'bigint' && value === BigInt.asIntN(64, value)) {
    return uintBE(BigInt.asUintN(64, value), 8)
  }
  if (type === 'bool' && typeof value === 'boolean') return Uint8Array.of(value ? 1 : 0)
  if (type === 'bytea' && value instanceof Uint8Array) return value
  throw new InvalidInputError(
    `The ${typeof value} ${quote(String(value))} does not fit TN's ${type}. Pass a 64-bit bigint for int8, ` +
      'a boolean for bool, bytes for bytea, and a well-formed string for text, numeric and uuid.',
  )
}

export function decodeScalar(type: ScalarType, body: Uint8Array): Scalar {
  switch (type) {
    case 'text':
      return decodeUtf8(body)
    case 'numeric': {
      const text = decodeUtf8(body)
      if (!isDecimal(text)) throw new MalformedValueError(`${quote(text)} is not a decimal`)
      return text
    }
    case 'int8':
      return BigInt.asIntN(64, new ByteReader(sized(type, body, 8)).bigUintBE(8, type))
    case 'bool': {
      const [flag] = sized(type, body, 1)
      if (flag !== 0 && flag !== 1) throw new MalformedValueError(`a bool is 0 or 1, not ${flag}`)
      return flag === 1
    }
    case 'uuid':
      return bytesToHex(sized(type, body, 16)).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
    case 'bytea':
      return Uint8Array.from(body)
  }
}

export function decodeUtf8(bytes: Uint8Array): string {
  try {
    return utf8Decoder.decode(bytes)
  } catch (cause) {
    throw new MalformedValueError('its text is not UTF-8', { cause })
  }
}

function sized(type: ScalarType, body: Uint8Array, size: number): Uint8Array {
  if (body.length !== size) throw new MalformedValueError(`${type} takes ${size} byte(s), not ${body.length}`)
  return body
}
