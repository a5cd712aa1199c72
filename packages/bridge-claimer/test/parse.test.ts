import { MalformedProofError, maxProofFileBytes, parseWithdrawalProofs } from '@attestream/bridge-claimer'
import { expect, test } from 'vitest'
import { recorded, repliesTo } from './recorded.ts'

const row = recorded.proofs[0]!
const hex = (encoded: unknown) => `0x${Buffer.from(encoded as string, 'base64').toString('hex')}`
const signature = hex((row.signatures as string[])[0])
const expected = {
  chainId: 31337,
  contract: '0x5FbDB2315678afecb367f032d93F642f64180aa3',
  recipient: '0xdF3e18d64BC6A983f673Ab319CCaE4f1a57C7097',
  amount: 125_000_000_000_000_000_001n,
  blockHash: hex(row.block_hash),
  closedAtHeight: 397,
  root: hex(row.root),
  path: (row.proofs as string[]).map(hex),
  signatures: [signature],
}
const pretty = JSON.stringify(row, null, 2)

test.each<[string, unknown]>([
  ["the node's reply", repliesTo('proof')[0]],
  ['its list_wallet_rewards reply', repliesTo('rewards')[0]],
  ["the SDK's proof", { ...row, created_at: 397 }],
  ['a list', JSON.stringify([row])],
  ['our own result', expected],
  ['hex without 0x', { ...row, root: hex(row.root).slice(2).toUpperCase() }],
  [
    'stray spaces',
    { ...row, amount: ` ${row.amount} `, recipient: `${row.recipient}\t`, root: `${row.root}\n` },
  ],
  ['UTF-8 with a BOM and CRLF', Buffer.from(`\ufeff${pretty.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${pretty}`, 'utf16le')],
])('reads %s', (_, input) => {
  expect(parseWithdrawalProofs(input)).toEqual([expected])
})

test('reads the reply of user.get_withdrawal_proof', () => {
  const result = {
    recipient: row.recipient,
    amount: row.amount,
    kwil_block_hash: expected.blockHash,
    merkle_root: expected.root,
    merkle_proof: expected.path,
    validator_signatures: [{ v: 27, r: signature.slice(0, 66), s: `0x${signature.slice(66, 130)}` }],
    contract_address: row.contract,
    chain_id: 31337,
  }
  expect(parseWithdrawalProofs({ result })).toEqual([{ ...expected, closedAtHeight: undefined }])
})

test('a list of replies gives what the recorded rows give, and a reply without rows gives none', () => {
  expect(parseWithdrawalProofs(repliesTo('proof'))).toEqual(parseWithdrawalProofs(recorded))
  expect(parseWithdrawalProofs(repliesTo('no proof once claimed'))).toEqual([])
})

test.each<[string, unknown, RegExp]>([
  ['an RPC error', repliesTo('history with null paging'), /node's error/],
  [
    'a failed view',
    { result: { query_result: { column_names: null, values: null }, error: 'x' } },
    /node's error/,
  ],
  ["another action's reply", repliesTo('credited'), /has no "chain_id"/],
  ['an amount that has lost digits', pretty.replace(/"(125\d+)"/, '$1'), /"amount" must be .* in quotes/],
  ['an amount in tokens', { ...row, amount: '1.5' }, /"amount"/],
  ['an amount over 256 bits', { ...row, amount: `${2n ** 256n}` }, /"amount"/],
  ['a short hash', [row, { ...row, root: 'AAAA' }], /Proof 2: "root"/],
  ['a missing field', { ...row, signatures: undefined }, /"signatures"/],
  ['too long a path', { ...row, proofs: Array(65).fill(row.root) }, /at most 64/],
  ['too many signatures', { ...row, signatures: Array(257).fill(signature) }, /at most 256/],
  ['too many proofs', Array(10_001).fill(recorded.proofs[5]), /over 10000/],
  ['too large a file', new Uint8Array(maxProofFileBytes + 1), /16 MiB/],
  ['deep nesting', `${'['.repeat(100_000)}${']'.repeat(100_000)}`, /not a withdrawal proof/],
  ['a cut file', pretty.slice(0, -20), /not valid JSON/],
  ['an empty object', {}, /not a withdrawal proof/],
])('refuses %s', (_, input, message) => {
  const parse = () => parseWithdrawalProofs(input)
  expect(parse).toThrow(
    expect.objectContaining({ name: MalformedProofError.name, message: expect.stringMatching(message) }),
  )
})
