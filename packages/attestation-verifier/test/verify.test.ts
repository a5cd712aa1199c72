import {
  firstRecordQuery,
  getQueryId,
  lastRecordQuery,
  maxPayloadBytes,
  parseAttestationUnverified,
  priceAboveQuery,
  priceBelowQuery,
  verifyAttestation,
  verifyWithUncheckedQuery,
} from '@attestream/attestation-verifier'
import { concat, encodeArgs, toBytes, uintBE } from '@attestream/attestation-verifier/codec'
import { testSigner } from '@attestream/attestation-verifier/testing'
import { AbiCoder, getBytes, N, toBigInt, Wallet } from 'ethers'
import { describe, expect, test } from 'vitest'
import { recoverPublicKey as inWasm } from '../src/crypto/recover-public-key.node.ts'
import { recoverPublicKey as inJavaScript } from '../src/crypto/recover-public-key.ts'
import { latest, provider, sign, stream, time, trust, verdict } from './support.ts'

const check = (payload, options = {}) =>
  verdict(() => verifyAttestation(payload, { ...trust, query: latest, ...options }))
const patched = (offset, bytes, payload = toBytes(sign(), 'payload')) => {
  payload.set(bytes, offset < 0 ? payload.length + offset : offset)
  return payload
}
const texts = [
  { type: 'text', value: provider },
  { type: 'text', value: stream },
] as const
const above = priceAboveQuery({ provider, stream, timestamp: time, threshold: '0.0000001' })

describe('framing', () => {
  test('refuses every truncation and a trailing byte', () => {
    const payload = toBytes(sign(), 'payload')
    for (let length = 0; length < payload.length; length++)
      expect(check(payload.slice(0, length))).toBe('TRUNCATED')
    expect(check(`${sign()}00`)).toBe('TRAILING_BYTES')
  })

  test('refuses a change to any one byte', () => {
    const payload = toBytes(sign(), 'payload')
    for (const [offset, byte] of payload.entries()) {
      expect(check(patched(offset, [byte ^ 1], payload.slice()))).not.toBe('accepted')
    }
  })

  test.for([
    ['UNSUPPORTED_VERSION', 0, 2],
    ['UNSUPPORTED_ALGORITHM', 1, 1],
    ['MALFORMED_HEADER', 13, 21],
    ['MALFORMED_HEADER', 37, 31],
  ] as const)('%s at byte %i', ([code, offset, byte]) => {
    expect(check(patched(offset, [byte]))).toBe(code)
  })

  test('refuses over 1 MiB, as bytes or hex, and no less', () => {
    expect(check(new Uint8Array(maxPayloadBytes + 1))).toBe('PAYLOAD_TOO_LARGE')
    expect(check(`0x${'00'.repeat(maxPayloadBytes + 1)}`)).toBe('PAYLOAD_TOO_LARGE')
    expect(check(`0x${'00'.repeat(maxPayloadBytes)}`)).toBe('UNSUPPORTED_VERSION')
  })

  test.for([undefined, 7, 'AQAA', '0x1'])('says what a payload is when given %s', (payload) => {
    expect(check(payload)).toBe('INVALID_INPUT')
  })
})

describe('signature', () => {
  test('refuses the mirrored signature, a bad v and a zero r', () => {
    const payload = toBytes(sign(), 'payload')
    const s = toBigInt(payload.slice(-33, -1))
    const mirrored = concat([uintBE(N - s, 32), Uint8Array.of(55 - payload.at(-1)!)])
    expect(check(patched(-33, mirrored))).toBe('HIGH_S')
    for (const v of [0, 1, 29, 31]) expect(check(patched(-1, [v]))).toBe('INVALID_V')
    expect(check(patched(-65, new Uint8Array(32)))).toBe('INVALID_SIGNATURE')
  })

  test('both recovery engines agree, on keys and on impossible signatures', () => {
    const keys = Array.from({ length: 24 }, (_, r) => {
      const input = [uintBE(r + 7, 32), concat([uintBE(r, 32), uintBE(r % 5, 32)]), (r % 2) as 0 | 1] as const
      expect(inWasm(...input)).toEqual(inJavaScript(...input))
      return inWasm(...input)
    })
    expect(new Set(keys.map((key) => key?.length))).toEqual(new Set([65, undefined]))
  })

  test('trusts a signer within its heights only, and a revoked one never', () => {
    const { address } = testSigner
    const withSigners = (...signers) => check(sign({ height: 100 }), { signers })
    expect(withSigners(provider)).toBe('UNKNOWN_SIGNER')
    expect(withSigners(provider, address.toLowerCase())).toBe('accepted')
    expect(withSigners({ address, fromHeight: 100, toHeight: 100n })).toBe('accepted')
    expect(withSigners({ address, fromHeight: 101 })).toBe('SIGNER_OUT_OF_RANGE')
    expect(withSigners({ address, toHeight: 99 })).toBe('SIGNER_OUT_OF_RANGE')
    expect(withSigners({ address, toHeight: 50 }, { address, fromHeight: 90 })).toBe('accepted')
    expect(withSigners(address, { address, toHeight: 1, revoked: true })).toBe('SIGNER_REVOKED')
    expect(withSigners()).toBe('INVALID_INPUT')
  })

  test('does not echo a private key given as a signer', () => {
    const { privateKey } = Wallet.createRandom()
    expect(() => verifyAttestation(sign(), { ...trust, signers: [privateKey], query: latest })).toThrow(
      /^The signer must be an address: 0x and 40 hex digits\.$/,
    )
  })
})

