import { once, setMaxListeners } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { type Lease, openStore, type Store, StoreUnavailableError } from '../store/index.ts'
import { ConfigError, LeaseHeldError } from './errors.ts'
import { createLogger, type Logger } from './logger.ts'
import { createLoops, type Loop, type LoopOptions } from './loop.ts'
import { createMetrics, type Metrics } from './metrics.ts'
import type { ServiceConfig } from './schemas.ts'

const standbyPollMs = 1_000

type LeadOptions = { signal: AbortSignal; once?: boolean }
type Work = (lease: Lease, signal: AbortSignal) => Promise<void>

/** A running daemon's journal, logs, health and metrics. */
export interface Service {
  readonly name: string
  readonly store: Store
  readonly logger: Logger
  readonly metrics: Metrics
  /** Where `/healthz` and `/metrics` are served, if they are. */
  readonly url: string | undefined
  /** How long work under way may take to finish after a stop is asked for. */
  readonly drainMs: number
  /** Repeats `step` until `signal` aborts. Failures are logged, backed off from, and shown in `/healthz`. */
  loop(name: string, options: LoopOptions, step: () => Promise<void>): Loop
  /**
   * Stands by until this process holds the lease, then runs `work`, whose signal aborts on a stop or when
   * the lease is lost. After a loss it stands by again. With `once` it throws instead of standing by.
   */
  lead(leaseName: string, options: LeadOptions, work: Work): Promise<void>
  /** Answers a request for `/healthz` or `/metrics`, and returns whether it was one. */
  handle(request: IncomingMessage, response: ServerResponse): boolean
  /** Stops serving and closes the store. */
  close(): Promise<void>
}

/** Options of {@link startService}. */
export type ServiceOptions = {
  /** Names the default SQLite file, and keeps this daemon's transactions apart from another's. */
  name: string
  config: Omit<ServiceConfig, 'version'>
  /** The daemon's own tables, applied under `name` at the start and checked again with each lease. */
  migrations?: readonly string[]
  logger?: Logger | undefined
}

/** Opens the store and, if the config has `http`, serves `/healthz` and `/metrics`. */
export async function startService(options: ServiceOptions): Promise<Service> {
  const { name, config, migrations, logger = createLogger(config.log) } = options
  const store = await openStore(config.database ?? `${name}.sqlite`)
  const metrics = createMetrics()
  const loops = createLoops(logger, metrics)
  const leader = metrics.gauge('leader', '1 while this process holds the lease, 0 while it stands by.')
  const memory = metrics.gauge('resident_memory_bytes', 'Memory that the process occupies.')
  let heldLeases = 0

  function handle(request: IncomingMessage, response: ServerResponse): boolean {
    const path = request.method === 'GET' || request.method === 'HEAD' ? request.url?.split('?')[0] : ''
    if (path === '/healthz') {
      const health = { ...loops.getHealth(), leader: heldLeases > 0 }
      response.writeHead(health.ok ? 200 : 503, { 'content-type': 'application/json' })
      response.end(JSON.stringify(health))
    } else if (path === '/metrics') {
      memory.set(process.memoryUsage.rss())
      leader.set(Number(heldLeases > 0))
      response.writeHead(200, { 'content-type': 'text/plain; version=0.0.4; charset=utf-8' })
      response.end(metrics.render())
    }
    return response.writableEnded
  }

  async function standBy(leaseName: string, signal: AbortSignal): Promise<Lease | undefined> {
    const taken = new AbortController()
    let lease: Lease | undefined
    let isAnnounced = false
    const until = AbortSignal.any([signal, taken.signal])
    await loops.start('standby', { intervalMs: standbyPollMs, signal: until }, async () => {
      lease = await store.tryLease(leaseName)
      if (lease) return taken.abort()
      if (!isAnnounced) logger.info('Standing by: another replica is at work', { lease: leaseName })
      isAnnounced = true
    }).done
    return lease
  }

  async function lead(leaseName: string, { signal, once }: LeadOptions, work: Work): Promise<void> {
    while (!signal.aborted) {
      const lease = await (once ? store.tryLease(leaseName) : standBy(leaseName, signal))
      if (!lease && once) throw new LeaseHeldError(leaseName)
      if (!lease) return
      const working = AbortSignal.any([signal, lease.signal])
      // Every loop and request of the daemon listens to this one signal.
      setMaxListeners(0, working)
      const announceStop = (): void => logger.info('Stopping once the work under way has drained')
      if (!once) signal.addEventListener('abort', announceStop)
      heldLeases += 1
      try {
        if (!once) logger.info('Took the lease', { lease: leaseName })
        // A newer release may have migrated the journal while this one stood by.
        if (migrations) await store.migrate(name, migrations)
        await work(lease, working)
        if (!lease.signal.aborted) return
        if (once) throw lease.signal.reason
      } catch (error) {
        if (once || !(lease.signal.aborted || error instanceof StoreUnavailableError)) throw error
      } finally {
        signal.removeEventListener('abort', announceStop)
        // A standby that kept its last readings would raise alerts about work that another has done.
        if (--heldLeases === 0) metrics.clearGauges()
        await lease.release()
      }
      logger.warn('Lost the database, and with it the lease', { lease: leaseName })
    }
  }

  const server = createServer((request, response) => {
    if (!handle(request, response)) response.writeHead(404).end()
  })
  async function close(): Promise<void> {
    server.close().closeAllConnections()
    await store.close()
  }

  try {
    if (migrations) await store.migrate(name, migrations)
    const url = config.http && (await listen(server, config.http))
    if (url) logger.info('Serving /healthz and /metrics', { url })
    const drainMs = config.drainSeconds * 1000
    return { name, store, logger, metrics, url, drainMs, loop: loops.start, lead, handle, close }
  } catch (error) {
    await close()
    throw error
  }
}

async function listen(server: Server, { host, port }: { host: string; port: number }): Promise<string> {
  await once(server.listen(port, host), 'listening').catch((error: Error) => {
    throw new ConfigError(`Cannot serve on http.host and http.port: ${error.message}. Choose others.`)
  })
  return `http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
}
