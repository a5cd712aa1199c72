import { once } from 'node:events'
import { createLogger } from '@attestream/daemon-kit/service'
import type { AnyStack, ConnectOptions } from '@attestream/sdk/views'
import { startViewServer, type ViewServerOptions } from '@attestream/view-server'
import { onTestFinished } from 'vitest'
import { type ClientOptions, WebSocket } from 'ws'
import { connectInTest, createLedger, defineTrades } from '../../sdk/test/views/support.ts'

export * from '../../sdk/test/views/support.ts'

/** Serves a stack for the length of a test. */
export async function serve(stack: AnyStack, options: Partial<ViewServerOptions> = {}) {
  const log: string[] = []
  const logger = createLogger({ write: (line) => log.push(line) })
  const server = await startViewServer({ stack, database: ':memory:', logger, ...options })
  onTestFinished(server.close)
  async function metric(name: string) {
    const lines = (await (await fetch(`${server.httpUrl}/metrics`)).text()).split('\n')
    return Number(lines.find((line) => line.startsWith(`attestream_${name} `))?.split(' ')[1] ?? 0)
  }
  return { ...server, log, metric }
}

/** A `createSocket` whose sockets a test can cut, pause and listen to, and whose dials it can hold. */
export function createDialler() {
  const dialler = {
    sockets: [] as WebSocket[],
    isDown: false,
    dials: 0,
    get socket() {
      return dialler.sockets.at(-1)!
    },
    createSocket(url: string, options?: ClientOptions) {
      dialler.dials++
      if (dialler.isDown) throw new Error('The network is down')
      const socket = new WebSocket(url, options)
      dialler.sockets.push(socket)
      return socket
    },
    /** Does nothing to a socket that is still dialling, or closed. */
    setPaused(isPaused: boolean) {
      if (dialler.socket.readyState === WebSocket.OPEN) dialler.socket[isPaused ? 'pause' : 'resume']()
    },
    cut() {
      dialler.isDown = true
      dialler.socket.terminate()
    },
  }
  return dialler
}

/** A ledger, and a client of it: through a server, or with none. */
export async function setUp(
  via: 'server' | 'direct',
  options: ConnectOptions = {},
  serverOptions: Partial<ViewServerOptions> = {},
) {
  const ledger = createLedger()
  const stack = defineTrades(ledger.source)
  const dialler = createDialler()
  const server = via === 'server' ? await serve(stack, serverOptions) : undefined
  const { client, issues } = await connectInTest(stack, {
    url: server?.url,
    createSocket: dialler.createSocket,
    ...options,
  })
  return { ledger, stack, dialler, server: server!, client, issues, views: client.views.Trade }
}

/** A bare WebSocket that keeps what it is sent. */
export async function openSocket(url: string, options?: ClientOptions) {
  const socket = new WebSocket(url, options)
  const frames: Record<string, unknown>[] = []
  socket.on('message', (data) => frames.push(JSON.parse(data.toString())))
  await once(socket, 'open')
  socket.on('error', () => {})
  onTestFinished(() => socket.terminate())
  const closed = new Promise<number>((resolve) => socket.on('close', resolve))
  return { socket, frames, closed, send: (message: object) => socket.send(JSON.stringify(message)) }
}
