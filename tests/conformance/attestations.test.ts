import { randomUUID } from 'node:crypto'
import {
  firstRecordQuery,
  highValueQuery,
  inspectUnverified,
  lastRecordQuery,
  lowValueQuery,
  priceAboveQuery,
  priceBelowQuery,
  type Query,
  valueEqualsQuery,
  valueInRangeQuery,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { createClient, fees, parseAttestationPayload, StreamId } from '@attestream/sdk/truf'
import { expect, test } from 'vitest'
import { anonymous, codeOf, costOf, day, network, newStream, owner, signer, start } from './network.ts'

const attestations = owner.loadAttestationAction()
const { streamId } = await newStream(['100', '-2.5', '120', '110'])
const subject = { provider: owner.address, stream: streamId.getId() }
const atDayTwo = { ...subject, timestamp: start + 2 * day }
const window = { ...subject, from: start, to: start + 3 * day }

async function attest(query: Query) {
  return (await attestations.waitForAttestation(await attestations.requestAttestation({ query }))).payload
}

/** Without a known leader, everything but the signer's identity is checked. */
function verify(payload: Uint8Array, query: Query) {
  const signers = [(signer as `0x${string}` | undefined) ?? inspectUnverified(payload).signer!]
  return verifyAttestation(payload, { signers, query, nowSeconds: Math.floor(Date.now() / 1000) })
}

const point = (days: number, value: string) => ({ points: [{ time: start + days * day, value }] })

test.each([
  [lastRecordQuery(subject), point(3, '110')],
  [firstRecordQuery({ ...subject, after: start + 1 }), point(1, '-2.5')],
  [highValueQuery(window), point(2, '120')],
  [lowValueQuery(window), point(1, '-2.5')],
  [priceAboveQuery({ ...atDayTwo, threshold: '120' }), { outcome: false }],
  [priceBelowQuery({ ...atDayTwo, threshold: '120.5' }), { outcome: true }],
  [valueInRangeQuery({ ...atDayTwo, min: '100', max: '120' }), { outcome: true }],
  [valueEqualsQuery({ ...atDayTwo, target: '119', tolerance: '0.5' }), { outcome: false }],
])('$action is answerable, signed, and verifies', async (query, result) => {
  await attestations.checkAnswerable(query)
  expect(verify(await attest(query), query).result).toMatchObject(result)
})

test('a request with plain args costs its fee, is listed, and can be fetched by anyone', async () => {
  const request = {
    dataProvider: owner.address,
    streamId,
    actionName: 'get_last_record',
    args: [owner.address, subject.stream, null, null, false],
  }
  let requestTxId = ''
  const cost = await costOf(owner, async () => {
    requestTxId = (
      await attestations.requestAttestation({ ...request, encryptSig: false, maxFee: `${fees.attestation}` })
    ).requestTxId
    await attestations.waitForAttestation({ requestTxId })
  })
  expect(cost).toBe(fees.attestation)
  const { payload } = await anonymous.getSignedAttestation({ requestTxId: `0x${requestTxId}` })
  expect(parseAttestationPayload(payload.slice(0, -65)).result).toEqual([
    { values: [`${start + 3 * day}`, '110'] },
  ])
  expect(await attestations.listAttestations({ requestTxId })).toMatchObject([
    { streamId: subject.stream, signedHeight: expect.any(Number) },
  ])
  const paged = await Array.fromAsync(
    attestations.iterateAttestations({ requester: owner.address }, { pageSize: 4 }),
  )
  expect(paged[0]?.requestTxId).toBe(requestTxId)
  expect(paged).toEqual(await attestations.listAttestations({ requester: owner.address }))
})

test('the node signs a query that has no answer, which the free check and the verifier both catch', async () => {
  const query = lastRecordQuery({ ...subject, stream: `${await StreamId.generate(randomUUID())}` })
  expect(await codeOf(attestations.checkAnswerable(query))).toBe('STREAM_NOT_FOUND')
  const payload = await attest(query)
  expect(() => verify(payload, query)).toThrow(expect.objectContaining({ code: 'EMPTY_RESULT' }))
  for (const empty of [
    lastRecordQuery({ ...subject, before: start }),
    priceAboveQuery({ ...subject, timestamp: 9e10, threshold: '1' }),
  ]) {
    expect(await codeOf(attestations.checkAnswerable(empty))).toBe('UNANSWERABLE_QUERY')
  }
})

test('an unknown request, and one that could not pay, are errors', async () => {
  expect(await codeOf(attestations.getSignedAttestation({ requestTxId: 'ab'.repeat(32) }))).toBe(
    'ATTESTATION_NOT_FOUND',
  )
  const broke = createClient({ privateKey: randomUUID().replaceAll('-', '').repeat(2), network })
  const request = await broke.requestAttestation({ query: lastRecordQuery(subject) })
  expect(await codeOf(broke.waitForAttestation(request))).toBe('TRANSACTION_FAILED')
})
