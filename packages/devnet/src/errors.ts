import { AttestreamError } from '@attestream/attestation-verifier'

/** Thrown when a local chain cannot take its port. */
export class ChainListenError extends AttestreamError {
  override readonly name = 'ChainListenError'

  constructor(host: string, port: number, cause: unknown) {
    const reason = (cause as NodeJS.ErrnoException).code
    const message = `Cannot listen on ${host}:${port} (${reason}). Choose another port, or 0 for a free one.`
    super('CHAIN_LISTEN', message, { cause })
  }
}

/** Thrown when Hardhat's native engine, which runs the local chains, was not installed. */
export class ChainEngineMissingError extends AttestreamError {
  override readonly name = 'ChainEngineMissingError'

  constructor(cause: unknown) {
    super(
      'CHAIN_ENGINE_MISSING',
      "The devnet needs Node 22.13 or later, and Hardhat's native engine, which npm leaves out on an older Node. " +
        'Run `npm install` again on Node 22.13 or later.',
      { cause },
    )
  }
}
