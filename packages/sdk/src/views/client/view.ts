import { withDeadline } from '../../async/index.ts'
import { ConnectionError, InvalidQueryError } from '../errors.ts'
import { parseQuery, type Query } from '../query.ts'
import type { AnyRow } from '../row.ts'
import { acceptRowsSync, applySchema, isSchema, type Schema } from '../schema.ts'
import type { AnyStack } from '../stack.ts'
import { createReader } from './reader.ts'
import type { Replicas } from './replicas.ts'
import { type RichUpdate, toRichUpdate, toUpdate, type Update } from './updates.ts'

/** Which of a view's rows a reader gets, and until when. */
export type WatchOptions<Row, Parsed = Row> = {
  /** Keeps the rows whose fields equal these values. It applies before the view's limit. */
  filters?: { [Field in keyof Row]?: string | number | bigint | boolean | undefined } | undefined
  /** The window's length, in the view's order. Rows that leave it are reported as deleted. */
  take?: number | undefined
  skip?: number | undefined
  /** Leaves out the window's rows that fail it, and gives the others as it parsed them. */
  schema?: Schema<Parsed> | undefined
  /** Ends the wait or the loop with `AbortedError`. */
  signal?: AbortSignal | undefined
}

/** A collection of rows. Each loop starts with the present rows, in order. */
export type ListView<Row> = {
  /** Yields the whole row after each change, and nothing for a delete. */
  use<Parsed = Row>(options?: WatchOptions<Row, Parsed>): AsyncIterable<NoInfer<Parsed>>
  watch<Parsed = Row>(options?: WatchOptions<Row, Parsed>): AsyncIterable<Update<NoInfer<Parsed>>>
  watchRich<Parsed = Row>(options?: WatchOptions<Row, Parsed>): AsyncIterable<RichUpdate<NoInfer<Parsed>>>
  /** Waits for the current rows, and throws if they cannot be had. */
  get<Parsed = Row>(options?: WatchOptions<Row, Parsed>): Promise<NoInfer<Parsed>[]>
  /** The last known rows, or `undefined` unless a read with the same options has loaded them. */
  getSync<Parsed = Row>(options?: WatchOptions<Row, Parsed>): NoInfer<Parsed>[] | undefined
}

/** Rows by key, with the methods of a `ListView`. A missing row is `null`. */
export type StateView<Row> = {
  use<Parsed = Row>(key: string, options?: WatchOptions<Row, Parsed>): AsyncIterable<NoInfer<Parsed>>
  watch<Parsed = Row>(
    key: string,
    options?: WatchOptions<Row, Parsed>,
  ): AsyncIterable<Update<NoInfer<Parsed>>>
  watchRich<Parsed = Row>(
    key: string,
    options?: WatchOptions<Row, Parsed>,
  ): AsyncIterable<RichUpdate<NoInfer<Parsed>>>
  get<Parsed = Row>(key: string, options?: WatchOptions<Row, Parsed>): Promise<NoInfer<Parsed> | null>
  getSync<Parsed = Row>(key: string, options?: WatchOptions<Row, Parsed>): NoInfer<Parsed> | null | undefined
}

export type AnyOptions = WatchOptions<AnyRow, unknown>

/** What stands behind a view's methods. */
export type ViewContext = {
  stack: AnyStack
  replicas: Replicas
  path: string
  isState: boolean
  timeoutMs: number
}

/** Lets the React hook reach a view's context without it being part of the API. */
export const viewContexts = new WeakMap<object, ViewContext>()

/** Makes a query of a method's arguments, which for a state view start with the key. */
export function parseArguments(
  { stack, path, isState }: ViewContext,
  args: readonly unknown[],
): AnyOptions & { query: Query } {
  const options = (args[isState ? 1 : 0] ?? {}) as AnyOptions
  if (typeof options !== 'object') {
    throw new InvalidQueryError(`The options of ${path} must be an object. Read a key from state.`)
  }
  if (options.schema && !isSchema(options.schema)) {
    throw new InvalidQueryError(
      'schema must be a Standard Schema or have safeParse, as those in stack.schemas do.',
    )
  }
  return {
    ...options,
    query: parseQuery(stack, { ...options, view: path, key: isState ? args[0] : undefined }),
  }
}

function loadRows(context: ViewContext, query: Query, signal: AbortSignal | undefined): Promise<AnyRow[]> {
  const { replicas, path, timeoutMs } = context
  const load = (deadline: AbortSignal): Promise<AnyRow[]> =>
    new Promise((resolve, reject) => {
      const { replica, release } = replicas.acquire(query, { onSettled: check })
      deadline.addEventListener('abort', release)
      function check(): void {
        const { ending, failure, isSynced } = replica
        if (ending) reject(ending.error ?? new ConnectionError(`Disconnected before ${path} had loaded.`))
        else if (failure) reject(failure)
        else if (isSynced) resolve(replica.rows())
        else return
        release()
      }
      check()
    })
  return withDeadline(load, { what: `the rows of ${path}`, timeoutMs, signal })
}

/** The methods of one view. */
export function createView(context: ViewContext): object {
  const { replicas, isState } = context
  const shape = (rows: unknown[]): unknown => (isState ? (rows[0] ?? null) : rows)

  function stream<T>(
    args: unknown[],
    choose: (update: RichUpdate<unknown>) => { value: T } | undefined,
  ): AsyncIterable<T> {
    const { query, schema, signal } = parseArguments(context, args)
    return {
      [Symbol.asyncIterator]: () =>
        createReader({
          replicas,
          query,
          signal,
          present: (move) => toRichUpdate(move, schema).then((update) => update && choose(update)),
        }),
    }
  }

  const view = {
    use: (...args: unknown[]): AsyncIterable<unknown> =>
      stream(args, (update) => {
        if (update.type === 'deleted') return undefined
        return { value: update.type === 'created' ? update.data : update.after }
      }),
    watch: (...args: unknown[]): AsyncIterable<unknown> =>
      stream(args, (rich) => ({ value: toUpdate(rich) })),
    watchRich: (...args: unknown[]): AsyncIterable<unknown> => stream(args, (value) => ({ value })),
    async get(...args: unknown[]): Promise<unknown> {
      const { query, schema, signal } = parseArguments(context, args)
      const rows = await loadRows(context, query, signal)
      if (!schema) return shape(rows)
      const results = await Promise.all(rows.map((row) => applySchema(schema, row)))
      return shape(results.flatMap((accepted) => (accepted ? [accepted.value] : [])))
    },
    getSync(...args: unknown[]): unknown {
      const { query, schema } = parseArguments(context, args)
      const replica = replicas.peek(query)
      return replica?.isLoaded ? shape(acceptRowsSync(replica.rows(), schema)) : undefined
    },
  }
  viewContexts.set(view, context)
  return view
}
