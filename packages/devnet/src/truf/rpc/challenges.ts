import type { Payload } from '../chain/payload.ts'
import { payloadDigest, signatureFault } from '../chain/signatures.ts'
import { type Params, RpcError, rpcCodes } from './params.ts'
import { Tickets } from './tickets.ts'

const LIFE_MS = 30_000
const RATE_PER_SECOND = 10
const BURST = 60

/** The single-use challenges that calls to a private node are signed over. */
export class Challenges {
  readonly #nowMs: () => number
  readonly #expiriesMs = new Tickets<number>()
  #allowance = BURST
  #refilledAtMs: number

  constructor(nowMs: () => number) {
    this.#nowMs = nowMs
    this.#refilledAtMs = nowMs()
  }

  issue(): string {
    const nowMs = this.#nowMs()
    const refill = (Math.max(0, nowMs - this.#refilledAtMs) * RATE_PER_SECOND) / 1000
    this.#allowance = Math.min(BURST, this.#allowance + refill)
    this.#refilledAtMs = nowMs
    if (this.#allowance < 1) throw new RpcError(rpcCodes.tooManyChallenges, 'too many challenge requests')
    this.#allowance--
    return this.#expiriesMs.issue(nowMs + LIFE_MS)
  }

  /** Throws unless the call is signed by its sender over a fresh challenge. */
  authenticate(call: Params, { namespace, action }: Payload): void {
    const [body, sender, signature] = [call.object('body'), call.hex('sender'), call.base64('signature')]
    if (signature.length === 0 || sender.length === 0) {
      throw new RpcError(rpcCodes.challengeNotFound, 'signed call message with challenge required')
    }
    const challenge = body.base64('challenge').toString('hex')
    if (challenge.length !== 64)
      throw new RpcError(rpcCodes.invalidChallenge, 'incorrect challenge data length')
    const expiryMs = this.#expiriesMs.take(challenge)
    if (expiryMs === undefined) throw new RpcError(rpcCodes.challengeNotFound, 'invalid challenge')
    if (this.#nowMs() > expiryMs) throw new RpcError(rpcCodes.challengeExpired, 'challenge expired')
    const text =
      `Kwil view call.\n\nNamespace: ${namespace}\nMethod: ${action}\n` +
      `Digest: ${payloadDigest(body.base64('payload'))}\nChallenge: ${challenge}\n`
    if (signatureFault(sender, text, call.text('auth_type'), signature)) {
      throw new RpcError(rpcCodes.invalidCallSignature, 'invalid signature on call message')
    }
  }
}
