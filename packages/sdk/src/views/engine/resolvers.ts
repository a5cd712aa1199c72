import { backoffMs, withDeadline } from '../../async/index.ts'
import type { Resolver } from '../entity.ts'
import { type Report, ResolverError } from '../errors.ts'
import type { AnyRow, RowChange } from '../row.ts'
import { type Change, Table } from './table.ts'

const maxConcurrentLookups = 8
const lookupTimeoutMs = 10_000
const maxRetryMs = 300_000

/** A cached value, which lives as long as a row needs it, so the rows bound the cache and the queue. */
type Lookup = {
  key: string
  rowKeys: Set<string>
  value: unknown
  failures: number
  timer: ReturnType<typeof setTimeout> | undefined
}

type Options = { field: string; resolver: Resolver<AnyRow, unknown>; report: Report; signal: AbortSignal }

/** A table with the rows of `input` at once, and with a resolver's field as its lookups finish. */
export function resolveTable(input: Table, { field, resolver, report, signal }: Options): Table {
  const output = new Table()
  const lookups = new Map<string, Lookup>()
  const lookupOfRow = new Map<string, Lookup>()
  const waiting = new Set<Lookup>()
  const running = new Set<AbortController>()

  function withField(key: string): RowChange {
    const row = input.entries.get(key)?.row ?? null
    const value = lookupOfRow.get(key)?.value
    return { key, row: row && value !== undefined ? { ...row, [field]: value } : row }
  }

  /** Returns the pause before the next lookup, if one is due. */
  async function load(lookup: Lookup, stop: AbortSignal): Promise<number | undefined> {
    try {
      lookup.value = await withDeadline(async (signal) => resolver.load(lookup.key, { signal }), {
        what: `the resolver of ${field}`,
        timeoutMs: lookupTimeoutMs,
        signal: stop,
      })
      lookup.failures = 0
      return resolver.refreshMs
    } catch (cause) {
      if (!signal.aborted) report(new ResolverError(field, cause))
      return backoffMs(++lookup.failures, {
        initialDelayMs: resolver.retryMs ?? 1000,
        maxDelayMs: maxRetryMs,
      })
    }
  }

  async function run(lookup: Lookup): Promise<void> {
    const controller = new AbortController()
    running.add(controller)
    const pauseMs = await load(lookup, controller.signal)
    running.delete(controller)
    if (signal.aborted) return
    if (pauseMs !== undefined && lookup.rowKeys.size > 0) {
      lookup.timer = setTimeout(() => {
        waiting.add(lookup)
        runWaiting()
      }, pauseMs)
    }
    output.write([...lookup.rowKeys].map(withField))
    runWaiting()
  }

  function runWaiting(): void {
    for (const lookup of waiting) {
      if (running.size >= maxConcurrentLookups) return
      waiting.delete(lookup)
      void run(lookup)
    }
  }

  function findLookup(row: AnyRow): Lookup | undefined {
    try {
      const key = resolver.by(row)
      const known = lookups.get(key)
      if (known) return known
      const lookup: Lookup = { key, rowKeys: new Set(), value: undefined, failures: 0, timer: undefined }
      lookups.set(key, lookup)
      waiting.add(lookup)
      return lookup
    } catch (cause) {
      report(new ResolverError(field, cause))
      return undefined
    }
  }

  function attach({ key, after }: Change): void {
    const previous = lookupOfRow.get(key)
    const next = after && findLookup(after.row)
    if (previous === next) return
    next?.rowKeys.add(key)
    if (next) lookupOfRow.set(key, next)
    else lookupOfRow.delete(key)
    previous?.rowKeys.delete(key)
    if (previous?.rowKeys.size !== 0) return
    clearTimeout(previous.timer)
    lookups.delete(previous.key)
    waiting.delete(previous)
  }

  signal.addEventListener('abort', () => {
    for (const lookup of lookups.values()) clearTimeout(lookup.timer)
    for (const controller of running) controller.abort()
  })
  input.feed((changes) => {
    for (const change of changes) attach(change)
    output.write(changes.map(({ key }) => withField(key)))
    runWaiting()
  })
  return output
}
