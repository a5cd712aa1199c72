import { AsyncLocalStorage } from 'node:async_hooks'
import type { Database, SqlValue } from './types.ts'

/** One connection to either engine. A script may hold several statements. */
export type Connection = {
  query(sql: string, params: readonly SqlValue[]): Promise<unknown[]>
  runScript(sql: string): Promise<void>
}

export type Session = Database & Pick<Connection, 'runScript'>

/**
 * Shares a connection between concurrent callers, so that nobody's query lands in another's transaction.
 * A transaction keeps the connection that it began on, even if `connect` would now give a new one.
 */
export function createSession(connect: () => Promise<Connection>): Session {
  const enclosing = new AsyncLocalStorage<{ connection: Connection | undefined }>()
  let lastTurn: Promise<unknown> = Promise.resolve()

  function withConnection<Result>(use: (connection: Connection) => Promise<Result>): Promise<Result> {
    const joined = enclosing.getStore()?.connection
    if (joined) return use(joined)
    const turn = lastTurn.then(connect).then(use)
    lastTurn = turn.catch(() => {})
    return turn
  }

  return {
    query: <Row>(sql: string, params: readonly SqlValue[] = []): Promise<Row[]> =>
      withConnection((connection) => connection.query(sql, params) as Promise<Row[]>),
    runScript: (sql: string): Promise<void> => withConnection((connection) => connection.runScript(sql)),
    transaction<Result>(run: () => Promise<Result>): Promise<Result> {
      if (enclosing.getStore()?.connection) return run()
      return withConnection(async (connection) => {
        const context: { connection: Connection | undefined } = { connection }
        await connection.runScript('BEGIN')
        try {
          const result = await enclosing.run(context, run)
          await connection.runScript('COMMIT')
          return result
        } catch (error) {
          // If the rollback fails too, the engine has already dropped the transaction.
          await connection.runScript('ROLLBACK').catch(() => {})
          throw error
        } finally {
          // Work that `run` started and did not await must queue like any other.
          context.connection = undefined
        }
      })
    },
  }
}
