import {
  type Engine,
  type Entry,
  type EntryChange,
  getLatestWrites,
  type Query,
  type Report,
  type Subscription,
} from '@attestream/sdk/views/engine'
import type { SubscribeMessage } from './client-message.ts'
import { encodeEntry, encodeSortableEntry } from './encode-entry.ts'
import { describeOutage, encodeNotice } from './notices.ts'

type Context = { engine: Engine; report: Report }

const snapshotPageLength = 32_768

/** One subscription of one client: what it has yet to be told, merged by key, and the frames that tell it. */
export class Feed {
  readonly #message: SubscribeMessage
  readonly #subscription: Subscription
  readonly #report: Report
  /** Hyperstack's client, which sends no id. A snapshot only adds to its rows, so it needs every delete. */
  readonly #isPlain: boolean
  /** The members that every frame of this subscription has. */
  readonly #address: string
  #pending = new Map<string, Entry | undefined>()
  #needsSnapshot = true
  #hasStarted = false
  #isOutageTold = false

  constructor({ engine, report }: Context, query: Query, message: SubscribeMessage, onNews: () => void) {
    this.#report = report
    this.#message = message
    this.#isPlain = message.id === undefined
    this.#subscription = engine.subscribe(query, {
      onChanges: (changes) => {
        this.#merge(changes)
        onNews()
      },
      onStatus: onNews,
    })
    const { path, mode } = this.#subscription.view
    this.#address = JSON.stringify({ id: message.id, entity: path, mode }).slice(1, -1)
  }

  get pendingCount(): number {
    return this.#pending.size
  }

  /** Gives up the waiting updates for a fresh snapshot, which costs no memory until it is sent. */
  startOver(): void {
    this.#needsSnapshot = true
    this.#pending = new Map(this.#isPlain ? [...this.#pending].filter(([, entry]) => !entry) : [])
  }

  /** Everything due at this moment. The caller takes frames only as fast as the client reads them. */
  *frames(): Generator<string, void> {
    const { isLoaded, failure } = this.#subscription.status()
    const { id } = this.#message
    if (failure && !this.#isOutageTold) {
      this.#isOutageTold = true
      yield encodeNotice('source-unavailable', describeOutage(this.#subscription.view.entityName), id)
    }
    if (isLoaded) yield* this.#rowFrames()
    if (!failure && this.#isOutageTold) {
      this.#isOutageTold = false
      if (!this.#isPlain) yield JSON.stringify({ op: 'resumed', id })
    }
  }

  close(): void {
    this.#subscription.close()
  }

  #merge(changes: readonly EntryChange[]): void {
    for (const { key, entry } of changes) {
      const isCoveredBySnapshot = this.#needsSnapshot && (entry || !this.#isPlain || !this.#hasStarted)
      if (isCoveredBySnapshot) this.#pending.delete(key)
      else this.#pending.set(key, entry)
    }
  }

  #encode(entry: Entry): string | undefined {
    const { sortedBy } = this.#subscription.view
    return this.#isPlain && sortedBy
      ? encodeSortableEntry(entry, sortedBy.field, this.#report)
      : encodeEntry(entry, this.#report)
  }

  *#rowFrames(): Generator<string, void> {
    // Both are taken before the first pause, so that later changes fall wholly after them.
    const changes = this.#pending
    const snapshot = this.#needsSnapshot ? this.#takeSnapshot() : []
    this.#pending = new Map()
    let left = changes.size
    for (const [key, entry] of changes) {
      const members = entry && this.#encode(entry)
      const body = members ? `"op":"upsert",${members}` : `"op":"delete","key":${JSON.stringify(key)}`
      yield `{${this.#address},${body}${--left > 0 ? ',"more":true' : ''}}`
    }
    yield* snapshot
  }

  #takeSnapshot(): Iterable<string> {
    const { snapshotLimit, withSnapshot } = this.#message
    const all = withSnapshot === false && !this.#hasStarted ? [] : this.#subscription.entries()
    // A later snapshot stands in for updates, which Hyperstack's limit does not cut.
    const limit = this.#isPlain && this.#hasStarted ? Infinity : (snapshotLimit ?? Infinity)
    this.#needsSnapshot = false
    this.#hasStarted = true
    const { entries } = this.#isPlain ? { entries: all.slice(0, limit) } : getLatestWrites(all, limit)
    return this.#snapshotFrames(entries, all.length - entries.length)
  }

  *#snapshotFrames(entries: readonly Entry[], omitted: number): Generator<string, void> {
    const { path, sortedBy } = this.#subscription.view
    const sort = this.#isPlain && sortedBy ? { field: ['_sort'], order: sortedBy.order } : undefined
    yield JSON.stringify({ op: 'subscribed', id: this.#message.id, view: path, sort, omitted })
    let page = ''
    for (const entry of entries) {
      const members = this.#encode(entry)
      if (!members) continue
      if (page.length >= snapshotPageLength) {
        yield `{${this.#address},"op":"snapshot","data":[${page}],"more":true}`
        page = ''
      }
      page += `${page && ','}{${members}}`
    }
    yield `{${this.#address},"op":"snapshot","data":[${page}]}`
  }
}
