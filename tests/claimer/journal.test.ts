import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openStore } from '@attestream/daemon-kit/store'
import type { Address } from 'viem'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { type Postgres, startPostgres } from '../support/postgres.ts'
import { type Rig, startRig, until } from './rig.ts'

const folder = mkdtempSync(join(tmpdir(), 'attestream-journal-'))
let rig: Rig
let postgres: Postgres
let files = 0
beforeAll(async () => {
  rig = await startRig()
  postgres = await startPostgres()
})
afterAll(async () => {
  await rig.devnet.stop()
  await postgres?.stop()
  rmSync(folder, { recursive: true })
})

describe.each([
  ['SQLite', async () => join(folder, `${++files}.sqlite`)],
  ['PostgreSQL', () => postgres.createDatabase()],
])('a journal in %s loses no withdrawal', (_, createDatabase) => {
  const silentNode = () => rig.trufWith({ getWithdrawalProof: async () => [] })

  test('when the node stops serving a proof that is blocked', async () => {
    const [recipient] = (await rig.withdraw([1n])) as [Address]
    // At this pace, one miss uses up the time for which the node is asked again.
    const rest = { database: await createDatabase(), pollSeconds: 86_400 }
    const config = rig.config([{ recipients: 'all' }], {}, rest)
    await rig.setBlocked(recipient, true)
    await rig.start(config).done
    await rig.start(config, { truf: silentNode() }).done
    await rig.setBlocked(recipient, false)
    await rig.start(config, { truf: silentNode() }).done
    expect(await rig.balances([recipient])).toEqual([1n])
  })

  test('and counts a blocked one as owed again once the node serves it again', async () => {
    const recipients = await rig.withdraw([1n])
    await rig.setBlocked(recipients[0]!, true)
    const config = rig.config([{ recipients }], {}, { database: await createDatabase(), pollSeconds: 30 })
    const runs = []
    for (const truf of [rig.truf, silentNode(), rig.truf]) runs.push(await rig.start(config, { truf }).done)
    expect(runs.map(({ unclaimed }) => unclaimed)).toEqual([1, 0, 1])
  })

  test('when a reorg undoes a payment that the bridge then refuses for a while', async () => {
    const recipients = await rig.withdraw([2n])
    const [recipient] = recipients as [Address]
    const config = rig.config([{ recipients }], { confirmations: 3 }, { database: await createDatabase() })
    const id = await rig.node.snapshot()
    await rig.claimAsRival(recipient)
    await rig.start(config).done
    await rig.node.revert({ id })
    await rig.setBlocked(recipient, true)

    const daemon = rig.start({ ...config, drainSeconds: 0 }, { mode: 'watch' })
    await until(() => daemon.statusOf(recipient) === 'blocked')
    await rig.setBlocked(recipient, false)
    await until(async () => (await rig.balances(recipients))[0] === 2n)
  })

  test("when a run with another bridge's id has read past it", async () => {
    const [earlier] = (await rig.withdraw([30n])) as [Address]
    // Both bridges close an epoch on one block, and owe the same recipient.
    const shared = rig.newRecipient()
    const withdrawals = [{ recipient: shared, amount: 1n }]
    await rig.devnet.truf.seedWithdrawals({ bridge: 'eth_usdc', withdrawals })
    await rig.devnet.truf.seedWithdrawals({ withdrawals: [{ recipient: shared, amount: 40n }] })
    await rig.devnet.truf.closeEpochs()

    const database = await createDatabase()
    const run = (id: string) =>
      rig.start(rig.config([{ id, recipients: 'all', minAmountBaseUnits: 10 }], {}, { database })).done
    await run('eth_usdc')
    expect(await run('eth_truf')).toEqual({ claimed: 2, unclaimed: 0 })
    expect(await rig.balances([earlier, shared])).toEqual([30n, 40n])
  })
})

test('a standby does not take over a journal that a newer release has migrated meanwhile', async () => {
  const database = await postgres.createDatabase()
  const newer = await openStore(database)
  onTestFinished(() => newer.close())
  const lease = await newer.tryLease(`claimer:${rig.account.address}`)
  const recipients = await rig.withdraw([1n])
  const standby = rig.start(rig.config([{ recipients }], {}, { database }), { mode: 'watch' })
  await until(() => standby.log.some(({ message }) => message?.startsWith('Standing by')))
  await newer.query("UPDATE attestream_versions SET version = version + 1 WHERE component = 'claimer'")
  await lease!.release()
  await expect(standby.done).rejects.toMatchObject({ code: 'NEWER_JOURNAL' })
  expect(await newer.query('SELECT * FROM claimer_withdrawals')).toEqual([])
})
