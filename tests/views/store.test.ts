import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openStore } from '@attestream/daemon-kit/store'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  connectInTest,
  createLedger,
  defineTrades,
  eventually,
  ids,
  range,
  serve,
  trade,
} from '../../packages/view-server/test/support.ts'
import { startPostgres } from '../support/postgres.ts'

const folder = mkdtempSync(join(tmpdir(), 'attestream-views-'))
let postgres: Awaited<ReturnType<typeof startPostgres>>
beforeAll(async () => {
  postgres = await startPostgres()
})
afterAll(async () => {
  await postgres.stop()
  rmSync(folder, { recursive: true })
})

const createDatabase = async (engine: string) =>
  engine === 'PostgreSQL' ? postgres.createDatabase() : join(folder, `${crypto.randomUUID()}.sqlite`)

async function start(source: ReturnType<typeof createLedger>['source'], database: string) {
  const stack = defineTrades(source)
  const server = await serve(stack, { database })
  const { client } = await connectInTest(stack, { url: server.url })
  const read = async () => ids(await client.views.Trade.list.get())
  return { server, read, views: client.views.Trade }
}

describe.for(['SQLite', 'PostgreSQL'])('%s', (engine) => {
  test('a restart resumes from the cursor with the same rows, deletions included', async () => {
    const database = await createDatabase(engine)
    const ledger = createLedger()
    const awkward = trade(`\0'"\ud800${crypto.randomUUID().repeat(100)}`, -(2n ** 255n), { note: '\0' })
    ledger.write(awkward, ...range(5200).map((id) => trade(id, id)))
    const first = await start(ledger.source, database)
    await first.read()
    ledger.remove('7')
    await eventually(async () => expect(await first.read()).toHaveLength(5200))
    await first.server.close()

    ledger.write(trade('8', 80))
    const second = await start(ledger.source, database)
    const rows = await second.views.list.get()
    expect(new Map(rows.map((row) => [row.id, row]))).toEqual(ledger.rows)
    expect(ledger.cursors).toEqual([undefined, '5202'])
  })

  test('a source with another id starts from nothing', async () => {
    const database = await createDatabase(engine)
    const ledger = createLedger()
    ledger.write(trade(1, 1))
    const first = await start(ledger.source, database)
    expect(await first.read()).toEqual(['1'])
    await first.server.close()
    expect(await (await start({ ...createLedger().source, id: 'other' }, database)).read()).toEqual([])
  })
})

describe('several servers on PostgreSQL', () => {
  test('one indexes and all serve; when it stops, another carries on from its cursor', async () => {
    const database = await postgres.createDatabase()
    const ledger = createLedger()
    ledger.write(trade(1, 1), trade(2, 2))
    const first = await start(ledger.source, database)
    await first.read()
    const others = [await start(ledger.source, database), await start(ledger.source, database)]
    const expectEverywhere = (expected: string[]) =>
      eventually(async () => {
        for (const { read } of others) expect(await read()).toEqual(expected)
      })
    await expectEverywhere(['1', '2'])
    ledger.remove('1')
    ledger.write(trade(3, 3))
    await expectEverywhere(['2', '3'])
    expect(ledger.cursors).toEqual([undefined])
    expect(await first.server.metric('view_indexing{entity="Trade"}')).toBe(1)

    await first.server.close()
    ledger.write(trade(4, 4))
    await expectEverywhere(['2', '3', '4'])
    expect([ledger.cursors, ledger.followers]).toEqual([[undefined, '4'], 1])
  })

  test('an outage of the source shows on every server, and lost database sessions are made again', async () => {
    const database = await postgres.createDatabase()
    const ledger = createLedger()
    const servers = [await start(ledger.source, database), await start(ledger.source, database)]
    for (const { read } of servers) await read()
    ledger.fail(new Error('down'))
    for (const { read } of servers) {
      await eventually(() => expect(read()).rejects.toMatchObject({ code: 'SOURCE_UNAVAILABLE' }))
    }
    ledger.fail(undefined)
    for (const { read } of servers) await eventually(read)

    const admin = await openStore(database)
    await admin.query(
      'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
    )
    await admin.close()
    ledger.write(trade(1, 1))
    for (const { read } of servers) await eventually(async () => expect(await read()).toEqual(['1']))
    expect(ledger.followers).toBe(1)
  })

  test('a server too far behind to trust the stored deletions reads everything again', async () => {
    const database = await postgres.createDatabase()
    const ledger = createLedger()
    ledger.write(trade(1, 1))
    await (await start(ledger.source, database)).read()
    const standby = await start(ledger.source, database)
    expect(await standby.read()).toEqual(['1'])
    const admin = await openStore(database)
    await admin.transaction(async () => {
      await admin.query('DELETE FROM view_rows')
      await admin.query('UPDATE view_sources SET version = version + 200000')
    })
    await admin.close()
    await eventually(async () => expect(await standby.read()).toEqual([]))
  })
})
