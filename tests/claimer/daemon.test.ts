import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Address, type Hex, parseGwei, zeroAddress } from 'viem'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type Rig, startRig, until } from './rig.ts'

const folder = mkdtempSync(join(tmpdir(), 'attestream-claimer-'))
const http = { port: 0 }
let rig: Rig
beforeAll(async () => {
  rig = await startRig()
})
afterAll(async () => {
  await rig.devnet.stop()
  rmSync(folder, { recursive: true })
})

const batching = () => ({ batchClaimer: rig.devnet.contracts.batchClaimer })

describe('one run', () => {
  test('claims listed wallets on one bridge and everyone on another, above a minimum', async () => {
    const listed = await rig.withdraw([5n, 6n])
    const everyone = [
      ...(await rig.withdraw([9n, 10n], 'eth_usdc')),
      ...(await rig.withdraw([11n], 'eth_usdc')),
    ]
    const usdc = { ...rig.bridgeOf('eth_usdc'), recipients: 'all', minAmountBaseUnits: '10' }
    const database = join(folder, 'once.sqlite')
    const run = (bridges: object[]) => rig.start(rig.config(bridges, {}, { database })).done

    expect(await run([{ recipients: [listed[0]] }, usdc])).toEqual({ claimed: 3, unclaimed: 0 })
    expect(await rig.balances(listed)).toEqual([5n, 0n])
    expect(await rig.balances(everyone, 'eth_usdc')).toEqual([0n, 10n, 11n])
    expect(await run([{ ...usdc, minAmountBaseUnits: 0 }])).toEqual({ claimed: 1, unclaimed: 0 })
    expect(await rig.balances(everyone, 'eth_usdc')).toEqual([9n, 10n, 11n])
  })

  test('leaves out ignored recipients and the zero address, without counting them as owed', async () => {
    await rig.devnet.truf.seedWithdrawals({ withdrawals: [{ recipient: zeroAddress, amount: 1n }] })
    const recipients = [zeroAddress, ...(await rig.withdraw([5n, 6n]))]
    const run = rig.start(rig.config([{ recipients, ignoredRecipients: [recipients[1]] }]))
    expect(await run.done).toEqual({ claimed: 1, unclaimed: 0 })
    expect(recipients.map(run.statusOf)).toEqual(['skipped', 'skipped', 'claimed'])
  })

  test('with a lost journal sends nothing again', async () => {
    const recipients = await rig.withdraw([5n, 6n])
    await rig.start(rig.config([{ recipients }])).done
    const sent = await rig.sentCount()
    const again = rig.start(rig.config([{ recipients }]))
    expect(await again.done).toEqual({ claimed: 0, unclaimed: 0 })
    expect(recipients.map(again.statusOf)).toEqual(['already-claimed', 'already-claimed'])
    expect(await rig.sentCount()).toBe(sent)
  })

  test('batches, for less gas than single claims take', async () => {
    const gasFor = async (settings: object) => {
      const recipients = await rig.withdraw(Array(8).fill(3n))
      const run = rig.start(rig.config([{ recipients, ...settings }]))
      await run.done
      expect(await rig.balances(recipients)).toEqual(Array(8).fill(3n))
      const hashes = [...new Set(run.outcomes.map(({ hash }) => hash as Hex))]
      const receipts = await Promise.all(hashes.map((hash) => rig.node.getTransactionReceipt({ hash })))
      return { transactions: hashes.length, gas: receipts.reduce((sum, { gasUsed }) => sum + gasUsed, 0n) }
    }
    const alone = await gasFor({ batchClaimer: rig.newRecipient() })
    const batched = await gasFor({ ...batching(), maxBatchSize: 4 })
    expect([alone.transactions, batched.transactions]).toEqual([8, 2])
    expect(batched.gas).toBeLessThan((alone.gas * 85n) / 100n)
  })

  test('does not batch where that costs more', async () => {
    const recipients = await rig.withdraw([1n, 2n])
    const proxy = await rig.startProxy()
    proxy.intercept = ({ method, params }) =>
      method === 'eth_estimateGas' && (params[0] as { to: string }).to === batching().batchClaimer
        ? { result: '0x100000' }
        : undefined
    const sent = await rig.sentCount()
    await rig.start(rig.config([{ recipients, ...batching() }], { rpcUrls: [proxy.url] })).done
    expect(await rig.sentCount()).toBe(sent + 2)
  })

  test('bad proofs are refused, and hold up no good one', async () => {
    const recipients = await rig.withdraw([1n, 2n, 3n, 4n, 5n, 6n, 7n, 8n])
    const [wrongChain, wrongContract, wrongAmount, unpayable, malformed, failing] = recipients
    await rig.setBlocked(unpayable!, true)
    const changes = {
      [wrongChain!]: { chain_id: '1' },
      [wrongContract!]: { contract: rig.bridgeOf('eth_usdc').address },
      [wrongAmount!]: { amount: '1000' },
      [malformed!]: { root: 'AAAA' },
    }
    const truf = rig.trufWith({
      async getWithdrawalProof(bridge, wallet) {
        if (wallet === failing) throw new Error('The node is down')
        const rows = await rig.truf.getWithdrawalProof(bridge, wallet)
        return rows.map((row) => ({ ...row, ...changes[wallet as Address] }))
      },
    })
    const sent = await rig.sentCount()
    const run = rig.start(rig.config([{ recipients, ...batching() }]), { truf })
    await expect(run.done).rejects.toThrow(/node is down|"root"/)
    expect(recipients.map(run.statusOf)).toEqual([
      ...Array(4).fill('blocked'),
      undefined,
      undefined,
      'claimed',
      'claimed',
    ])
    expect(run.log.filter(({ level }) => level === 'error').length).toBeGreaterThanOrEqual(4)
    expect(await rig.balances(recipients)).toEqual([0n, 0n, 0n, 0n, 0n, 0n, 7n, 8n])
    expect(await rig.sentCount()).toBe(sent + 1)
  })

  test('a search of the logs that never ends does not hold up a good proof', async () => {
    const recipients = await rig.withdraw([1n, 2n])
    await rig.setBlocked(recipients[0]!, true)
    const proxy = await rig.startProxy()
    proxy.intercept = ({ method }) => (method === 'eth_getLogs' ? new Promise(() => {}) : undefined)
    const run = rig.start(rig.config([{ recipients }], { rpcUrls: [proxy.url] }, { pollSeconds: 30 }))
    expect(await run.done).toEqual({ claimed: 1, unclaimed: 1 })
    expect(proxy.calls.eth_getLogs).toBe(1)
  })

  test('claims that fail inside a mined batch are told from those that it paid', async () => {
    const recipients = await rig.withdraw([1n, 2n, 3n])
    const proxy = await rig.startProxy()
    proxy.intercept = async ({ method }) => {
      if (method !== 'eth_sendRawTransaction') return undefined
      proxy.intercept = undefined
      await rig.claimAsRival(recipients[0]!)
      await rig.setBlocked(recipients[1]!, true)
      return undefined
    }
    const run = rig.start(rig.config([{ recipients, ...batching() }], { rpcUrls: [proxy.url] }))
    expect(await run.done).toEqual({ claimed: 1, unclaimed: 1 })
    expect(recipients.map(run.statusOf)).toEqual(['already-claimed', 'blocked', 'claimed'])
  })

  test('above the fee ceiling it sends nothing, and the next run does', async () => {
    const recipients = await rig.withdraw([1n])
    await rig.node.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('20') })
    await rig.node.mine({ blocks: 1 })
    const database = join(folder, 'ceiling.sqlite')
    const run = (maxFeeGwei: string) =>
      rig.start(rig.config([{ recipients }], { maxFeeGwei }, { database })).done
    expect(await run('10')).toEqual({ claimed: 0, unclaimed: 1 })
    expect(await rig.balances(recipients)).toEqual([0n])
    expect(await run('50')).toEqual({ claimed: 1, unclaimed: 0 })
  })

  test('a stop while it starts is not reported as having nothing to claim', async () => {
    const config = rig.config([{ recipients: await rig.withdraw([1n]) }])
    await expect(rig.start(config, { signal: AbortSignal.abort() }).done).rejects.toMatchObject({
      code: 'ABORTED',
    })
  })

  test('a URL of another chain stops it before any work', async () => {
    const run = rig.start(rig.config([{ recipients: 'all', chainId: 5 }], { chainId: 5 }))
    await expect(run.done).rejects.toMatchObject({ code: 'WRONG_CHAIN' })
  })
})

