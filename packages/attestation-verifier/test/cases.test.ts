import {
  encodeAttestation,
  encodeResult,
  getQueryId,
  inspectUnverified,
  parseAttestationPayload,
  parseAttestationUnverified,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { encodeArgs, toBytes, toHex } from '@attestream/attestation-verifier/codec'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { recoverAddress, sha256 } from 'ethers'
import { describe, expect, test } from 'vitest'
import {
  cases,
  codeByFlaw,
  flawedCases,
  signer,
  validCases,
} from '../../../tests/support/attestation-cases.ts'
import { readVector } from '../../../tests/support/vectors.ts'
import { latest, queryOf, time, verdict } from './support.ts'

const trust = { signers: [signer], nowSeconds: time }

describe('payloads from a second encoder', () => {
  test.for(validCases)('accepts: $name', (fixture) => {
    const verified = verifyAttestation(fixture.payload, { ...trust, query: queryOf(fixture) })
    expect(verified).toMatchObject({ signer, height: BigInt(fixture.height), result: fixture.result })
    expect(verified.args).toEqual(fixture.args.map((arg) => (typeof arg === 'number' ? BigInt(arg) : arg)))
    expect(recoverAddress(verified.digest, `0x${fixture.payload.slice(-130)}`)).toBe(signer)
    expect(verified.digest).toBe(sha256(fixture.payload.slice(0, -130)))
  })

  test.for(flawedCases)('refuses: $name', (fixture) => {
    const run = () => verifyAttestation(fixture.payload, { ...trust, query: queryOf(fixture) })
    expect(verdict(run)).toBe(codeByFlaw[fixture.flaw])
  })

  test.for(cases)('rebuilds: $name', ({ payload, result }) => {
    expect(
      toHex(encodeAttestation({ ...parseAttestationUnverified(payload), result: encodeResult(result) })),
    ).toBe(payload)
  })

  test('our builders write the same bytes, but where the other encoder chose another spelling', () => {
    const others = validCases.filter((fixture) => {
      return getQueryId(queryOf(fixture)) !== parseAttestationUnverified(fixture.payload).queryId
    })
    expect(others.map(({ name }) => name)).toEqual([
      'not below a threshold',
      'provider in mixed case',
      'args as the JS SDK writes them',
    ])
  })

  test('inspecting names every flaw that needs no clock', () => {
    for (const { payload, flaw } of cases) {
      const codes = inspectUnverified(payload).problems.map(({ code }) => code)
      expect(codes).toEqual(flaw && flaw !== 'future' ? [codeByFlaw[flaw]] : [])
    }
  })
})

describe('parseAttestationPayload', () => {
  const payloadOf = (name) => toBytes(cases.find((fixture) => fixture.name === name).payload, 'payload')

  test("gives the shape of TRUF's SDK, with or without the signature", () => {
    const payload = payloadOf('last before a time')
    expect(parseAttestationPayload(payload.slice(0, -65))).toEqual({
      version: 1,
      algorithm: 0,
      blockHeight: 1001n,
      dataProvider: latest.provider,
      streamId: latest.stream,
      actionId: 4,
      arguments: [latest.provider, latest.stream, 1700086401n, null, false],
      result: [{ values: ['1700086400', '100'] }],
    })
    expect(parseAttestationPayload(payload)).toEqual(parseAttestationPayload(payload.slice(0, -65)))
    expect(verdict(() => parseAttestationPayload(payload.slice(0, -1)))).toBe('TRAILING_BYTES')
  })

  test('gives an outcome as a boolean, and never reads a failed query as one', () => {
    expect(parseAttestationPayload(payloadOf('above a threshold')).result).toEqual([{ values: [true] }])
    expect(verdict(() => parseAttestationPayload(payloadOf('a failed threshold query')))).toBe('EMPTY_RESULT')
  })
})

test("TRUF's golden vector: we rebuild and recover it, and refuse its retired shape by name", ({ skip }) => {
  const golden = readVector('attestation_golden.json', skip)
  const payload = `0x${golden.payload_hex}` as const

  const rebuilt = signAttestation({
    query: latest,
    height: golden.block_height,
    header: { provider: golden.data_provider, stream: golden.stream_id, actionId: golden.action_id },
    args: encodeArgs([
      { type: 'text', value: golden.args.data_provider },
      { type: 'text', value: golden.args.stream_id },
      { type: 'int8', value: BigInt(golden.args.start_time) },
      { type: 'int8', value: BigInt(golden.args.end_time) },
      { type: 'null' },
      { type: 'bool', value: golden.args.use_cache },
    ]),
    result: { points: [{ time: golden.result.timestamps[0], value: golden.result.values[0] }] },
  })
  expect(rebuilt).toBe(payload)

  const { signer, queryId, result } = inspectUnverified(payload)
  expect(signer).toBe(testSigner.address)
  expect(result).toMatchObject({ points: [{ time: 1000n, value: '100.5' }] })
  expect(verdict(() => verifyAttestation(payload, { signers: [signer!], nowSeconds: time, queryId }))).toBe(
    'MALFORMED_ARGS',
  )
  expect(verdict(() => parseAttestationPayload(payload))).toBe('MALFORMED_RESULT')
})
