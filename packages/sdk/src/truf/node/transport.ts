import { InvalidInputError } from '@attestream/attestation-verifier'
import { type BackoffOptions, retry, TimeoutError, withDeadline } from '../../async/index.ts'
import { fields, integer, isObject, text } from './cells.ts'
import { MalformedReplyError, NodeUnreachableError, RpcError } from './errors.ts'

/** How requests reach the node. */
export type TransportOptions = {
  /** Milliseconds allowed for each request. Default 30,000. */
  timeout?: number | undefined
  /** How often, and how soon, a request that is safe to repeat is tried. Default 5 attempts, from 200 ms apart. */
  retry?: BackoffOptions & { attempts?: number }
  /** Stands in for the global `fetch`, for proxies and tests. */
  fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** The JSON-RPC error codes that the client acts on. */
export const rpcCodes = {
  transactionRefused: -201,
  transactionNotFound: -202,
  accountInternal: -500,
  nodeInternal: -700,
  gatewayInternal: -900,
  notLoggedIn: -901,
  rateLimited: -905,
  challengeRequired: -1001,
  challengeExpired: -1003,
  challengesTooFast: -1006,
  queriesForbidden: -1007,
  databaseTimeout: -32001,
  internal: -32603,
} as const

const maxReplyBytes = 64 * 2 ** 20
const readError = fields({ code: integer, message: text, data: (data) => data })

export function hasRpcCode(error: unknown, ...codes: number[]): error is RpcError {
  return error instanceof RpcError && codes.includes(error.rpcCode)
}

/** Whether the same request might succeed a moment later. */
export function isTransient(error: unknown): boolean {
  return (
    error instanceof NodeUnreachableError ||
    error instanceof TimeoutError ||
    hasRpcCode(error, rpcCodes.gatewayInternal, rpcCodes.internal) ||
    hasRpcCode(error, rpcCodes.databaseTimeout, rpcCodes.accountInternal, rpcCodes.nodeInternal) ||
    hasRpcCode(error, rpcCodes.rateLimited, rpcCodes.challengesTooFast)
  )
}

/** JSON-RPC over HTTP, with the gateway's session cookie. */
export class Transport {
  readonly #endpoint: URL
  readonly #options: TransportOptions
  // Random, so that a late reply to another client, or to this one before a restart, has another id.
  #lastId = Math.floor(Math.random() * 2 ** 30)
  #cookie: string | undefined
  #hasSession = false

  constructor(endpoint: string, { timeout, retry = {}, fetch }: TransportOptions) {
    this.#endpoint = parseEndpoint(endpoint)
    this.#options = { timeout, retry, fetch }
  }

  /** The endpoint as a gateway names itself in a login. */
  get domain(): string {
    return this.#endpoint.origin + this.#endpoint.pathname.replace(/\/rpc\/v1$/, '')
  }

  /** Repeats `work` under the client's retry settings. */
  retry<T>(
    work: () => Promise<T>,
    signal: AbortSignal | undefined,
    shouldRetry: (error: unknown) => boolean = isTransient,
  ): Promise<T> {
    return retry(work, { ...this.#options.retry, shouldRetry, signal })
  }

  /** Makes one attempt. */
  send(method: string, params: object, signal?: AbortSignal): Promise<unknown> {
    const timeoutMs = this.#options.timeout ?? 30_000
    const deadline = { what: `the node's reply to ${method}`, timeoutMs, signal }
    return withDeadline((signal) => this.#post(method, params, signal), deadline)
  }

  async #post(method: string, params: object, signal: AbortSignal): Promise<unknown> {
    const { origin, href } = this.#endpoint
    const post = this.#options.fetch ?? fetch
    this.#hasSession ||= method === 'kgw.authn'
    const id = ++this.#lastId
    let response: Response
    let body: string
    try {
      response = await post(href, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(this.#cookie && { cookie: this.#cookie }) },
        // Browsers refuse credentialed requests to a node that allows every origin, so only a gateway gets them.
        ...(this.#hasSession && { credentials: 'include' }),
        body: JSON.stringify({ jsonrpc: '2.0', id, method, params }),
        signal,
      })
      body = await readBody(response)
    } catch (cause) {
      if (cause instanceof MalformedReplyError) throw cause
      throw new NodeUnreachableError(origin, 'did not answer', { cause })
    }
    const session = /(?:__Host-)?kgw_session=[^;,\s]*/.exec(response.headers.get('set-cookie') ?? '')
    if (session) this.#cookie = session[0]

    const reply = parseJson(body)
    // A server that has not read the request has no id to give back. The node's own timeout carries -1.
    if (isObject(reply) && reply.id && reply.id !== id && !(reply.id === -1 && reply.error)) {
      throw new NodeUnreachableError(origin, 'answered another request')
    }
    if (isObject(reply) && isObject(reply.error)) {
      const { code, message, data } = readError(reply.error)
      throw new RpcError(method, code, message, data)
    }
    if (response.ok && isObject(reply) && 'result' in reply) return reply.result
    if (response.status >= 500 || response.status === 429 || response.status === 408) {
      throw new NodeUnreachableError(origin, `answered HTTP ${response.status}`)
    }
    throw new MalformedReplyError(`${origin} answered HTTP ${response.status} without a JSON-RPC result`)
  }
}

function parseEndpoint(endpoint: string): URL {
  let url: URL | undefined
  try {
    url = new URL(endpoint)
  } catch {
    // The platform's message quotes the text, which may hold a secret.
  }
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new InvalidInputError('The endpoint must be an http:// or https:// URL with no user or password.')
  }
  url.pathname = url.pathname.replace(/(\/rpc\/v1)?\/?$/, '/rpc/v1')
  return url
}

async function readBody(response: Response): Promise<string> {
  const reader = response.body?.getReader()
  // React Native's fetch has no streams.
  if (!reader) return response.text()
  const decoder = new TextDecoder()
  let body = ''
  let size = 0
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length
    if (size > maxReplyBytes) {
      await reader.cancel()
      throw new MalformedReplyError(`it is over ${maxReplyBytes} bytes`)
    }
    body += decoder.decode(chunk.value, { stream: true })
  }
  return body + decoder.decode()
}

export function parseJson(json: string): unknown {
  try {
    return JSON.parse(json)
  } catch {
    return undefined
  }
}
