import { hmac } from '@noble/hashes/hmac'
import { sha256 } from '@noble/hashes/sha2'
import { hashes, sign, utils } from '@noble/secp256k1'
import { actionIds } from './actions.ts'
import { encodeAttestation, type RawQuery } from './attestation.ts'
import { type Address, concat, type Hex, toBytes, toHex } from './codec/bytes.ts'
import { InvalidInputError } from './errors.ts'
import { type Query, toUnsigned } from './query.ts'
import { encodeQueryArgs } from './query-encoding.ts'
import { encodeResult, type ResultInput } from './result.ts'

/** A key that everybody knows (the number 1). Never trust it outside a test. */
export const testSigner: { privateKey: Hex; address: Address } = {
  privateKey: '0x0000000000000000000000000000000000000000000000000000000000000001',
  address: '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf',
}

/** What {@link signAttestation} takes. */
export type SignAttestationOptions = {
  query: Query
  /** `{ points: [] }` is what the node signs for a failed query. */
  result: ResultInput | Uint8Array
  /** Defaults to {@link testSigner}'s. */
  privateKey?: Hex | undefined
  /** Defaults to 1. */
  height?: number | bigint | undefined
  /** Labels to sign in place of the query's own, as a dishonest requester can have the node do. */
  header?: Partial<Omit<RawQuery, 'args'>> | undefined
  /** Bytes to sign in place of the query's own args. */
  args?: Uint8Array | undefined
}

/** Signs a made-up attestation, as a TN leader would. */
export function signAttestation(options: SignAttestationOptions): Hex {
  const { query, result, privateKey = testSigner.privateKey, height = 1n, header = {} } = options
  const key = toBytes(privateKey, 'private key')
  if (!utils.isValidSecretKey(key)) {
    throw new InvalidInputError('The private key is not a secp256k1 key. Pass 0x and 64 hex digits.')
  }
  const body = encodeAttestation({
    height: toUnsigned(height, 'height'),
    provider: header.provider ?? query.provider,
    stream: header.stream ?? query.stream,
    actionId: header.actionId ?? actionIds[query.action],
    args: options.args ?? encodeQueryArgs(query),
    result: result instanceof Uint8Array ? result : encodeResult(result),
  })
  // The library's own HMAC is WebCrypto's, which is asynchronous.
  hashes.hmacSha256 ??= (secret, message) => Uint8Array.from(hmac(sha256, secret, message))
  const parityAndRs = sign(sha256(body), key, { prehash: false, format: 'recovered' })
  return toHex(concat([body, parityAndRs.subarray(1), Uint8Array.of(27 + (parityAndRs[0] as number))]))
}
