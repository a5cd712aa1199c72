import {
  actionIds,
  encodeQueryArgs,
  encodeResult,
  firstRecordQuery,
  highValueQuery,
  lastRecordQuery,
  lowValueQuery,
  priceAboveQuery,
  priceBelowQuery,
  type Query,
  valueEqualsQuery,
  valueInRangeQuery,
} from '@attestream/attestation-verifier'
import { decodeArgs, encodeArgs, formatDecimal } from '@attestream/attestation-verifier/codec'
import { signAttestation } from '@attestream/attestation-verifier/testing'
import * as fc from 'fast-check'
import { getAddress, hexToBytes, toHex } from 'viem'
import { startSeconds } from '../../scripts/chain.ts'

const scaled = fc
  .tuple(fc.bigInt(1n - 10n ** 36n, 10n ** 36n - 1n), fc.bigInt(0n, 36n), fc.bigInt(0n, 36n))
  .map(([number, high, low]) => ((number % 10n ** high) / 10n ** low) * 10n ** low)
const decimal = scaled.map((number) => formatDecimal(number, 18))
// Mostly past, and sometimes on either side of the allowed clock drift.
const time = fc.oneof(
  { weight: 5, arbitrary: fc.nat(startSeconds) },
  fc.integer({ min: startSeconds + 299, max: startSeconds + 303 }),
)

export const queries: fc.Arbitrary<Query> = fc
  .record({
    provider: fc.uint8Array({ minLength: 20, maxLength: 20 }).map((bytes) => toHex(bytes)),
    stream: fc.stringMatching(/^st[0-9a-z]{30}$/),
    frozenAt: fc.option(fc.bigInt(0n, 2n ** 63n - 1n), { freq: 2 }),
    timestamp: time,
    threshold: decimal,
  })
  .chain((base) => {
    const { timestamp, threshold } = base
    const window = { ...base, from: timestamp, to: timestamp + 86_400 }
    const size = threshold.replace('-', '')
    return fc.constantFrom<Query>(
      lastRecordQuery(base),
      lastRecordQuery({ ...base, before: timestamp }),
      firstRecordQuery(base),
      firstRecordQuery({ ...base, after: timestamp }),
      priceAboveQuery(base),
      priceBelowQuery(base),
      valueInRangeQuery({ ...base, min: `-${size}`, max: size }),
      valueEqualsQuery({ ...base, target: threshold }),
      valueEqualsQuery({ ...base, target: threshold, tolerance: size }),
      highValueQuery(window),
      lowValueQuery(window),
    )
  })

/** Other ways to write an arg: some mean the same, some another value, and some are invalid. */
const respellings = [
  (arg) => (arg.type === 'null' ? { type: 'int8', value: null } : arg),
  (arg) => (arg.type === 'null' ? { type: 'numeric', precision: 1, scale: 0, value: null } : arg),
  (arg) =>
    arg.type === 'text' && arg.value.startsWith('0x') ? { ...arg, value: getAddress(arg.value) } : arg,
  (arg) =>
    arg.type === 'numeric' ? { ...arg, value: `${arg.value}${arg.value.includes('.') ? '0' : '.0'}` } : arg,
  (arg) => (arg.type === 'numeric' ? { ...arg, value: `${arg.value}E-7` } : arg),
  (arg) => (arg.type === 'numeric' ? { ...arg, value: `${arg.value}e2` } : arg),
  (arg) => (arg.type === 'int8' ? { ...arg, value: -arg.value } : arg),
  (arg) => (arg.type === 'bool' ? { ...arg, value: [arg.value] } : arg),
  (arg) => (arg.type === 'bool' ? { type: 'null' } : arg),
]

const edit = fc.record({
  position: fc.noBias(fc.nat(2000)),
  removed: fc.constantFrom(1, 1, 1, 0, 32),
  inserted: fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(0, 1, 2, 27, 28, 45, 46, 48, 69, 255).map((byte) => [byte]) },
    fc.array(fc.nat(255), { maxLength: 2 }),
  ),
})

function splice(bytes: Uint8Array, { position, removed, inserted }) {
  return Uint8Array.from([...bytes].toSpliced(position % (bytes.length + 1), removed, ...inserted))
}

/** A signed payload for `query`, which is sound or has one part altered, before or after signing. */
export const attestations = fc
  .record({
    query: queries,
    height: fc.bigInt(0n, 2n ** 64n - 1n),
    outcome: fc.boolean(),
    points: fc.array(fc.record({ time, value: decimal }), { minLength: 3, maxLength: 3 }),
    isSeries: fc.nat(7).map((number) => number === 7),
    part: fc.constantFrom(
      'none',
      'spelling',
      'spelling',
      'args',
      'args',
      'result',
      'rows',
      'action',
      'payload',
    ),
    respell: fc.constantFrom(...respellings),
    edit,
  })
  .map(({ query, height, outcome, points, isSeries, part, respell, edit }) => {
    const ownActionId = isSeries ? 1 : actionIds[query.action]
    const actionId = part === 'action' ? edit.position % 14 : ownActionId
    const rows = part === 'rows' ? edit.position % 3 : isSeries ? 3 : 1
    const isOutcome = 'timestamp' in query && !isSeries && part !== 'rows'

    let args = encodeQueryArgs(query)
    let result = encodeResult(isOutcome ? { outcome } : { points: points.slice(0, rows) })
    const original = { ...query, actionId: ownActionId, args }
    if (part === 'spelling') args = encodeArgs(decodeArgs(args).map(respell))
    if (part === 'args') args = splice(args, edit)
    if (part === 'result') result = splice(result, edit)
    const signed = signAttestation({ query, height, header: { actionId }, args, result })
    const payload = part === 'payload' ? toHex(splice(hexToBytes(signed), edit)) : signed
    return { query, original, isSeries, payload }
  })
