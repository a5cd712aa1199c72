import type { AttestreamError } from '@attestream/attestation-verifier'
import { ConnectionError, type Report } from '../errors.ts'
import { findView, type Query } from '../query.ts'
import { createRowSchema } from '../schema.ts'
import { type AnyStack, getFields } from '../stack.ts'
import type { Link } from './link.ts'
import { type Observer, Replica } from './replica.ts'

type Options = {
  stack: AnyStack
  link: Link
  maxEntries: number
  validateFrames: boolean
  lingerMs: number
  report: Report
}

type Shared = { replica: Replica; unsubscribe(): void }

/** An observer's hold on a replica. */
export type Lease = { replica: Replica; release(): void }

const maxIdleReplicas = 16

/** A client's subscriptions: one for each distinct query, open while it has readers and for a while after. */
export class Replicas {
  readonly #options: Options
  readonly #shared = new Map<string, Shared>()
  readonly #idleTimers = new Map<string, ReturnType<typeof setTimeout>>()
  #closedBy: AttestreamError | undefined

  constructor(options: Options) {
    this.#options = options
  }

  peek(query: Query): Replica | undefined {
    return this.#shared.get(JSON.stringify(query))?.replica
  }

  acquire(query: Query, observer: Observer): Lease {
    if (this.#closedBy) throw this.#closedBy
    const id = JSON.stringify(query)
    if (this.#shared.get(id)?.replica.ending) this.#drop(id)
    const { replica } = this.#shared.get(id) ?? this.#open(id, query)
    this.#keep(id)
    replica.observe(observer)
    return {
      replica,
      release: (): void => {
        const wasLast = replica.observers.delete(observer) && replica.observers.size === 0
        if (wasLast && this.#shared.get(id)?.replica === replica) this.#linger(id)
      },
    }
  }

  /** Ends every reader: with the error, or quietly if there is none. */
  close(error: AttestreamError | undefined): void {
    this.#closedBy = error ?? new ConnectionError('The client is disconnected. Connect again to read.')
    for (const [id, { replica }] of this.#shared) {
      this.#drop(id)
      replica.end(error)
    }
  }

  #open(id: string, query: Query): Shared {
    const { stack, link, maxEntries, validateFrames, report } = this.#options
    const view = findView(stack, query.view)
    const schema =
      validateFrames && !view.isFolded ? createRowSchema(getFields(view.entity), false) : undefined
    const replica = new Replica({ view, maxEntries, schema, report })
    const shared = { replica, unsubscribe: link.subscribe(query, replica) }
    this.#shared.set(id, shared)
    return shared
  }

  #linger(id: string): void {
    this.#idleTimers.set(
      id,
      setTimeout(() => this.#drop(id), this.#options.lingerMs),
    )
    const [longestIdle = id] = this.#idleTimers.keys()
    if (this.#idleTimers.size > maxIdleReplicas) this.#drop(longestIdle)
  }

  #keep(id: string): void {
    clearTimeout(this.#idleTimers.get(id))
    this.#idleTimers.delete(id)
  }

  #drop(id: string): void {
    const shared = this.#shared.get(id)
    this.#keep(id)
    this.#shared.delete(id)
    shared?.unsubscribe()
  }
}
