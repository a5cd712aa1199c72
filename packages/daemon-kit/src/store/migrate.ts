import { NewerJournalError } from './errors.ts'
import type { Session } from './session.ts'

/** Brings a component's tables up to date, all at once or not at all. */
export function migrate(session: Session, component: string, migrations: readonly string[]): Promise<void> {
  return session.transaction(async () => {
    await session.runScript(
      'CREATE TABLE IF NOT EXISTS attestream_versions (component TEXT PRIMARY KEY, version BIGINT NOT NULL)',
    )
    const [row] = await session.query<{ version: number }>(
      'SELECT version FROM attestream_versions WHERE component = $1',
      [component],
    )
    const version = row?.version ?? 0
    if (version > migrations.length) throw new NewerJournalError(component, version, migrations.length)
    if (version === migrations.length) return
    for (const migration of migrations.slice(version)) await session.runScript(migration)
    await session.query(
      `INSERT INTO attestream_versions (component, version) VALUES ($1, $2)
       ON CONFLICT (component) DO UPDATE SET version = excluded.version`,
      [component, migrations.length],
    )
  })
}
