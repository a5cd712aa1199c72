import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import type { DatabaseSync, StatementSync } from 'node:sqlite'
import { LeaseLostError, SqliteUnavailableError, StoreLockedError, StoreUnavailableError } from './errors.ts'
import { migrate } from './migrate.ts'
import { type Connection, createSession } from './session.ts'
import type { Lease, SqlValue, Store } from './types.ts'

const sqliteBusy = 5
const maxCachedStatements = 200

export async function openSqlite(path: string): Promise<Store> {
  const file = await openExclusively(path)
  const connection = toConnection(file)
  const session = createSession(async () => connection)
  const leases = new Map<string, Lease>()
  let isOpen = true

  return {
    query: session.query,
    transaction: session.transaction,
    migrate: (component, migrations) => migrate(session, component, migrations),
    // The file lock keeps other processes out, so a lease only has to exclude this one.
    async tryLease(name: string): Promise<Lease | undefined> {
      if (leases.has(name)) return undefined
      const held = new AbortController()
      const lease: Lease = {
        signal: held.signal,
        async query<Row>(sql: string, params?: readonly SqlValue[]): Promise<Row[]> {
          held.signal.throwIfAborted()
          return session.query<Row>(sql, params)
        },
        transaction: session.transaction,
        async release(): Promise<void> {
          if (!held.signal.aborted) leases.delete(name)
          held.abort(new LeaseLostError(name))
        },
      }
      leases.set(name, lease)
      return lease
    },
    async close(): Promise<void> {
      if (!isOpen) return
      isOpen = false
      for (const lease of leases.values()) await lease.release()
      // Takes a turn, so that a transaction under way ends first.
      await session.query('SELECT 1').finally(() => file.close())
    },
  }
}

async function openExclusively(path: string): Promise<DatabaseSync> {
  const sqlite = await import('node:sqlite').catch((error: unknown) => {
    throw new SqliteUnavailableError(error)
  })
  let file: DatabaseSync | undefined
  try {
    if (path !== ':memory:') mkdirSync(dirname(path), { recursive: true })
    file = new sqlite.DatabaseSync(path)
    // The operating system drops this lock when the process dies, so a crash leaves nothing stale.
    // FULL syncs each commit: a signed transaction must survive a power cut once it is broadcast.
    file.exec(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
               BEGIN EXCLUSIVE; COMMIT`)
    return file
  } catch (error) {
    file?.close()
    if ((error as { errcode?: number }).errcode === sqliteBusy) throw new StoreLockedError(path)
    throw new StoreUnavailableError(`the SQLite file ${path}`, error)
  }
}

function toConnection(file: DatabaseSync): Connection {
  const statements = new Map<string, StatementSync>()
  return {
    async query(sql: string, params: readonly SqlValue[]): Promise<unknown[]> {
      if (statements.size >= maxCachedStatements) statements.clear()
      const statement = statements.get(sql) ?? file.prepare(sql)
      statements.set(sql, statement)
      // A number is bound as a float, which a TEXT column would store as "1.0".
      const named = params.map((value, index) => [
        `$${index + 1}`,
        Number.isSafeInteger(value) ? BigInt(value as number) : value,
      ])
      return statement.all(Object.fromEntries(named)).map((row) => ({ ...row }))
    },
    async runScript(sql: string): Promise<void> {
      file.exec(sql)
    },
  }
}
