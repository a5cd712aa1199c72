import { testTokenAbi } from '@attestream/contracts/testing'
import { type EvmChain, startEvmChain } from '@attestream/devnet'
import { keccak256, parseEther, parseGwei } from 'viem'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { createRig } from './rig.ts'

let evm: EvmChain
beforeAll(async () => {
  evm = await startEvmChain()
})
afterAll(() => evm.close())

const impatient = { replaceAfterSeconds: 0.1 }

describe('fees', () => {
  test.each(['replacement', 'original'])(
    'a stuck transaction is replaced, and the %s is mined',
    async (winner) => {
      const rig = await createRig(evm, impatient)
      await rig.mint('a')
      await rig.untilPooled(1)
      // The original wins when its replacement never reaches a miner and fees fall again.
      if (winner === 'original') {
        rig.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? { result: '0x' } : undefined)
      }
      await rig.mine('20')
      await rig.until(() => rig.sent().length > 1)
      await rig.restart()
      const { hash } = await rig.mineUntilSettled('a', winner === 'original' ? '1' : '20')
      const [original, replacement] = rig.sent()
      expect(replacement).toMatchObject({ nonce: 0, data: original!.data })
      expect(replacement!.maxFeePerGas).toBeGreaterThan(parseGwei('20'))
      expect(hash === keccak256(original!.raw)).toBe(winner === 'original')
      expect([await rig.minted(), await rig.nonce('pending')]).toEqual([1n, 1])
    },
  )

  test('rise to the cap and no further for a transaction that is never mined', async () => {
    const rig = await createRig(evm, { replaceAfterSeconds: 0.01, maxFeeGwei: '5' })
    rig.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? { result: '0x' } : undefined)
    await rig.mint('a')
    await rig.until(() => rig.mine().then(async () => (await rig.outbox.status()).hold === 'fee-cap'))
    const offers = rig.sent().map(({ maxFeePerGas }) => maxFeePerGas!)
    expect(offers.length).toBeGreaterThan(2)
    expect(offers.at(-1)).toBeLessThanOrEqual(parseGwei('5'))
    rig.intercept = undefined
    expect(await rig.mineUntilSettled('a')).toMatchObject({ state: 'confirmed' })
  })

  test('do not rise while the chain stands still', async () => {
    const rig = await createRig(evm, { replaceAfterSeconds: 0.01 })
    await rig.mint('a')
    await rig.until(() => rig.proxy.calls.eth_sendRawTransaction! > 4)
    expect(rig.sent()).toHaveLength(1)
  })

  test('above the cap, nothing is signed until they fall', async () => {
    const rig = await createRig(evm, { maxFeeGwei: '10' })
    await rig.mine('50')
    // A step that began before that block would sign at the old price.
    await rig.restart()
    await rig.mint('a')
    await rig.until(async () => (await rig.outbox.status()).hold === 'fee-cap')
    expect(rig.sent()).toEqual([])
    expect(await rig.mineUntilSettled('a')).toMatchObject({ state: 'confirmed' })
  })

  test('an empty account waits to be funded', async () => {
    const rig = await createRig(evm)
    await rig.node.setBalance({ address: rig.account.address, value: 1000n })
    await rig.mint('a')
    await rig.until(() =>
      rig.service.metrics.render().includes('outbox_held{chain="31337",reason="funds"} 1'),
    )
    expect(rig.sent()).toEqual([])
    await rig.node.setBalance({ address: rig.account.address, value: parseEther('1') })
    expect(await rig.mineUntilSettled('a')).toMatchObject({ state: 'confirmed' })
  })

  test('a chain without a base fee gets legacy transactions', async () => {
    const rig = await createRig(evm)
    rig.intercept = async ({ method }, forward) =>
      method === 'eth_getBlockByNumber'
        ? { result: { ...((await forward()).result as object), baseFeePerGas: undefined } }
        : undefined
    await rig.steps(1)
    await rig.mint('a')
    await rig.mineUntilSettled('a')
    expect(rig.sent()).toMatchObject([{ type: 'legacy', chainId: 31337 }])
  })

  test('a waiting call that has come to revert is cancelled, not sent', async () => {
    const rig = await createRig(evm, impatient)
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.crash()
    const block = { address: rig.token, abi: testTokenAbi, functionName: 'setBlocked' } as const
    await rig.node.writeContract({
      ...block,
      args: [rig.account.address, true],
      account: rig.owner,
      gasPrice: parseGwei('30'),
    })
    await rig.mine('20')
    await rig.restart()
    const { failure, hash } = await rig.mineUntilSettled('a', '20')
    expect(failure?.reason).toBe('cancelled')
    expect(await rig.node.getTransactionReceipt({ hash: hash! })).toMatchObject({
      status: 'success',
      gasUsed: 21_000n,
    })
  })
})

describe('reorgs', () => {
  test.each([
    ['within the confirmations', 3, 'mined'],
    ['deeper than the confirmations', 1, 'confirmed'],
  ])('a transaction undone %s is sent again', async (_, confirmations, state) => {
    const rig = await createRig(evm, { confirmations })
    const id = await rig.node.snapshot()
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.mine()
    await rig.untilState('a', state)
    await rig.node.revert({ id })
    await rig.mine()
    expect(await rig.minted()).toBe(0n)
    await rig.untilPooled(1)
    const { blockNumber } = await rig.mineUntilSettled('a')
    expect((await rig.node.getBlockNumber()) - blockNumber! + 1n).toBeGreaterThanOrEqual(confirmations)
    expect([await rig.minted(), rig.sent().length]).toEqual([1n, 1])
  })

  test('a receipt from a block that is not canonical confirms nothing', async () => {
    const rig = await createRig(evm)
    rig.intercept = async ({ method }, forward) =>
      method === 'eth_getTransactionReceipt'
        ? { result: { ...((await forward()).result as object), blockHash: keccak256('0x') } }
        : undefined
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.mine()
    await rig.steps()
    expect(await rig.outbox.get('a')).toMatchObject({ state: 'mined' })
  })

  test('a journal from an earlier chain with the same id is refused', async () => {
    const rig = await createRig(evm)
    rig.intercept = async ({ method, params }, forward) =>
      method === 'eth_getBlockByNumber' && params[0] === '0x0'
        ? { result: { ...((await forward()).result as object), hash: keccak256('0x') } }
        : undefined
    await expect(rig.restart()).rejects.toMatchObject({ code: 'CHAIN_RESET' })
  })
})

describe('running', () => {
  test('moves on from a URL that swallows transactions', async () => {
    const rig = await createRig(evm)
    rig.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? { result: '0x' } : undefined)
    await rig.restart({ ...impatient, rpcUrls: [rig.proxy.url, evm.url] })
    await rig.mint('a')
    await rig.untilPooled(1)
    expect(rig.sent()).toHaveLength(1)
  })

  test('a stop waits for what was sent, and signs nothing more', async () => {
    const rig = await createRig(evm, { maxInFlight: 1 })
    await rig.mint('a')
    await rig.mint('b')
    await rig.untilPooled(1)
    const onStopped = vi.fn()
    const stopped = rig.stop().then(onStopped)
    await rig.steps()
    expect(onStopped).not.toHaveBeenCalled()
    await rig.mine()
    await stopped
    expect([(await rig.outbox.get('a'))!.state, (await rig.outbox.get('b'))!.state]).toEqual([
      'confirmed',
      'queued',
    ])
  })
})
