import { readFileSync } from 'node:fs'
import { parseWithdrawalProofs } from '@attestream/bridge-claimer'
import { trufBridgeAbi } from '@attestream/contracts'
import { testTokenAbi } from '@attestream/contracts/testing'
import { JsonRpcProvider, Wallet } from 'ethers'
import {
  type Address,
  concat,
  createPublicClient,
  createWalletClient,
  decodeFunctionData,
  http,
  keccak256,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { type Rig, startRig } from './rig.ts'

let rig: Rig
beforeAll(async () => {
  rig = await startRig()
})
afterAll(() => rig.devnet.stop())

async function newProof(amount = 7n) {
  const [recipient] = await rig.withdraw([amount, 1n, 2n])
  return (await rig.claimer().getProofs(recipient!))[0]!
}

/** Calls the bridge as its owner, and undoes all of the test's EVM changes afterwards. */
async function govern(functionName: 'setSigner' | 'setRequiredSigners', ...args: unknown[]) {
  const id = await rig.node.snapshot()
  onTestFinished(() => rig.node.revert({ id }))
  await rig.node.writeContract({
    address: rig.bridgeOf('eth_truf').address,
    abi: trufBridgeAbi,
    functionName,
    args: args as never,
  })
}

describe('claim', () => {
  test("pays out a real node's proofs, once each", async () => {
    const recorded = JSON.parse(
      readFileSync(new URL('../fixtures/recordings/withdrawal-proofs.json', import.meta.url), 'utf8'),
    )
    await govern('setSigner', recorded.signer, true)
    const proofs = parseWithdrawalProofs(recorded).slice(0, 5)
    for (const proof of proofs) expect(await rig.claimer().claim(proof)).toMatchObject({ status: 'claimed' })
    const sent = await rig.sentCount()
    expect(await rig.claimer().claim(proofs[0]!)).toEqual({ status: 'already-claimed' })
    expect(await rig.sentCount()).toBe(sent)
    expect(await rig.balances(proofs.map(({ recipient }) => recipient))).toEqual(
      proofs.map(({ amount }) => amount),
    )
  })

  test.each([
    [
      'a viem wallet client',
      () => createWalletClient({ account: rig.account, transport: http(rig.devnet.evm.url) }),
    ],
    [
      'an ethers signer',
      () => new Wallet(rig.devnet.accounts[6].privateKey, new JsonRpcProvider(rig.devnet.evm.url)),
    ],
  ])('sends from %s', async (_, makeWallet) => {
    const proof = await newProof()
    const result = await rig.claimer({ wallet: makeWallet() }).claim(proof)
    expect(result).toMatchObject({ status: 'claimed', gasUsed: expect.any(BigInt) })
    expect(await rig.balances([proof.recipient])).toEqual([7n])
  })

  /** An EIP-1193 provider that starts locked and on another chain, as a browser's does. */
  function browserWallet(declines: string[] = []) {
    const state = { accounts: [] as Address[], chainId: '0x1' }
    return {
      async request({ method, params }: { method: string; params?: unknown[] }) {
        if (declines.includes(method)) throw { code: 4001, message: 'User rejected the request.' }
        if (method === 'eth_requestAccounts') state.accounts = [rig.devnet.accounts[7].address]
        if (method === 'wallet_switchEthereumChain') return void Object.assign(state, params![0])
        if (/accounts/i.test(method)) return state.accounts
        return method === 'eth_chainId' ? state.chainId : rig.devnet.evm.request({ method, params })
      },
    }
  }

  test('asks a browser wallet to connect and switch chain, and reports what its user declines', async () => {
    const proof = await newProof()
    const claim = (declines: string[]) => rig.claimer({ wallet: browserWallet(declines) }).claim(proof)
    await expect(claim(['eth_requestAccounts'])).rejects.toMatchObject({ code: 'CLAIM_NOT_SENT' })
    await expect(claim(['wallet_switchEthereumChain'])).rejects.toMatchObject({ code: 'CHAIN_MISMATCH' })
    await expect(claim(['eth_sendTransaction'])).rejects.toThrow('User rejected')
    expect(await claim([])).toMatchObject({ status: 'claimed' })
    expect(await rig.balances([proof.recipient])).toEqual([7n])
  })

  test('a wallet that never answers is not waited for past the signal', async () => {
    const stop = new AbortController()
    const wallet = { request: () => new Promise(() => stop.abort()) }
    const claiming = rig.claimer({ wallet }).claim(await newProof(), { signal: stop.signal })
    await expect(claiming).rejects.toMatchObject({ code: 'ABORTED' })
  })

  test('losing the race to another claimer is a success', async () => {
    const proof = await newProof()
    const wallet = {
      account: privateKeyToAccount(rig.devnet.accounts[8].privateKey),
      async request(call: { method: string }) {
        if (call.method === 'eth_sendRawTransaction') await rig.claimer().claim(proof)
        return rig.devnet.evm.request(call)
      },
    }
    expect(await rig.claimer({ wallet }).claim(proof)).toEqual({ status: 'already-claimed' })
    expect(await rig.balances([proof.recipient])).toEqual([7n])
  })

  test('sends nothing for a proof that is wrong, or names another chain or contract', async () => {
    const proof = await newProof()
    const sent = await rig.sentCount()
    const refusals = [
      [rig.claimer(), { ...proof, amount: 8n }, 'INVALID_MERKLE_PROOF'],
      [rig.claimer(), { ...proof, signatures: [] }, 'TOO_FEW_SIGNERS'],
      [rig.claimer(), { ...proof, chainId: 1 }, 'UNEXPECTED_BRIDGE'],
      [rig.claimer({}, rig.bridgeOf('eth_usdc')), proof, 'UNEXPECTED_BRIDGE'],
      [rig.claimer({}, { chainId: 1 }), { ...proof, chainId: 1 }, 'CHAIN_MISMATCH'],
    ] as const
    for (const [claimer, changed, code] of refusals)
      await expect(claimer.claim(changed)).rejects.toMatchObject({ code })
    expect(await rig.sentCount()).toBe(sent)
  })

  test("names the token's refusal", async () => {
    const proof = await newProof()
    const { token } = rig.devnet.contracts.bridges.eth_truf
    await rig.node.writeContract({
      address: token,
      abi: testTokenAbi,
      functionName: 'setBlocked',
      args: [proof.recipient, true],
    })
    await expect(rig.claimer().claim(proof)).rejects.toMatchObject({ code: 'CLAIM_REVERTED' })
  })
})

describe('inspect', () => {
  test("submits exactly the required number of the contract's signers, in order", async () => {
    const proof = await newProof()
    const [first, second, third, stranger] = [1, 2, 3, 4].map((index) =>
      privateKeyToAccount(rig.devnet.accounts[index]!.privateKey),
    )
    for (const { address } of [first!, second!, third!]) await govern('setSigner', address, true)
    await govern('setRequiredSigners', 2n)
    const message = { raw: keccak256(concat([proof.root, proof.blockHash])) }
    const signatures = await Promise.all(
      [stranger, third, first, first, second].map((signer) => signer!.signMessage({ message })),
    )

    const inspection = await rig.claimer().inspect({ ...proof, signatures })
    const data = inspection.status === 'claimable' ? inspection.transaction.data : '0x'
    const submitted = decodeFunctionData({ abi: trufBridgeAbi, data }).args[5] as unknown as { r: string }[]
    // Account 2 is 0x3C44…, account 1 is 0x7099… and account 3 is 0x90F7….
    expect(submitted.map(({ r }) => r)).toEqual([signatures[4]!.slice(0, 66), signatures[2]!.slice(0, 66)])
  })

  test('after a change of signers, an unpaid proof is blocked and a paid one is still claimed', async () => {
    const [paid, stranded] = [await newProof(), await newProof()]
    await rig.claimer().claim(paid)
    await govern('setSigner', rig.account.address, true)
    await govern('setSigner', rig.devnet.truf.signer, false)
    expect(await rig.claimer().inspect(paid)).toEqual({ status: 'claimed' })
    expect(await rig.claimer().inspect(stranded)).toMatchObject({
      status: 'blocked',
      error: { code: 'TOO_FEW_SIGNERS' },
    })
  })

  test("refuses a contract whose threshold is zero, and throws when the chain can't be read", async () => {
    const proof = await newProof()
    const proxy = await rig.startProxy()
    const claimer = rig.claimer({
      publicClient: createPublicClient({ transport: http(`${proxy.url}/SECRET`, { retryCount: 0 }) }),
    })
    const selectorOf = (params: unknown[]) => (params?.[0] as { data?: string })?.data?.slice(0, 10)
    proxy.intercept = ({ params }) =>
      selectorOf(params) === '0xe0f1edc8' ? { result: `0x${'0'.repeat(64)}` } : undefined
    expect(await claimer.inspect(proof)).toMatchObject({
      status: 'blocked',
      error: { code: 'ZERO_THRESHOLD' },
    })

    for (const failure of ['drop', { error: { code: -32603, message: 'internal error' } }] as const) {
      proxy.intercept = ({ params }) => (selectorOf(params) === '0x6edf330d' ? failure : undefined)
      const error = await claimer.inspect(proof).catch((thrown) => thrown)
      expect(error).toMatchObject({
        code: 'CHAIN_READ_FAILED',
        message: expect.not.stringContaining('SECRET'),
      })
    }
  })
})