describe('query', () => {
  test('needs exactly one of query and queryId', () => {
    expect(check(sign(), { query: undefined })).toBe('INVALID_INPUT')
    expect(check(sign(), { queryId: getQueryId(latest) })).toBe('INVALID_INPUT')
    expect(check(sign(), { query: undefined, queryId: getQueryId(latest) })).toBe('accepted')
    expect(check(sign(), { query: undefined, queryId: getQueryId(above) })).toBe('QUERY_MISMATCH')
  })

  test.for([
    lastRecordQuery({ provider: testSigner.address, stream }),
    lastRecordQuery({ provider, stream: `st${'a'.repeat(30)}` }),
    lastRecordQuery({ provider, stream, before: time + 1 }),
    firstRecordQuery({ provider, stream }),
  ])('refuses an honest answer to another question (%#)', (query) => {
    expect(check(sign({ query }))).toBe('QUERY_MISMATCH')
  })

  test('pins the direction, time and threshold of an outcome', () => {
    const ask = (query) => check(sign({ query, result: { outcome: true } }), { query: above })
    expect(ask(above)).toBe('accepted')
    expect(ask(priceBelowQuery(above))).toBe('QUERY_MISMATCH')
    expect(ask(priceAboveQuery({ ...above, timestamp: time - 1 }))).toBe('QUERY_MISMATCH')
    expect(ask(priceAboveQuery({ ...above, threshold: '0.0000002' }))).toBe('QUERY_MISMATCH')
  })

  test("`before: 'any'` frees that field alone", () => {
    const query = lastRecordQuery({ provider, stream, before: 'any' })
    expect(check(sign({ query: lastRecordQuery({ provider, stream, before: time + 1 }) }), { query })).toBe(
      'accepted',
    )
    expect(check(sign({ query: lastRecordQuery({ provider, stream, frozenAt: 0 }) }), { query })).toBe(
      'FROZEN_AT_MISMATCH',
    )
    expect(verdict(() => getQueryId(query))).toBe('INVALID_INPUT')
  })

  test('takes a cut-off only when it was agreed', () => {
    const query = lastRecordQuery({ provider, stream, frozenAt: 12 })
    expect(check(sign({ query }), { query })).toBe('accepted')
    expect(check(sign(), { query })).toBe('FROZEN_AT_MISMATCH')
  })

  test.for([
    ['as Go prints it', { value: '1.00000000000E-7' }, 'accepted'],
    ['as JavaScript prints it', { value: '1e-7' }, 'accepted'],
    ['that the node would round', { value: '0.0000001000000000001' }, 'MALFORMED_ARGS'],
    ['with a sign', { value: '+0.0000001' }, 'MALFORMED_ARGS'],
    ['of another scale', { scale: 6 }, 'MALFORMED_ARGS'],
    ['as text', { type: 'text' }, 'MALFORMED_ARGS'],
    ['as an array', { value: ['0.0000001'] }, 'MALFORMED_ARGS'],
    ['left null', { value: null }, 'MALFORMED_ARGS'],
  ] as const)('a threshold %s', ([, change, code]) => {
    const threshold = { type: 'numeric', precision: 36, scale: 18, value: '0.0000001', ...change }
    const args = encodeArgs([...texts, { type: 'int8', value: BigInt(time) }, threshold, { type: 'null' }])
    expect(check(sign({ query: above, args, result: { outcome: true } }), { query: above })).toBe(code)
  })

  test('refuses a missing argument, a cached read, a null of another type and an unknown action', () => {
    const withArgs = (...rest) => check(sign({ args: encodeArgs([...texts, ...rest]) }))
    const [none, no] = [{ type: 'null' }, { type: 'bool', value: false }]
    expect(withArgs({ type: 'int8', value: null }, none, no)).toBe('accepted')
    expect(withArgs(none, no)).toBe('MALFORMED_ARGS')
    expect(withArgs(none, none, { type: 'bool', value: true })).toBe('MALFORMED_ARGS')
    expect(withArgs({ type: 'text', value: null }, none, no)).toBe('MALFORMED_ARGS')
    expect(check(sign({ header: { actionId: 12 } }))).toBe('UNKNOWN_ACTION')
  })

  test('verifies a retired action by its query id only', () => {
    const points = Array.from({ length: 365 }, (_, day) => ({
      time: time - (364 - day) * 86_400,
      value: `${day}`,
    }))
    const args = encodeArgs([...texts, { type: 'int8', value: 0n }, { type: 'null' }, { type: 'null' }])
    const payload = sign({ header: { actionId: 1 }, args, result: { points } })
    const { queryId } = parseAttestationUnverified(payload)
    expect(verifyAttestation(payload, { ...trust, queryId, maxAgeSeconds: 60 })).toMatchObject({
      action: 'get_record',
      result: { points },
    })
    expect(check(payload)).toBe('RETIRED_ACTION')
    expect(verdict(() => verifyWithUncheckedQuery(payload, trust))).toBe('RETIRED_ACTION')
  })

  test('names what the pins left to the requester', () => {
    const payload = sign({ query: above, result: { outcome: false } })
    const unpinned = (pins) => verifyWithUncheckedQuery(payload, { ...trust, ...pins }).unpinned
    expect(unpinned({})).toEqual(['provider', 'stream', 'action', 'timestamp', 'threshold'])
    expect(unpinned({ provider, stream, action: above.action })).toEqual(['timestamp', 'threshold'])
    expect(unpinned({ queryId: getQueryId(above) })).toEqual([])
    expect(verdict(() => unpinned({ action: 'price_below_threshold' }))).toBe('QUERY_MISMATCH')
  })
})

