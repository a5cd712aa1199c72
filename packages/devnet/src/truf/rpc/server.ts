import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { type Listening, listen, readBody } from '../../http.ts'
import { dispatch } from './dispatch.ts'
import type { Methods } from './params.ts'

const MAX_REQUEST_BYTES = 6_000_000

type Routes = { methods: Methods; health(): object }

/** Serves the node's JSON-RPC at `/rpc/v1` and its health check. */
export function serveTruf(routes: Routes, host: string, port: number): Promise<Listening> {
  const server = createServer((request, response) => {
    serve(routes, request, response).catch(() => response.destroy())
  })
  return listen(server, host, port)
}

async function serve(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const sendText = (status: number, text: string): void => {
    response.writeHead(status, { 'content-type': 'text/plain; charset=utf-8' }).end(text)
  }
  const sendJson = (status: number, body: object): void => {
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }

  allowOrigin(request, response)
  if (request.method === 'OPTIONS') return sendText(200, '')
  const path = request.url?.split('?')[0]
  if (path === '/api/v1/health')
    return sendJson(200, { kwil_alive: true, healthy: true, services: { user: routes.health() } })
  if (path !== '/rpc/v1') return sendText(404, '404 page not found\n')
  if (request.method !== 'POST') return sendText(405, 'POST required for JSON-RPC\n')
  const text = await readBody(request, MAX_REQUEST_BYTES)
  if (text === undefined)
    return sendText(400, `error reading request body: over ${MAX_REQUEST_BYTES} bytes\n`)

  const { status, body } = await dispatch(routes.methods, text, {
    origin: `http://${request.headers.host}`,
    cookies: request.headers.cookie ?? '',
    setCookie: (cookie) => response.setHeader('set-cookie', cookie),
  })
  sendJson(status, body)
}

/** As on a real node, any page may call, with its cookies. Nothing here is secret: the keys are public. */
function allowOrigin({ headers }: IncomingMessage, response: ServerResponse): void {
  response.setHeader('vary', 'origin')
  if (!headers.origin) return
  response.setHeader('access-control-allow-origin', headers.origin)
  response.setHeader('access-control-allow-credentials', 'true')
  response.setHeader('access-control-allow-methods', 'GET, POST, OPTIONS')
  response.setHeader('access-control-allow-headers', 'Accept, Content-Type, Authorization')
  response.setHeader('access-control-max-age', '7200')
}
