import type { Lease, Store } from '@attestream/daemon-kit/store'
import { sleep } from '@attestream/sdk/async'
import { type Source, type SourceBatch, type SourceContext, SourceError } from '@attestream/sdk/views'
import { type AnyRow, BatchReducer } from '@attestream/sdk/views/engine'
import { type Head, hash, readChanges, readHead, tombstoneVersions, writeChanges } from './row-store.ts'

const tailPollMs = 50
const leasePollMs = 1000
// A chain with fast blocks moves its cursor many times a second, and each commit is a sync to disk.
const idleCommitMs = 2000

type Batch = SourceBatch<AnyRow>
type Context = SourceContext<AnyRow>
type Options = { name: string; store: Store; onIndexing(isIndexing: boolean): void }

/**
 * Puts a database between a source and the engine. The server that holds the source's lease follows the source and
 * commits each batch before serving it; the others read what it commits. The engine's cursor is a stored version.
 */
export function withStore(source: Source<AnyRow>, { name, store, onIndexing }: Options): Source<AnyRow> {
  const id = hash(JSON.stringify([name, source.id, source.fields]))

  async function readSince(
    seen: number,
    head: Head,
    rows: Context['rows'],
  ): Promise<Batch & { cursor: string }> {
    if (seen === head.version) return { changes: [], cursor: `${seen}`, caughtUp: false }
    const mustReload = seen > head.version || head.version - seen > tombstoneVersions / 2
    const { changes, version } = await readChanges(store, id, mustReload ? 0 : seen)
    const dropped = mustReload ? [...rows.keys()].map((key) => ({ key, row: null })) : []
    return {
      changes: [...dropped, ...changes],
      cursor: `${Math.max(version, head.version)}`,
      caughtUp: false,
    }
  }

  async function* index(lease: Lease, start: Head, context: Context): AsyncIterable<Batch> {
    let head = start
    let committedAtMs = 0
    async function commit(next: Head, changes: Batch['changes'] = []): Promise<void> {
      await writeChanges(lease, { id, name, head: next, changes })
      head = next
      committedAtMs = performance.now()
    }

    const signal = AbortSignal.any([context.signal, lease.signal])
    const reducer = new BatchReducer(context.rows)
    try {
      if (head.state === 'live') await commit({ ...head, state: 'catching-up' })
      let { cursor } = head
      for await (const batch of source.follow({ ...context, cursor: cursor ?? undefined, signal })) {
        const changes = reducer.reduce(batch)
        if (!changes) continue
        cursor = batch.cursor ?? cursor
        const state = batch.caughtUp ? 'live' : head.state
        const isCursorDue = cursor !== head.cursor && performance.now() - committedAtMs > idleCommitMs
        if (changes.length > 0 || state !== head.state || isCursorDue) {
          await commit({ version: head.version + changes.length, cursor, state }, changes)
        }
        yield { changes, cursor: `${head.version}`, caughtUp: batch.caughtUp }
      }
      lease.signal.throwIfAborted()
    } catch (error) {
      lease.signal.throwIfAborted()
      // The source's error is the one to report; if this fails too, the next attempt says so.
      if (!signal.aborted) await commit({ ...(await readHead(lease, id)), state: 'failing' }).catch(() => {})
      throw error
    }
  }

  async function* follow(context: Context): AsyncIterable<Batch> {
    let seen = Number(context.cursor ?? 0)
    let askedAtMs = -Infinity
    for (;;) {
      const isTimeToAsk = performance.now() - askedAtMs > leasePollMs
      if (isTimeToAsk) askedAtMs = performance.now()
      const lease = isTimeToAsk ? await store.tryLease(`views:${id}`) : undefined
      try {
        const head = await readHead(store, id)
        const batch = await readSince(seen, head, context.rows)
        seen = Number(batch.cursor)
        yield { ...batch, caughtUp: !lease && head.state === 'live' }
        if (lease) {
          onIndexing(true)
          return yield* index(lease, head, context)
        }
        if (head.state === 'failing') throw new SourceError('the server that indexes it reports a failure.')
      } finally {
        if (lease) onIndexing(false)
        await lease?.release()
      }
      await sleep(tailPollMs, context.signal)
    }
  }

  return { ...source, follow }
}
