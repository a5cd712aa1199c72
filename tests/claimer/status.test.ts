import { withdrawalsSource } from '@attestream/bridge-claimer'
import { connect, defineStack, entity } from '@attestream/sdk/views'
import { zeroAddress } from 'viem'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { type Rig, startRig } from './rig.ts'

let rig: Rig
beforeAll(async () => {
  rig = await startRig()
})
afterAll(() => rig.devnet.stop())

describe('status', () => {
  test('follows each withdrawal to its own epoch, whatever the amounts', async () => {
    const claimer = rig.claimer()
    const recipient = rig.newRecipient()
    const withdraw = (amount: bigint) => rig.truf.withdraw('eth_truf', amount, recipient)
    const statuses = async (wallet: string = recipient) =>
      (await claimer.getWithdrawals(wallet, { limit: 3 })).map(({ status }) => status)
    const merged = [await withdraw(2n), await withdraw(3n)]
    expect(await statuses()).toEqual(['pending-epoch', 'pending-epoch'])
    await rig.devnet.truf.closeEpochs()
    const later = await withdraw(2n)
    expect(await statuses()).toEqual(['pending-epoch', 'claimable', 'claimable'])

    await rig.devnet.truf.closeEpochs()
    const proof = await claimer.waitForClaimable({ wallet: recipient, txHash: `0x${merged[0]}` })
    expect(proof.amount).toBe(5n)
    await claimer.claim(proof)
    expect(await statuses(rig.account.address)).toEqual(['claimable', 'claimed', 'claimed'])
    expect(await claimer.getStatus({ wallet: recipient, txHash: later })).toBe('claimable')
    expect((await claimer.waitForClaimable({ wallet: recipient })).amount).toBe(2n)
    await expect(claimer.waitForClaimable({ wallet: recipient, txHash: merged[1] })).rejects.toMatchObject({
      code: 'ALREADY_CLAIMED',
    })
    await expect(claimer.getStatus({ wallet: recipient, txHash: '0'.repeat(64) })).rejects.toMatchObject({
      code: 'WITHDRAWAL_NOT_FOUND',
    })
  })

  test('withdrawAndClaim goes all the way, and hands back the hash if it is cut short', async () => {
    const recipient = rig.newRecipient()
    const seen: string[] = []
    const onStatus = (status: string) => {
      if (seen.push(status) === 1) void rig.devnet.truf.closeEpochs()
    }
    expect(await rig.claimer().withdrawAndClaim({ amount: 9n, recipient, onStatus })).toMatchObject({
      status: 'claimed',
    })
    expect([seen[0], seen.at(-1)]).toEqual(['pending-epoch', 'claimable'])
    expect(await rig.balances([recipient])).toEqual([9n])

    const error = await rig
      .claimer()
      .withdrawAndClaim({ amount: 1n, recipient, timeoutMs: 1 })
      .catch((thrown) => thrown)
    expect(error).toMatchObject({ code: 'CLAIM_INCOMPLETE', cause: { code: 'TIMEOUT' } })
    expect(await rig.claimer().getStatus({ wallet: recipient, txHash: error.txHash })).toBe('pending-epoch')
  })

  test('withdrawAndClaim withdraws nothing that it could not claim', async () => {
    const balance = () => rig.truf.getWalletBalance('eth_truf', rig.account.address)
    const before = await balance()
    const attempts = [
      [rig.claimer(), zeroAddress, 'ZERO_RECIPIENT'],
      [rig.claimer({ wallet: undefined }), undefined, 'INVALID_INPUT'],
      [rig.claimer({}, { address: rig.newRecipient() }), undefined, 'BRIDGE_NOT_DEPLOYED'],
    ] as const
    for (const [claimer, recipient, code] of attempts) {
      await expect(claimer.withdrawAndClaim({ amount: 1n, recipient })).rejects.toMatchObject({ code })
    }
    expect(await balance()).toBe(before)
  })

  test("a live view shows any wallet's withdrawal moving on", async () => {
    const wallet = rig.newRecipient()
    const source = withdrawalsSource(rig.claimer({ wallet: undefined }), { intervalMs: 20 })
    const live = await connect(defineStack({ name: 'test', entities: { Withdrawal: entity(source) } }))
    onTestFinished(() => live.disconnect())
    const txHash = await rig.truf.withdraw('eth_truf', 4n, wallet)
    const seen: string[] = []
    for await (const row of live.views.Withdrawal.list.use({ filters: { wallet } })) {
      expect(row).toMatchObject({ txHash, amount: 4n, sender: rig.account.address })
      if (row.status !== 'awaiting-signatures') seen.push(row.status)
      if (row.status === 'pending-epoch') await rig.devnet.truf.closeEpochs()
      if (row.status === 'claimable')
        await rig.claimer().claim(await rig.claimer().waitForClaimable({ wallet }))
      if (row.status === 'claimed') break
    }
    expect(seen).toEqual(['pending-epoch', 'claimable', 'claimed'])
  })

  test('an epoch that has closed unsigned shows as awaiting signatures', async () => {
    const wallet = rig.newRecipient()
    const txHash = await rig.truf.withdraw('eth_truf', 4n, wallet)
    const history = await rig.truf.getHistory('eth_truf', wallet)
    await rig.devnet.truf.closeEpochs()
    const truf = Object.create(rig.truf, {
      iterateHistory: { value: () => history },
      listEpochs: { value: rig.truf.listEpochs.bind(rig.truf) },
    })
    expect(await rig.claimer({ truf }).getStatus({ wallet, txHash })).toBe('awaiting-signatures')
  })
})
