import type { AttestreamError } from '@attestream/attestation-verifier'
import { InvalidRowError, type Report, type SourceError, ViewTruncatedError } from '../errors.ts'
import { createOrder } from '../order.ts'
import type { View } from '../query.ts'
import type { AnyRow, RowChange } from '../row.ts'
import type { RowSchema } from '../schema.ts'
import type { Sink } from './link.ts'
import { RetainedRows } from './retained-rows.ts'

/** A row's change. `evicted` marks one that only left this client's memory. */
export type Move = { key: string; before: AnyRow | undefined; after: AnyRow | undefined; evicted: boolean }

export type Observer = {
  onMove?(move: Move): void
  /** The rows or the status may have changed. */
  onSettled(): void
}

type Options = { view: View; maxEntries: number; schema: RowSchema<AnyRow> | undefined; report: Report }

/** A client's copy of one query's rows, shared by everyone who reads that query. */
export class Replica implements Sink {
  /** Whether a snapshot has ever arrived. */
  isLoaded = false
  /** Whether every change since the last snapshot has arrived. */
  isSynced = false
  failure: SourceError | undefined
  /** Set when no more will come; without an error, the client was disconnected on purpose. */
  ending: { error: AttestreamError | undefined } | undefined
  readonly observers = new Set<Observer>()
  readonly #options: Options
  readonly #rows: RetainedRows
  #hasReportedTruncation = false

  constructor(options: Options) {
    this.#options = options
    this.#rows = new RetainedRows(createOrder(options.view.sort))
  }

  rows(): AnyRow[] {
    return this.#rows.sorted().map(({ row }) => row)
  }

  /** Gives an observer the present rows in the view's order, and then every change. */
  observe(observer: Observer): void {
    this.observers.add(observer)
    if (this.isLoaded) this.#introduce(observer)
  }

  snapshot(rows: readonly RowChange[], omitted: number): void {
    const named = new Set(rows.map(({ key }) => key))
    for (const { key } of this.#rows.sorted()) if (!named.has(key)) this.#delete(key, omitted > 0)
    this.#apply(rows)
    if (!this.isLoaded) for (const observer of this.observers) this.#introduce(observer)
    this.isLoaded = true
    this.isSynced = true
    if (omitted > 0) this.#reportTruncation()
    this.#settle()
  }

  update(changes: readonly RowChange[]): void {
    this.#apply(changes)
    this.#settle()
  }

  setFailure(failure: SourceError | undefined): void {
    this.failure = failure
    this.#settle()
  }

  interrupt(): void {
    this.isSynced = false
    this.setFailure(undefined)
  }

  end(error?: AttestreamError): void {
    this.ending ??= { error }
    this.isSynced = false
    this.#settle()
  }

  #apply(changes: readonly RowChange[]): void {
    for (const { key, row } of changes) {
      if (row) this.#set(key, row)
      else this.#delete(key, false)
    }
    while (this.#rows.size > this.#options.maxEntries) {
      this.#delete(this.#rows.oldestKey as string, true)
      this.#reportTruncation()
    }
  }

  #set(key: string, row: AnyRow): void {
    const { schema, view, report } = this.#options
    const checked = schema?.safeParse(row)
    if (checked?.success === false) {
      report(new InvalidRowError(`${view.path} ignored a write to ${key}. ${checked.error.message}`))
      return
    }
    const after = checked?.data ?? row
    this.#announce(key, this.#rows.set(key, after), after, false)
  }

  #delete(key: string, evicted: boolean): void {
    const before = this.#rows.delete(key)
    if (before) this.#announce(key, before, undefined, evicted)
  }

  #announce(key: string, before: AnyRow | undefined, after: AnyRow | undefined, evicted: boolean): void {
    if (this.isLoaded)
      for (const observer of this.observers) observer.onMove?.({ key, before, after, evicted })
  }

  #introduce(observer: Observer): void {
    if (!observer.onMove) return
    for (const { key, row } of this.#rows.sorted()) {
      observer.onMove({ key, before: undefined, after: row, evicted: false })
    }
  }

  #reportTruncation(): void {
    if (this.#hasReportedTruncation) return
    this.#hasReportedTruncation = true
    this.#options.report(new ViewTruncatedError(this.#options.view.path, this.#options.maxEntries))
  }

  #settle(): void {
    for (const observer of this.observers) observer.onSettled()
  }
}
