import { AttestreamError } from '@attestream/attestation-verifier'
import {
  type Address,
  type BaseError,
  type Client,
  formatLog,
  type Hex,
  type Log,
  numberToHex,
  type RpcLog,
} from 'viem'
import { withDeadline } from '../async/index.ts'
import { StreamsRpcError } from './errors.ts'
import { isHexBytes } from './input.ts'

/** Ends a call early. */
export type Abortable = { signal?: AbortSignal | undefined }

export type Topics = readonly (Hex | readonly Hex[] | null)[]
export type MinedLog = Log<bigint, number, false>
export type Header = { number: bigint; hash: Hex }

/** Somnia refuses a wider range of logs. */
export const logRangeBlocks = 1000n

// A backstop: viem's transports have shorter timeouts of their own, but a custom one may have none.
const requestTimeoutMs = 120_000

/** Makes one JSON-RPC request, and turns any failure into a typed error. */
export async function request<Result>(
  client: Client,
  method: string,
  params: unknown[],
  { signal, translate }: Abortable & { translate?: (error: unknown) => Error | undefined },
): Promise<Result> {
  try {
    const send = client.request as (call: { method: string; params: unknown[] }) => Promise<Result>
    return await withDeadline(() => send({ method, params }), {
      what: method,
      timeoutMs: requestTimeoutMs,
      signal,
    })
  } catch (error) {
    throw translate?.(error) ?? toRpcError(method, error)
  }
}

export function toRpcError(what: string, error: unknown): AttestreamError {
  if (error instanceof AttestreamError) return error
  // viem's full message repeats the URL and the whole request.
  const { details, shortMessage, message } = Object(error) as Partial<BaseError>
  return new StreamsRpcError(what, String(details || shortMessage || message || error))
}

/** Whether asking for less might succeed. Nodes have no common code for this. */
export function isTooLarge(error: unknown): boolean {
  if (!(error instanceof StreamsRpcError)) return false
  // Alchemy's refusal of a range speaks of "requests" too.
  if (/block range|response size/i.test(error.detail)) return true
  if (/rate.?limit|requests|quota|capacity/i.test(error.detail)) return false
  return /gas|range|too (large|big|many)|more than|exceed|limited to|smaller than|blocks/i.test(error.detail)
}

/** Whether the node has discarded the state of the block that was asked about. */
export function isStateGone(error: unknown): boolean {
  const gone = /missing trie node|pruned|archive|historical state|state.*(not available|unavailable)/i
  return error instanceof StreamsRpcError && gone.test(error.detail)
}

export async function getQuantity(client: Client, method: string, options: Abortable): Promise<bigint> {
  const quantity = await request<unknown>(client, method, [], options)
  if (typeof quantity === 'string' && /^0x[\da-f]{1,16}$/i.test(quantity)) return BigInt(quantity)
  throw new StreamsRpcError(method, 'the answer is not a number.')
}

export async function getHeader(
  client: Client,
  block: bigint | 'latest',
  options: Abortable,
): Promise<Header> {
  const method = 'eth_getBlockByNumber'
  const tag = block === 'latest' ? block : numberToHex(block)
  const header = await request<{ number: Hex; hash: Hex } | null>(client, method, [tag, false], options)
  if (!header || !isHexBytes(header.hash))
    throw new StreamsRpcError(method, `the node has no block ${block}.`)
  return { number: BigInt(header.number), hash: header.hash }
}

export type LogFilter = { address: Address | readonly Address[]; topics?: Topics | undefined }

/** Returns the logs of up to `logRangeBlocks` blocks in chain order, in halves if the node finds that too much. */
export async function getLogs(
  client: Client,
  filter: LogFilter,
  [from, to]: readonly [bigint, bigint],
  options: Abortable,
): Promise<MinedLog[]> {
  try {
    const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) }
    const logs = await request<RpcLog[]>(client, 'eth_getLogs', [{ ...filter, ...range }], options)
    if (!Array.isArray(logs)) throw new StreamsRpcError('eth_getLogs', 'the answer is not a list.')
    return logs
      .map((log) => formatLog(log) as MinedLog)
      .sort((a, b) => Number(a.blockNumber - b.blockNumber) || a.logIndex - b.logIndex)
  } catch (error) {
    if (from === to || !isTooLarge(error)) throw error
    const middle = (from + to) / 2n
    const earlier = await getLogs(client, filter, [from, middle], options)
    return earlier.concat(await getLogs(client, filter, [middle + 1n, to], options))
  }
}
