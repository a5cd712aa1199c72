import { type Hex, lastRecordQuery, verifyAttestation } from '@attestream/attestation-verifier'

export function readLatest(payload: Hex, leader: string, provider: string, stream: string): string {
  const { result } = verifyAttestation(payload, {
    signers: [leader],
    query: lastRecordQuery({ provider, stream }),
    nowSeconds: Math.floor(Date.now() / 1000),
    maxAgeSeconds: 3600,
  })
  return result.points[0].value
}
