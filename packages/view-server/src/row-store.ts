import { createHash } from 'node:crypto'
import type { Database } from '@attestream/daemon-kit/store'
import type { RowChange } from '@attestream/sdk/views'
import { type AnyRow, decodeRow, encodeRow } from '@attestream/sdk/views/engine'

/** Each write of a row takes its source's next version, so a server can ask for what it has not seen. */
export const migrations = [
  `CREATE TABLE view_sources (
     id TEXT PRIMARY KEY, name TEXT NOT NULL, version BIGINT NOT NULL, source_cursor TEXT, state TEXT NOT NULL
   );
   CREATE TABLE view_rows (
     source_id TEXT NOT NULL, key_hash TEXT NOT NULL, version BIGINT NOT NULL, deleted BIGINT NOT NULL,
     json TEXT NOT NULL, PRIMARY KEY (source_id, key_hash)
   );
   CREATE INDEX view_rows_by_version ON view_rows (source_id, version);
   CREATE INDEX view_rows_deleted ON view_rows (source_id, version) WHERE deleted = 1`,
]

/** A deletion is remembered for this many versions. A server that is half as far behind reads everything again. */
export const tombstoneVersions = 100_000

const rowsPerRead = 5000
// SQLite looks each parameter up among all of them, so a longer statement is slower for each row.
const rowsPerInsert = 40

/** How far a source has been indexed, and how the server that indexes it is doing. */
export type Head = { version: number; cursor: string | null; state: 'catching-up' | 'live' | 'failing' }

/** Keys are hashed because a publisher may choose them, and an index takes neither NUL nor any length. */
export const hash = (text: string): string => createHash('sha256').update(text).digest('base64url')

export async function readHead(database: Database, id: string): Promise<Head> {
  const [head] = await database.query<Head>(
    'SELECT version, source_cursor AS "cursor", state FROM view_sources WHERE id = $1',
    [id],
  )
  return head ?? { version: 0, cursor: null, state: 'catching-up' }
}

/** What was written after a version, in the order of writing, and the last version among it. */
export async function readChanges(
  database: Database,
  id: string,
  after: number,
): Promise<{ changes: RowChange<AnyRow>[]; version: number }> {
  const changes: RowChange<AnyRow>[] = []
  let version = after
  for (;;) {
    const page = await database.query<{ version: number; deleted: number; json: string }>(
      'SELECT version, deleted, json FROM view_rows WHERE source_id = $1 AND version > $2 ORDER BY version LIMIT $3',
      [id, version, rowsPerRead],
    )
    for (const { deleted, json } of page) {
      const stored = JSON.parse(json)
      changes.push({ key: stored.key, row: deleted ? null : decodeRow(stored) })
    }
    version = page.at(-1)?.version ?? version
    if (page.length < rowsPerRead) return { changes, version }
  }
}

type Write = { id: string; name: string; head: Head; changes: readonly RowChange<AnyRow>[] }

/** Commits changes, one for each key, together with the head that they lead to. */
export function writeChanges(database: Database, { id, name, head, changes }: Write): Promise<void> {
  const firstVersion = head.version - changes.length + 1
  return database.transaction(async () => {
    for (let start = 0; start < changes.length; start += rowsPerInsert) {
      const values = changes.slice(start, start + rowsPerInsert).map(({ key, row }, index) => {
        const json = JSON.stringify({ key, ...(row && encodeRow(row)) })
        return [hash(key), firstVersion + start + index, row ? 0 : 1, json]
      })
      const tuples = values.map((_, index) => `($1, ${[2, 3, 4, 5].map((n) => `$${4 * index + n}`).join()})`)
      await database.query(
        `INSERT INTO view_rows (source_id, key_hash, version, deleted, json) VALUES ${tuples.join()}
         ON CONFLICT (source_id, key_hash)
         DO UPDATE SET version = excluded.version, deleted = excluded.deleted, json = excluded.json`,
        [id, ...values.flat()],
      )
    }
    if (changes.some(({ row }) => !row)) {
      await database.query('DELETE FROM view_rows WHERE source_id = $1 AND deleted = 1 AND version < $2', [
        id,
        head.version - tombstoneVersions,
      ])
    }
    await database.query(
      `INSERT INTO view_sources (id, name, version, source_cursor, state) VALUES ($1, $2, $3, $4, $5)
       ON CONFLICT (id)
       DO UPDATE SET version = excluded.version, source_cursor = excluded.source_cursor, state = excluded.state`,
      [id, name, head.version, head.cursor, head.state],
    )
  })
}
