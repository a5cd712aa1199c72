import { checksumAddress, type Hex, hexToBytes } from 'viem'
import { MalformedRecordError } from './errors.ts'
import type { FieldType } from './fields.ts'
import { isHexBytes } from './input.ts'

const wordDigits = 64
const utf8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/**
 * Decodes the one canonical ABI encoding of a value, and refuses every other.
 *
 * viem's decoder follows offsets wherever they point, so a small hostile row can expand to hundreds of megabytes.
 * A canonical encoding reads front to back, once.
 */
export function decodeStrictly(type: FieldType, data: Hex): unknown {
  if (!isHexBytes(data)) throw new MalformedRecordError('it is not hex bytes')
  const reader = new Reader(data.slice(2).toLowerCase())
  const value = reader.read(type)
  if (reader.digitsLeft > 0) throw new MalformedRecordError(`${reader.digitsLeft / 2} bytes are left over`)
  return value
}

class Reader {
  readonly #digits: string
  #position = 0

  constructor(digits: string) {
    this.#digits = digits
  }

  get digitsLeft(): number {
    return this.#digits.length - this.#position
  }

  read(type: FieldType): unknown {
    switch (type.kind) {
      case 'integer': {
        const value = type.min < 0n ? BigInt.asIntN(256, this.#word()) : this.#word()
        if (value < type.min || value > type.max)
          throw new MalformedRecordError(`${value} is out of its field's range`)
        return type.bits <= 48 ? Number(value) : value
      }
      case 'bool': {
        const value = this.#word()
        if (value > 1n) throw new MalformedRecordError(`a bool holds ${value}`)
        return value === 1n
      }
      case 'address':
        this.#skipPadding(24)
        return checksumAddress(`0x${this.#take(40)}`)
      case 'bytes':
        return this.#paddedBytes(type.size ?? Number(this.#word()))
      case 'string':
        return toText(this.#paddedBytes(Number(this.#word())))
      case 'array': {
        const length = type.length ?? Number(this.#word())
        this.#need(length * wordDigits)
        return this.#sequence(new Array<FieldType>(length).fill(type.item))
      }
      case 'struct':
        return Object.fromEntries(this.#sequence(type.types).map((value, at) => [type.names[at], value]))
    }
  }

  #sequence(types: readonly FieldType[]): unknown[] {
    const start = this.#position
    const heads = types.map((type) => (type.isDynamic ? this.#word() : this.read(type)))
    return types.map((type, at) => {
      if (!type.isDynamic) return heads[at]
      if (heads[at] !== BigInt((this.#position - start) / 2))
        throw new MalformedRecordError('an offset is wrong')
      return this.read(type)
    })
  }

  #word(): bigint {
    return BigInt(`0x${this.#take(wordDigits)}`)
  }

  #paddedBytes(size: number): Hex {
    const digits = this.#take(size * 2)
    this.#skipPadding((wordDigits - (digits.length % wordDigits)) % wordDigits)
    return `0x${digits}`
  }

  #skipPadding(digitCount: number): void {
    if (/[^0]/.test(this.#take(digitCount))) throw new MalformedRecordError('its padding is not zero')
  }

  #take(digitCount: number): string {
    this.#need(digitCount)
    this.#position += digitCount
    return this.#digits.slice(this.#position - digitCount, this.#position)
  }

  #need(digitCount: number): void {
    if (digitCount > this.digitsLeft) throw new MalformedRecordError('it ends too soon')
  }
}

function toText(bytes: Hex): string {
  try {
    return utf8.decode(hexToBytes(bytes))
  } catch {
    throw new MalformedRecordError('a string is not UTF-8')
  }
}
