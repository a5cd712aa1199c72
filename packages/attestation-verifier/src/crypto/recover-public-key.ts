import { recoverPublicKey as recover } from '@noble/secp256k1'

/** Gives the uncompressed public key behind a 64-byte signature, or `undefined` if there is none. */
export function recoverPublicKey(digest: Uint8Array, rs: Uint8Array, parity: 0 | 1): Uint8Array | undefined {
  try {
    return recover(Uint8Array.of(parity, ...rs), digest, { prehash: false, isCompressed: false })
  } catch {
    return undefined
  }
}