describe('watching', () => {
  test('reports the age of a blocked withdrawal and the gas balance, and claims it once it can', async () => {
    const recipients = await rig.withdraw([1n])
    await rig.setBlocked(recipients[0]!, true)
    const daemon = rig.start(rig.config([{ recipients }], {}, { http }), { mode: 'watch' })
    await until(async () => (await daemon.metric('claimer_oldest_unclaimed_age_seconds')) > 0.1)
    await until(
      async () => (await daemon.metric('claimer_unclaimed{bridge="eth_truf",state="blocked"}')) === 1,
    )
    await until(async () => (await daemon.metric('gas_balance_ether')) > 9_999)
    await rig.setBlocked(recipients[0]!, false)
    await until(async () => (await daemon.metric('claimer_oldest_unclaimed_age_seconds')) === 0)
    expect(await rig.balances(recipients)).toEqual([1n])
  })

  test('a failed read sends nothing, and is tried again', async () => {
    const recipients = await rig.withdraw([1n])
    const proxy = await rig.startProxy()
    proxy.intercept = ({ method }) =>
      method === 'eth_call' ? { error: { code: -32000, message: 'odd' } } : undefined
    const daemon = rig.start(rig.config([{ recipients }], { rpcUrls: [proxy.url] }), { mode: 'watch' })
    await until(() => proxy.calls.eth_call! >= 3)
    expect([daemon.outcomes, proxy.calls.eth_sendRawTransaction]).toEqual([[], undefined])
    proxy.intercept = undefined
    await until(() => daemon.statusOf(recipients[0]!) === 'claimed')
  })

  test("someone else's claim that a reorg undoes is made again", async () => {
    const recipients = await rig.withdraw([4n])
    const id = await rig.node.snapshot()
    await rig.claimAsRival(recipients[0]!)
    const daemon = rig.start(rig.config([{ recipients }], { confirmations: 3 }), { mode: 'watch' })
    await until(() => daemon.statusOf(recipients[0]!) === 'already-claimed')
    await rig.node.revert({ id })
    await until(async () => (await rig.balances(recipients))[0] === 4n)
  })

  test('a node that lags loses no withdrawal, and an unsigned epoch shows in the metrics', async () => {
    const start = rig.devnet.truf.height()
    await rig.withdraw([1n], 'eth_usdc')
    const recipients = await rig.withdraw([21n, 22n], 'eth_usdc')
    const lag = { isUnsigned: true, rewards: 2, proofs: 3 }
    const truf = rig.trufWith({
      async listEpochs(bridge, options) {
        const epochs = await rig.truf.listEpochs(bridge, { after: Math.max(options!.after!, start) })
        const unsigned = { confirmed: false, startTimestamp: Math.floor(Date.now() / 1000) - 900 }
        return epochs.map((epoch) => ({ ...epoch, ...(lag.isUnsigned && unsigned) }))
      },
      getEpochRewards: async (bridge, id) =>
        (await rig.truf.getEpochRewards(bridge, id)).slice(lag.rewards-- > 0 ? 1 : 0),
      getWithdrawalProof: async (bridge, wallet) =>
        lag.proofs-- > 0 ? [] : rig.truf.getWithdrawalProof(bridge, wallet),
    })
    const config = rig.config([{ ...rig.bridgeOf('eth_usdc'), recipients: 'all' }], {}, { http })
    const daemon = rig.start(config, { mode: 'watch', truf })
    await until(async () => (await daemon.metric('claimer_unsigned_epoch_age_seconds')) >= 900)
    expect(daemon.outcomes).toEqual([])
    lag.isUnsigned = false
    await until(() => recipients.every((recipient) => daemon.statusOf(recipient) === 'claimed'))
    expect(await rig.balances(recipients, 'eth_usdc')).toEqual([21n, 22n])
  })
})
