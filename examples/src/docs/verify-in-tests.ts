import { type Hex, lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { readLatest } from './verify.ts'

const provider = '0x4710a8d8f0d845da110086812a32de6d90d7ff5c'
const stream = 'stai0000000000000000000000000000'

const payload: Hex = signAttestation({
  query: lastRecordQuery({ provider, stream }),
  result: { points: [{ time: Math.floor(Date.now() / 1000), value: '301.125' }] },
})
console.log(readLatest(payload, testSigner.address, provider, stream)) // 301.125
