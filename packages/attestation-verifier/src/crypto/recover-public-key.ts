import { secp256k1 } from '@noble/curves/secp256k1'

/** Gives the uncompressed public key behind a 64-byte signature, or `undefined` if there is none. */
export function recoverPublicKey(digest: Uint8Array, rs: Uint8Array, parity: 0 | 1): Uint8Array | undefined {
  try {
    return secp256k1.Signature.fromCompact(rs)
      .addRecoveryBit(parity)
      .recoverPublicKey(digest)
      .toRawBytes(false)
  } catch {
    return undefined
  }
}
