import * as verifier from '@attestream/attestation-verifier'
import * as codec from '@attestream/attestation-verifier/codec'
import * as testing from '@attestream/attestation-verifier/testing'
import { expect, test } from 'vitest'
import { provider, stream, time } from './support.ts'

const base = { provider, stream }
const at = { ...base, timestamp: time }

test.for([
  [() => verifier.lastRecordQuery({ ...base, before: time * 1000 }), /looks like milliseconds/],
  [() => verifier.lastRecordQuery({ ...base, before: 1.5 }), /whole number/],
  [() => verifier.firstRecordQuery({ ...base, frozenAt: -1 }), /`frozenAt` must be a whole number/],
  [() => verifier.lastRecordQuery({ provider, stream: `${stream}0` }), /not a stream id/],
  [
    () => verifier.lastRecordQuery({ provider: provider.slice(0, -1), stream }),
    /provider must be an address/,
  ],
  [() => verifier.priceAboveQuery({ ...at, threshold: '1,5' }), /not a decimal/],
  [() => verifier.priceAboveQuery({ ...at, threshold: '1e-19' }), /more than 18 decimals/],
  [() => verifier.priceBelowQuery({ ...at, threshold: '1e18' }), /Pass it unscaled/],
  [() => verifier.valueInRangeQuery({ ...at, min: '10', max: '9' }), /Swap them/],
  [() => verifier.valueEqualsQuery({ ...at, target: '1', tolerance: '-1' }), /0 or more/],
  [() => verifier.highValueQuery({ ...base, from: 0, to: 7_776_001 }), /90 days/],
  [() => verifier.lowValueQuery({ ...base, from: 2, to: 1 }), /90 days/],
] as const)('refuses a query that the node would charge for and fail (%#)', ([build, message]) => {
  expect(build).toThrow(verifier.InvalidInputError)
  expect(build).toThrow(message)
})

test('gives every spelling of a question one id', () => {
  const id = (provider, threshold) =>
    verifier.getQueryId(verifier.priceAboveQuery({ ...at, provider, threshold }))
  expect(id(codec.toChecksumAddress(provider), '050000.00')).toBe(id(provider, '5e4'))
  expect(id(provider, '-0')).toBe(id(provider, '0'))
})

test('exports', () => {
  expect([verifier, codec, testing].map((entry) => Object.keys(entry).sort().join(' '))).toMatchSnapshot()
})
