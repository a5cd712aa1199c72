import { testTokenAbi } from '@attestream/contracts/testing'
import { type EvmChain, startEvmChain } from '@attestream/devnet'
import { encodeFunctionData, keccak256, parseEther, parseGwei } from 'viem'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { createRig } from './rig.ts'

let evm: EvmChain
beforeAll(async () => {
  evm = await startEvmChain()
})
afterAll(() => evm.close())

const impatient = { replaceAfterSeconds: 0.1 }
const refuse = (message: string) => ({ error: { code: -32000, message } })

describe('intents', () => {
  test('run once, however often they are enqueued', async () => {
    const rig = await createRig(evm)
    await Promise.all([rig.mint('a'), rig.mint('a'), rig.mint('b', 10n)])
    const { hash, gasUsed } = await rig.mineUntilSettled('b')
    expect(await rig.mint('a')).toMatchObject({ state: 'confirmed' })
    await expect(rig.mint('a', 2n)).rejects.toMatchObject({ code: 'INTENT_CONFLICT' })
    expect(await rig.node.getTransactionReceipt({ hash: hash! })).toMatchObject({
      status: 'success',
      gasUsed,
    })
    expect(await rig.minted()).toBe(11n)
    expect(await rig.outbox.status()).toEqual({ queued: 0, inFlight: 0 })
  })

  test('are in the journal, signed, before they are broadcast', async () => {
    const rig = await createRig(evm)
    const journalled: unknown[] = []
    rig.intercept = async ({ method, params }) => {
      if (method !== 'eth_sendRawTransaction') return undefined
      const sql = 'SELECT intent_key FROM outbox_transactions WHERE raw = $1'
      journalled.push(await rig.service.store.query(sql, [params[0] as string]))
      return undefined
    }
    await rig.mint('a')
    await rig.mineUntilSettled('a')
    expect(journalled).toEqual([[{ intent_key: 'a' }]])
  })

  test('that would revert are refused, cost nothing, and delay no other', async () => {
    const rig = await createRig(evm)
    const data = encodeFunctionData({ abi: testTokenAbi, functionName: 'transfer', args: [rig.owner, 5n] })
    await rig.outbox.enqueue({ key: 'bad', to: rig.token, data })
    await rig.mint('good')
    await rig.mineUntilSettled('good')
    const { failure } = await rig.outbox.waitFor('bad')
    expect(failure).toMatchObject({ reason: 'refused', revertData: expect.stringMatching(/^0xe450d38c/) })
    expect(await rig.nonce()).toBe(1)
  })

  test.each([
    [{ key: '' }, /key/],
    [{ to: '0x12' }, /address/],
    [{ data: '0x123' }, /whole bytes/],
    [{ data: `0x${'00'.repeat(130_049)}` }, /within/],
    [{ value: -1n }, /uint256/],
  ])('that are malformed are not journalled (%#)', async (change, message) => {
    const rig = await createRig(evm)
    const request = { key: 'a', to: rig.token, data: '0x', ...change } as never
    await expect(rig.outbox.enqueue(request)).rejects.toThrow(message)
    expect(await rig.outbox.status()).toMatchObject({ queued: 0 })
  })

  test('are forgotten a week after they settle', async () => {
    const rig = await createRig(evm)
    await rig.mint('a')
    await rig.mineUntilSettled('a')
    await rig.service.store.query('UPDATE outbox_intents SET settled_at_ms = $1', [
      Date.now() - 8 * 86_400_000,
    ])
    await rig.until(async () => !(await rig.outbox.get('a')))
    expect(await rig.service.store.query('SELECT * FROM outbox_transactions')).toEqual([])
  })

  test('a wait ends at its deadline, or when aborted', async () => {
    const { outbox, mint } = await createRig(evm)
    await mint('a')
    await expect(outbox.waitFor('a', { timeoutMs: 10 })).rejects.toMatchObject({ code: 'TIMEOUT' })
    await expect(outbox.waitFor('a', { signal: AbortSignal.abort() })).rejects.toMatchObject({
      code: 'ABORTED',
    })
  })
})

