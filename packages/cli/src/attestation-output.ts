import type { Arg, Inspection, Result } from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { formatTable, formatTime, numberIfSafe, type Output } from './output.ts'

type Shown = Pick<Inspection, 'signer' | 'height' | 'provider' | 'stream' | 'action' | 'args' | 'queryId'> & {
  result: Result<number | bigint> | undefined
}

export const payloadHelp =
  "a file, - for standard input, or the payload: hex, base64, raw bytes or the node's JSON"

export function describeAttestation(heading: string, attestation: Shown, warnings: string[]): Output {
  const { signer, height, provider, stream, action, args, queryId, result } = attestation
  const json = {
    signer: signer ?? null,
    height: numberIfSafe(height),
    provider,
    stream,
    action: action ?? null,
    args: args?.map(argToJson) ?? null,
    queryId,
    result: result ? resultToJson(result) : null,
    warnings,
  }
  const table = formatTable([
    ['signer', signer ?? 'none'],
    ['height', height.toString()],
    ['provider', provider],
    ['stream', stream],
    ['action', action ?? 'unknown'],
    ['args', args ? JSON.stringify(json.args) : 'unreadable'],
    ['query id', queryId],
    ...resultToRows(result),
    ...warnings.map((warning) => ['warning', warning]),
  ])
  return { json, text: `${heading}\n${table}` }
}

function argToJson(arg: Arg): unknown {
  if (typeof arg === 'bigint') return numberIfSafe(arg)
  if (arg instanceof Uint8Array) return toHex(arg)
  return Array.isArray(arg) ? arg.map(argToJson) : arg
}

function resultToJson(result: Result<number | bigint>): object {
  if ('outcome' in result) return result
  return { points: result.points.map(({ time, value }) => ({ time: numberIfSafe(BigInt(time)), value })) }
}

function resultToRows(result: Shown['result']): string[][] {
  if (!result) return [['result', 'unreadable']]
  if ('outcome' in result) return [['outcome', String(result.outcome)]]
  if (result.points.length === 0) return [['result', 'empty']]
  return result.points.map(({ time, value }) => ['value', `${value} at ${time} (${formatTime(time)})`])
}
