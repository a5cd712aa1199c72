import { createHash } from 'node:crypto'
import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { concat, recoverAddress, toBytes } from '@attestream/attestation-verifier/codec'
import { secp256k1 } from '@noble/curves/secp256k1'
import { keccak_256 } from '@noble/hashes/sha3'
import type { Address, Hex } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'

/** The validator's key. It signs at once, so that making a block never waits. */
export type Signer = { address: Address; sign(digest: Uint8Array): Uint8Array }

/** The only kind of signature that the devnet checks: EIP-191 `personal_sign`. */
export const PERSONAL_SIGN = 'secp256k1_ep'

export function sha256(data: Uint8Array | string): Buffer {
  return createHash('sha256').update(data).digest()
}

/** How signed texts name a payload. */
export function payloadDigest(payload: Uint8Array): string {
  return sha256(payload).toString('hex', 0, 20)
}

export function personalDigest(message: Uint8Array): Uint8Array {
  return keccak_256(concat([Buffer.from(`\x19Ethereum Signed Message:\n${message.length}`), message]))
}

export function createSigner(privateKey: Hex): Signer {
  const key = toBytes(privateKey, 'validator key')
  if (!secp256k1.utils.isValidPrivateKey(key)) {
    throw new InvalidInputError(
      'The validator key is not a secp256k1 private key. Give 0x and 64 hex digits.',
    )
  }
  return {
    address: privateKeyToAddress(privateKey),
    sign(digest) {
      const signature = secp256k1.sign(digest, key)
      return concat([signature.toCompactRawBytes(), Uint8Array.of(27 + signature.recovery)])
    },
  }
}

/** Why `signature` is not `sender`'s signature of `text`, or nothing if it is. */
export function signatureFault(
  sender: Buffer,
  text: string,
  type: string,
  signature: Buffer,
): string | undefined {
  if (type !== PERSONAL_SIGN) return `signature type "${type}" is not simulated by the devnet`
  if (signature.length !== 65) return `invalid signature length: expected 65, received ${signature.length}`
  const v = signature.readUInt8(64)
  const normalized = concat([signature.subarray(0, 64), Uint8Array.of(v < 27 ? v + 27 : v)])
  try {
    const signer = recoverAddress(personalDigest(Buffer.from(text)), normalized)
      .slice(2)
      .toLowerCase()
    const expected = sender.toString('hex')
    return signer === expected
      ? undefined
      : `invalid signature: expected address ${expected}, received ${signer}`
  } catch (error) {
    if (error instanceof AttestreamError) return `invalid signature: ${error.message}`
    throw error
  }
}
