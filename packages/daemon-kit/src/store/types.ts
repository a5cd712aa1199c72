/** A query parameter. Amounts travel as decimal text. */
export type SqlValue = string | number | null

/** SQL that reads the same on SQLite and PostgreSQL. */
export interface Database {
  /** Runs one statement with `$1`, `$2`, … parameters. `BIGINT` columns and counts come back as numbers. */
  query<Row>(sql: string, params?: readonly SqlValue[]): Promise<Row[]>
  /** Commits all or none of the queries that `run` makes on this database; others wait meanwhile. */
  transaction<Result>(run: () => Promise<Result>): Promise<Result>
}

/** An exclusive right, and the database session that holds it: once it is lost, its queries fail. */
export interface Lease extends Database {
  /** Aborts when the lease is lost or released. */
  readonly signal: AbortSignal
  /** Lets another holder take over at once. */
  release(): Promise<void>
}

/** A journal in a SQLite file or a PostgreSQL database. */
export interface Store extends Database {
  /** Applies those of a component's migrations that the journal lacks. Migration `n` is `migrations[n - 1]`. */
  migrate(component: string, migrations: readonly string[]): Promise<void>
  /** Takes the named lease, or resolves to `undefined` while another holds it. */
  tryLease(name: string): Promise<Lease | undefined>
  /** Releases every lease and disconnects. */
  close(): Promise<void>
}
