import { testTokenAbi } from '@attestream/contracts/testing'
import { startDevnet } from '@attestream/devnet'
import { StandardMerkleTree } from '@openzeppelin/merkle-tree'
import { getAddress, toHex } from 'viem'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { connectEscrow } from './escrow.ts'
import { connect, hexOf } from './wire.ts'

const wallet = (index: number) => getAddress(toHex(0xabc000 + index, { size: 20 }))

describe('stepped by hand, two confirmations deep', async () => {
  const devnet = await startDevnet({
    somnia: false,
    truf: { blockTimeMs: 'manual', epochSeconds: 600, confirmations: 2 },
  })
  afterAll(devnet.stop)
  const { truf, accounts } = devnet
  const usdc = devnet.contracts.bridges.eth_usdc
  const client = connect(truf, accounts[1])
  const escrow = connectEscrow(devnet.evm, accounts[1].address)

  async function settle(evmBlocks: number) {
    if (evmBlocks > 0) await escrow.client.mine({ blocks: evmBlocks })
    await truf.mine()
  }
  const balanceOf = async (address: string) =>
    (await client.read('eth_usdc_wallet_balance', address))[0].balance
  const proofsOf = (address: string) => client.read('eth_usdc_get_withdrawal_proof', address)
  const statusesOf = async (address: string) =>
    (await client.read('eth_usdc_get_history', address, 10, 0)).map((row) => row.status)

  test('credits a deposit once it is deep enough, and never one that was reorganised away', async () => {
    const id = await escrow.client.snapshot()
    await escrow.deposit(usdc, 7n, wallet(1))
    await settle(1)
    await escrow.client.revert({ id })
    await escrow.deposit(usdc, 5n, wallet(1))
    await settle(1)
    expect(await balanceOf(wallet(1))).toBe('0')
    await settle(1)
    expect(await balanceOf(wallet(1))).toBe('5')
  })

  test('after a deeper reorganisation, credits new deposits and none twice', async () => {
    const id = await escrow.client.snapshot()
    await escrow.client.mine({ blocks: 10 })
    const hash = await escrow.deposit(usdc, 100n, wallet(2))
    await settle(2)
    const { nonce, gas, maxFeePerGas, maxPriorityFeePerGas, input, to } = await escrow.client.getTransaction({
      hash,
    })
    await escrow.client.revert({ id })

    await connectEscrow(devnet.evm, accounts[2].address).deposit(usdc, 1n, wallet(2))
    const erc20 = { address: usdc.token, abi: testTokenAbi }
    await escrow.client.writeContract({ ...erc20, functionName: 'mint', args: [client.address, 100n] })
    await escrow.client.writeContract({ ...erc20, functionName: 'approve', args: [usdc.bridge, 100n] })
    const same = { nonce, gas, maxFeePerGas, maxPriorityFeePerGas, to, data: input }
    await escrow.client.setNextBlockBaseFeePerGas({ baseFeePerGas: 1n })
    expect(await escrow.client.sendTransaction(same)).toBe(hash)
    await settle(2)
    expect([await balanceOf(wallet(1)), await balanceOf(wallet(2))]).toEqual(['5', '101'])
  })

  test('serves a proof a block after its epoch closes, until its claim is deep enough', async () => {
    await client.send('eth_usdc_bridge_tokens', [wallet(3), '30'])
    await client.send('eth_usdc_bridge_tokens', [wallet(3), '12'])
    await truf.mine({ blocks: 3 })
    expect(await client.read('eth_usdc.list_wallet_rewards', wallet(3), true)).toEqual([])

    truf.increaseTime(600)
    await truf.mine()
    expect(await proofsOf(wallet(3))).toEqual([])
    expect(await statusesOf(wallet(3))).toEqual(['pending_epoch', 'pending_epoch'])
    const unsigned = await client.read('eth_usdc.list_wallet_rewards', wallet(3), true)
    expect(unsigned).toMatchObject([{ param_amount: '42', param_signatures: [] }])

    await truf.mine()
    const [proof] = await proofsOf(wallet(3))
    const id = await escrow.client.snapshot()
    await escrow.claim(proof)
    await settle(1)
    await escrow.client.revert({ id })
    await settle(5)
    expect(await statusesOf(wallet(3))).toEqual(['completed', 'completed'])

    expect((await escrow.claim(proof)).status).toBe('success')
    await settle(2)
    expect(await proofsOf(wallet(3))).toEqual([])
    expect(await statusesOf(wallet(3))).toEqual(['claimed', 'claimed'])
  })

  test("10,000 withdrawals make OpenZeppelin's tree, and the escrow pays from it", async () => {
    const withdrawals = Array.from({ length: 10_000 }, (_, at) => ({
      recipient: wallet(100 + at),
      amount: BigInt(at + 1),
    }))
    await truf.seedWithdrawals({ bridge: 'eth_usdc', withdrawals })
    await truf.closeEpochs()

    const [closed, open] = (await client.read('eth_usdc.list_epochs', -1, 100)).slice(-2)
    expect(closed).toMatchObject({ confirmed: true, reward_amount: '50005000', voters: [truf.signer] })
    expect(open).toMatchObject({ confirmed: false, start_height: closed.end_height, end_height: '0' })
    const rewards = await client.read('eth_usdc.get_epoch_rewards', { type: 'uuid', value: closed.id })
    expect(rewards).toEqual(
      withdrawals.map(({ recipient, amount }) => ({ recipient, amount: String(amount) })),
    )

    const leafTypes = ['address', 'uint256', 'address', 'bytes32']
    const leafOf = (at: number) => [wallet(100 + at), at + 1, usdc.bridge, hexOf(closed.end_block_hash)]
    for (const at of [0, 4321, 9999]) {
      const [proof] = await proofsOf(wallet(100 + at))
      expect(
        StandardMerkleTree.verify(hexOf(closed.reward_root), leafTypes, leafOf(at), proof.proofs.map(hexOf)),
      ).toBe(true)
      expect((await escrow.claim(proof)).status).toBe('success')
    }
  })

  test.each([1, 2, 3, 6, 17])("a tree of %i has OpenZeppelin's own root and proofs", async (size) => {
    const recipients = Array.from({ length: size }, (_, at) => wallet(20_000 + at))
    await truf.seedWithdrawals({ withdrawals: recipients.map((recipient) => ({ recipient, amount: 9n })) })
    await truf.closeEpochs()
    const proofs = []
    for (const recipient of recipients)
      proofs.push((await client.read('eth_truf_get_withdrawal_proof', recipient))[0])
    const leaves = proofs.map((row) => [row.recipient, row.amount, row.contract, hexOf(row.block_hash)])
    const tree = StandardMerkleTree.of(leaves, ['address', 'uint256', 'address', 'bytes32'])
    expect(proofs.map((row) => [hexOf(row.root), row.proofs.map(hexOf)])).toEqual(
      leaves.map((_, at) => [tree.root, tree.getProof(at)]),
    )
  })

  test('an idle epoch closes empty after half an hour, with nothing to sign', async () => {
    truf.increaseTime(1800)
    await truf.mine()
    const [closed] = (await client.read('eth_truf.list_epochs', -1, 100)).slice(-2)
    expect(closed).toMatchObject({
      confirmed: true,
      reward_root: null,
      voters: null,
      end_height: String(truf.height()),
    })
  })
})

