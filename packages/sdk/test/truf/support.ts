import { readFileSync } from 'node:fs'
import { ByteReader, decodeText, decodeValue } from '@attestream/attestation-verifier/codec'
import { type ClientConfig, createClient } from '@attestream/sdk/truf'
import { HDNodeWallet } from 'ethers'

// biome-ignore lint/suspicious/noExplicitAny: JSON from the wire, which each test reads in its own way
export type Json = any

export function readRecording(name: string): Json[] {
  const url = new URL(`../../../../tests/fixtures/recordings/${name}.jsonl`, import.meta.url)
  return readFileSync(url, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
}

const root = HDNodeWallet.fromPhrase(`${'test '.repeat(11)}junk`, undefined, "m/44'/60'/0'/0")
export const wallets = Array.from({ length: 40 }, (_, index) => root.deriveChild(index))
export const wallet = wallets[1]!
export const stream = { dataProvider: wallet.address, streamId: 'st14a4a6d618b828b2431ac5d44c4e5d' }
export const endpoint = 'http://127.0.0.1:1'

/** Answers a JSON-RPC request with `{result}`, `{error}` or a whole `Response`. */
export type Handler = (method: string, params: Json, init: RequestInit) => Json

export function fetchFrom(handler: Handler) {
  return async (_: string, init: RequestInit) => {
    const { id, method, params } = JSON.parse(init.body as string)
    const reply = await handler(method, params, init)
    return reply instanceof Response ? reply : Response.json({ jsonrpc: '2.0', ...reply, id })
  }
}

export function clientOf(handler: Handler, config: Partial<ClientConfig> = {}) {
  const network = { endpoint, chainId: 'tn-recording' }
  const retry = { initialDelayMs: 1 }
  return createClient({ privateKey: wallet.privateKey, network, retry, fetch: fetchFrom(handler), ...config })
}

/** A payload's action, its calls as typed values, and the first call's plain arguments. */
export function decodePayload(payload: string, kind: 'call' | 'execute' = 'call') {
  const reader = new ByteReader(Buffer.from(payload, 'base64').subarray(2))
  const [namespace, action] = [0, 1].map(() => decodeText(reader.lengthPrefixed('name'))) as [string, string]
  const readCall = () =>
    Array.from({ length: reader.uintLE(2, 'count') }, () => decodeValue(reader.lengthPrefixed('arg')))
  const calls = Array.from({ length: kind === 'execute' ? reader.uintLE(2, 'calls') : 1 }, readCall)
  return { namespace, action, calls, args: calls[0]!.map(({ value = null }): Json => value) }
}

export function tableOf(columns: string[], values: unknown[][], logs = '') {
  const column_types = columns.map((name) => ({ name: name === 'value' ? 'numeric' : 'text' }))
  return { result: { query_result: { column_names: columns, column_types, values }, logs, error: null } }
}

export const chainInfo = { result: { chain_id: 'tn-recording', block_height: 7, gas: false } }
export const never = () => new Promise(() => {})
export const failureOf = (promise: Promise<unknown>): Promise<Json> =>
  promise.then(
    () => Promise.reject(new Error('It did not fail')),
    (error) => error,
  )
