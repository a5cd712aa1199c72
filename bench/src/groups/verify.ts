import { lastRecordQuery, verifyAttestation } from '@attestream/attestation-verifier'
import { toBytes } from '@attestream/attestation-verifier/codec'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { hexlify, recoverAddress, sha256 } from 'ethers'
import type { Figures } from '../group.ts'
import { getPercentile } from '../statistics.ts'

type Verifier = (payload: Uint8Array) => string

const nowSeconds = 1_700_086_400
const query = lastRecordQuery({ provider: testSigner.address, stream: 'st03817edba8bdd65f644668d0f3e9ce' })
const rounds = 7

const ours: Verifier = (payload) =>
  verifyAttestation(payload, { signers: [testSigner.address], query, nowSeconds, maxAgeSeconds: 3600 }).signer

/** What TRUF's SDK documents: it neither parses the payload nor checks the query. */
const ethers: Verifier = (payload) =>
  recoverAddress(sha256(payload.slice(0, -65)), hexlify(payload.slice(-65)))

export async function run(): Promise<Figures> {
  const payloads = Array.from({ length: 500 }, (_, index) => {
    const result = { points: [{ time: nowSeconds - index, value: `${index}.125` }] }
    return toBytes(signAttestation({ query, result, height: index }), 'payload')
  })
  // Rounds alternate, so that a busy moment slows both alike.
  const rates = { ours: [] as number[], ethers: [] as number[] }
  for (let turn = 0; turn < rounds; turn++) {
    rates.ours.push(rate(ours, payloads))
    rates.ethers.push(rate(ethers, payloads))
  }
  const figures = {
    oursPerSecond: Math.round(getPercentile(rates.ours, 50)),
    ethersPerSecond: Math.round(getPercentile(rates.ethers, 50)),
  }
  const ratio = (figures.oursPerSecond / figures.ethersPerSecond).toFixed(1)
  console.table({ 'attestations per second': { ...figures, ratio, target: '5.0' } })
  return figures
}

function rate(verifier: Verifier, payloads: Uint8Array[]): number {
  const startMs = performance.now()
  for (const payload of payloads) {
    if (verifier(payload) !== testSigner.address) throw new Error('The wrong signer was recovered.')
  }
  return (payloads.length * 1000) / (performance.now() - startMs)
}
