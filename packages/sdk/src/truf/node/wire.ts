import { encodeValue, lengthPrefixed, uintLE, type Value } from '@attestream/attestation-verifier/codec'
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

/** A view's or a transaction's payload in base64. A transaction holds one call, so that the ledger shows all it paid. */
export function encodePayload(
  kind: 'call' | 'execute',
  namespace: string,
  action: string,
  args: readonly Value[],
): string {
  return base64.encode(
    concatBytes(
      uintLE(0, 2),
      lengthPrefixed(utf8ToBytes(namespace)),
      lengthPrefixed(utf8ToBytes(action)),
      kind === 'execute' ? uintLE(1, 2) : new Uint8Array(),
      uintLE(args.length, 2),
      ...args.map((arg) => lengthPrefixed(encodeValue(arg))),
    ),
  )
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
