import { bytesToHex, hexToBytes } from '@noble/hashes/utils'
import { InvalidInputError } from '../errors.ts'
import { TrailingBytesError, TruncatedError } from './errors.ts'

/** Bytes as `0x` and hex digits. */
export type Hex = `0x${string}`

/** A 20-byte EVM address. */
export type Address = `0x${string}`

/** Writes bytes as lower-case hex with `0x`. */
export function toHex(bytes: Uint8Array): Hex {
  return `0x${bytesToHex(bytes)}`
}

/** Reads `0x` hex, and passes bytes through. `name` says what they are in the error. */
export function toBytes(input: Uint8Array | Hex, name: string): Uint8Array {
  if (input instanceof Uint8Array) return input
  try {
    if (input.startsWith('0x')) return hexToBytes(input.slice(2))
  } catch {
    // The library's message quotes the input, which may be a key.
  }
  throw new InvalidInputError(`The ${name} must be a Uint8Array, or 0x and an even number of hex digits.`)
}

/** Joins byte arrays, however many: spreading a long list into arguments would overflow the stack. */
export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0))
  let offset = 0
  for (const part of parts) {
    joined.set(part, offset)
    offset += part.length
  }
  return joined
}

/** Writes an unsigned integer as `size` big-endian bytes. The caller has checked that it fits. */
export function uintBE(value: number | bigint, size: number): Uint8Array {
  return hexToBytes(value.toString(16).padStart(size * 2, '0'))
}

/** Writes an unsigned integer as `size` little-endian bytes. The caller has checked that it fits. */
export function uintLE(value: number | bigint, size: number): Uint8Array {
  return uintBE(value, size).reverse()
}

/** Puts a little-endian 32-bit length before `bytes`. */
export function lengthPrefixed(bytes: Uint8Array): Uint8Array {
  return concat([uintLE(bytes.length, 4), bytes])
}

/** A cursor that checks every length before it reads, and returns views rather than copies. */
export class ByteReader {
  readonly #bytes: Uint8Array
  #offset = 0

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes
  }

  get remaining(): number {
    return this.#bytes.length - this.#offset
  }

  bytes(size: number, field: string): Uint8Array {
    const start = this.#advance(size, field)
    return this.#bytes.subarray(start, start + size)
  }

  uintBE(size: 1 | 2 | 4, field: string): number {
    const start = this.#advance(size, field)
    let value = 0
    for (let index = 0; index < size; index++) value = value * 256 + (this.#bytes[start + index] as number)
    return value
  }

  uintLE(size: 2 | 4, field: string): number {
    const start = this.#advance(size, field)
    let value = 0
    for (let index = size - 1; index >= 0; index--)
      value = value * 256 + (this.#bytes[start + index] as number)
    return value
  }

  bigUintBE(size: 8 | 32, field: string): bigint {
    const start = this.#advance(size, field)
    const view = new DataView(this.#bytes.buffer, this.#bytes.byteOffset + start, size)
    let value = 0n
    for (let index = 0; index < size; index += 8) value = (value << 64n) | view.getBigUint64(index)
    return value
  }

  /** Reads a little-endian 32-bit length, then that many bytes. */
  lengthPrefixed(field: string): Uint8Array {
    return this.bytes(this.uintLE(4, field), field)
  }

  /** Throws unless `lastField` was the end of the input. */
  end(lastField: string): void {
    if (this.remaining > 0) throw new TrailingBytesError(lastField, this.remaining)
  }

  #advance(size: number, field: string): number {
    if (size > this.remaining) throw new TruncatedError(field, size, this.remaining)
    this.#offset += size
    return this.#offset - size
  }
}
