import { InvalidInputError } from '@attestream/attestation-verifier'
import {
  concat,
  encodeValue,
  lengthPrefixed,
  uintLE,
  type Value,
} from '@attestream/attestation-verifier/codec'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils'
import { base64 } from '@scure/base'

/** A transaction as plain JSON, to journal before its broadcast and hand to `resendTransaction`. */
export type SignedTransaction = {
  version: 1
  /** 64 hex digits without `0x`. */
  hash: string
  /** 40 hex digits without `0x`. */
  sender: string
  nonce: number
  chainId: string
  description: string
  /** Kwil gas, which is not the TRUF fee. */
  fee: string
  /** Base64. */
  payload: string
  /** Base64. */
  signature: string
}

export type UnsignedTransaction = Omit<SignedTransaction, 'version' | 'hash' | 'signature'>

export const signatureType = 'secp256k1_ep'

function varint(value: number): number[] {
  return value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]
}

function withVarint(content: Uint8Array | string): Uint8Array {
  const bytes = typeof content === 'string' ? utf8ToBytes(content) : content
  return concatBytes(Uint8Array.from(varint(bytes.length)), bytes)
}

function withZigzag(bytes: Uint8Array): Uint8Array {
  return concatBytes(Uint8Array.from(varint(2 * bytes.length)), bytes)
}

function digestOf(payload: string): string {
  return bytesToHex(sha256(base64.decode(payload)).subarray(0, 20))
}

function encodePayload(namespace: string, action: string, body: Uint8Array[]): string {
  const names = [namespace, action].map((name) => lengthPrefixed(utf8ToBytes(name)))
  return base64.encode(concat([uintLE(0, 2), ...names, ...body]))
}

function countOf(items: readonly unknown[]): Uint8Array {
  if (items.length > 0xffff) throw new InvalidInputError('A payload holds at most 65,535 calls or arguments.')
  return uintLE(items.length, 2)
}

function encodeCall(args: readonly Value[]): Uint8Array {
  return concat([countOf(args), ...args.map((arg) => lengthPrefixed(encodeValue(arg)))])
}

/** A view's payload, in base64. */
export function encodeViewPayload(namespace: string, action: string, args: readonly Value[]): string {
  return encodePayload(namespace, action, [encodeCall(args)])
}

/** A transaction's payload, in base64. */
export function encodeExecutePayload(
  namespace: string,
  action: string,
  calls: readonly (readonly Value[])[],
): string {
  return encodePayload(namespace, action, [countOf(calls), ...calls.map(encodeCall)])
}

/** The text that a wallet signs to send a transaction. */
export function transactionText({ description, payload, fee, nonce, chainId }: UnsignedTransaction): string {
  return `${description}\n\nPayloadType: execute\nPayloadDigest: ${digestOf(payload)}\nFee: ${fee}\nNonce: ${nonce}\n\nKwil Chain ID: ${chainId}\n`
}

/** The text that a wallet signs to call a view on a private node. */
export function callText(namespace: string, action: string, payload: string, challenge: string): string {
  return `Kwil view call.\n\nNamespace: ${namespace}\nMethod: ${action}\nDigest: ${digestOf(payload)}\nChallenge: ${challenge}\n`
}

/** Joins a transaction to its base64 signature, and works out the hash that the node will give it. */
export function attachSignature(unsigned: UnsignedTransaction, signature: string): SignedTransaction {
  const body = concatBytes(
    withVarint(unsigned.description),
    withZigzag(base64.decode(unsigned.payload)),
    withVarint('execute'),
    Uint8Array.of(1),
    withVarint(unsigned.fee),
    uintLE(unsigned.nonce, 8),
    withVarint(unsigned.chainId),
  )
  const serialized = concatBytes(
    uintLE(0, 2),
    withZigzag(concatBytes(withVarint(base64.decode(signature)), withVarint(signatureType))),
    withZigzag(body),
    withVarint('concat'),
    withZigzag(hexToBytes(unsigned.sender)),
  )
  return { ...unsigned, version: 1, hash: bytesToHex(sha256(serialized)), signature }
}

/** A transaction as `user.broadcast` and `user.estimate_price` take it. */
export function toRpcTransaction(transaction: UnsignedTransaction & { signature?: string }): object {
  const { description, payload, fee, nonce, chainId, sender, signature = '' } = transaction
  return {
    signature: { sig: signature, type: signatureType },
    serialization: 'concat',
    sender,
    body: { desc: description, payload, type: 'execute', fee, nonce, chain_id: chainId },
  }
}
