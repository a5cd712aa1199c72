import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { AttestreamError } from '@attestream/attestation-verifier'
import { WebSocketServer } from 'ws'
import { answerMessage, type RpcBackend, RpcRefusalError, refusal, rpcCodes } from './rpc.ts'
import { serveSocket } from './socket-session.ts'

const maxRequestBytes = 8 * 1024 * 1024

/** Thrown when a local chain cannot take its port. */
export class ChainListenError extends AttestreamError {
  override readonly name = 'ChainListenError'

  constructor(host: string, port: number, cause: unknown) {
    const reason = (cause as NodeJS.ErrnoException).code
    super(
      'CHAIN_LISTEN',
      `Cannot listen on ${host}:${port} (${reason}). Choose another port, or 0 for a free one.`,
      {
        cause,
      },
    )
  }
}

export type RpcServer = { url: string; wsUrl: string; dropSockets(): void; close(): Promise<void> }

/** Serves a backend over HTTP and WebSocket on one port. */
export async function serveRpc(backend: RpcBackend, host: string, port: number): Promise<RpcServer> {
  const server = createServer((request, response) => {
    serveHttp(request, response, backend).catch(() => response.destroy())
  })
  // Longer than any client keeps an idle connection, so that none is closed under a new request.
  server.keepAliveTimeout = 120_000
  const sockets = new WebSocketServer({ noServer: true, maxPayload: maxRequestBytes })
  server.on('upgrade', (request, stream, head) =>
    sockets.handleUpgrade(request, stream, head, (socket) => serveSocket(socket, backend)),
  )
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    throw new ChainListenError(host, port, error)
  }

  function dropSockets(): void {
    for (const socket of sockets.clients) socket.terminate()
  }

  const authority = `${dialableHost(host)}:${(server.address() as AddressInfo).port}`
  return {
    url: `http://${authority}`,
    wsUrl: `ws://${authority}`,
    dropSockets,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close')
      sockets.close()
      dropSockets()
      server.closeAllConnections()
      await closed
    },
  }
}

function dialableHost(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1'
  return host.includes(':') ? `[${host}]` : host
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
  const body = await readBody(request)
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

/** Resolves to nothing as soon as the body is too long, and discards the rest. */
function readBody(request: IncomingMessage): Promise<string | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = []
    let length = 0
    request.on('data', (chunk: Buffer) => {
      length += chunk.length
      if (length > maxRequestBytes) resolve(undefined)
      else chunks.push(chunk)
    })
    request.on('end', () => resolve(Buffer.concat(chunks).toString()))
    request.on('error', reject)
  })
}
