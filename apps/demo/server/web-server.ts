import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import sirv from 'sirv'
import type { PageConfig } from '../shared/config.ts'

/** Handlers of `POST /api/<name>/<argument>`. */
export type Routes = Record<string, (argument: string) => Promise<void>>

type Options = { port: number | undefined; config: PageConfig; routes: Routes }

const host = '127.0.0.1'
const usualPort = 5173

/** Serves the built page, its config and the routes, to this machine only. */
export async function startWebServer({
  port,
  config,
  routes,
}: Options): Promise<AsyncDisposable & { url: string }> {
  const serveFile = sirv(join(import.meta.dirname, '../dist'), { etag: true })
  const urls = [config.truf.endpoint, config.evm.rpcUrl, config.somnia.rpcUrl, config.viewsUrl]
  const connectable = urls.map((url) => new URL(url).origin).join(' ')
  const policy = `default-src 'self'; style-src 'self' 'unsafe-inline'; connect-src 'self' ${connectable}; frame-ancestors 'none'`

  const server = createServer((request, response) => {
    response.setHeader('content-security-policy', policy)
    const [, name = '', argument = ''] = /^\/api\/(\w+)\/(\w+)$/.exec(request.url ?? '') ?? []
    const route = request.method === 'POST' && Object.hasOwn(routes, name) && routes[name]

    if (!isOwnPage(request)) reply(response, 403, { message: 'Open the URL that the demo printed.' })
    else if (request.url === '/config.json') reply(response, 200, config)
    else if (!route) serveFile(request, response)
    else {
      route(argument).then(
        () => reply(response, 200, {}),
        (error: Error) =>
          reply(response, error instanceof AttestreamError ? 400 : 500, { message: error.message }),
      )
    }
  })

  if (port === undefined) await listen(server, usualPort).catch(() => listen(server, 0))
  else await listen(server, port)
  return {
    url: `http://${host}:${(server.address() as AddressInfo).port}/`,
    async [Symbol.asyncDispose](): Promise<void> {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

async function listen(server: Server, port: number): Promise<void> {
  await once(server.listen(port, host), 'listening').catch((cause: unknown) => {
    throw new InvalidInputError(`Port ${port} cannot be used. Choose another with --port.`, { cause })
  })
}

/** Other sites can send requests to loopback too, directly or under a name that they point at it. */
function isOwnPage({ headers }: IncomingMessage): boolean {
  const isLoopback = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(headers.host ?? '')
  return isLoopback && (headers.origin === undefined || headers.origin === `http://${headers.host}`)
}

function reply(response: ServerResponse, status: number, body: object): void {
  response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
  response.end(JSON.stringify(body))
}
