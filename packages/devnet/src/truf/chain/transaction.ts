import { AttestreamError } from '@attestream/attestation-verifier'
import { concat, uintLE } from '@attestream/attestation-verifier/codec'
import type { Context } from '../engine/action.ts'
import { ActionError, NotSimulatedError } from '../engine/errors.ts'
import { invoke } from '../engine/invoke.ts'
import { decodePayload, type Payload } from './payload.ts'
import { payloadDigest, sha256, signatureFault } from './signatures.ts'

export type Transaction = {
  sender: Buffer
  signature: Buffer
  signatureType: string
  serialization: string
  description: string
  payload: Buffer
  payloadType: string
  fee: bigint
  nonce: number
  chainId: string
}

export type TransactionResult = { code: number; gas: 0; log?: string }

/** The node's codes for a transaction's fate. */
export const txCodes = {
  ok: 0,
  encoding: 1,
  nonce: 4,
  chain: 5,
  timeout: 10,
  mempoolFull: 11,
  unknown: 65_535,
} as const

const MAX_DESCRIPTION_BYTES = 200

function uvarint(value: number): Uint8Array {
  const bytes: number[] = []
  let rest = value
  for (; rest >= 0x80; rest >>>= 7) bytes.push((rest & 0x7f) | 0x80)
  return Uint8Array.of(...bytes, rest)
}

function withLength(data: Uint8Array | string): Uint8Array {
  const bytes = Buffer.from(data)
  return concat([uvarint(bytes.length), bytes])
}

function withZigzagLength(bytes: Uint8Array): Uint8Array {
  return concat([uvarint(2 * bytes.length), bytes])
}

/** The transaction's id: 64 hex digits without `0x`. */
export function hashTransaction(tx: Transaction): string {
  const signature = concat([withLength(tx.signature), withLength(tx.signatureType)])
  const body = concat([
    withLength(tx.description),
    withZigzagLength(tx.payload),
    withLength(tx.payloadType),
    Uint8Array.of(1),
    withLength(tx.fee.toString()),
    uintLE(tx.nonce, 8),
    withLength(tx.chainId),
  ])
  const parts = [withZigzagLength(signature), withZigzagLength(body), withLength(tx.serialization)]
  return sha256(concat([uintLE(0, 2), ...parts, withZigzagLength(tx.sender)])).toString('hex')
}

/** Why the transaction is not properly signed, or nothing if it is. */
export function verificationFault(tx: Transaction): string | undefined {
  if (Buffer.byteLength(tx.description) > MAX_DESCRIPTION_BYTES) return 'description is too long'
  if (tx.serialization !== 'concat')
    return new NotSimulatedError(`serialization "${tx.serialization}"`).message
  const text =
    `${tx.description}\n\nPayloadType: ${tx.payloadType}\nPayloadDigest: ${payloadDigest(tx.payload)}\n` +
    `Fee: ${tx.fee}\nNonce: ${tx.nonce}\n\nKwil Chain ID: ${tx.chainId}\n`
  return signatureFault(tx.sender, text, tx.signatureType, tx.signature)
}

/** Notices as one numbered text. */
export function formatNotices(notices: string[]): string {
  return notices.map((notice, index) => `${index + 1}. ${notice}`).join('\n')
}

/** Runs every call of a transaction. If one fails, all are undone, fees included. */
export function executeTransaction(context: Context, tx: Transaction): TransactionResult {
  let payload: Payload | undefined
  try {
    const decoded = decodePayload(tx.payload, 'execute')
    payload = decoded
    context.journal.atomically(() => {
      for (const args of decoded.calls) {
        const { error } = invoke(context, decoded, args)
        if (error !== null) throw new ActionError(error)
      }
    })
    return {
      code: txCodes.ok,
      gas: 0,
      ...(context.notices.length > 0 && { log: formatNotices(context.notices) }),
    }
  } catch (error) {
    // The real node also survives a fault of its own, and fails only the transaction.
    const reason = error instanceof AttestreamError ? error.message : `panic: ${error}`
    const log = [formatNotices(context.notices), reason.replace(/^(ERROR: )?/, 'ERROR: ')]
      .filter(Boolean)
      .join('\n')
    return { code: payload ? txCodes.unknown : txCodes.encoding, gas: 0, log }
  }
}
