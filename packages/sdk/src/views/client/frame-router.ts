import { AttestreamError } from '@attestream/attestation-verifier'
import {
  ConnectionError,
  InvalidQueryError,
  MalformedFrameError,
  type Report,
  SourceError,
  SubscriptionLimitError,
} from '../errors.ts'
import type { Query } from '../query.ts'
import type { RowChange } from '../row.ts'
import { type Frame, parseFrame } from '../wire/frames.ts'
import type { Sink } from './link.ts'

type Route = { id: number; query: Query; sink: Sink; held: RowChange[]; omitted: number }
type Options = { maxEntries: number; report: Report; send(message: object): void }

const maxHeldChanges = 10_000
const resubscribeDelayMs = 1000

/** Keeps a client's subscriptions as values, and hands each frame to the one that it is for. */
export class FrameRouter {
  readonly #options: Options
  readonly #routes = new Map<number, Route>()
  /** Subscriptions that may have a gap, and wait to be made again. */
  readonly #broken = new Set<Route>()
  #resubscribeTimer: ReturnType<typeof setTimeout> | undefined
  #nextId = 1

  constructor(options: Options) {
    this.#options = options
  }

  subscribe(query: Query, sink: Sink): () => void {
    const route: Route = { id: 0, query, sink, held: [], omitted: 0 }
    this.#open(route)
    return () => {
      this.#broken.delete(route)
      this.#close(route)
    }
  }

  /** The socket is gone: nothing is current until `resubscribe`. */
  interrupt(): void {
    for (const route of [...this.#routes.values()]) this.#break(route)
    clearTimeout(this.#resubscribeTimer)
    this.#resubscribeTimer = undefined
  }

  /** Makes every subscription again, on a new socket. */
  resubscribe(): void {
    this.interrupt()
    this.#repair()
  }

  receive(message: unknown): void {
    try {
      this.#dispatch(parseFrame(message))
    } catch (error) {
      if (!(error instanceof AttestreamError)) throw error
      // The frame may have been anyone's update, so every subscription starts again from a snapshot.
      for (const route of [...this.#routes.values()]) this.#break(route)
      this.#options.report(error)
    }
  }

  #dispatch(frame: Frame): void {
    if (frame.kind === 'pong') return
    if (frame.id === undefined) {
      if (frame.kind === 'issue') this.#options.report(new ConnectionError(frame.message))
      return
    }
    const route = this.#routes.get(frame.id)
    if (!route) return
    if (frame.kind === 'issue') this.#handleIssue(route, frame.code, frame.message)
    else if (frame.kind === 'resumed') route.sink.setFailure(undefined)
    else if (frame.kind === 'subscribed') this.#expectSnapshot(route, frame.omitted)
    else if (frame.kind === 'snapshot') this.#collectSnapshot(route, frame.changes, frame.more)
    else this.#collectChanges(route, frame.changes, frame.more)
  }

  #expectSnapshot(route: Route, omitted: number): void {
    route.held = []
    route.omitted = omitted
  }

  #collectSnapshot(route: Route, page: readonly RowChange[], more: boolean): void {
    const { held } = route
    if (held.length + page.length > this.#options.maxEntries) {
      throw new MalformedFrameError('a snapshot has more rows than were asked for')
    }
    for (const row of page) held.push(row)
    if (more) return
    route.held = []
    route.sink.snapshot(held, route.omitted)
  }

  /** Changes that were made together are applied together, so a top ten never shows nine. */
  #collectChanges(route: Route, changes: RowChange[], more: boolean): void {
    if (!more && route.held.length === 0) {
      route.sink.update(changes)
      return
    }
    route.held.push(...changes)
    if (!more || route.held.length >= maxHeldChanges) route.sink.update(route.held.splice(0))
  }

  #handleIssue(route: Route, code: string, message: string): void {
    if (code === 'source-unavailable') {
      const failure = new SourceError(message)
      route.sink.setFailure(failure)
      this.#options.report(failure)
    } else if (code === 'rate-limit-exceeded') {
      this.#break(route)
    } else {
      this.#routes.delete(route.id)
      const isLimit = code === 'subscription-limit-exceeded'
      route.sink.end(isLimit ? new SubscriptionLimitError(message) : new InvalidQueryError(message))
    }
  }

  /** Each attempt has a new id, so that frames still on their way from the last one are ignored. */
  #open(route: Route): void {
    const { maxEntries, send } = this.#options
    route.id = this.#nextId++
    route.held = []
    this.#routes.set(route.id, route)
    const snapshotLimit = maxEntries === Infinity ? undefined : maxEntries
    send({ type: 'subscribe', id: route.id, ...route.query, snapshotLimit })
  }

  #close({ id, query }: Route): void {
    if (this.#routes.delete(id))
      this.#options.send({ type: 'unsubscribe', id, view: query.view, key: query.key })
  }

  #break(route: Route): void {
    this.#close(route)
    this.#broken.add(route)
    this.#resubscribeTimer ??= setTimeout(() => this.#repair(), resubscribeDelayMs)
    route.sink.interrupt()
  }

  #repair(): void {
    this.#resubscribeTimer = undefined
    for (const route of this.#broken) this.#open(route)
    this.#broken.clear()
  }
}
