import { AttestreamError } from '@attestream/attestation-verifier'
import { checkProof, getLeaf, parseWithdrawalProofs } from '@attestream/bridge-claimer'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { recorded, repliesTo } from './recorded.ts'

const genuineLeaves = parseWithdrawalProofs(recorded).map(getLeaf)
const row = recorded.proofs[0]!

const editedFile = fc
  .tuple(fc.constantFrom(row, repliesTo('proof')[0]), fc.nat(), fc.nat(8), fc.uint8Array({ maxLength: 4 }))
  .map(([document, at, cut, inserted]) => {
    const bytes = Buffer.from(JSON.stringify(document))
    const start = at % bytes.length
    return Buffer.concat([bytes.subarray(0, start), inserted, bytes.subarray(start + cut)])
  })
const editedRow = fc
  .tuple(fc.constantFrom(...Object.keys(row), 'error'), fc.jsonValue())
  .map(([key, value]) => ({ ...row, [key]: value }))
const wrapper = fc.dictionary(
  fc.constantFrom('result', 'query_result', 'column_names', 'values', 'proofs'),
  fc.jsonValue(),
)

test('any input gives a typed error, or only payments that the validator signed', () => {
  fc.assert(
    fc.property(fc.oneof(editedFile, editedRow, wrapper, fc.uint8Array()), (input) => {
      let leaves: string[] = []
      try {
        leaves = parseWithdrawalProofs(input).map(
          (proof) => checkProof(proof, { signers: [recorded.signer] }).leaf,
        )
      } catch (error) {
        expect(error).toBeInstanceOf(AttestreamError)
      }
      expect(genuineLeaves).toEqual(expect.arrayContaining(leaves))
    }),
  )
})
