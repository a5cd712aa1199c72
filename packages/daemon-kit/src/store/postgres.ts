import { createHash } from 'node:crypto'
import pg from 'pg'
import { LeaseLostError, StoreUnavailableError } from './errors.ts'
import { migrate } from './migrate.ts'
import { type Connection, createSession } from './session.ts'
import type { Lease, SqlValue, Store } from './types.ts'

/** The server ends a lease's session after this much silence, which frees the lock for a replica. */
const leaseTimeoutMs = 6_000
const heartbeatMs = 1_000
const queryTimeoutMs = 30_000

type Link = Connection & { closed: AbortSignal; close(): Promise<void> }

export async function openPostgres(url: string): Promise<Store> {
  let link = await connect(url, queryTimeoutMs)
  let isOpen = true
  const session = createSession(async () => {
    if (link.closed.aborted && isOpen) link = await connect(url, queryTimeoutMs)
    return link
  })
  const leases = new Set<Lease>()

  return {
    query: session.query,
    transaction: session.transaction,
    migrate: (component, migrations) =>
      session.transaction(async () => {
        // Replicas that start together would otherwise race to create the same tables.
        await session.query('SELECT pg_advisory_xact_lock($1)', [toLockId('migrations')])
        await migrate(session, component, migrations)
      }),
    async tryLease(name: string): Promise<Lease | undefined> {
      const lockId = toLockId(`lease:${name}`)
      // Asking here first spares a standby a new connection each second.
      const [probe] = await session.query<{ free: boolean }>('SELECT pg_try_advisory_xact_lock($1) AS free', [
        lockId,
      ])
      const lease = probe?.free ? await takeLease(url, name, lockId) : undefined
      if (!lease) return undefined
      leases.add(lease)
      lease.signal.addEventListener('abort', () => leases.delete(lease))
      return lease
    },
    async close(): Promise<void> {
      isOpen = false
      await Promise.all([...leases].map((lease) => lease.release()))
      await link.close()
    },
  }
}

async function takeLease(url: string, name: string, lockId: string): Promise<Lease | undefined> {
  const link = await connect(url, leaseTimeoutMs)
  try {
    await link.runScript(
      `SET idle_session_timeout = ${leaseTimeoutMs}; SET idle_in_transaction_session_timeout = ${leaseTimeoutMs}`,
    )
    const [lock] = (await link.query('SELECT pg_try_advisory_lock($1) AS taken', [lockId])) as [
      { taken: boolean },
    ]
    if (!lock.taken) return void (await link.close())
  } catch (error) {
    await link.close()
    throw error
  }

  const held = new AbortController()
  const session = createSession(async () => {
    held.signal.throwIfAborted()
    return link
  })
  // A heartbeat that gets no answer closes the link, which is all that needs to happen.
  const heartbeat = setInterval(() => session.query('SELECT 1').catch(() => {}), heartbeatMs)
  link.closed.addEventListener('abort', () => {
    clearInterval(heartbeat)
    held.abort(new LeaseLostError(name, link.closed.reason))
  })
  return { query: session.query, transaction: session.transaction, signal: held.signal, release: link.close }
}

async function connect(url: string, timeoutMs: number): Promise<Link> {
  const closed = new AbortController()
  let client: pg.Client | undefined
  const drop = (cause: unknown): StoreUnavailableError => {
    const error = new StoreUnavailableError('PostgreSQL', cause)
    closed.abort(error)
    client?.connection.stream.destroy()
    return error
  }
  try {
    client = new pg.Client({
      connectionString: url,
      application_name: 'attestream',
      connectionTimeoutMillis: leaseTimeoutMs,
      query_timeout: timeoutMs,
    })
    client.setTypeParser(pg.types.builtins.INT8, Number)
    await client.on('error', drop).connect()
  } catch (error) {
    // The URL parser's error carries the URL, password and all.
    throw drop(error instanceof TypeError ? 'the URL is malformed' : error)
  }
  const connected = client

  async function query(sql: string, params: readonly SqlValue[]): Promise<unknown[]> {
    closed.signal.throwIfAborted()
    try {
      return (await connected.query(sql, [...params])).rows
    } catch (error) {
      // SQLSTATE classes 08, 25P03 and 57P end the session. After a timeout its state is unknown.
      if (error instanceof pg.DatabaseError && !/^(08|25P03|57P)/.test(error.code ?? '')) throw error
      throw drop(error)
    }
  }

  const link: Link = {
    query,
    runScript: async (sql) => void (await query(sql, [])),
    closed: closed.signal,
    async close(): Promise<void> {
      if (closed.signal.aborted) return
      closed.abort(new StoreUnavailableError('PostgreSQL', 'the connection was closed'))
      const giveUp = setTimeout(drop, heartbeatMs, 'no answer')
      await connected.end().finally(() => clearTimeout(giveUp))
    },
  }
  // A replica that vanishes in mid-transaction must not keep its row locks until TCP gives up.
  await link.runScript(`SET idle_in_transaction_session_timeout = ${timeoutMs}`)
  return link
}

function toLockId(name: string): string {
  return createHash('sha256').update(`attestream:${name}`).digest().readBigInt64BE().toString()
}
