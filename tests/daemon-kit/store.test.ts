import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createLogger, startService } from '@attestream/daemon-kit/service'
import { openStore, type Store } from '@attestream/daemon-kit/store'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { type Postgres, startPostgres } from '../support/postgres.ts'

const folder = mkdtempSync(join(tmpdir(), 'attestream-store-'))
const patiently = { timeout: 30_000, interval: 20 }
const first = 'CREATE TABLE notes (id BIGINT PRIMARY KEY, body TEXT); CREATE INDEX by_body ON notes (body)'
const second = 'ALTER TABLE notes ADD COLUMN author TEXT'
let postgres: Postgres
let files = 0

beforeAll(async () => {
  postgres = await startPostgres()
})
afterAll(async () => {
  await postgres?.stop()
  rmSync(folder, { recursive: true })
})

async function open(location: string) {
  const store = await openStore(location)
  onTestFinished(() => store.close())
  return store
}

const ids = async (store: Store) =>
  (await store.query<{ id: number }>('SELECT id FROM notes ORDER BY id')).map((row) => row.id)

describe.each([
  ['SQLite', async () => join(folder, `new-folder/${++files}.sqlite`)],
  ['PostgreSQL', () => postgres.createDatabase()],
])('%s', (_, create) => {
  test('keeps text as text and big integers exact, across a restart', async () => {
    const location = await create()
    const store = await open(location)
    await store.migrate('notes', [first])
    const body = "'); DROP TABLE notes; -- $1 é"
    await store.query('INSERT INTO notes VALUES ($2, $1), (1, $3), (2, $4)', [body, 2 ** 53 - 1, null, 7])
    await store.close()
    expect(await (await open(location)).query('SELECT * FROM notes ORDER BY id')).toEqual([
      { id: 1, body: null },
      { id: 2, body: '7' },
      { id: 2 ** 53 - 1, body },
    ])
  })

  test("a rollback undoes its own queries, nested ones too, and nobody else's", async () => {
    const store = await open(await create())
    await store.migrate('notes', [first])
    const insert = (id: number) => store.query('INSERT INTO notes (id) VALUES ($1)', [id])
    const failing = store.transaction(async () => {
      await insert(1)
      await store.transaction(() => insert(2))
      await insert(1)
    })
    const bystander = insert(3)
    await expect(failing).rejects.toThrow(/unique/i)
    await bystander
    expect(await ids(store)).toEqual([3])
  })

  test('applies only the missing migrations, all or none', async () => {
    const store = await open(await create())
    await store.migrate('notes', [first])
    await expect(store.migrate('notes', [first, second, 'NOT SQL'])).rejects.toThrow(/syntax/)
    await store.migrate('notes', [first, second])
    await store.migrate('notes', [first, second])
    await store.migrate('other', ['CREATE TABLE other (id BIGINT)'])
    expect(await store.query('SELECT * FROM attestream_versions ORDER BY component')).toEqual([
      { component: 'notes', version: 2 },
      { component: 'other', version: 1 },
    ])
  })

  test('refuses a journal from a newer release, and leaves it usable', async () => {
    const store = await open(await create())
    await store.migrate('notes', [first, second])
    await store.query("INSERT INTO notes VALUES (1, 'a', 'b')")
    await expect(store.migrate('notes', [first])).rejects.toMatchObject({ code: 'NEWER_JOURNAL' })
    await store.migrate('notes', [first, second])
    expect(await store.query('SELECT * FROM notes')).toEqual([{ id: 1, body: 'a', author: 'b' }])
  })

  test('a lease has one holder, and cannot write once released', async () => {
    const store = await open(await create())
    await store.migrate('notes', [first])
    const lease = (await store.tryLease('a'))!
    expect(await store.tryLease('a')).toBeUndefined()
    expect(await store.tryLease('b')).toBeDefined()
    await lease.release()
    await expect(lease.query('INSERT INTO notes (id) VALUES (1)')).rejects.toMatchObject({
      code: 'LEASE_LOST',
    })
    await vi.waitUntil(() => store.tryLease('a'), patiently)
    expect(await ids(store)).toEqual([])
  })
})

