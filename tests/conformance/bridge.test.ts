import { poll } from '@attestream/sdk/async'
import { knownBridges } from '@attestream/sdk/truf'
import { StandardMerkleTree } from '@openzeppelin/merkle-tree'
import { concat, decodeBase64, getBytes, hexlify, keccak256, verifyMessage } from 'ethers'
import { expect, test } from 'vitest'
import {
  anonymous,
  codeOf,
  costOf,
  dollarBridge,
  epochSeconds,
  feeBridge,
  other,
  owner,
  signer,
} from './network.ts'

const toHex = (base64: string) => hexlify(decodeBase64(base64))
const bridge = feeBridge.id

test.each([feeBridge, dollarBridge])(
  '$id has the decimals that the client knows, and holds nothing for a stranger',
  async ({ id }) => {
    const { decimals } = knownBridges[id as keyof typeof knownBridges]
    expect(await anonymous.getBridgeInfo(id)).toMatchObject({ decimals, synced: true, enabled: true })
    expect(await anonymous.getWalletBalance(id, `0x${'5a17'.repeat(10)}`)).toBe('0')
  },
)

test('an unknown bridge is an error', async () => {
  expect(await codeOf(anonymous.getWalletBalance('no_such_bridge', owner.address))).toBe('RPC_ERROR')
})

test('a transfer arrives whole, and shows in both histories', async () => {
  let txHash = ''
  const transfer = async () => (txHash = await owner.transfer(dollarBridge.id, other.address, 1234n))
  expect(await costOf(other, transfer, dollarBridge)).toBe(-1234n)
  for (const { address } of [owner, other]) {
    const history = await anonymous.getHistory(dollarBridge.id, address)
    expect(history.filter((row) => toHex(row.internal_tx_hash ?? '') === `0x${txHash}`)).toContainEqual(
      expect.objectContaining({
        type: 'transfer',
        amount: '1234',
        from_address: owner.address,
        to_address: other.address,
      }),
    )
  }
})

test('a withdrawal debits its amount, unless it is more than the balance', async () => {
  expect(await costOf(owner, () => owner.withdraw(bridge, '5', other.address))).toBe(5n)
  expect(await anonymous.getHistory(bridge, other.address, 1)).toMatchObject([
    { type: 'withdrawal', amount: '5' },
  ])
  expect(await codeOf(owner.withdraw(bridge, 2n ** 200n, owner.address))).toBe('TRANSACTION_FAILED')
})

test('history pages', async () => {
  for (const amount of [1n, 2n]) await other.withdraw(bridge, amount, other.address)
  const amounts: string[] = []
  for await (const { amount } of anonymous.iterateHistory(bridge, other.address, { pageSize: 1 })) {
    if (amounts.push(amount) === 2) break
  }
  expect(amounts).toEqual(['2', '1'])
})

const epochTimeoutMs = 3000 * epochSeconds + 60_000

test.skipIf(!epochSeconds)(
  'a closed epoch lists its recipients and serves a signed proof',
  { timeout: 2 * epochTimeoutMs },
  async () => {
    const { height } = await owner.waitForTx(await owner.withdraw(bridge, 77n, owner.address))
    const findProof = async () =>
      (await anonymous.getWithdrawalProof(bridge, owner.address)).find(
        ({ created_at }) => created_at >= height,
      )
    const proof = await poll(findProof, {
      what: 'the epoch',
      timeoutMs: epochTimeoutMs,
      intervalMs: 100,
      maxIntervalMs: 5000,
    })
    const [root, blockHash] = [toHex(proof.root), toHex(proof.block_hash)]
    const leaf = [proof.recipient, proof.amount, proof.contract, blockHash]
    expect(
      StandardMerkleTree.verify(
        root,
        ['address', 'uint256', 'address', 'bytes32'],
        leaf,
        proof.proofs.map(toHex),
      ),
    ).toBe(true)
    const signers = proof.signatures.map((signature) =>
      verifyMessage(getBytes(keccak256(concat([root, blockHash]))), toHex(signature)),
    )
    expect(signers.map((address) => address.toLowerCase())).toContainEqual(
      signer?.toLowerCase() ?? expect.any(String),
    )
    expect(await anonymous.listWalletRewards(bridge, owner.address, false)).toContainEqual(proof)

    const epochs = await Array.fromAsync(
      anonymous.iterateEpochs(bridge, { pageSize: epochSeconds > 1 ? 100 : 1 }),
    )
    expect(epochs.at(-1)).toMatchObject({ endHeight: null, confirmed: false })
    const epoch = epochs.find((candidate) => candidate.root === root)!
    expect(epoch).toMatchObject({ confirmed: true, endHeight: proof.created_at, blockHash })
    expect(await anonymous.getEpochRewards(bridge, epoch.id)).toContainEqual({
      recipient: owner.address,
      amount: proof.amount,
    })
  },
)
