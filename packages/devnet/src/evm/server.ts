import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { WebSocketServer } from 'ws'
import { listen, readBody } from '../http.ts'
import { answerMessage, type RpcBackend, RpcRefusalError, refusal, rpcCodes } from './rpc.ts'
import { serveSocket } from './socket-session.ts'

const maxRequestBytes = 8 * 1024 * 1024

export type RpcServer = { url: string; wsUrl: string; dropSockets(): void; close(): Promise<void> }

/** Serves a backend over HTTP and WebSocket on one port. */
export async function serveRpc(backend: RpcBackend, host: string, port: number): Promise<RpcServer> {
  const server = createServer((request, response) => {
    serveHttp(request, response, backend).catch(() => response.destroy())
  })
  const sockets = new WebSocketServer({ noServer: true, maxPayload: maxRequestBytes })
  server.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(socket, backend)),
  )
  const { authority, close } = await listen(server, host, port)

  function dropSockets(): void {
    for (const socket of sockets.clients) socket.terminate()
  }

  return {
    url: `http://${authority}`,
    wsUrl: `ws://${authority}`,
    dropSockets,
    close(): Promise<void> {
      sockets.close()
      dropSockets()
      return close()
    },
  }
}

async function serveHttp(
  request: IncomingMessage,
  response: ServerResponse,
  backend: RpcBackend,
): Promise<void> {
  function reply(status: number, body: unknown): void {
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body))
  }

  response.setHeader('access-control-allow-origin', '*')
  if (request.method === 'OPTIONS') {
    response.setHeader('access-control-allow-methods', 'POST')
    response.setHeader(
      'access-control-allow-headers',
      request.headers['access-control-request-headers'] ?? '*',
    )
    response.setHeader('access-control-max-age', '7200')
    response.writeHead(204).end()
    return
  }
  if (request.method !== 'POST') {
    response.setHeader('allow', 'POST, OPTIONS')
    return reply(405, refusal(rpcCodes.invalidRequest, 'Send JSON-RPC with POST.'))
  }
  const body = await readBody(request, maxRequestBytes)
  if (body === undefined)
    return reply(413, refusal(rpcCodes.limitExceeded, `A request holds at most ${maxRequestBytes} bytes.`))
  reply(200, await answerMessage(body, (method, params) => requestWithoutSocket(backend, method, params)))
}

/** Answers a caller that cannot be pushed to. */
export async function requestWithoutSocket(
  backend: RpcBackend,
  method: string,
  params: unknown[],
): Promise<unknown> {
  if (method === 'eth_subscribe' || method === 'eth_unsubscribe')
    throw new RpcRefusalError(rpcCodes.methodNotFound, `${method} needs a WebSocket.`)
  return backend.request(method, params)
}
