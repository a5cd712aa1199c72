import {
  batchClaimerAbi,
  batchClaimerBytecode,
  trufBridgeAbi,
  trufBridgeBytecode,
} from '@attestream/contracts'
import { testTokenAbi, testTokenBytecode } from '@attestream/contracts/testing'
import { concat, getBytes, Interface, keccak256, Signature, Wallet } from 'ethers'
import { getContractAddress, toHex } from 'viem'
import { expect, test } from 'vitest'
import { readVector } from '../../../tests/support/vectors.ts'
import { startChain } from '../scripts/chain.ts'
import { readFixture, verdictOf } from './support/solidity.ts'

const recorded = readFixture('recordings/withdrawal-proofs.json')
const fromBase64 = (text: string) => toHex(Buffer.from(text, 'base64'))

function split(signature: string) {
  const { v, r, s } = Signature.from(signature)
  return { v, r, s }
}

const claims = recorded.proofs.map((row) => ({
  bridge: row.contract,
  recipient: row.recipient,
  amount: BigInt(row.amount),
  kwilBlockHash: fromBase64(row.block_hash),
  root: fromBase64(row.root),
  proof: row.proofs.map(fromBase64),
  signatures: row.signatures.map((signature) => split(fromBase64(signature))),
}))

/** The proofs and vectors name the first two addresses at which a Hardhat chain's first account deploys. */
async function deployBridges(signer: string) {
  const { client, deploy } = await startChain('merge')
  const owner = client.account.address
  const args = [owner, getContractAddress({ from: owner, nonce: 2n }), [signer], 1n]
  const bridges = [
    await deploy(trufBridgeAbi, trufBridgeBytecode, args),
    await deploy(trufBridgeAbi, trufBridgeBytecode, args),
  ]
  const token = await deploy(testTokenAbi, testTokenBytecode, ['Test', 'TEST', 18])
  for (const { address } of bridges) await token.write.mint([address, 10n ** 24n])

  const withdraw = ({ bridge, recipient, amount, kwilBlockHash, root, proof, signatures }) =>
    bridges
      .find(({ address }) => address === bridge)!
      .write.withdraw([recipient, amount, kwilBlockHash, root, proof, signatures])
  return { client, deploy, bridges, token, withdraw }
}

test("each proof that TRUF's engine signed pays once, and only at its own bridge", async () => {
  const { bridges, token, withdraw } = await deployBridges(recorded.signer)
  expect(claims).toHaveLength(6)
  for (const claim of claims) {
    const other = bridges.find(({ address }) => address !== claim.bridge)!.address
    expect(await verdictOf(withdraw({ ...claim, bridge: other }))).toBe('InvalidMerkleProof')
    await withdraw(claim)
    expect(await verdictOf(withdraw(claim))).toBe('AlreadyProcessed')
    expect(await token.read.balanceOf([claim.recipient])).toBe(claim.amount)
  }
})

test('a batch at exactly the estimated gas pays all the recorded proofs but a blocked one', async () => {
  const { deploy, token, client } = await deployBridges(recorded.signer)
  const claimer = await deploy(batchClaimerAbi, batchClaimerBytecode)
  await token.write.setBlocked([claims[1].recipient, true])

  const args = [claims, 500_000n] as const
  const gas = await claimer.estimateGas.claimMany(args, { account: client.account })
  await claimer.write.claimMany(args, { gas })
  const balances = await Promise.all(claims.map(({ recipient }) => token.read.balanceOf([recipient])))
  expect(balances).toEqual(claims.map(({ amount }, index) => (index === 1 ? 0n : amount)))
})

test("every leaf of TRUF's merkle vectors pays", async ({ skip }) => {
  const { contract, kwilBlockHash, trees } = readVector('bridge-merkle.json', skip)
  const validator = new Wallet(keccak256('0x01'))
  for (const { root, entries } of trees) {
    const { token, withdraw } = await deployBridges(validator.address)
    const signatures = [split(validator.signMessageSync(getBytes(keccak256(concat([root, kwilBlockHash])))))]
    for (const { recipient, amount, proof } of entries) {
      await withdraw({
        bridge: contract,
        recipient,
        amount: BigInt(amount),
        kwilBlockHash,
        root,
        proof,
        signatures,
      })
      expect(await token.read.balanceOf([recipient])).toBe(BigInt(amount))
    }
  }
})

test("a deposit logs what TRUF's bridge logged on Hoodi", async ({ skip }) => {
  const { log, decoded } = readVector('bridge-deposit-log.json', skip)
  const { client, bridges, token } = await deployBridges(recorded.signer)
  const amount = BigInt(decoded.amount)
  await token.write.mint([client.account.address, amount])
  await token.write.approve([bridges[0].address, amount])
  const { logs } = await client.getTransactionReceipt({
    hash: await bridges[0].write.deposit([amount, decoded.recipient]),
  })
  expect(logs.at(-1)).toMatchObject({ topics: log.topics, data: log.data })
})

test("the bridge has the selectors and topics of TRUF's", () => {
  const bridge = new Interface(trufBridgeAbi)
  const functions = {
    withdraw: '0x6edf330d',
    deposit: '0x6e553f65',
    rewardToken: '0xf7c618c1',
    getBridgedToken: '0xcaeab7a3',
    getRequiredSigners: '0xe0f1edc8',
    getSignerStatus: '0xe695402a',
    setRequiredSigners: '0xa502afe0',
    setSigner: '0x31cb6105',
  }
  const errors = {
    AlreadyProcessed: '0x57eee766',
    InvalidMerkleProof: '0xb05e92fa',
    InvalidSignatures: '0x274cf401',
    InvalidDepositAmount: '0xfe9ba5cd',
    ZeroAddress: '0xd92e233d',
    ECDSAInvalidSignature: '0xf645eedf',
    ECDSAInvalidSignatureS: '0xd78bce0c',
    SafeERC20FailedOperation: '0x5274afe7',
  }
  const events = [
    'event Deposit(address indexed recipient, uint256 amount)',
    'event RequiredSignersSet(uint256 requiredSigners)',
    'event SignerSet(address indexed signer, bool isSigner)',
    'event Withdraw(address indexed recipient, uint256 amount, bytes32 indexed kwilBlockHash)',
  ]
  for (const [name, selector] of Object.entries(functions))
    expect(bridge.getFunction(name)?.selector).toBe(selector)
  for (const [name, selector] of Object.entries(errors))
    expect(bridge.getError(name)?.selector).toBe(selector)
  expect(bridge.format()).toEqual(expect.arrayContaining(events))
  // Either would make a node treat the bridge as the custodial kind.
  expect([bridge.getFunction('safe'), bridge.getEvent('RewardPosted')]).toEqual([null, null])
})
