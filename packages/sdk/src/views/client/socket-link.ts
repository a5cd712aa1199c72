import { WebSocket } from 'isows'
import { sleep, throwIfAborted, withDeadline } from '../../async/index.ts'
import { ConnectionError, describe } from '../errors.ts'
import { FrameRouter } from './frame-router.ts'
import type { Link, LinkOptions } from './link.ts'

/** The part of a WebSocket that the client uses. */
export type SocketLike = {
  addEventListener(type: 'open' | 'close' | 'error', listener: () => void): void
  addEventListener(type: 'message', listener: (event: { data: unknown }) => void): void
  send(text: string): void
  close(): void
  /** In `ws`: closes without waiting for a peer that may be gone. */
  terminate?(): void
}

type Options = LinkOptions & {
  url: string
  timeoutMs: number
  heartbeatMs: number
  createSocket: ((url: string) => SocketLike) | undefined
}

const closeTimeoutMs = 1000

/** A connection to a view server that checks its pulse and dials again when it is lost. */
export class SocketLink implements Link {
  readonly subscribe: Link['subscribe']
  readonly #options: Options
  readonly #router: FrameRouter
  readonly #controller = new AbortController()
  /** Only the origin, since the rest of a URL may hold a token. */
  readonly #server: string
  #socket: SocketLike | undefined
  #heartbeat: ReturnType<typeof setInterval> | undefined
  #hasHeard = false
  #failures = 0

  constructor(options: Options) {
    this.#options = options
    this.#server = `the view server at ${new URL(options.url).origin}`
    this.#router = new FrameRouter({ ...options, send: (message) => this.#send(message) })
    this.subscribe = (query, sink) => this.#router.subscribe(query, sink)
  }

  /** Dials once. After a failure nothing is left running. */
  async open(signal: AbortSignal | undefined): Promise<void> {
    const { url, timeoutMs, createSocket } = this.#options
    let socket: SocketLike | undefined
    const dial = (): Promise<void> =>
      new Promise((resolve, reject) => {
        const dialled: SocketLike = createSocket?.(url) ?? new WebSocket(url)
        const onLost = (): void => {
          reject(new Error('the connection was refused or closed'))
          if (dialled === this.#socket) this.#onLost()
        }
        socket = dialled
        dialled.addEventListener('error', onLost)
        dialled.addEventListener('close', onLost)
        dialled.addEventListener('open', () => resolve())
        dialled.addEventListener('message', ({ data }) => {
          if (dialled === this.#socket) this.#onMessage(data)
        })
      })
    try {
      await withDeadline(dial, { what: 'the handshake', timeoutMs, signal })
      throwIfAborted(signal)
    } catch (cause) {
      socket?.close()
      throwIfAborted(signal)
      const advice = 'Check that it is running, has room, and allows this origin.'
      throw new ConnectionError(`Cannot reach ${this.#server} (${describe(cause)}). ${advice}`, { cause })
    }
    this.#socket = socket
    this.#heartbeat = setInterval(
      () => (this.#hasHeard ? this.#ping() : this.#onLost()),
      this.#options.heartbeatMs,
    )
    this.#ping()
    this.#router.resubscribe()
    this.#options.onState('connected')
  }

  async close(): Promise<void> {
    this.#controller.abort()
    const socket = this.#detach()
    if (socket?.terminate) {
      // A silent server never answers a close, and the waiting socket would keep the process alive.
      const timer = setTimeout(() => socket.terminate?.(), closeTimeoutMs)
      socket.addEventListener('close', () => clearTimeout(timer))
    }
    socket?.close()
  }

  #send(message: object): void {
    this.#socket?.send(JSON.stringify(message))
  }

  #ping(): void {
    this.#hasHeard = false
    this.#send({ type: 'ping', id: 0 })
  }

  #onMessage(data: unknown): void {
    // Opening is not success: a server that accepts and hangs up must still be backed off from.
    this.#failures = 0
    this.#hasHeard = true
    this.#router.receive(data)
  }

  #detach(): SocketLike | undefined {
    const socket = this.#socket
    this.#socket = undefined
    clearInterval(this.#heartbeat)
    this.#router.interrupt()
    return socket
  }

  #onLost(): void {
    const socket = this.#detach()
    if (socket?.terminate) socket.terminate()
    else socket?.close()
    void this.#reconnect()
  }

  async #reconnect(): Promise<void> {
    const { retryDelayMs, onState, onGiveUp } = this.#options
    const { signal } = this.#controller
    let cause: unknown
    while (!signal.aborted) {
      const delayMs = retryDelayMs(++this.#failures)
      if (delayMs === undefined) {
        return onGiveUp(new ConnectionError(`Lost ${this.#server}, and gave up. Connect again.`, { cause }))
      }
      onState('reconnecting')
      try {
        await sleep(delayMs, signal)
        return await this.open(signal)
      } catch (error) {
        cause = error
      }
    }
  }
}
