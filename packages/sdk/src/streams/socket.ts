import { quote } from '@attestream/attestation-verifier/codec'
import { WebSocket } from 'isows'
import { backoffMs, sleep } from '../async/index.ts'
import { SubscriptionError } from './errors.ts'

export type SocketOptions = {
  url: string
  /** The parameters of `eth_subscribe`. */
  params: readonly unknown[]
  onSubscribed(): void
  onPush(result: unknown): void
  onDown(error: SubscriptionError): void
  signal: AbortSignal
}

type Message = {
  id?: unknown
  result?: unknown
  error?: { message?: unknown }
  params?: { result?: unknown }
}

const heartbeatMs = 15_000
const subscribeId = 1

/**
 * Holds one subscription until the signal fires, redialling for as long as it takes.
 *
 * viem's own socket gives up after five attempts and is shared by every client of its URL, so this has its own.
 */
export async function staySubscribed(options: SocketOptions): Promise<void> {
  const { signal } = options
  let failures = 0
  while (!signal.aborted) {
    const startedAtMs = Date.now()
    const problem = await subscribeUntilDown(options)
    if (signal.aborted) return
    options.onDown(new SubscriptionError(problem))
    failures = Date.now() - startedAtMs > heartbeatMs ? 1 : failures + 1
    await Promise.allSettled([sleep(backoffMs(failures, { maxDelayMs: 10_000 }), signal)])
  }
}

/** Resolves with what went wrong, which never holds the URL. */
function subscribeUntilDown({ url, params, onSubscribed, onPush, signal }: SocketOptions): Promise<string> {
  let socket: InstanceType<typeof WebSocket>
  try {
    socket = new WebSocket(url)
  } catch {
    return Promise.resolve('wsUrl is not a WebSocket URL')
  }

  return new Promise((resolve) => {
    let isAlive = false
    const send = (id: number, method: string, params: readonly unknown[]): void =>
      socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }))

    // A dead connection often never closes, so the node must answer something in each interval.
    const heartbeat = setInterval(() => {
      if (!isAlive) return end('the node stopped answering')
      isAlive = false
      send(subscribeId + 1, 'net_version', [])
    }, heartbeatMs)

    const onAbort = (): void => end('it was ended')
    function end(problem: string): void {
      clearInterval(heartbeat)
      signal.removeEventListener('abort', onAbort)
      socket.onopen = socket.onmessage = socket.onclose = null
      socket.onerror = (): void => {}
      socket.close()
      resolve(problem)
    }

    signal.addEventListener('abort', onAbort)
    socket.onerror = socket.onclose = (): void => end('the socket closed or could not be opened')
    socket.onopen = (): void => send(subscribeId, 'eth_subscribe', params)
    socket.onmessage = ({ data }: { data: unknown }): void => {
      isAlive = true
      const message = parse(data)
      if (!message) end('the node sent something other than JSON-RPC')
      else if (message.params) onPush(message.params.result)
      else if (message.id !== subscribeId) return
      else if (message.error) end(`the node refused it with ${quote(String(message.error.message))}`)
      else onSubscribed()
    }
  })
}

function parse(data: unknown): Message | undefined {
  try {
    const message: unknown = JSON.parse(String(data))
    return typeof message === 'object' && message !== null ? message : undefined
  } catch {
    return undefined
  }
}
