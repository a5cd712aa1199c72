import { hexToBytes } from '@noble/hashes/utils'
import { base64nopad } from '@scure/base'
import { maxPayloadBytes } from '../attestation.ts'
import { InvalidInputError, quote } from '../errors.ts'
import { PayloadTooLargeError } from '../refusals.ts'
import { decodeText } from './text.ts'

// The largest payload as spaced hex in UTF-16, with room for line breaks.
const maxInputBytes = 8 * maxPayloadBytes
const maxJsonDepth = 8

/**
 * Finds an attestation's bytes in whatever a person saved or pasted: raw bytes, hex with or without `0x`,
 * base64, or the node's JSON reply; quoted, wrapped over lines, or in UTF-16.
 */
export function readPayload(input: Uint8Array | string): Uint8Array {
  if (input.length > maxInputBytes) throw new PayloadTooLargeError(input.length, maxPayloadBytes)
  if (typeof input !== 'string' && isRaw(input)) return input
  const text = (typeof input === 'string' ? input : decodeText(input)).trim()
  return /^[[{]/.test(text) ? fromJson(parseJson(text), 0) : fromText(text)
}

/** A payload opens with two numbers below a tab's. Text never does, in any encoding. */
function isRaw([version = 0, algorithm = 0x09]: Uint8Array): boolean {
  return version < 0x09 && algorithm < 0x09
}

function fromText(text: string): Uint8Array {
  const digits = text.replace(/\\\r?\n|\\[rn]|[\s\u200b]/g, '').replace(/^["'`“‘]|["'`”’]?[,;]?$/g, '')
  if (digits === '') throw new InvalidInputError('The input is empty. Pass an attestation as hex or base64.')

  const hex = /^(?:0x|\\x)?([0-9a-f]*)$/i.exec(digits)?.[1]
  if (hex !== undefined) {
    if (hex.length % 2 === 0) return hexToBytes(hex)
    throw new InvalidInputError(`The hex has an odd number of digits (${hex.length}). Copy all of it again.`)
  }
  if (/^0x/i.test(digits)) {
    const stray = /[^0-9a-f]/i.exec(digits.slice(2))?.[0] ?? ''
    throw new InvalidInputError(
      `The hex holds ${quote(stray)}. Pass one payload, with only hex digits after 0x.`,
    )
  }
  // Most words are valid base64, so ask for a payload's opening too.
  const bytes = fromBase64(digits)
  if (bytes && isRaw(bytes)) return bytes
  throw new InvalidInputError(
    "The input is not an attestation in hex, base64 or the node's JSON. Pass one of those.",
  )
}

function fromBase64(text: string): Uint8Array | undefined {
  try {
    return base64nopad.decode(
      text
        .replace(/={1,2}$/, '')
        .replaceAll('-', '+')
        .replaceAll('_', '/'),
    )
  } catch {
    return undefined
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new InvalidInputError("The input starts like JSON but does not parse. Save the node's whole reply.")
  }
}

/** Descends from a JSON-RPC reply, or from any part of one, to its only payload. */
function fromJson(json: unknown, depth: number): Uint8Array {
  if (typeof json === 'string') return fromText(json)
  if (typeof json !== 'object' || json === null || depth > maxJsonDepth) {
    throw new InvalidInputError('The JSON holds no payload. Pass the reply to get_signed_attestation.')
  }
  if (Array.isArray(json)) {
    if (json.length <= 1) return fromJson(json[0], depth + 1)
    throw new InvalidInputError(`The JSON holds a list of ${json.length}. Pass one attestation at a time.`)
  }
  const { error, payload, query_result, values, result } = json as Record<string, unknown>
  if (error) {
    const { message = error } = error as { message?: unknown }
    const reason = typeof message === 'string' ? quote(message) : 'no reason given'
    throw new InvalidInputError(`The node replied with an error (${reason}). Fetch the attestation again.`)
  }
  return fromJson(payload ?? query_result ?? values ?? result, depth + 1)
}
