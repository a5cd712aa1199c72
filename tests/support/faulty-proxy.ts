import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { createRandom } from './random.ts'

/** The share of requests that meets each fault. */
export const defaultRates = {
  /** The connection is cut before the node sees the request. */
  dropRequest: 0.02,
  /** The node acts on the request, and the connection is cut in place of its reply. */
  dropReply: 0.03,
  delay: 0.05,
  /** The node gets the request twice, and the client the second reply. */
  duplicateRequest: 0.03,
  /** The client gets the previous request's reply once more. */
  duplicateReply: 0.01,
  rateLimit: 0.03,
}

type Fault = keyof typeof defaultRates

export type RpcCall = { id: unknown; method: string; params: unknown[] }
export type RpcReply = { result?: unknown; error?: { code: number; message: string; data?: unknown } }

/** Answers a call in the node's place, or returns nothing to let it through. `'drop'` cuts the connection. */
export type Intercept = (
  call: RpcCall,
  forward: () => Promise<RpcReply>,
) => RpcReply | 'drop' | undefined | Promise<RpcReply | 'drop' | undefined>

type Options = {
  /** A JSON-RPC server on loopback, EVM or TN. The request's path is kept. */
  target: string
  seed?: number | string
  /** None by default; pass `defaultRates` for all. */
  rates?: Partial<typeof defaultRates>
  maxDelayMs?: number
  maxLogRange?: number
}

/** Stands between a client and a JSON-RPC server and misbehaves, at random or as `intercept` says. */
export async function startFaultyProxy({
  target,
  seed = 1,
  rates = {},
  maxDelayMs = 300,
  maxLogRange,
}: Options) {
  const random = createRandom(seed)
  let previousReply = ''

  function drawFault() {
    let draw = random()
    for (const [fault, rate] of Object.entries(proxy.rates)) {
      draw -= rate
      if (draw < 0) return fault as Fault
    }
    return undefined
  }

  function limitLogs({ method, params }: RpcCall): RpcReply | undefined {
    if (method !== 'eth_getLogs' || maxLogRange === undefined) return undefined
    const { fromBlock, toBlock } = params[0] as { fromBlock: string; toBlock: string }
    if (Number(toBlock) - Number(fromBlock) < maxLogRange) return undefined
    proxy.faults.logRange = (proxy.faults.logRange ?? 0) + 1
    return { error: { code: -32005, message: `block range exceeds ${maxLogRange}` } }
  }

  async function answer(path: string, body: string): Promise<{ status: number; body: string } | 'drop'> {
    const call: RpcCall = JSON.parse(body)
    proxy.calls[call.method] = (proxy.calls[call.method] ?? 0) + 1
    const forward = async () => {
      const headers = { 'content-type': 'application/json' }
      const response = await fetch(new URL(path, target), { method: 'POST', headers, body })
      return { status: response.status, body: await response.text() }
    }
    const scripted =
      limitLogs(call) ?? (await proxy.intercept?.(call, async () => JSON.parse((await forward()).body)))
    if (scripted === 'drop') return scripted
    if (scripted) return { status: 200, body: JSON.stringify({ jsonrpc: '2.0', id: call.id, ...scripted }) }

    const fault = drawFault()
    if (fault) proxy.faults[fault] = (proxy.faults[fault] ?? 0) + 1
    if (fault === 'dropRequest') return 'drop'
    if (fault === 'rateLimit') return { status: 429, body: 'Too Many Requests' }
    if (fault === 'duplicateRequest') await forward()
    const reply = await forward()
    if (fault === 'delay') await sleep(random() * maxDelayMs)
    if (fault === 'duplicateReply') return { status: 200, body: previousReply }
    previousReply = reply.body
    return fault === 'dropReply' ? 'drop' : reply
  }

  const server = createServer(async (request, response) => {
    const reply = await text(request)
      .then((body) => answer(request.url ?? '/', body))
      .catch(() => 'drop' as const)
    if (reply === 'drop') response.destroy()
    else response.writeHead(reply.status, { 'content-type': 'application/json' }).end(reply.body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const proxy = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    rates,
    intercept: undefined as Intercept | undefined,
    /** How many requests came, by method. */
    calls: {} as Record<string, number>,
    /** How often each fault struck. */
    faults: {} as Partial<Record<Fault | 'logRange', number>>,
    async close() {
      server.close().closeAllConnections()
    },
  }
  return proxy
}

export type FaultyProxy = Awaited<ReturnType<typeof startFaultyProxy>>
