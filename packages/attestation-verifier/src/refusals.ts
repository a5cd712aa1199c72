import type { Address } from './codec/bytes.ts'
import { AttestreamError, quote } from './errors.ts'

/** The payload is larger than any that is worth reading. */
export class PayloadTooLargeError extends AttestreamError {
  override readonly name = 'PayloadTooLargeError'

  constructor(size: number, limit: number) {
    super(
      'PAYLOAD_TOO_LARGE',
      `The input has ${size} bytes; a payload may have ${limit}. Pass one attestation.`,
    )
  }
}

/** The payload has a format version that this release does not know. */
export class UnsupportedVersionError extends AttestreamError {
  override readonly name = 'UnsupportedVersionError'

  constructor(version: number) {
    super(
      'UNSUPPORTED_VERSION',
      `The payload has version ${version}, not 1. Check that it is an attestation.`,
    )
  }
}

/** The payload is signed with something other than secp256k1. */
export class UnsupportedAlgorithmError extends AttestreamError {
  override readonly name = 'UnsupportedAlgorithmError'

  constructor(algorithm: number) {
    super(
      'UNSUPPORTED_ALGORITHM',
      `The payload names signature algorithm ${algorithm}; only 0, secp256k1, can be checked.`,
    )
  }
}

/** The header's provider or stream has the wrong length. */
export class MalformedHeaderError extends AttestreamError {
  override readonly name = 'MalformedHeaderError'

  constructor(field: string, size: number, expected: number) {
    super(
      'MALFORMED_HEADER',
      `The header's ${field} has ${size} bytes, not ${expected}. Check that this is an attestation.`,
    )
  }
}

/** The signature's last byte is not 27 or 28. */
export class InvalidVError extends AttestreamError {
  override readonly name = 'InvalidVError'

  constructor(v: number) {
    super('INVALID_V', `The signature's v is ${v}, not 27 or 28. Use the signature as the node gave it.`)
  }
}

/** The signature is the mirror image of a valid one, which anyone can make. */
export class HighSError extends AttestreamError {
  override readonly name = 'HighSError'

  constructor() {
    super(
      'HIGH_S',
      "The signature's s is in the upper half of its range. Use the signature as the node gave it.",
    )
  }
}

/** No signer can be recovered from the signature. */
export class InvalidSignatureError extends AttestreamError {
  override readonly name = 'InvalidSignatureError'

  constructor(reason: string) {
    super('INVALID_SIGNATURE', `The signature is invalid: ${reason}. Use the signature as the node gave it.`)
  }
}

/** The signer is not a trusted one, or the payload was changed after signing. */
export class UnknownSignerError extends AttestreamError {
  override readonly name = 'UnknownSignerError'

  constructor(signer: Address) {
    super(
      'UNKNOWN_SIGNER',
      `The signature recovers to ${signer}, which is not a trusted signer. Either the payload was altered, or the network has a leader that you have not listed.`,
    )
  }
}

/** The signer is revoked, at every height. */
export class SignerRevokedError extends AttestreamError {
  override readonly name = 'SignerRevokedError'

  constructor(signer: Address) {
    super('SIGNER_REVOKED', `Signer ${signer} is revoked. Request a new attestation.`)
  }
}

/** The payload's height is outside those for which its signer is trusted. */
export class SignerOutOfRangeError extends AttestreamError {
  override readonly name = 'SignerOutOfRangeError'

  constructor(signer: Address, height: bigint) {
    super(
      'SIGNER_OUT_OF_RANGE',
      `Signer ${signer} is not trusted at height ${height}. Request a new attestation, or correct its heights.`,
    )
  }
}

/** The payload's height is outside the caller's bounds. */
export class HeightOutOfRangeError extends AttestreamError {
  override readonly name = 'HeightOutOfRangeError'

  constructor(height: bigint, bound: string) {
    super('HEIGHT_OUT_OF_RANGE', `The attestation was made at height ${height}, but must be from ${bound}.`)
  }
}

