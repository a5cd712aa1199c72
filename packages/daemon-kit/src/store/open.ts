import { StoreUnavailableError } from './errors.ts'
import { openSqlite } from './sqlite.ts'
import type { Store } from './types.ts'

/** Opens a journal: PostgreSQL for a `postgres://` URL, and otherwise SQLite at that path or `:memory:`. */
export async function openStore(location: string): Promise<Store> {
  if (/^postgres(ql)?:\/\//i.test(location)) return (await import('./postgres.ts')).openPostgres(location)
  // A mistyped URL must not become a file that is named after its password.
  if (location === '' || /:\/\/|postgres(ql)?:|:[^/\\]*@|password=/i.test(location)) {
    throw new StoreUnavailableError('the database', 'expected a file path or a postgres:// URL')
  }
  return openSqlite(location)
}
