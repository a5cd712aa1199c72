import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'

/** A setting or a secret is missing or malformed. */
export class ConfigError extends InvalidInputError {
  override readonly name = 'ConfigError'
}

/** A single pass was asked for while another process does the same work. */
export class LeaseHeldError extends AttestreamError {
  override readonly name = 'LeaseHeldError'
  constructor(lease: string) {
    super('LEASE_HELD', `Another process holds "${lease}" in this database. Let it work, or stop it first.`)
  }
}
