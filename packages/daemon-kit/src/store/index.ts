export {
  LeaseLostError,
  NewerJournalError,
  SqliteUnavailableError,
  StoreLockedError,
  StoreUnavailableError,
} from './errors.ts'
export { openStore } from './open.ts'
export type { Database, Lease, SqlValue, Store } from './types.ts'
