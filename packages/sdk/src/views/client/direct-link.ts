import { Engine, type Subscription } from '../engine/engine.ts'
import { getLatestWrites } from '../engine/table.ts'
import { ConnectionError } from '../errors.ts'
import type { Query } from '../query.ts'
import type { AnyStack } from '../stack.ts'
import type { Link, LinkOptions, Sink } from './link.ts'

/** Reads a stack's sources with no server. The client is `reconnecting` while one that is being read fails. */
export function createDirectLink(stack: AnyStack, options: LinkOptions): Link {
  const failing = new Set<Subscription>()
  const engine = new Engine(stack, {
    report: options.report,
    retryDelayMs(failures: number, cause: Error): number {
      const delayMs = options.retryDelayMs(failures)
      if (delayMs === undefined) options.onGiveUp(new ConnectionError(`Gave up. ${cause.message}`, { cause }))
      return delayMs ?? 0
    },
  })

  function setFailing(subscription: Subscription, isFailing: boolean): void {
    if (isFailing) failing.add(subscription)
    else failing.delete(subscription)
    options.onState(failing.size > 0 ? 'reconnecting' : 'connected')
  }

  function subscribe(query: Query, sink: Sink): () => void {
    let hasSnapshot = false
    const onStatus = (): void => {
      const { isLoaded, failure } = subscription.status()
      sink.setFailure(failure)
      if (isLoaded && !hasSnapshot) {
        hasSnapshot = true
        const { entries, omitted } = getLatestWrites(subscription.entries(), options.maxEntries)
        sink.snapshot(entries, omitted)
      }
      setFailing(subscription, failure !== undefined)
    }
    const subscription = engine.subscribe(query, {
      onChanges(changes): void {
        if (hasSnapshot) sink.update(changes.map(({ key, entry }) => ({ key, row: entry?.row ?? null })))
      },
      onStatus,
    })
    onStatus()
    return () => {
      subscription.close()
      setFailing(subscription, false)
    }
  }

  return { subscribe, close: () => engine.close() }
}
