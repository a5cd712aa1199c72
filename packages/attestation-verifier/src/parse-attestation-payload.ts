import { givesOutcome } from './actions.ts'
import {
  payloadVersion,
  readBody,
  secp256k1Algorithm,
  signatureBytes,
  toPayloadBytes,
} from './attestation.ts'
import { ByteReader, type Hex } from './codec/bytes.ts'
import { decodeArgs } from './codec/value.ts'
import { assertResultFits, decodeResult } from './result.ts'
import type { Arg } from './verify.ts'

/** A point as `[time, value]`, or an outcome as `[boolean]`. */
export type DecodedRow = { values: [time: string, value: string] | [outcome: boolean] }

/** An attestation in the shape that TRUF's SDK gives it. */
export type ParsedAttestationPayload = {
  version: number
  algorithm: number
  blockHeight: bigint
  dataProvider: string
  streamId: string
  actionId: number
  arguments: Arg[]
  result: DecodedRow[]
}

/**
 * Decodes a payload, with or without its signature, as the function of this name in TRUF's SDK does.
 *
 * It verifies nothing: the header may name another stream than the one that was read. Act only on what
 * `verifyAttestation` returns.
 */
export function parseAttestationPayload(payload: Uint8Array | Hex): ParsedAttestationPayload {
  const reader = new ByteReader(toPayloadBytes(payload))
  const { height, provider, stream, actionId, args, result: resultBytes } = readBody(reader)
  if (reader.remaining !== signatureBytes) reader.end('result')

  const result = decodeResult(resultBytes)
  if ('outcome' in result || givesOutcome(actionId)) assertResultFits(result, actionId)
  return {
    version: payloadVersion,
    algorithm: secp256k1Algorithm,
    blockHeight: height,
    dataProvider: provider,
    streamId: stream,
    actionId,
    arguments: args.length === 0 ? [] : decodeArgs(args, { lenient: true }).map(({ value = null }) => value),
    result:
      'outcome' in result
        ? [{ values: [result.outcome] }]
        : result.points.map(({ time, value }) => ({ values: [time.toString(), value] })),
  }
}