test("left alone, it carries a testnet token there and back on the chain's own id", async () => {
  await using devnet = await startDevnet({
    somnia: false,
    evm: { chainId: 560_048 },
    truf: { names: 'testnet', fundedAccounts: [] },
  })
  const client = connect(devnet.truf, devnet.accounts[3])
  const escrow = connectEscrow(devnet.evm, client.address)
  const until = (action: string, args: (string | number)[], holds: (rows: unknown[]) => boolean) =>
    vi.waitUntil(async () => holds(await client.read(action, ...args)), { timeout: 30_000 })

  await escrow.deposit(devnet.contracts.bridges.hoodi_tt2, 8n, client.address)
  await until('hoodi_tt2_get_history', [client.address, 1, 0], (rows) => rows.length === 1)
  await client.execute('hoodi_tt2_bridge_tokens', [null, '8'])
  await until('hoodi_tt2_get_withdrawal_proof', [client.address], (rows) => rows.length === 1)
  const [proof] = await client.read('hoodi_tt2_get_withdrawal_proof', client.address)
  expect(proof).toMatchObject({ chain_id: '560048', amount: '8' })
  await escrow.claim(proof)
  await until('hoodi_tt2_get_withdrawal_proof', [client.address], (rows) => rows.length === 0)

  await expect(client.read('eth_truf_wallet_balance', client.address)).rejects.toThrow('unknown action')
  await expect(client.read('sepolia_wallet_balance', client.address)).rejects.toThrow('not simulated')
})
