import { sleep, withDeadline } from '../../async/index.ts'
import type { EntityPlan } from '../entity.ts'
import { describe, type Report, SourceError, ViewFunctionError } from '../errors.ts'
import type { View } from '../query.ts'
import type { AnyRow } from '../row.ts'
import { BatchReducer } from './batch-reducer.ts'
import { createLiveView, type LiveView } from './live-view.ts'
import { resolveTable } from './resolvers.ts'
import { type Attempt, deriveTable } from './stages.ts'
import { Table } from './table.ts'

/** How a source is doing. Its rows are complete once `isLoaded`, and current while there is no `failure`. */
export type SourceStatus = { readonly isLoaded: boolean; readonly failure: SourceError | undefined }

type Options = {
  name: string
  entity: EntityPlan
  partition: string | undefined
  report: Report
  retryDelayMs(failures: number, failure: SourceError): number
}

const stopTimeoutMs = 5000

/** Follows one entity's source, or one partition of it, and keeps its views. */
export class Follower {
  status: SourceStatus = { isLoaded: false, failure: undefined }
  readonly listeners = new Set<() => void>()
  readonly #options: Options
  readonly #controller = new AbortController()
  readonly #rows = new Map<string, AnyRow>()
  readonly #table = new Table()
  readonly #resolved: Table
  readonly #views = new Map<string, LiveView>()
  readonly #stopped: Promise<void>
  #cursor: string | undefined
  #failures = 0

  constructor(options: Options) {
    this.#options = options
    const { signal } = this.#controller
    this.#resolved = [...options.entity.resolvers].reduce(
      (table, [field, resolver]) => resolveTable(table, { field, resolver, report: options.report, signal }),
      this.#table,
    )
    this.#stopped = Promise.resolve().then(() => this.#run(signal))
  }

  getView(view: View): LiveView {
    const attempt: Attempt = (key, work) => {
      try {
        return work()
      } catch (cause) {
        this.#options.report(new ViewFunctionError(view.path, key, cause))
        return undefined
      }
    }
    const live =
      this.#views.get(view.path) ?? createLiveView(deriveTable(this.#resolved, view.stages, attempt), view)
    this.#views.set(view.path, live)
    return live
  }

  /** Resolves once the source has let go. One that ignores its signal is left behind, and nothing more is taken from it. */
  async stop(): Promise<void> {
    this.#controller.abort()
    await withDeadline(() => this.#stopped, { what: 'a source to stop', timeoutMs: stopTimeoutMs }).catch(
      () => {},
    )
  }

  async #run(signal: AbortSignal): Promise<void> {
    const { name, report, retryDelayMs } = this.#options
    while (!signal.aborted) {
      try {
        return await this.#follow(signal)
      } catch (cause) {
        if (signal.aborted) return
        const failure = new SourceError(`The source of ${name} cannot be read: ${describe(cause)}`, { cause })
        report(failure)
        const delayMs = retryDelayMs(++this.#failures, failure)
        this.#setStatus(this.status.isLoaded, failure)
        await sleep(delayMs, signal).catch(() => {})
      }
    }
  }

  async #follow(signal: AbortSignal): Promise<void> {
    const { entity, partition, report } = this.#options
    const rows = this.#rows
    const reducer = new BatchReducer(rows)
    for await (const batch of entity.source.follow({
      cursor: this.#cursor,
      partition,
      rows,
      report,
      signal,
    })) {
      if (signal.aborted) return
      const changes = reducer.reduce(batch)
      if (!changes) continue
      for (const { key, row } of changes) {
        if (row) rows.set(key, row)
        else rows.delete(key)
      }
      this.#cursor = batch.cursor ?? this.#cursor
      this.#table.write(changes)
      if (batch.caughtUp || changes.length > 0) this.#failures = 0
      if (batch.caughtUp) this.#setStatus(true, undefined)
      else if (!this.status.isLoaded && changes.length > 0) this.#setStatus(false, undefined)
    }
  }

  #setStatus(isLoaded: boolean, failure: SourceError | undefined): void {
    if (isLoaded === this.status.isLoaded && failure === this.status.failure) return
    this.status = { isLoaded, failure }
    for (const listener of [...this.listeners]) listener()
  }
}
