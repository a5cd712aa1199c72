import { createBridgeClaimer, type WithdrawalProof } from '@attestream/bridge-claimer'
import {
  mockClaimWithdrawalAbi,
  mockClaimWithdrawalBytecode,
  mockRewardDistributorAbi,
  mockRewardDistributorBytecode,
  testTokenAbi,
} from '@attestream/contracts/testing'
import { StandardMerkleTree } from '@openzeppelin/merkle-tree'
import { type Address, concat, createPublicClient, getAddress, type Hex, http, keccak256 } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Rig, startRig, until } from './rig.ts'

let rig: Rig
beforeAll(async () => {
  rig = await startRig()
})
afterAll(() => rig.devnet.stop())

const tokenOf = () => rig.devnet.contracts.bridges.eth_truf.token
const validator = () => privateKeyToAccount(rig.devnet.accounts[9].privateKey)

/** Funds a new bridge, and makes an epoch for it with OpenZeppelin's tree, signed by a validator and a stray. */
async function setUp(deployment: Promise<Hex>) {
  const contract = getAddress(
    (await rig.node.getTransactionReceipt({ hash: await deployment })).contractAddress!,
  )
  await rig.node.writeContract({
    address: tokenOf(),
    abi: testTokenAbi,
    functionName: 'mint',
    args: [contract, 100n],
  })
  const blockHash = keccak256(contract)
  const values = [5n, 6n].map(
    (amount) => [rig.newRecipient(), amount, contract, blockHash] as [Address, bigint, Address, Hex],
  )
  const tree = StandardMerkleTree.of(values, ['address', 'uint256', 'address', 'bytes32'])
  const root = tree.root as Hex
  const message = { raw: keccak256(concat([root, blockHash])) }
  const signatures = [await rig.account.signMessage({ message }), await validator().signMessage({ message })]
  const proofs = values.map(([recipient, amount], index) => {
    const path = tree.getProof(index) as Hex[]
    return { chainId: rig.devnet.evm.chainId, contract, recipient, amount, blockHash, root, path, signatures }
  })
  return { contract, root, proofs: proofs as [WithdrawalProof, WithdrawalProof] }
}

describe.each([false, true])('the legacy RewardDistributor (short getter name: %s)', (hasShortGetterName) => {
  const abi = mockRewardDistributorAbi
  const fee = 10n ** 15n
  const kind = 'reward-distributor'
  const deploy = () =>
    setUp(
      rig.node.deployContract({
        abi,
        bytecode: mockRewardDistributorBytecode,
        args: [tokenOf(), fee, hasShortGetterName],
      }),
    )
  const poster = () => rig.devnet.accounts[10].address
  const post = (address: Address, root: Hex) =>
    rig.node.writeContract({ address, abi, functionName: 'postReward', args: [root, 11n], account: poster() })

  test('waits for its root, then pays the poster its fee, once', async () => {
    const { contract: address, root, proofs } = await deploy()
    const claimer = rig.claimer({}, { address, kind })
    await expect(claimer.claim(proofs[0])).rejects.toMatchObject({ code: 'ROOT_NOT_POSTED' })
    await post(address, root)
    const thrifty = rig.claimer({}, { address, kind, maxPosterFeeWei: fee - 1n })
    await expect(thrifty.claim(proofs[0])).rejects.toMatchObject({ code: 'POSTER_FEE_TOO_HIGH' })

    const before = await rig.node.getBalance({ address: poster() })
    expect(await claimer.claim(proofs[0])).toMatchObject({ status: 'claimed' })
    expect(await claimer.claim(proofs[0])).toEqual({ status: 'already-claimed' })
    expect(await rig.node.getBalance({ address: poster() })).toBe(before + fee)
    expect(await rig.balances([proofs[0].recipient])).toEqual([5n])
  })

  test('is claimed unattended, though the node serves its proofs for ever', async () => {
    const { contract: address, root, proofs } = await deploy()
    const recipients = proofs.map(({ recipient }) => recipient)
    let reads = 0
    const truf = {
      listEpochs: async () => [],
      async listWalletRewards(_: string, wallet: string) {
        reads += 1
        return proofs.filter(({ recipient }) => recipient === wallet)
      },
    }
    const daemon = rig.start(rig.config([{ address, kind, recipients }]), {
      mode: 'watch',
      truf: truf as never,
    })
    await until(() => recipients.every((recipient) => daemon.statusOf(recipient) === 'awaiting-root'))
    await post(address, root)
    await until(() => recipients.every((recipient) => daemon.statusOf(recipient) === 'claimed'))
    const [reported, readsThen] = [daemon.outcomes.length, reads]
    await until(() => reads > readsThen + 6)
    expect(daemon.outcomes).toHaveLength(reported)
    expect(await rig.balances(recipients)).toEqual([5n, 6n])
  })
})

describe('a claimWithdrawal contract with no getters', () => {
  async function deploy() {
    const args = [tokenOf(), validator().address] as const
    const made = await setUp(
      rig.node.deployContract({ abi: mockClaimWithdrawalAbi, bytecode: mockClaimWithdrawalBytecode, args }),
    )
    const bridge = { ...rig.bridgeOf('eth_truf'), address: made.contract, kind: 'claim-withdrawal' as const }
    return { ...made, bridge }
  }

  test('gets only the signatures of the listed signers', async () => {
    const { bridge, proofs } = await deploy()
    await expect(rig.claimer({}, bridge).claim(proofs[0])).rejects.toMatchObject({ code: 'CLAIM_REVERTED' })
    await expect(rig.claimer({}, { ...bridge, kind: 'truf' }).claim(proofs[0])).rejects.toMatchObject({
      code: 'BRIDGE_NOT_DEPLOYED',
    })
    await rig.claimer({}, { ...bridge, signers: [validator().address] }).claim(proofs[0])
    expect(await rig.balances([proofs[0].recipient])).toEqual([5n])
  })

  test('its old payment is found by paging the logs, and a failed page is never "unclaimed"', async () => {
    const { bridge, proofs } = await deploy()
    const proxy = await rig.startProxy(100)
    const publicClient = createPublicClient({ transport: http(proxy.url, { retryCount: 0 }) })
    const signers = [validator().address]
    const claimer = createBridgeClaimer({
      truf: rig.truf,
      publicClient,
      wallet: rig.account,
      bridge: { ...bridge, signers },
    })
    await claimer.claim(proofs[0])
    await rig.node.mine({ blocks: 450 })
    expect(await claimer.inspect(proofs[0])).toEqual({ status: 'claimed' })
    expect(proxy.faults.logRange).toBeGreaterThan(0)
    expect((await claimer.inspect(proofs[1])).status).toBe('claimable')

    for (const failure of [{ error: { code: -32000, message: 'backend down' } }, { result: null }]) {
      proxy.intercept = ({ method }) => (method === 'eth_getLogs' ? failure : undefined)
      await expect(claimer.inspect(proofs[0])).rejects.toMatchObject({ code: 'CHAIN_READ_FAILED' })
    }
  })
})
