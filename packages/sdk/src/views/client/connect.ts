import type { AttestreamError } from '@attestream/attestation-verifier'
import { throwIfAborted } from '../../async/index.ts'
import { InvalidConfigError } from '../errors.ts'
import type { Entities, RowOf, Stack, ViewsOf } from '../stack.ts'
import { createDirectLink } from './direct-link.ts'
import type { ConnectionState, LinkOptions } from './link.ts'
import { type ConnectOptions, resolveOptions } from './options.ts'
import { Replicas } from './replicas.ts'
import { SocketLink } from './socket-link.ts'
import { createView, type ListView, type StateView } from './view.ts'

type StateListener = (state: ConnectionState, error?: AttestreamError) => void
type IssueListener = (issue: AttestreamError) => void

/** A connected stack. */
export type LiveClient<E extends Entities = Entities> = {
  readonly views: {
    readonly [Name in keyof E]: {
      readonly state: StateView<RowOf<E[Name]>>
      readonly list: ListView<RowOf<E[Name]>>
    } & { readonly [View in keyof ViewsOf<E[Name]>]: ListView<ViewsOf<E[Name]>[View]> }
  }
  readonly connectionState: ConnectionState
  /** Returns a function that stops listening. */
  onConnectionStateChange(listener: StateListener): () => void
  /** Hears of failures that end nothing; with no listener they go to `console.warn`. Returns a function that stops listening. */
  onIssue(listener: IssueListener): () => void
  /** Ends every loop, rejects every waiting `get`, and stops all work. */
  disconnect(): Promise<void>
}

function listen<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

/** Listeners run in microtasks of their own, so one that throws or calls back in cannot leave a view half updated. */
function emit<Listener>(listeners: Set<Listener>, call: (listener: Listener) => void): void {
  for (const listener of listeners) queueMicrotask(() => listeners.has(listener) && call(listener))
}

function mapValues<In, Out>(
  record: Readonly<Record<string, In>>,
  map: (value: In) => Out,
): Record<string, Out> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, map(value)]))
}

/** Connects to a stack's view server or, when there is no URL, reads its sources directly. */
export async function connect<E extends Entities>(
  stack: Stack<E>,
  options: ConnectOptions = {},
): Promise<LiveClient<E>> {
  if (!stack?.entities || typeof options !== 'object') {
    throw new InvalidConfigError('connect takes the result of defineStack, and then options such as { url }.')
  }
  const { signal, createSocket, validateFrames = false } = options
  const { url, ...settings } = resolveOptions(options, stack.url)
  const stateListeners = new Set<StateListener>()
  const issueListeners = new Set<IssueListener>()
  let state: ConnectionState = 'connecting'
  let closed: Promise<void> | undefined

  function setState(next: ConnectionState, error?: AttestreamError): void {
    if (next === state || state === 'error' || state === 'disconnected') return
    state = next
    emit(stateListeners, (listener) => listener(next, error))
  }

  function report(issue: AttestreamError): void {
    if (issueListeners.size === 0) console.warn(`${issue.code}: ${issue.message}`)
    emit(issueListeners, (listener) => listener(issue))
  }

  function close(error?: AttestreamError): Promise<void> {
    if (closed) return closed
    signal?.removeEventListener('abort', disconnect)
    setState(error ? 'error' : 'disconnected', error)
    replicas.close(error)
    closed = link.close()
    return closed
  }

  const disconnect = (): Promise<void> => close()
  const linkOptions: LinkOptions = { ...settings, report, onState: setState, onGiveUp: close }
  const link = url
    ? new SocketLink({ ...settings, ...linkOptions, url, createSocket })
    : createDirectLink(stack, linkOptions)
  const replicas = new Replicas({ ...settings, stack, link, validateFrames, report })

  throwIfAborted(signal)
  if (link instanceof SocketLink) await link.open(signal)
  setState('connected')
  signal?.addEventListener('abort', disconnect)

  const paths: Readonly<Record<string, Record<string, { mode: string; view: string }>>> = stack.views
  const views = mapValues(paths, (ofEntity) =>
    mapValues(ofEntity, ({ mode, view }) =>
      createView({ stack, replicas, path: view, isState: mode === 'state', timeoutMs: settings.timeoutMs }),
    ),
  )
  return {
    views: views as LiveClient<E>['views'],
    get connectionState(): ConnectionState {
      return state
    },
    onConnectionStateChange: (listener) => listen(stateListeners, listener),
    onIssue: (listener) => listen(issueListeners, listener),
    disconnect,
  }
}