/** The action id is not one that TN attests. */
export class UnknownActionError extends AttestreamError {
  override readonly name = 'UnknownActionError'

  constructor(actionId: number) {
    super('UNKNOWN_ACTION', `Action id ${actionId} is not one of 1 to 11, so its result cannot be read.`)
  }
}

/** The action is one of ids 1-3, which verify by query id only. */
export class RetiredActionError extends AttestreamError {
  override readonly name = 'RetiredActionError'

  constructor(action: string) {
    super(
      'RETIRED_ACTION',
      `The node no longer attests ${action}. Verify an older attestation of it by its query id.`,
    )
  }
}

/** The args are not what the official SDKs send for the header's action. */
export class MalformedArgsError extends AttestreamError {
  override readonly name = 'MalformedArgsError'

  constructor(reason: string, options?: ErrorOptions) {
    super(
      'MALFORMED_ARGS',
      `The attested args cannot be trusted. ${reason} Request it again with a query builder.`,
      options,
    )
  }
}

/** The header names one stream, but the node ran the query on another. */
export class HeaderMismatchError extends AttestreamError {
  override readonly name = 'HeaderMismatchError'

  constructor(field: string, header: string, args: string) {
    super(
      'HEADER_MISMATCH',
      `The attestation is relabelled: its header names ${field} ${quote(header)}, but the node read ${quote(args)}. Do not use it.`,
    )
  }
}

/** The attestation answers another question than the expected one. */
export class QueryMismatchError extends AttestreamError {
  override readonly name = 'QueryMismatchError'

  constructor(field: string, actual: string, expected: string) {
    super(
      'QUERY_MISMATCH',
      `The attestation answers another query: its ${field} is ${actual}, not ${expected}. Request the one that you expect.`,
    )
  }
}

/** The query was cut off at another height than agreed, which can hide newer records. */
export class FrozenAtMismatchError extends AttestreamError {
  override readonly name = 'FrozenAtMismatchError'

  constructor(actual: bigint | null, expected: bigint | null) {
    super(
      'FROZEN_AT_MISMATCH',
      `The query's frozen_at is ${actual ?? 'unset'}, but should be ${expected ?? 'unset'}. A cut-off hides newer records, so accept only a height agreed beforehand.`,
    )
  }
}

/** The query failed or found nothing. The node signs that too. */
export class EmptyResultError extends AttestreamError {
  override readonly name = 'EmptyResultError'

  constructor() {
    super(
      'EMPTY_RESULT',
      'The result is empty: the query failed or found no record. Check the stream, its permissions and the time.',
    )
  }
}

/** The result is not in the shape that its action returns. */
export class MalformedResultError extends AttestreamError {
  override readonly name = 'MalformedResultError'

  constructor(reason: string) {
    super('MALFORMED_RESULT', `The result cannot be read: ${reason}. Do not use this attestation.`)
  }
}

/** A point is dated later than the clock allows. TN accepts any time on a record. */
export class FutureEventError extends AttestreamError {
  override readonly name = 'FutureEventError'

  constructor(time: bigint, nowSeconds: number) {
    super(
      'FUTURE_EVENT',
      `The event is dated ${time}, in the future (now is ${nowSeconds}). Attest the last record before now instead.`,
    )
  }
}

/** The newest event is older than the caller accepts. */
export class StaleEventError extends AttestreamError {
  override readonly name = 'StaleEventError'

  constructor(ageSeconds: bigint, maxAgeSeconds: number) {
    super(
      'STALE_EVENT',
      `The event is ${ageSeconds} s old, over the limit of ${maxAgeSeconds} s. Attest a newer record.`,
    )
  }
}

/** The attestation is older than the last accepted one, or replays it. */
export class NotNewerError extends AttestreamError {
  override readonly name = 'NotNewerError'

  constructor(time: bigint, height: bigint) {
    super(
      'NOT_NEWER',
      `The event at ${time}, attested at height ${height}, is not newer than the last accepted one. Attest a newer record.`,
    )
  }
}