describe('nonces', () => {
  test('survive a crash between the journal and the broadcast', async () => {
    const rig = await createRig(evm)
    rig.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? 'drop' : undefined)
    await rig.mint('a')
    await rig.until(() => rig.sent().length === 1)
    await rig.crash()
    rig.intercept = undefined
    await rig.restart()
    const { hash } = await rig.mineUntilSettled('a')
    expect(rig.sent().map(({ raw }) => keccak256(raw))).toEqual([hash])
  })

  test('survive a send whose reply is lost, and a crash before the receipt', async () => {
    const rig = await createRig(evm)
    rig.intercept = async ({ method }, forward) =>
      method === 'eth_sendRawTransaction' ? forward().then(() => 'drop' as const) : undefined
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.crash()
    await rig.mine()
    rig.intercept = undefined
    await rig.restart()
    expect(await rig.outbox.waitFor('a')).toMatchObject({ state: 'confirmed' })
    expect([await rig.minted(), await rig.nonce('pending')]).toEqual([1n, 1])
  })

  test('a stored transaction whose nonce someone else used gets a new one', async () => {
    const rig = await createRig(evm, { confirmations: 2 })
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.crash()
    await rig.node.dropTransaction({ hash: keccak256(rig.sent()[0]!.raw) })
    for (let block = 0; block < 5; block++) await rig.mine()
    await rig.node.sendTransaction({ account: rig.account, to: rig.owner, nonce: 0 })
    await rig.restart()
    expect(await rig.mineUntilSettled('a')).toMatchObject({ state: 'confirmed' })
    expect(rig.sent().at(-1)!.nonce).toBe(1)
    expect(await rig.minted()).toBe(1n)
  })

  test('a node that has no receipt yet does not cause a second send', async () => {
    const rig = await createRig(evm, impatient)
    rig.intercept = ({ method }) => (method === 'eth_getTransactionReceipt' ? { result: null } : undefined)
    await rig.mint('a')
    await rig.untilPooled(1)
    for (let block = 0; block < 6; block++) await rig.mine().then(() => rig.steps(2))
    rig.intercept = undefined
    await rig.mineUntilSettled('a')
    expect([await rig.minted(), await rig.nonce('pending')]).toEqual([1n, 1])
  })

  test('a taken nonce is given up in the end on a node that has pruned its history', async () => {
    const rig = await createRig(evm, { replaceAfterSeconds: 0.02 })
    await rig.mint('a')
    await rig.untilPooled(1)
    await rig.crash()
    await rig.node.sendTransaction({
      account: rig.account,
      to: rig.owner,
      nonce: 0,
      gasPrice: parseGwei('500'),
    })
    for (let block = 0; block < 3; block++) await rig.mine()
    const oldest = await rig.node.getBlockNumber()
    rig.intercept = ({ method, params }) =>
      method === 'eth_getTransactionCount' && Number(params[1]) < oldest
        ? refuse('state is pruned')
        : undefined
    await rig.restart()
    await rig.mineUntilSettled('a')
    expect([await rig.minted(), await rig.nonce()]).toEqual([1n, 2])
  })

  test("queue behind someone else's pooled transaction, and fill the gap if it is dropped", async () => {
    const rig = await createRig(evm, impatient)
    const hash = await rig.node.sendTransaction({ account: rig.account, to: rig.owner })
    await rig.mint('a')
    await rig.untilPooled(2)
    await rig.node.dropTransaction({ hash })
    await rig.mineUntilSettled('a')
    expect(rig.sent()[0]!.nonce).toBe(1)
    expect(rig.sent().find(({ nonce }) => nonce === 0)!.to).toBe(rig.account.address.toLowerCase())
    expect([await rig.minted(), await rig.nonce()]).toEqual([1n, 2])
  })

  test('a stuck transaction from before the journal was wiped is outbid', async () => {
    const rig = await createRig(evm, { replaceAfterSeconds: 0.05 })
    // Its tip is high and its fee cap low, so it is never mined and the first tries do not replace it.
    const fees = { maxFeePerGas: parseGwei('2'), maxPriorityFeePerGas: parseGwei('2') }
    await rig.node.sendTransaction({ account: rig.account, to: rig.owner, ...fees })
    await rig.mine('5')
    await rig.mint('a')
    expect(await rig.mineUntilSettled('a', '5')).toMatchObject({ state: 'confirmed' })
    expect(rig.log.join()).toContain('"kind":"underpriced"')
  })

  test('a transaction that no node will take gives up its nonce', async () => {
    const rig = await createRig(evm)
    rig.intercept = ({ method, params }) =>
      method === 'eth_sendRawTransaction' && params[0] === rig.sent()[0]!.raw
        ? refuse('oversized data')
        : undefined
    await rig.mint('a')
    await rig.mint('b', 10n)
    await rig.mineUntilSettled('b')
    expect((await rig.outbox.waitFor('a')).failure).toEqual({
      reason: 'cancelled',
      message: 'oversized data',
    })
    expect(await rig.minted()).toBe(10n)
  })
})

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
