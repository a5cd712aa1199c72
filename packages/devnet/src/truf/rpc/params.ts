import { AttestreamError } from '@attestream/attestation-verifier'
import { isRecord } from '../../evm/rpc.ts'

/** The node's and the gateway's JSON-RPC error codes. */
export const rpcCodes = {
  parse: -32_700,
  invalidRequest: -32_600,
  unknownMethod: -32_601,
  invalidParams: -32_602,
  internal: -32_603,
  timeout: -32_001,
  broadcastRejected: -201,
  txNotFound: -202,
  blockNotFound: -204,
  engine: -300,
  invalidIdentity: -601,
  notLoggedIn: -901,
  badLogin: -902,
  challengeNotFound: -1001,
  invalidChallenge: -1002,
  challengeExpired: -1003,
  invalidCallSignature: -1004,
  tooManyChallenges: -1006,
  noQueries: -1007,
} as const

/** A refusal that reaches the client under its own code. */
export class RpcError extends AttestreamError {
  override readonly name = 'RpcError'
  readonly rpcCode: number

  constructor(rpcCode: number, message: string) {
    super('RPC_ERROR', message)
    this.rpcCode = rpcCode
  }
}

/** What a method can know of the HTTP request that carried it. */
export type Exchange = { origin: string; cookies: string; setCookie(cookie: string): void }

export type Methods = Record<string, (params: Params, exchange: Exchange) => unknown>

export function invalidParams(message: string): RpcError {
  return new RpcError(rpcCodes.invalidParams, message)
}

/** Reads a request's parameters as Go does: a missing or null field is its type's zero, and a wrong type fails. */
export class Params {
  readonly #fields: Record<string, unknown>

  constructor(value: unknown, name = 'params') {
    const fields = value ?? {}
    if (!isRecord(fields)) throw invalidParams(`${name} must be an object`)
    this.#fields = fields
  }

  has(name: string): boolean {
    return this.#get(name) !== undefined
  }

  object(name: string): Params {
    return new Params(this.#get(name), name)
  }

  text(name: string): string {
    const value = this.#get(name) ?? ''
    if (typeof value !== 'string') throw invalidParams(`${name} must be a string`)
    return value
  }

  integer(name: string): number {
    const value = this.#get(name) ?? 0
    if (typeof value !== 'number' || !Number.isSafeInteger(value))
      throw invalidParams(`${name} must be an integer`)
    return value
  }

  /** A non-negative integer of any size, written as a string. */
  amount(name: string): bigint {
    const text = this.text(name)
    if (!/^\d{0,78}$/.test(text)) throw invalidParams(`${name} must be a string of digits`)
    return BigInt(text)
  }

  hex(name: string): Buffer {
    const text = this.text(name)
    const stray = /[^0-9a-f]/i.exec(text)?.[0]
    if (stray) {
      const codePoint = stray.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
      throw invalidParams(`encoding/hex: invalid byte: U+${codePoint} '${stray}'`)
    }
    if (text.length % 2 === 1) throw invalidParams('encoding/hex: odd length hex string')
    return decodeUnpooled(text, 'hex')
  }

  hash(name: string): Buffer {
    const { length } = this.text(name)
    if (length !== 64) throw invalidParams(`invalid hash length: expected 64, got ${length}`)
    return this.hex(name)
  }

  base64(name: string): Buffer {
    return decodeBase64(this.text(name), name)
  }

  base64List(name: string): Buffer[] {
    const items = this.#get(name) ?? []
    if (!Array.isArray(items)) throw invalidParams(`${name} must be a list`)
    return items.map((item) => new Params({ [name]: item }).base64(name))
  }

  #get(name: string): unknown {
    return Object.hasOwn(this.#fields, name) ? (this.#fields[name] ?? undefined) : undefined
  }
}

/** Transactions are kept for good, and a few bytes from Node's shared pool would keep its whole slab alive. */
function decodeUnpooled(text: string, encoding: 'hex' | 'base64'): Buffer {
  return Buffer.from(new Uint8Array(Buffer.from(text, encoding)).buffer)
}

function decodeBase64(text: string, name: string): Buffer {
  const bytes = decodeUnpooled(text, 'base64')
  // Node skips what it cannot read, where Go refuses it.
  if (bytes.toString('base64') !== text) throw invalidParams(`illegal base64 data in ${name}`)
  return bytes
}
