import { AttestreamError } from '@attestream/attestation-verifier'
import { useMemo, useSyncExternalStore } from 'react'
import type { LiveClient } from './client/connect.ts'
import type { ConnectionState } from './client/link.ts'
import type { Replica } from './client/replica.ts'
import {
  type ListView,
  parseArguments,
  type StateView,
  type ViewContext,
  viewContexts,
  type WatchOptions,
} from './client/view.ts'
import { ConnectionError } from './errors.ts'
import type { Query } from './query.ts'
import type { AnyRow } from './row.ts'
import { acceptRowsSync, type Schema } from './schema.ts'

/** A view's rows and how far to trust them. `stale` rows are the last known, while the server or source is away. */
export type ViewResult<Data> =
  | { status: 'loading'; data: undefined; error: undefined }
  | { status: 'live'; data: Data; error: undefined }
  | { status: 'stale'; data: Data; error: AttestreamError | undefined }
  | { status: 'error'; data: Data | undefined; error: AttestreamError }

type HookOptions<Row, Parsed> = Omit<WatchOptions<Row, Parsed>, 'signal'>
type Store = { subscribe(notify: () => void): () => void; read(): ViewResult<AnyRow[]> }

const loading = { status: 'loading', data: undefined, error: undefined } as const
// About one frame of the display, so that a burst of updates is one render.
const renderDelayMs = 16

function toResult(replica: Replica | undefined): ViewResult<AnyRow[]> {
  if (!replica) return loading
  const { ending, failure, isSynced } = replica
  const data = replica.isLoaded ? replica.rows() : undefined
  if (ending?.error) return { status: 'error', data, error: ending.error }
  if (ending && !data) {
    const error = new ConnectionError(
      'The client was disconnected before the view had loaded. Connect again.',
    )
    return { status: 'error', data, error }
  }
  if (!data) return failure ? { status: 'error', data, error: failure } : loading
  if (isSynced && !failure) return { status: 'live', data, error: undefined }
  return { status: 'stale', data, error: failure }
}

function toFailure(error: unknown): ViewResult<AnyRow[]> {
  if (error instanceof AttestreamError) return { status: 'error', data: undefined, error }
  throw error
}

/** The query as JSON, so that options written inline do not subscribe again on each render. */
function toRequest(
  context: ViewContext | undefined,
  args: unknown[],
): { queryJson?: string; schema?: Schema<unknown> | undefined; refusal?: ViewResult<AnyRow[]> } {
  if (!context) return {}
  try {
    const { query, schema } = parseArguments(context, args)
    return { queryJson: JSON.stringify(query), schema }
  } catch (error) {
    return { refusal: toFailure(error) }
  }
}

function createStore(context: ViewContext | undefined, queryJson: string | undefined): Store {
  if (!context || !queryJson) return { subscribe: () => () => {}, read: () => loading }
  const query: Query = JSON.parse(queryJson)
  let result = toResult(context.replicas.peek(query))
  return {
    read: () => result,
    subscribe(notify: () => void): () => void {
      let timer: ReturnType<typeof setTimeout> | undefined
      const show = (next: ViewResult<AnyRow[]>): void => {
        timer = undefined
        result = next
        notify()
      }
      try {
        const { replica, release } = context.replicas.acquire(query, {
          onSettled(): void {
            timer ??= setTimeout(() => show(toResult(replica)), renderDelayMs)
          },
        })
        show(toResult(replica))
        return () => {
          clearTimeout(timer)
          release()
        }
      } catch (error) {
        show(toFailure(error))
        return () => {}
      }
    },
  }
}

/** Follows a list view. While `view` is `undefined`, as it is until `connect` resolves, the result is loading. */
export function useView<Row, Parsed = Row>(
  view: ListView<Row> | undefined,
  options?: HookOptions<Row, Parsed>,
): ViewResult<Parsed[]>
/** Follows one row of a state view; its data is `null` when there is no such row. */
export function useView<Row, Parsed = Row>(
  view: StateView<Row> | undefined,
  key: string,
  options?: HookOptions<Row, Parsed>,
): ViewResult<Parsed | null>
export function useView(view: object | undefined, ...args: unknown[]): ViewResult<unknown> {
  const context = view && viewContexts.get(view)
  const isState = context?.isState
  const { queryJson, schema, refusal } = toRequest(context, args)
  const store = useMemo(() => createStore(context, queryJson), [context, queryJson])
  const result = useSyncExternalStore(store.subscribe, store.read, () => loading)
  const shaped = useMemo(() => {
    if (!result.data) return result
    const rows = acceptRowsSync(result.data, schema)
    return { ...result, data: isState ? (rows[0] ?? null) : rows }
  }, [result, schema, isState])
  return refusal ?? shaped
}

/** The client's connection state, which is `connecting` while there is no client yet. */
export function useConnectionState(
  client: Pick<LiveClient, 'connectionState' | 'onConnectionStateChange'> | undefined,
): ConnectionState {
  return useSyncExternalStore(
    client?.onConnectionStateChange ?? (() => () => {}),
    () => client?.connectionState ?? 'connecting',
    () => 'connecting',
  )
}
