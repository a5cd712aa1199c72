import { sha256 } from '@noble/hashes/sha2'
import { keccak_256 } from '@noble/hashes/sha3'
import { type Address, ByteReader, concat, type Hex, toBytes, toHex, uintBE } from './codec/bytes.ts'
import { normalizeAddress } from './crypto/address.ts'
import { InvalidInputError } from './errors.ts'
import {
  MalformedHeaderError,
  PayloadTooLargeError,
  UnsupportedAlgorithmError,
  UnsupportedVersionError,
} from './refusals.ts'

/** The largest payload that is read: 1 MiB. */
export const maxPayloadBytes = 1_048_576

export const payloadVersion = 1
export const secp256k1Algorithm = 0
export const signatureBytes = 65

/** What was asked, as the payload holds it. The requester chose every field. */
export type RawQuery = { provider: Address; stream: string; actionId: number; args: Uint8Array }

/** The part of an attestation that the node signs. */
export type AttestationBody = RawQuery & { height: bigint; result: Uint8Array }

/** An attestation split into its fields. Nothing in it has been checked but the framing. */
export type UnverifiedAttestation = AttestationBody & {
  signature: Uint8Array
  /** The SHA-256 that was signed. Key on this, never on the signature. */
  digest: Hex
  queryId: Hex
}

const queryOffset = 10
// Provider, stream, action id and the three lengths among them.
const queryFramingBytes = 66

/** Splits a signed payload into its fields, without checking who signed it or what was asked. */
export function parseAttestationUnverified(payload: Uint8Array | Hex): UnverifiedAttestation {
  const bytes = toPayloadBytes(payload)
  const reader = new ByteReader(bytes)
  const body = readBody(reader)
  const signature = reader.bytes(signatureBytes, 'signature')
  reader.end('signature')
  return {
    ...body,
    signature,
    digest: toHex(sha256(bytes.subarray(0, -signatureBytes))),
    queryId: toHex(
      keccak_256(bytes.subarray(queryOffset, queryOffset + queryFramingBytes + body.args.length)),
    ),
  }
}

/** Encodes the bytes that the node signs, followed by the signature if there is one. */
export function encodeAttestation(attestation: AttestationBody & { signature?: Uint8Array }): Uint8Array {
  const { height, result, signature = new Uint8Array() } = attestation
  if (typeof height !== 'bigint' || height !== BigInt.asUintN(64, height)) {
    throw new InvalidInputError(`The height must be a bigint of 64 unsigned bits, not ${height}.`)
  }
  return concat([
    Uint8Array.of(payloadVersion, secp256k1Algorithm),
    uintBE(height, 8),
    encodeRawQuery(attestation),
    uintBE(result.length, 4),
    result,
    signature,
  ])
}

export function encodeRawQuery({ provider, stream, actionId, args }: RawQuery): Uint8Array {
  const streamBytes = Array.from(stream, (character) => character.codePointAt(0) as number)
  if (streamBytes.length !== 32 || streamBytes.some((code) => code > 0xff)) {
    throw new InvalidInputError('The stream id must be 32 one-byte characters.')
  }
  if (!Number.isInteger(actionId) || actionId < 0 || actionId > 0xffff) {
    throw new InvalidInputError(`The action id must be a whole number up to 65535, not ${actionId}.`)
  }
  return concat([
    uintBE(20, 4),
    toBytes(normalizeAddress(provider, 'provider'), 'provider'),
    uintBE(32, 4),
    Uint8Array.from(streamBytes),
    uintBE(actionId, 2),
    uintBE(args.length, 4),
    args,
  ])
}

export function toPayloadBytes(payload: Uint8Array | Hex): Uint8Array {
  // Measured before decoding, so that oversized hex costs nothing.
  const size = typeof payload === 'string' ? Math.ceil(payload.length / 2) - 1 : payload?.length
  if (size > maxPayloadBytes) throw new PayloadTooLargeError(size, maxPayloadBytes)
  return toBytes(payload, 'payload')
}

export function readBody(reader: ByteReader): AttestationBody {
  const version = reader.uintBE(1, 'version')
  if (version !== payloadVersion) throw new UnsupportedVersionError(version)
  const algorithm = reader.uintBE(1, 'algorithm')
  if (algorithm !== secp256k1Algorithm) throw new UnsupportedAlgorithmError(algorithm)
  return {
    height: reader.bigUintBE(8, 'height'),
    provider: toHex(readFixed(reader, 'provider', 20)),
    stream: String.fromCharCode(...readFixed(reader, 'stream', 32)),
    actionId: reader.uintBE(2, 'action id'),
    args: reader.bytes(reader.uintBE(4, 'args length'), 'args field'),
    result: reader.bytes(reader.uintBE(4, 'result length'), 'result'),
  }
}

function readFixed(reader: ByteReader, field: string, expected: number): Uint8Array {
  const size = reader.uintBE(4, `${field} length`)
  if (size !== expected) throw new MalformedHeaderError(field, size, expected)
  return reader.bytes(size, field)
}
