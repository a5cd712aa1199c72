import { backoffMs } from '../../async/index.ts'
import { type Report, type SourceError, SubscriptionLimitError } from '../errors.ts'
import { findView, type Query, type View } from '../query.ts'
import type { AnyStack } from '../stack.ts'
import { Follower, type SourceStatus } from './follower.ts'
import type { ChangeListener } from './ordered-index.ts'
import type { Entry } from './table.ts'

/** How an engine reports, retries and bounds its sources. */
export type EngineOptions = {
  report: Report
  /** The pause after a source's nth failure in a row. */
  retryDelayMs?: (failures: number, failure: SourceError) => number
  /** How many values of partitioned entities are followed at once; 256 by default. */
  maxPartitions?: number
}

/** Called only after `subscribe` has returned. Changes start once the source has loaded. */
export type SubscriptionListener = { onChanges: ChangeListener; onStatus(): void }

/** A query that the engine keeps current. */
export type Subscription = {
  readonly view: View
  status(): SourceStatus
  /** The selected rows, in the view's order. */
  entries(): Entry[]
  close(): void
}

// Long enough for a page to reload, or for the next HTTP poll, without starting the source again.
const idlePartitionMs = 30_000

/** Follows a stack's sources and keeps its views: in the client when there is no server, and in the server. */
export class Engine {
  readonly #stack: AnyStack
  readonly #options: Required<EngineOptions>
  readonly #wholes = new Map<string, Follower>()
  readonly #partitions = new Map<string, Follower>()
  readonly #idleTimers = new Map<string, ReturnType<typeof setTimeout>>()

  constructor(stack: AnyStack, options: EngineOptions) {
    this.#stack = stack
    this.#options = { retryDelayMs: (failures) => backoffMs(failures), maxPartitions: 256, ...options }
  }

  /** Starts the query's source if need be. An unpartitioned one then runs until `close`, so it is scanned once. */
  subscribe(query: Query, { onChanges, onStatus }: SubscriptionListener): Subscription {
    const view = findView(this.#stack, query.view)
    const partitionField = view.entity.source.partition?.field
    const partition = partitionField === undefined ? undefined : query.filters[partitionField]
    const id = partition === undefined ? view.entityName : `${view.entityName}/${partition}`
    const follower = this.#getFollower(id, view, partition)
    const filters = Object.entries(query.filters).filter(([field]) => field !== partitionField)
    const selection = follower
      .getView(view)
      .select({ ...query, filters: Object.fromEntries(filters) }, (changes) => {
        if (follower.status.isLoaded) onChanges(changes)
      })
    const listener = (): void => {
      if (follower.listeners.has(listener)) onStatus()
    }
    follower.listeners.add(listener)
    return {
      view,
      status: () => follower.status,
      entries: selection.entries,
      close: (): void => {
        if (!follower.listeners.delete(listener)) return
        selection.close()
        if (follower.listeners.size > 0 || !this.#partitions.has(id)) return
        this.#idleTimers.set(
          id,
          setTimeout(() => this.#dropPartition(id), idlePartitionMs),
        )
      },
    }
  }

  /** Stops every source, and resolves once they have let go. */
  async close(): Promise<void> {
    const followers = [...this.#wholes.values(), ...this.#partitions.values()]
    for (const id of this.#partitions.keys()) this.#dropPartition(id)
    this.#wholes.clear()
    await Promise.all(followers.map((follower) => follower.stop()))
  }

  #getFollower(id: string, { entityName, entity }: View, partition: string | undefined): Follower {
    const followers = partition === undefined ? this.#wholes : this.#partitions
    this.#keepPartition(id)
    const known = followers.get(id)
    if (known) return known
    if (partition !== undefined) this.#makeRoomForPartition()
    const follower = new Follower({ ...this.#options, name: entityName, entity, partition })
    followers.set(id, follower)
    return follower
  }

  #makeRoomForPartition(): void {
    const { maxPartitions } = this.#options
    if (this.#partitions.size < maxPartitions) return
    const [longestIdle] = this.#idleTimers.keys()
    if (longestIdle === undefined) {
      throw new SubscriptionLimitError(
        `${maxPartitions} partitions are already being followed. Try again later, or raise maxPartitions.`,
      )
    }
    this.#dropPartition(longestIdle)
  }

  #keepPartition(id: string): void {
    clearTimeout(this.#idleTimers.get(id))
    this.#idleTimers.delete(id)
  }

  #dropPartition(id: string): void {
    this.#keepPartition(id)
    void this.#partitions.get(id)?.stop()
    this.#partitions.delete(id)
  }
}
