import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import { type Address, getAddress, type Hex, isAddress, keccak256, stringToBytes } from 'viem'

/** What names a record. Text and bytes of any length are hashed; `{ dataId }` is used as it is. */
export type RecordKey = string | Uint8Array | { dataId: Hex }

/** Returns the 32 bytes under which the contract stores a key's record. */
export function toDataId(key: RecordKey): Hex {
  if (key instanceof Uint8Array) return keccak256(key)
  if (typeof key !== 'string') return checkHash('dataId', key?.dataId)
  // UTF-8 has one stand-in for every lone surrogate, so different keys would overwrite each other.
  if (!isWellFormed(key))
    throw new InvalidInputError('A key has half of a surrogate pair. Give whole characters.')
  return keccak256(stringToBytes(key))
}

export function isWellFormed(text: string): boolean {
  return !/\p{Surrogate}/u.test(text)
}

export function isHexBytes(value: unknown): value is Hex {
  return typeof value === 'string' && value.length % 2 === 0 && /^0x[\da-fA-F]*$/.test(value)
}

export function checkHash(name: string, value: unknown): Hex {
  if (isHexBytes(value) && value.length === 66) return value.toLowerCase() as Hex
  throw new InvalidInputError(`${name} is ${quote(String(value))}. Give 0x and 64 hex digits.`)
}

export function checkAddress(name: string, value: unknown): Address {
  if (isAnAddress(value)) return getAddress(value)
  throw new InvalidInputError(
    `${name} is ${quote(String(value))}. Give an address, with a valid checksum or none.`,
  )
}

export function isAnAddress(value: unknown): value is Address {
  return typeof value === 'string' && isAddress(/[a-f]/.test(value) ? value : value.toLowerCase())
}

export function checkInteger(name: string, value: number, min = 0, max = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  const given = typeof value === 'bigint' ? 'a bigint' : value
  throw new InvalidInputError(`${name} is ${given}. Give a whole number from ${min} to ${max}.`)
}

/** Somnia's own SDK takes ids where this one takes definitions, so the two are easily mixed up. */
export function checkSchema<Defined extends { decode: unknown }>(schema: Defined): Defined {
  if (typeof schema?.decode === 'function') return schema
  throw new InvalidInputError('That is not a schema. Give what defineSchema(text) returns.')
}

export function checkEvent<Defined extends { id: string }>(event: Defined): Defined {
  if (typeof event?.id === 'string') return event
  throw new InvalidInputError('That is not an event. Give what defineEvent(signature) returns.')
}

export function checkBlockNumber(name: string, value: bigint): bigint {
  if (typeof value === 'bigint' && value >= 0n) return value
  throw new InvalidInputError(`${name} is ${value}. Give a bigint that is not negative.`)
}
