import { keccak_256 } from '@noble/hashes/sha3'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils'
import { recoverPublicKey } from '#recover-public-key'
import { type Address, ByteReader, type Hex, toBytes, toHex } from '../codec/bytes.ts'
import { InvalidInputError } from '../errors.ts'
import { HighSError, InvalidSignatureError, InvalidVError } from '../refusals.ts'

const halfCurveOrder = 0x7fffffffffffffffffffffffffffffff5d576e7357a4501ddfe92f46681b20a0n
const addressPattern = /^0x[0-9a-fA-F]{40}$/

export function isAddress(text: unknown): text is Address {
  return typeof text === 'string' && addressPattern.test(text)
}

/** Checks an address that a caller gave, and returns it in lower case. */
export function normalizeAddress(text: string, name: string): Address {
  if (isAddress(text)) return text.toLowerCase() as Address
  // The text stays out of the message: people do paste a private key where an address belongs.
  throw new InvalidInputError(`The ${name} must be an address: 0x and 40 hex digits.`)
}

/** Writes an address in its EIP-55 mixed case. */
export function toChecksumAddress(address: string): Address {
  const digits = normalizeAddress(address, 'value').slice(2)
  const hash = bytesToHex(keccak_256(utf8ToBytes(digits)))
  let mixed = ''
  for (let index = 0; index < digits.length; index++) {
    mixed += hash.charAt(index) >= '8' ? digits.charAt(index).toUpperCase() : digits.charAt(index)
  }
  return `0x${mixed}`
}

// One leader signs nearly everything, and these two hashes are a twentieth of a verification.
let last: { publicKey: Uint8Array; address: Address } | undefined

function publicKeyToAddress(publicKey: Uint8Array): Address {
  if (!last?.publicKey.every((byte, index) => byte === publicKey[index])) {
    last = { publicKey, address: toChecksumAddress(toHex(keccak_256(publicKey.subarray(1)).subarray(12))) }
  }
  return last.address
}

/** Recovers the checksummed signer of a 65-byte `r ‖ s ‖ v` signature, refusing its malleable forms. */
export function recoverAddress(digest: Uint8Array | Hex, signature: Uint8Array | Hex): Address {
  const hash = toBytes(digest, 'digest')
  if (hash.length !== 32) throw new InvalidInputError(`A digest is 32 bytes, not ${hash.length}. Hash first.`)
  const bytes = toBytes(signature, 'signature')
  if (bytes.length !== 65) throw new InvalidSignatureError(`it has ${bytes.length} bytes, not 65`)

  const reader = new ByteReader(bytes.subarray(32))
  const s = reader.bigUintBE(32, 's')
  const v = reader.uintBE(1, 'v')
  if (v !== 27 && v !== 28) throw new InvalidVError(v)
  if (s > halfCurveOrder) throw new HighSError()
  const publicKey = recoverPublicKey(hash, bytes.subarray(0, 64), v === 27 ? 0 : 1)
  if (!publicKey) throw new InvalidSignatureError('no key could have made it')
  return publicKeyToAddress(publicKey)
}
