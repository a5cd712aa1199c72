import { checkProof, getLeaf, parseWithdrawalProofs, type WithdrawalProof } from '@attestream/bridge-claimer'
import { StandardMerkleTree } from '@openzeppelin/merkle-tree'
import { getBytes, solidityPackedKeccak256, Wallet } from 'ethers'
import * as fc from 'fast-check'
import { type Hex, toHex, zeroAddress, zeroHash } from 'viem'
import { describe, expect, test } from 'vitest'
import { readVector } from '../../../tests/support/vectors.ts'
import { recorded } from './recorded.ts'

const proofs = parseWithdrawalProofs(recorded)
const proof = proofs[0]!
const validators = [1, 2, 3].map((key) => new Wallet(toHex(key, { size: 32 })))
const signers = validators.map(({ address }) => address)
const curveOrder = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n

function sign(index: number, { root, blockHash }: { root: string; blockHash: string } = proof) {
  const message = solidityPackedKeccak256(['bytes32', 'bytes32'], [root, blockHash])
  return validators[index]!.signMessageSync(getBytes(message)) as Hex
}

const refusal = (code: string) => expect.objectContaining({ code })

test('accepts the proofs that a real node signed', () => {
  expect(proofs.map((one) => checkProof(one, { signers: [recorded.signer.toLowerCase()] }).signers)).toEqual(
    Array(6).fill([recorded.signer]),
  )
})

test("agrees with kwil-db's own trees", ({ skip }) => {
  const { contract, kwilBlockHash: blockHash, trees } = readVector('bridge-merkle.json', skip)
  expect.assertions(13)
  for (const { root, entries } of trees) {
    for (const { recipient, amount, leaf, proof: path } of entries) {
      const signatures = [sign(0, { root, blockHash })]
      const built = {
        chainId: 1,
        contract,
        recipient,
        amount: BigInt(amount),
        blockHash,
        root,
        path,
        signatures,
      }
      expect(checkProof(built, { signers }).leaf).toBe(leaf)
    }
  }
})

test("agrees with OpenZeppelin's trees of any size", () => {
  const address = fc.bigInt(1n, 2n ** 160n - 1n).map((value) => toHex(value, { size: 20 }))
  const payments = fc.array(fc.tuple(address, fc.bigInt(0n, 2n ** 256n - 1n)), {
    minLength: 1,
    maxLength: 20,
  })
  fc.assert(
    fc.property(payments, fc.nat(), (entries, pick) => {
      const values = entries.map(([to, amount]) => [to, amount, proof.contract, proof.blockHash])
      const tree = StandardMerkleTree.of(values, ['address', 'uint256', 'address', 'bytes32'])
      const index = pick % entries.length
      const [recipient, amount] = entries[index]!
      const built = {
        ...proof,
        recipient,
        amount,
        root: tree.root as Hex,
        path: tree.getProof(index) as Hex[],
      }
      expect(getLeaf(built)).toBe(tree.leafHash(values[index]!))
      expect(checkProof({ ...built, signatures: [sign(0, built)] }, { signers }).signers).toEqual([
        signers[0],
      ])
    }),
    { numRuns: 25 },
  )
})

test.each<[string, Partial<WithdrawalProof>, string]>([
  ['another amount', { amount: proof.amount + 1n }, 'INVALID_MERKLE_PROOF'],
  ['another recipient', { recipient: proofs[1]!.recipient }, 'INVALID_MERKLE_PROOF'],
  ['another contract', { contract: proofs[5]!.contract }, 'INVALID_MERKLE_PROOF'],
  ['another block hash', { blockHash: proofs[5]!.blockHash }, 'INVALID_MERKLE_PROOF'],
  ['no path', { path: [] }, 'INVALID_MERKLE_PROOF'],
  ['a root of its own making', { path: [], root: getLeaf(proof) }, 'TOO_FEW_SIGNERS'],
  ["another epoch's signature", { signatures: proofs[5]!.signatures }, 'TOO_FEW_SIGNERS'],
  ['no signature', { signatures: [] }, 'TOO_FEW_SIGNERS'],
  ['a zero recipient', { recipient: zeroAddress }, 'ZERO_RECIPIENT'],
  ['a zero block hash', { blockHash: zeroHash }, 'ZERO_BLOCK_HASH'],
])('refuses a proof with %s', (_, change, code) => {
  expect(() => checkProof({ ...proof, ...change }, { signers: [recorded.signer] })).toThrow(refusal(code))
})

describe('signatures', () => {
  const check = (signatures: Hex[], threshold: number) => () =>
    checkProof({ ...proof, signatures }, { signers, threshold })
  const safeStyle = `${sign(0).slice(0, -2)}1f` as Hex

  test("strays and repeats are dropped, and the rest sorted by their signers' addresses", () => {
    expect(check([proof.signatures[0]!, safeStyle, sign(0), sign(2), sign(1), sign(2)], 2)()).toEqual({
      leaf: getLeaf(proof),
      signers: [signers[1], signers[2], signers[0]],
      signatures: [sign(1), sign(2), sign(0)],
    })
  })

  test('one signer never counts twice, even by the other form of a signature', () => {
    const good = sign(0)
    const s = toHex(curveOrder - BigInt(`0x${good.slice(66, 130)}`), { size: 32 }).slice(2)
    const twin = `${good.slice(0, 66)}${s}${good.endsWith('1b') ? '1c' : '1b'}` as Hex
    expect(check([good, good], 2)).toThrow(refusal('REPEATED_SIGNER'))
    expect(check([good, twin], 2)).toThrow(refusal('HIGH_S'))
  })

  test("a Safe's v, too few signers, and a threshold that is none are each named", () => {
    expect(check([safeStyle], 1)).toThrow(refusal('INVALID_V'))
    expect(check([sign(0), proof.signatures[0]!], 2)).toThrow(`Not trusted: ${recorded.signer}`)
    expect(check([sign(0)], 0)).toThrow(refusal('ZERO_THRESHOLD'))
    for (const threshold of [-1, 0.5, Number.NaN])
      expect(check([], threshold)).toThrow(refusal('INVALID_INPUT'))
  })
})