describe('result', () => {
  const abi = (types, values) => getBytes(AbiCoder.defaultAbiCoder().encode(types, values))
  const arrays = (times, values) => abi(['uint256[]', 'int256[]'], [times, values])

  test("reads ethers' encoding", () => {
    const { result } = verifyAttestation(sign({ result: arrays([time], [-15n]) }), {
      ...trust,
      query: latest,
    })
    expect(result.points).toEqual([{ time, value: '-0.000000000000000015', scaledValue: -15n }])
  })

  test('refuses any other shape than the action gives', () => {
    expect(check(sign({ result: arrays([time, time], [1, 2]) }))).toBe('MALFORMED_RESULT')
    expect(check(sign({ result: arrays([time, time], []) }))).toBe('MALFORMED_RESULT')
    expect(check(sign({ result: new Uint8Array() }))).toBe('MALFORMED_RESULT')
    expect(check(sign({ result: { outcome: true } }))).toBe('MALFORMED_RESULT')
    expect(check(sign({ query: above }), { query: above })).toBe('MALFORMED_RESULT')
    expect(check(sign({ query: above, result: abi(['uint256'], [2]) }), { query: above })).toBe(
      'MALFORMED_RESULT',
    )
  })
})

describe('bounds', () => {
  test.for([
    [{ nowSeconds: time - 300 }, 'accepted'],
    [{ nowSeconds: time - 301 }, 'FUTURE_EVENT'],
    [{ nowSeconds: time - 1, maxFutureSeconds: 0 }, 'FUTURE_EVENT'],
    [{ maxAgeSeconds: 60 }, 'accepted'],
    [{ maxAgeSeconds: 59 }, 'STALE_EVENT'],
    [{ minHeight: 100, maxHeight: 100n }, 'accepted'],
    [{ minHeight: 101 }, 'HEIGHT_OUT_OF_RANGE'],
    [{ maxHeight: 99 }, 'HEIGHT_OUT_OF_RANGE'],
    [{ after: { time, height: 100 } }, 'NOT_NEWER'],
    [{ after: { time: time + 1, height: 1 } }, 'NOT_NEWER'],
    [{ after: { time, height: 99 } }, 'accepted'],
    [{ after: { time: time - 1, height: 2n ** 63n } }, 'accepted'],
    [{ nowSeconds: undefined }, 'INVALID_INPUT'],
    [{ nowSeconds: time * 1000 }, 'INVALID_INPUT'],
    [{ maxAgeSeconds: Number.NaN }, 'INVALID_INPUT'],
  ] as const)('%o: %s', ([bounds, code]) => {
    expect(check(sign(), bounds)).toBe(code)
  })
})
