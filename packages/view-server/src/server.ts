import { once } from 'node:events'
import { createServer, type IncomingMessage, STATUS_CODES } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Duplex } from 'node:stream'
import { ConfigError, type Logger, parseConfig, startService } from '@attestream/daemon-kit/service'
import type { Store } from '@attestream/daemon-kit/store'
import type { AnyStack } from '@attestream/sdk/views'
import { Engine, parseQuery } from '@attestream/sdk/views/engine'
import { WebSocketServer } from 'ws'
import { isOriginAllowed, type Limits, settingsSchema } from './config.ts'
import { handleRequest } from './http.ts'
import { createMonitor, type Monitor } from './monitor.ts'
import { migrations } from './row-store.ts'
import { Session } from './session.ts'
import { withStore } from './stored-source.ts'

/** What `startViewServer` takes. */
export type ViewServerOptions = {
  stack: AnyStack
  /** A SQLite file, `:memory:` or a `postgres://` URL; `<stack name>-views.sqlite` by default. */
  database?: string | undefined
  /** `127.0.0.1` by default. */
  host?: string | undefined
  /** A free one by default. */
  port?: number | undefined
  /** The web pages that may connect, or `['*']` for all. By default, those served from this machine. */
  origins?: readonly string[] | undefined
  limits?: Partial<Limits> | undefined
  logger?: Logger | undefined
}

/** A running view server. */
export type ViewServer = AsyncDisposable & {
  /** For `connect`, and for Hyperstack's client. */
  readonly url: string
  readonly httpUrl: string
  /** Disconnects every client, stops indexing and closes the database. */
  close(): Promise<void>
}

const idleRequestMs = 30_000
const maxHttpConnections = 1000

/** The stack with the database behind each source. Partitions are chosen by visitors, so they are not stored. */
function storeSources(stack: AnyStack, store: Store, monitor: Monitor): AnyStack {
  const entities = Object.entries(stack.entities).map(([entity, { plan }]) => {
    const onIndexing = (isIndexing: boolean): void => monitor.onIndexing(entity, isIndexing)
    const name = `${stack.name}/${entity}`
    const source = plan.source.partition ? plan.source : withStore(plan.source, { name, store, onIndexing })
    return [entity, { plan: { ...plan, source } }]
  })
  return { ...stack, entities: Object.fromEntries(entities) }
}

/** Starts every source that needs no reader to name a partition. */
function startIndexing(stack: AnyStack, engine: Engine, monitor: Monitor): void {
  for (const [name, { plan }] of Object.entries(stack.entities)) {
    if (plan.source.partition) continue
    const query = parseQuery(stack, { view: `${name}/list`, take: 0 })
    monitor.watch(name, engine.subscribe(query, { onChanges: () => {}, onStatus: () => {} }))
  }
}

function refuseUpgrade(socket: Duplex, status: number): void {
  socket.on('error', () => {})
  socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () =>
    socket.destroy(),
  )
}

/** Indexes a stack once and serves its views over WebSocket and HTTP. It resolves when it listens. */
export async function startViewServer(options: ViewServerOptions): Promise<ViewServer> {
  const { stack, logger: givenLogger, ...settings } = options
  const { database, host, port, origins, limits } = parseConfig(settings, settingsSchema)
  const service = await startService({
    name: `${stack.name}-views`,
    config: { database, log: { level: 'info' }, drainSeconds: 0 },
    logger: givenLogger,
  })
  const { logger, store } = service
  const sessions = new Set<Session>()
  const monitor = createMonitor(service, sessions)
  const { onIssue: report, onDrop } = monitor
  const engine = new Engine(storeSources(stack, store, monitor), { ...limits, report })
  const onFault = (error: unknown): void => logger.error('A connection failed', { error })
  const context = { stack, engine, monitor, logger, origins, limits, report, onFault, onDrop }

  const webSockets = new WebSocketServer({
    noServer: true,
    maxPayload: limits.maxFrameBytes,
    autoPong: false,
  })
  const server = createServer((request, response) => handleRequest(context, request, response))
  server.timeout = idleRequestMs
  server.maxConnections = limits.maxClients + maxHttpConnections
  server.on('upgrade', (request: IncomingMessage, socket: Duplex, head: Buffer) => {
    if (!isOriginAllowed(request.headers.origin, origins)) return refuseUpgrade(socket, 403)
    if (sessions.size >= limits.maxClients) return refuseUpgrade(socket, 503)
    webSockets.handleUpgrade(request, socket, head, (webSocket) => {
      const session = new Session(webSocket, socket, context)
      sessions.add(session)
      webSocket.on('close', () => sessions.delete(session))
    })
  })

  try {
    await store.migrate('views', migrations)
    // A restart brings every client back at once, which the default backlog of 511 would turn away.
    await once(server.listen({ port, host, backlog: 4096 }), 'listening').catch((error: Error) => {
      throw new ConfigError(`Cannot listen: ${error.message}. Choose another host or port.`)
    })
  } catch (error) {
    await service.close()
    throw error
  }
  startIndexing(stack, engine, monitor)
  const heartbeat = setInterval(() => {
    for (const session of sessions) session.checkPulse()
  }, limits.heartbeatSeconds * 1000)

  async function shutDown(): Promise<void> {
    clearInterval(heartbeat)
    server.close().closeAllConnections()
    for (const webSocket of webSockets.clients) webSocket.terminate()
    await engine.close()
    await service.close()
  }
  let closed: Promise<void> | undefined
  const close = (): Promise<void> => (closed ??= shutDown())
  const address = `${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
  return { url: `ws://${address}`, httpUrl: `http://${address}`, close, [Symbol.asyncDispose]: close }
}
