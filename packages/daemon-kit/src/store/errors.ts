import { AttestreamError } from '@attestream/attestation-verifier'

/** The database cannot be opened or reached. */
export class StoreUnavailableError extends AttestreamError {
  override readonly name = 'StoreUnavailableError'
  constructor(place: string, cause: unknown) {
    const reason = cause instanceof Error ? cause.message || cause.name : String(cause)
    super('STORE_UNAVAILABLE', `Cannot use ${place}: ${reason}. Check the "database" setting.`, { cause })
  }
}

/** Another process has the SQLite file open. */
export class StoreLockedError extends AttestreamError {
  override readonly name = 'StoreLockedError'
  constructor(path: string) {
    super(
      'STORE_LOCKED',
      `Another process is using ${path}. Stop it, choose another file, or use PostgreSQL to run replicas.`,
    )
  }
}

/** This Node.js has no built-in SQLite. */
export class SqliteUnavailableError extends AttestreamError {
  override readonly name = 'SqliteUnavailableError'
  constructor(cause: unknown) {
    super(
      'SQLITE_UNAVAILABLE',
      `SQLite needs Node.js 22.13 or later, and this is ${process.version}. Upgrade Node.js, or set "database" to a PostgreSQL URL.`,
      { cause },
    )
  }
}

/** A later release has migrated the journal. */
export class NewerJournalError extends AttestreamError {
  override readonly name = 'NewerJournalError'
  constructor(component: string, found: number, known: number) {
    super(
      'NEWER_JOURNAL',
      `The journal's ${component} tables are at version ${found}, and this release knows only ${known}. Nothing was changed. Run the newer release.`,
    )
  }
}

/** A query was made through a lease that is no longer held. */
export class LeaseLostError extends AttestreamError {
  override readonly name = 'LeaseLostError'
  constructor(lease: string, cause?: unknown) {
    super('LEASE_LOST', `This process no longer holds "${lease}". Take the lease again before writing.`, {
      cause,
    })
  }
}
