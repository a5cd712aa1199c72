import type { Service } from '@attestream/daemon-kit/service'
import type { AttestreamError } from '@attestream/sdk/views'
import type { Subscription } from '@attestream/sdk/views/engine'
import type { DropReason, Session } from './session.ts'

type Health = { ok: boolean; entities: Record<string, 'loading' | 'live' | 'failing'> }

/** The server's logs, health and metrics. */
export type Monitor = {
  /** Counts an entity towards health. */
  watch(name: string, subscription: Subscription): void
  onIssue(issue: AttestreamError): void
  onIndexing(entity: string, isIndexing: boolean): void
  onDrop(reason: DropReason): void
  /** Fit to serve once every entity has loaded. A later outage hits all servers alike, so none bows out for it. */
  getHealth(): Health
  renderMetrics(): string
}

const logIntervalMs = 1000

export function createMonitor({ logger, metrics }: Service, sessions: ReadonlySet<Session>): Monitor {
  const watched = new Map<string, Subscription>()
  const loggedAtMs = new Map<string, number>()
  const issues = metrics.counter('view_issues_total', 'Failed reads, lookups and rows, by code.')
  const drops = metrics.counter('view_clients_dropped_total', 'Connections that the server ended, by reason.')
  const indexing = metrics.gauge('view_indexing', '1 while this server follows the source itself.')
  const live = metrics.gauge('view_live', '1 while the entity is loaded and its source can be read.')

  function getHealth(): Health {
    const entities: Health['entities'] = {}
    for (const [name, subscription] of watched) {
      const { isLoaded, failure } = subscription.status()
      entities[name] = failure ? 'failing' : isLoaded ? 'live' : 'loading'
    }
    return { ok: [...watched.values()].every((subscription) => subscription.status().isLoaded), entities }
  }

  function renderMetrics(): string {
    const sum = (count: (session: Session) => number): number =>
      [...sessions].reduce((total, session) => total + count(session), 0)
    metrics.gauge('view_clients', 'Open WebSockets.').set(sessions.size)
    metrics
      .gauge('view_subscriptions', 'Open subscriptions.')
      .set(sum((session) => session.subscriptionCount))
    metrics.gauge('view_buffered_bytes', 'Bytes not yet sent.').set(sum((session) => session.bufferedBytes))
    metrics.gauge('resident_memory_bytes', 'Memory that the process occupies.').set(process.memoryUsage.rss())
    for (const [entity, state] of Object.entries(getHealth().entities))
      live.set(Number(state === 'live'), { entity })
    return metrics.render()
  }

  return {
    watch: (name, subscription) => void watched.set(name, subscription),
    onIssue({ code, message }: AttestreamError): void {
      issues.add(1, { code })
      // Anyone can publish bad rows, and must not be able to fill the log with them.
      if (performance.now() - (loggedAtMs.get(code) ?? -Infinity) < logIntervalMs) return
      loggedAtMs.set(code, performance.now())
      logger.warn(message, { code })
    },
    onIndexing(entity: string, isIndexing: boolean): void {
      indexing.set(Number(isIndexing), { entity })
      logger.debug(isIndexing ? 'Indexing' : 'No longer indexing', { entity })
    },
    onDrop: (reason) => drops.add(1, { reason }),
    getHealth,
    renderMetrics,
  }
}
