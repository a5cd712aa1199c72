import { randomBytes } from 'node:crypto'
import type { WebSocket } from 'ws'
import { answerMessage, type RpcBackend, RpcRefusalError, rpcCodes, type Unsubscribe } from './rpc.ts'

const maxSubscriptions = 1000
const maxUnsentBytes = 64 * 1024 * 1024

/** Serves JSON-RPC on one socket, whose subscriptions end when it does. */
export function serveSocket(socket: WebSocket, backend: RpcBackend): void {
  const subscriptions = new Map<string, Promise<Unsubscribe>>()

  function send(message: unknown): void {
    // A client that has stopped reading must not fill the server's memory.
    if (socket.bufferedAmount > maxUnsentBytes) socket.terminate()
    else if (socket.readyState === socket.OPEN) socket.send(JSON.stringify(message))
  }

  async function subscribe(params: unknown[]): Promise<string> {
    if (socket.readyState !== socket.OPEN)
      throw new RpcRefusalError(rpcCodes.internal, 'The socket is closed.')
    if (subscriptions.size >= maxSubscriptions)
      throw new RpcRefusalError(
        rpcCodes.limitExceeded,
        `A socket holds at most ${maxSubscriptions} subscriptions.`,
      )
    const id = `0x${randomBytes(16).toString('hex')}`
    const started = backend.subscribe(params, (result) =>
      send({ jsonrpc: '2.0', method: 'eth_subscription', params: { subscription: id, result } }),
    )
    subscriptions.set(id, started)
    try {
      await started
    } catch (error) {
      subscriptions.delete(id)
      throw error
    }
    return id
  }

  async function unsubscribe(id: unknown): Promise<boolean> {
    const started = typeof id === 'string' ? subscriptions.get(id) : undefined
    if (!started) return false
    subscriptions.delete(id as string)
    await (await started)()
    return true
  }

  function request(method: string, params: unknown[]): Promise<unknown> {
    if (method === 'eth_subscribe') return subscribe(params)
    if (method === 'eth_unsubscribe') return unsubscribe(params[0])
    return backend.request(method, params)
  }

  socket.on('message', (data) => void answerMessage(data.toString(), request).then(send))
  // `ws` closes the socket itself after an error, such as an oversized frame.
  socket.on('error', () => {})
  socket.on('close', () => void Promise.allSettled([...subscriptions.keys()].map(unsubscribe)))
}
