import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Logger } from '@attestream/daemon-kit/service'
import { type AnyStack, AttestreamError, InvalidQueryError } from '@attestream/sdk/views'
import type { Engine, Report } from '@attestream/sdk/views/engine'
import { isOriginAllowed } from './config.ts'
import type { Monitor } from './monitor.ts'
import { sendRows } from './rows-route.ts'

type Context = {
  stack: AnyStack
  engine: Engine
  monitor: Monitor
  logger: Logger
  report: Report
  origins: readonly string[] | undefined
}

function refuse(response: ServerResponse, status: number, code: string, message: string): void {
  response.writeHead(status).end(JSON.stringify({ ok: false, code, message }))
}

async function route(context: Context, target: string, response: ServerResponse): Promise<void> {
  const url = URL.parse(target, 'http://localhost')
  if (url?.pathname.startsWith('/views/')) return sendRows(context, url, response)
  if (url?.pathname === '/healthz') {
    const health = context.monitor.getHealth()
    response.writeHead(health.ok ? 200 : 503).end(JSON.stringify(health))
  } else if (url?.pathname === '/metrics') {
    response.setHeader('content-type', 'text/plain; version=0.0.4; charset=utf-8')
    response.end(context.monitor.renderMetrics())
  } else {
    refuse(response, 404, 'NOT_FOUND', 'Ask for /views/<entity>/<view>, /healthz or /metrics.')
  }
}

/** Answers every request that is not a WebSocket handshake. */
export function handleRequest(context: Context, request: IncomingMessage, response: ServerResponse): void {
  const { origin } = request.headers
  response.setHeader('content-type', 'application/json')
  response.setHeader('x-content-type-options', 'nosniff')
  response.setHeader('cache-control', 'no-cache')
  response.setHeader('vary', 'origin')
  if (!isOriginAllowed(origin, context.origins)) {
    refuse(response, 403, 'ORIGIN_NOT_ALLOWED', "Add this page's origin to the server's origins.")
    return
  }
  if (origin) response.setHeader('access-control-allow-origin', origin)
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'METHOD_NOT_ALLOWED', 'Use GET.')
    return
  }
  route(context, request.url ?? '', response).catch((error: unknown) => {
    if (error instanceof AttestreamError) {
      return refuse(response, error instanceof InvalidQueryError ? 400 : 503, error.code, error.message)
    }
    context.logger.error('A request failed', { error })
    refuse(response, 500, 'INTERNAL_ERROR', "The server's log has the cause.")
  })
}
