import type { Duplex } from 'node:stream'
import {
  type AnyStack,
  AttestreamError,
  MalformedFrameError,
  SubscriptionLimitError,
} from '@attestream/sdk/views'
import { type Engine, parseQuery, type Report } from '@attestream/sdk/views/engine'
import type { WebSocket } from 'ws'
import { type ClientMessage, parseClientMessage, type SubscribeMessage } from './client-message.ts'
import type { Limits } from './config.ts'
import { Feed } from './feed.ts'
import { encodeNotice, type NoticeCode } from './notices.ts'

/** Why the server ended a connection. */
export type DropReason = 'flood' | 'silent' | 'slow'

export type SessionContext = {
  stack: AnyStack
  engine: Engine
  limits: Limits
  report: Report
  onDrop(reason: DropReason): void
  onFault(error: unknown): void
}

const floodFactor = 10
const maxUnreadReplies = 1000

function nameFeed({ id, view, key }: Exclude<ClientMessage, { type: 'ping' }>): string {
  return JSON.stringify(id ?? [view, key])
}

function toNoticeCode(error: AttestreamError): NoticeCode {
  if (error instanceof MalformedFrameError) return 'invalid-message'
  return error instanceof SubscriptionLimitError ? 'subscription-limit-exceeded' : 'invalid-query'
}

/** One client's connection. It writes only as fast as the client reads, and holds a bounded amount meanwhile. */
export class Session {
  readonly #webSocket: WebSocket
  readonly #socket: Duplex
  readonly #context: SessionContext
  readonly #feeds = new Map<string, Feed>()
  readonly #due = new Set<Feed>()
  /** One feed is sent at a time, so a stalled client pins at most one snapshot. */
  #sending: { feed: Feed; frames: Iterator<string> } | undefined
  #isFlushScheduled = false
  #unreadReplies = 0
  #isAnswering = true
  #secondStartMs = 0
  #messagesThisSecond = 0

  constructor(webSocket: WebSocket, socket: Duplex, context: SessionContext) {
    this.#webSocket = webSocket
    this.#socket = socket
    this.#context = context
    // `ws` closes the connection itself after a protocol error, such as an oversized frame.
    webSocket.on('error', () => {})
    webSocket.on('message', (data) => this.#receive(data.toString()))
    webSocket.on('ping', (data) => this.#admit() && this.#reply(() => webSocket.pong(data)))
    webSocket.on('pong', () => {
      this.#isAnswering = true
    })
    webSocket.on('close', () => {
      for (const name of this.#feeds.keys()) this.#unsubscribe(name)
    })
    socket.on('drain', () => {
      this.#isAnswering = true
      this.#unreadReplies = 0
      this.#scheduleFlush()
    })
  }

  get subscriptionCount(): number {
    return this.#feeds.size
  }

  get bufferedBytes(): number {
    return this.#socket.writableLength
  }

  /** Drops a client that has neither read nor answered since the last call. */
  checkPulse(): void {
    if (this.#isAnswering) this.#webSocket.ping()
    else this.#drop('silent')
    this.#isAnswering = false
  }

  get #isOpen(): boolean {
    return this.#webSocket.readyState === this.#webSocket.OPEN
  }

  /** The stream promises a `drain` only past its own high-water mark, so a lower limit is raised to that. */
  get #isCongested(): boolean {
    return this.#socket.writableNeedDrain && this.bufferedBytes >= this.#context.limits.maxBufferedBytes
  }

  #drop(reason: DropReason): void {
    if (this.#isOpen) this.#context.onDrop(reason)
    this.#webSocket.terminate()
  }

  /** Counts a message, and says whether the connection survives it. */
  #admit(): boolean {
    const nowMs = performance.now()
    if (nowMs - this.#secondStartMs >= 1000) {
      this.#secondStartMs = nowMs
      this.#messagesThisSecond = 0
    }
    if (++this.#messagesThisSecond > floodFactor * this.#context.limits.maxMessagesPerSecond)
      this.#drop('flood')
    return this.#isOpen
  }

  #reply(send: () => void): void {
    if (this.#isCongested && ++this.#unreadReplies > maxUnreadReplies) this.#drop('slow')
    else send()
  }

  #notify(code: NoticeCode, message: string, id: number | undefined): void {
    this.#reply(() => this.#webSocket.send(encodeNotice(code, message, id)))
  }

  #receive(text: string): void {
    if (!this.#admit()) return
    let message: ClientMessage | undefined
    try {
      message = parseClientMessage(text)
      if (message.type === 'subscribe') this.#subscribe(message)
      else if (message.type === 'unsubscribe') this.#unsubscribe(nameFeed(message))
      // Hyperstack's client pings too, but would take an answer for a row.
      else if (message.id !== undefined) this.#reply(() => this.#webSocket.send('{"type":"pong"}'))
    } catch (error) {
      if (error instanceof AttestreamError) this.#notify(toNoticeCode(error), error.message, message?.id)
      else this.#fail(error)
    }
  }

  #fail(error: unknown): void {
    this.#context.onFault(error)
    this.#webSocket.terminate()
  }

  #subscribe(message: SubscribeMessage): void {
    const { stack, limits } = this.#context
    if (this.#messagesThisSecond > limits.maxMessagesPerSecond) {
      const text = `More than ${limits.maxMessagesPerSecond} messages in a second. Subscribe again in one.`
      this.#notify('rate-limit-exceeded', text, message.id)
      return
    }
    const name = nameFeed(message)
    this.#unsubscribe(name)
    if (this.#feeds.size >= limits.maxSubscriptions) {
      throw new SubscriptionLimitError(
        `A connection may have ${limits.maxSubscriptions} subscriptions. End some, or read a list in place of many keys.`,
      )
    }
    const feed: Feed = new Feed(this.#context, parseQuery(stack, message), message, () => this.#markDue(feed))
    this.#feeds.set(name, feed)
    this.#markDue(feed)
  }

  #unsubscribe(name: string): void {
    const feed = this.#feeds.get(name)
    if (!feed) return
    feed.close()
    this.#feeds.delete(name)
    this.#due.delete(feed)
    if (this.#sending?.feed === feed) this.#sending = undefined
  }

  #isOverdrawn(): boolean {
    let pendingRows = 0
    for (const feed of this.#due) pendingRows += feed.pendingCount
    return pendingRows > this.#context.limits.maxPendingRows
  }

  #markDue(feed: Feed): void {
    this.#due.add(feed)
    if (this.#isOverdrawn()) {
      for (const due of this.#due) if (due.pendingCount > 0) due.startOver()
      if (this.#isCongested && this.#isOverdrawn()) this.#drop('slow')
    }
    this.#scheduleFlush()
  }

  #scheduleFlush(): void {
    if (this.#isFlushScheduled || this.#isCongested) return
    this.#isFlushScheduled = true
    setImmediate(() => this.#flush())
  }

  #flush(): void {
    this.#isFlushScheduled = false
    // Corked, all the frames of one block cost one system call.
    this.#socket.cork()
    try {
      while (this.#isOpen && !this.#isCongested) {
        const frame = this.#takeFrame()
        if (frame === undefined) return
        this.#webSocket.send(frame)
      }
    } catch (error) {
      this.#fail(error)
    } finally {
      this.#socket.uncork()
    }
  }

  #takeFrame(): string | undefined {
    for (;;) {
      const next = this.#sending?.frames.next()
      if (next && !next.done) return next.value
      const [feed] = this.#due
      this.#sending = feed && { feed, frames: feed.frames() }
      if (!feed) return undefined
      this.#due.delete(feed)
    }
  }
}
