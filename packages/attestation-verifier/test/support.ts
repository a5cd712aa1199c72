import * as verifier from '@attestream/attestation-verifier'
import {
  type SignAttestationOptions,
  signAttestation,
  testSigner,
} from '@attestream/attestation-verifier/testing'

export const provider = '0x2d83a97c587cc215994bedfb6bf25b7884bcfa00'
export const stream = 'st03817edba8bdd65f644668d0f3e9ce'
export const time = 1_700_086_400
export const latest = verifier.lastRecordQuery({ provider, stream })
export const trust = { signers: [testSigner.address], nowSeconds: time + 60 }

export function sign(options: Partial<SignAttestationOptions> = {}) {
  return signAttestation({
    query: latest,
    result: { points: [{ time, value: '1.5' }] },
    height: 100,
    ...options,
  })
}

/** The code of the typed error that `run` throws, or 'accepted'. Any other error fails the test. */
export function verdict(run: () => unknown) {
  try {
    run()
    return 'accepted'
  } catch (error) {
    if (error instanceof verifier.AttestreamError) return error.code
    throw error
  }
}

/** The query that an honest user would expect of a fixture: its header's stream, with no cut-off. */
export function queryOf({ provider, stream, action, args: [, , first, second, third] }) {
  const base = { provider, stream }
  return {
    get_last_record: () => verifier.lastRecordQuery({ ...base, before: first }),
    get_first_record: () => verifier.firstRecordQuery({ ...base, after: first }),
    price_above_threshold: () => verifier.priceAboveQuery({ ...base, timestamp: first, threshold: second }),
    price_below_threshold: () => verifier.priceBelowQuery({ ...base, timestamp: first, threshold: second }),
    value_in_range: () => verifier.valueInRangeQuery({ ...base, timestamp: first, min: second, max: third }),
    value_equals: () =>
      verifier.valueEqualsQuery({ ...base, timestamp: first, target: second, tolerance: third }),
    get_high_value: () => verifier.highValueQuery({ ...base, from: first, to: second }),
    get_low_value: () => verifier.lowValueQuery({ ...base, from: first, to: second }),
  }[action]()
}