describe('a SQLite file', () => {
  test('is refused to a second process, until the first is killed', async () => {
    const path = join(folder, 'shared.sqlite')
    const script = `import { openStore } from '@attestream/daemon-kit/store'
      const store = await openStore(process.argv[1])
      await store.migrate('notes', [process.argv[2]])
      await store.query('INSERT INTO notes (id) VALUES (1)')
      console.log('open')
      setInterval(() => store, 1000)`
    const flags = ['--conditions=attestream-source', '--input-type=module', '--eval', script]
    const child = spawn(process.execPath, [...flags, path, first], { cwd: import.meta.dirname })
    onTestFinished(() => void child.kill('SIGKILL'))
    await once(child.stdout, 'data')
    await expect(openStore(path)).rejects.toMatchObject({ code: 'STORE_LOCKED' })
    child.kill('SIGKILL')
    await once(child, 'exit')
    expect(await ids(await open(path))).toEqual([1])
  })

  test('that is something else is refused and left alone', async () => {
    const path = join(folder, 'config.json')
    const content = '{"version": 1}'.repeat(20)
    writeFileSync(path, content)
    await expect(openStore(path)).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' })
    expect(readFileSync(path, 'utf8')).toBe(content)
  })
})

describe('PostgreSQL replicas', () => {
  test('migrate at the same time', async () => {
    const url = await postgres.createDatabase()
    const stores = await Promise.all([open(url), open(url), open(url)])
    await Promise.all(stores.map((store) => store.migrate('notes', [first, second])))
    expect(await ids(stores[0])).toEqual([])
  })

  test('one that is cut off in mid-transaction loses the lease and its writes', async () => {
    const url = await postgres.createDatabase()
    // Unlike a crash, a cut cable sends the server nothing.
    const sockets: Socket[] = []
    const cable = createServer((client) => {
      const server = connect(postgres.port, '127.0.0.1')
      sockets.push(client, server)
      for (const socket of [client, server]) socket.on('error', () => {})
      client.pipe(server).pipe(client)
    }).listen(0, '127.0.0.1')
    await once(cable, 'listening')
    onTestFinished(() => {
      cable.close()
      for (const socket of sockets) socket.destroy()
    })
    const cutOff = await open(url.replace(`:${postgres.port}/`, `:${(cable.address() as AddressInfo).port}/`))
    const standby = await open(url)
    await standby.migrate('notes', [first])

    const lease = (await cutOff.tryLease('key'))!
    expect(await standby.tryLease('key')).toBeUndefined()
    const writing = lease.transaction(async () => {
      await lease.query('INSERT INTO notes (id) VALUES (1)')
      for (const socket of sockets) socket.unpipe()
    })
    await expect(writing).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' })
    expect(lease.signal.aborted).toBe(true)

    const successor = await vi.waitUntil(() => standby.tryLease('key'), patiently)
    await successor.query('INSERT INTO notes (id) VALUES (1), (2)')
    expect(await ids(standby)).toEqual([1, 2])
  })

  test('one whose sessions end reconnects and leads again', async () => {
    const database = await postgres.createDatabase()
    const config = { database, log: { level: 'error' as const }, drainSeconds: 0 }
    const service = await startService({ name: 'test', config, logger: createLogger({ write() {} }) })
    const stop = new AbortController()
    let terms = 0
    const leading = service.lead('key', stop, async (_lease, signal) => {
      terms += 1
      await once(signal, 'abort')
    })
    await vi.waitUntil(() => terms === 1, patiently)
    await expect(
      service.lead('key', { signal: stop.signal, once: true }, async () => {}),
    ).rejects.toMatchObject({
      code: 'LEASE_HELD',
    })
    await postgres.admin.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [
      new URL(database).pathname.slice(1),
    ])
    await vi.waitUntil(() => terms === 2, patiently)
    stop.abort()
    await leading
    await service.close()
  })

  test('errors never show the password', async () => {
    const urls = [
      `postgres://postgres:hunter2@127.0.0.1:${postgres.port}/postgres`,
      'postgres://postgres:hunter2@127.0.0.1:port/postgres',
      `mysql://postgres:hunter2@127.0.0.1:${postgres.port}/postgres`,
      // A config file's reader takes these for paths.
      join(folder, 'postgres:/postgres:hunter2/3@127.0.0.1/postgres'),
      join(folder, 'admin:hunter2@127.0.0.1/postgres'),
    ]
    for (const url of urls) {
      const error = await openStore(url).catch((thrown) => thrown)
      expect(error.code).toBe('STORE_UNAVAILABLE')
      expect(JSON.stringify([error.stack, error.cause])).not.toContain('hunter2')
    }
  })
})
