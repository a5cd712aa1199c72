import { testTokenAbi } from '@attestream/contracts/testing'
import { type EvmChain, startEvmChain } from '@attestream/devnet'
import { encodeFunctionData, keccak256, parseGwei } from 'viem'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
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
    const { failure } = await rig.untilSettled('bad')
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
    expect(await rig.untilSettled('a')).toMatchObject({ state: 'confirmed' })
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

  test.each([
    refuse('in-flight transaction limit reached for delegated accounts'),
    { error: { code: -32000, message: 'refused', data: '0x0e' } },
  ])('a transaction that the pool has no place for yet is not given up (%#)', async (refusal) => {
    const rig = await createRig(evm)
    rig.intercept = ({ method }) => (method === 'eth_sendRawTransaction' ? refusal : undefined)
    await rig.mint('a')
    await rig.until(() => rig.proxy.calls.eth_sendRawTransaction! > 8)
    rig.intercept = undefined
    expect(await rig.mineUntilSettled('a')).toMatchObject({ state: 'confirmed' })
    expect([await rig.minted(), rig.sent().length]).toEqual([1n, 1])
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
    expect((await rig.untilSettled('a')).failure).toEqual({
      reason: 'cancelled',
      message: 'oversized data',
    })
    expect(await rig.minted()).toBe(10n)
  })
})
