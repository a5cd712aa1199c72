import {
  inspectUnverified,
  parseAttestationPayload,
  parseAttestationUnverified,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { decodeArgs, readPayload, toBytes, toHex } from '@attestream/attestation-verifier/codec'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { validCases } from '../../../tests/support/attestation-cases.ts'
import { queryOf, sign, trust, verdict } from './support.ts'

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(4), fc.uint8Array({ maxLength: 4 })), {
  minLength: 1,
  maxLength: 3,
})

/** Splices bytes in, mostly keeping the length so that the parser gets past the framing. */
function mutate(original: Uint8Array, changes: [number, number, Uint8Array][]) {
  const bytes = [...original]
  for (const [position, cut, inserted] of changes) {
    bytes.splice(position % bytes.length, cut > 1 ? inserted.length : cut, ...inserted)
  }
  return Uint8Array.from(bytes)
}

test('signed but mangled args and results give typed errors, and never pass as another query', () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...validCases),
      fc.constantFrom('args', 'result'),
      edits,
      (fixture, part, changes) => {
        const query = queryOf(fixture)
        const parts = parseAttestationUnverified(fixture.payload)
        const payload = sign({ ...parts, query, [part]: mutate(parts[part], changes) })
        const code = verdict(() => verifyAttestation(payload, { ...trust, query }))
        if (code === 'accepted') expect(inspectUnverified(payload)).toMatchObject({ query, problems: [] })
        verdict(() => parseAttestationPayload(payload))
      },
    ),
  )
})

test('mangled payloads, values and files give typed errors, and none verifies', () => {
  const hex = sign()
  const payload = toBytes(hex, 'payload')
  const { args, queryId } = parseAttestationUnverified(payload)
  const file = Buffer.from(
    JSON.stringify({ result: { values: [[Buffer.from(payload).toString('base64')]] } }),
  )
  fc.assert(
    fc.property(edits, fc.json(), (changes, json) => {
      const mangled = mutate(payload, changes)
      const code = verdict(() => verifyAttestation(mangled, { ...trust, queryId }))
      expect(code === 'accepted').toBe(toHex(mangled) === hex)
      verdict(() => inspectUnverified(mangled))
      verdict(() => decodeArgs(mutate(args, changes), { lenient: true }))
      for (const input of [mangled, mutate(file, changes), json]) verdict(() => readPayload(input))
    }),
  )
})
