import { sleep, withDeadline } from '../async/index.ts'
import { checkWhole } from './check-whole.ts'
import type { Report } from './errors.ts'
import type { RowChange } from './row.ts'
import type { Fields } from './schema.ts'

/** Changes that belong together, such as those of a range of blocks. */
export type SourceBatch<Row> = {
  changes: readonly RowChange<Row>[]
  /** Whether the source has now given everything that it knows. Readers wait for the first such batch. */
  caughtUp: boolean
  /** Where to resume after this batch. */
  cursor?: string
  /** Starts over: rows that are not named again by the next `caughtUp` batch are deleted. */
  reset?: boolean
}

/** What a source is told when it starts or resumes. */
export type SourceContext<Row> = {
  /** The cursor of the last batch that was applied. */
  cursor: string | undefined
  /** The value being followed, when the source is partitioned. */
  partition: string | undefined
  /** The rows as of the batches applied so far. */
  rows: ReadonlyMap<string, Row>
  /** Tells readers of a failure that does not stop the source, such as one unreadable record. */
  report: Report
  signal: AbortSignal
}

/** Where an entity's rows come from. Rows hold only JSON values and bigints, and are not changed once yielded. */
export type Source<Row> = {
  /** Names what is indexed. A server keeps rows and a cursor under this id. */
  id: string
  fields: Fields<Row>
  /** The ascending order of the `list` view; ties go by key. */
  order?: readonly (keyof Row & string)[]
  /** Follows the source on demand, once for each value of `field` that a reader names in `filters`. */
  partition?: { field: keyof Row & string; parse(text: string): string }
  /** Yields batches until the signal fires. If it throws, it is called again from its cursor after a pause. */
  follow(context: SourceContext<Row>): AsyncIterable<SourceBatch<Row>>
}

/** How `pollSource` reads its rows. */
export type PollSourceOptions<Row> = Omit<Source<Row>, 'follow'> & {
  key(row: Row): string
  /** Returns every current row within two minutes, and throws if it cannot. */
  read(context: SourceContext<Row>): Promise<readonly Row[]>
  /** The pause between reads; 2,000 by default. */
  intervalMs?: number | undefined
}

const readTimeoutMs = 120_000

/** A source that reads all of its rows again and again; readers get only the differences. */
export function pollSource<Row>(options: PollSourceOptions<Row>): Source<Row> {
  const { key, read, intervalMs = 2000, ...description } = options
  checkWhole('intervalMs', intervalMs, 0)
  return {
    ...description,
    async *follow(context: SourceContext<Row>): AsyncIterable<SourceBatch<Row>> {
      for (;;) {
        const rows = await withDeadline((signal) => read({ ...context, signal }), {
          what: `the rows of ${options.id}`,
          timeoutMs: readTimeoutMs,
          signal: context.signal,
        })
        // Copies, or a row that `read` changes in place would be compared with itself.
        const changes = rows.map((row) => ({ key: key(row), row: structuredClone(row) }))
        yield { changes, reset: true, caughtUp: true }
        await sleep(intervalMs, context.signal)
      }
    },
  }
}
