import type { Address } from './codec/bytes.ts'
import { normalizeAddress } from './crypto/address.ts'
import { InvalidInputError } from './errors.ts'
import { toUnsigned } from './query.ts'
import { SignerOutOfRangeError, SignerRevokedError, UnknownSignerError } from './refusals.ts'

/** A TN leader's address, trusted at every height or within a range. List it again for another range. */
export type Signer =
  | string
  | {
      address: string
      /** The first height at which it is trusted. */
      fromHeight?: number | bigint | undefined
      /** The last height at which it is trusted. */
      toHeight?: number | bigint | undefined
      /** Set for a leaked key. Such a key can sign any height, so a range would not stop it. */
      revoked?: boolean | undefined
    }

type SignerEntry = { address: Address; fromHeight: bigint; toHeight: bigint; revoked: boolean }

export const maxHeight = 2n ** 64n - 1n

export function toSignerEntries(signers: readonly Signer[]): SignerEntry[] {
  if (!Array.isArray(signers) || signers.length === 0) {
    throw new InvalidInputError("`signers` must list at least one address: the TN leader's.")
  }
  return signers.map((signer: Signer) => {
    const entry: Exclude<Signer, string> = typeof signer === 'string' ? { address: signer } : { ...signer }
    return {
      address: normalizeAddress(entry.address, 'signer'),
      fromHeight: toUnsigned(entry.fromHeight ?? 0n, 'fromHeight'),
      toHeight: toUnsigned(entry.toHeight ?? maxHeight, 'toHeight'),
      revoked: Boolean(entry.revoked),
    }
  })
}

export function assertTrusted(entries: readonly SignerEntry[], signer: Address, height: bigint): void {
  const address = signer.toLowerCase()
  const own = entries.filter((entry) => entry.address === address)
  if (own.length === 0) throw new UnknownSignerError(signer)
  if (own.some((entry) => entry.revoked)) throw new SignerRevokedError(signer)
  if (!own.some((entry) => entry.fromHeight <= height && height <= entry.toHeight)) {
    throw new SignerOutOfRangeError(signer, height)
  }
}
