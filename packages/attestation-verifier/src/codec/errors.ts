import { AttestreamError } from '../errors.ts'

/** The bytes end before a field does. */
export class TruncatedError extends AttestreamError {
  override readonly name = 'TruncatedError'

  constructor(field: string, needed: number, remaining: number) {
    super('TRUNCATED', `The input ends in the ${field}, at byte ${remaining} of ${needed}. Pass all of it.`)
  }
}

/** Bytes follow the last field. */
export class TrailingBytesError extends AttestreamError {
  override readonly name = 'TrailingBytesError'

  constructor(field: string, count: number) {
    super('TRAILING_BYTES', `Found ${count} stray byte(s) after the ${field}. Nothing may follow it.`)
  }
}

/** Bytes are not a value in TN's encoding. */
export class MalformedValueError extends AttestreamError {
  override readonly name = 'MalformedValueError'

  constructor(reason: string, options?: ErrorOptions) {
    super('MALFORMED_VALUE', `Not a TN value: ${reason}. Encode it with encodeValue.`, options)
  }
}
