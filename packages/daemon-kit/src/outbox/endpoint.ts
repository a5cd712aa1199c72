import querystring from 'node:querystring'
import { RpcRequestError } from 'viem'
import { describeError } from '../service/logger.ts'
import { classifyError } from './classify.ts'
import { RpcUnavailableError, WrongChainError } from './errors.ts'

const requestTimeoutMs = 15_000
const chainIdTrustMs = 600_000
const maxReplyBytes = 32 * 1024 * 1024

export type RpcRequest = { method: string; params?: unknown }

/** One RPC URL. Its errors name it by position and host, never by the path, which may hold an API key. */
export type Endpoint = {
  verify(timeoutMs?: number): Promise<void>
  request(request: RpcRequest): Promise<unknown>
}

type Reply = { id?: unknown; result?: unknown; error?: { code: number; message: string; data?: unknown } }

export function createEndpoint(options: {
  url: string
  position: number
  chainId: number
  signal: AbortSignal | undefined
  onRequest(method: string): void
}): Endpoint {
  const url = new URL(options.url)
  const label = `rpcUrls[${options.position}] (${url.host}) of chain ${options.chainId}`
  const secrets = [url.password, ...url.pathname.split('/'), ...url.searchParams.values()]
  const headers: Record<string, string> = { 'content-type': 'application/json' }
  if (url.username || url.password) {
    // Unlike decodeURIComponent, this keeps a "%" that escapes nothing.
    const credentials = querystring.unescape(`${url.username}:${url.password}`)
    headers.authorization = `Basic ${Buffer.from(credentials).toString('base64')}`
    url.username = url.password = ''
  }
  let lastId = 0
  let trustedUntilMs = 0

  // Some providers repeat the API key in their complaint about it.
  const scrub = (text: string): string =>
    secrets.reduce((rest, secret) => (secret.length >= 12 ? rest.replaceAll(secret, '…') : rest), text)

  async function post(body: object, timeoutMs: number): Promise<{ status: number; text: string }> {
    const call = new AbortController()
    const cancel = (): void => call.abort(new Error('the request was cancelled'))
    const timer = setTimeout(() => call.abort(new Error(`no reply in ${timeoutMs} ms`)), timeoutMs)
    options.signal?.addEventListener('abort', cancel)
    try {
      options.signal?.throwIfAborted()
      const init = { method: 'POST', headers, body: JSON.stringify(body), signal: call.signal }
      const response = await fetch(url, { ...init, redirect: 'error' })
      return { status: response.status, text: await readText(response) }
    } catch (error) {
      throw new RpcUnavailableError(label, scrub(describeError((error as Error).cause ?? error)))
    } finally {
      clearTimeout(timer)
      options.signal?.removeEventListener('abort', cancel)
    }
  }

  async function send({ method, params = [] }: RpcRequest, timeoutMs = requestTimeoutMs): Promise<unknown> {
    const body = { jsonrpc: '2.0', id: ++lastId, method, params }
    options.onRequest(method)
    const { status, text } = await post(body, timeoutMs)
    const reply = parseReply(text)
    if ([401, 402, 403, 429].includes(status)) throw new RpcUnavailableError(label, `HTTP ${status}`)
    if (typeof reply?.error?.message === 'string') {
      // Some nodes send `data: null`, on which viem's `readContract` throws a TypeError.
      const error = {
        ...reply.error,
        message: scrub(reply.error.message),
        data: reply.error.data ?? undefined,
      }
      if (classifyError(error) === 'unavailable') throw new RpcUnavailableError(label, error.message)
      throw new RpcRequestError({ body: { method }, error, url: label })
    }
    if (reply?.result !== undefined && reply.id === body.id) return reply.result
    throw new RpcUnavailableError(label, `HTTP ${status} without a JSON-RPC reply to ${method}`)
  }

  async function verify(timeoutMs?: number): Promise<void> {
    const chainId = Number(await send({ method: 'eth_chainId' }, timeoutMs).catch(toUnavailable))
    if (chainId !== options.chainId) throw new WrongChainError(label, chainId)
    trustedUntilMs = performance.now() + chainIdTrustMs
  }

  function toUnavailable(error: unknown): never {
    throw error instanceof RpcUnavailableError ? error : new RpcUnavailableError(label, describeError(error))
  }

  return {
    verify,
    async request(request: RpcRequest): Promise<unknown> {
      if (performance.now() >= trustedUntilMs) await verify()
      try {
        return await send(request)
      } catch (error) {
        // What comes back after an outage may be another node.
        if (error instanceof RpcUnavailableError) trustedUntilMs = 0
        throw error
      }
    },
  }
}

async function readText(response: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let length = 0
  for await (const chunk of response.body ?? []) {
    length += chunk.length
    if (length > maxReplyBytes) throw new Error('the reply is larger than 32 MiB')
    chunks.push(chunk)
  }
  return Buffer.concat(chunks).toString()
}

function parseReply(text: string): Reply | undefined {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
