import {
  AttestreamError,
  type Inspection,
  inspectUnverified,
  parseAttestationUnverified,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import type { ReactNode } from 'react'
import { formatTime } from '../../lib/format.ts'
import { Card, Facts } from '../../ui/layout.tsx'

const maxShownBytes = 2048

/** A payload's bytes, coloured by field, beside what they decode to. Broken framing has no fields to show. */
export function Anatomy({ payload }: { payload: Uint8Array }): ReactNode {
  let inspection: Inspection
  try {
    inspection = inspectUnverified(payload)
  } catch (error) {
    if (error instanceof AttestreamError) return null
    throw error
  }

  const { args, result } = parseAttestationUnverified(payload)
  // Each field with the length that precedes it.
  const sizes = {
    Version: 2,
    Height: 8,
    Provider: 24,
    Stream: 36,
    Action: 2,
    Args: 4 + args.length,
    Result: 4 + result.length,
    Signature: 65,
  }
  let end = 0
  const fields = Object.entries(sizes).map(([name, size]) => {
    end += size
    const shown = toHex(payload.subarray(end - size, end).subarray(0, maxShownBytes)).slice(2)
    return { name, hex: size > maxShownBytes ? `${shown}…` : shown }
  })

  return (
    <div className="columns even">
      <Card title={`${payload.length} bytes`}>
        <p className="row">
          {fields.map(({ name }) => (
            <span key={name} className="key" data-field={name}>
              {name}
            </span>
          ))}
        </p>
        <p className="bytes">
          {fields.map(({ name, hex }) => (
            <span key={name} data-field={name} title={name}>
              {hex}
            </span>
          ))}
        </p>
      </Card>
      <Card title="What it claims">
        <Facts
          of={{
            Result: <strong>{describeResult(inspection.result)}</strong>,
            Action: <code>{inspection.action ?? `unknown (${inspection.actionId})`}</code>,
            Height: `${inspection.height}`,
            'Header’s provider': <code>{inspection.provider}</code>,
            'Header’s stream': <code>{inspection.stream}</code>,
            Args: (
              <code className="lines">
                {inspection.args?.slice(0, 8).map(String).join('\n') ?? 'unreadable'}
              </code>
            ),
            'Recovered signer': <code>{inspection.signer ?? 'none'}</code>,
          }}
        />
      </Card>
    </div>
  )
}

function describeResult(result: Inspection['result']): string {
  if (!result) return 'Unreadable'
  if ('outcome' in result) return result.outcome ? 'Yes' : 'No'
  const last = result.points.at(-1)
  if (!last) return 'Empty'
  const others = result.points.length > 1 ? `, the last of ${result.points.length}` : ''
  return `${last.value} at ${formatTime(Number(last.time))}${others}`
}
