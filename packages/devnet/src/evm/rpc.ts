import { AttestreamError } from '@attestream/attestation-verifier'

/** Ends a subscription. */
export type Unsubscribe = () => Promise<void>

/** What answers a chain's JSON-RPC calls, whichever transport they came by. */
export type RpcBackend = {
  request(method: string, params: unknown[]): Promise<unknown>
  subscribe(params: unknown[], push: (result: unknown) => void): Promise<Unsubscribe>
  close(): Promise<void>
}

export const rpcCodes = {
  parseError: -32700,
  invalidRequest: -32600,
  methodNotFound: -32601,
  invalidParams: -32602,
  internal: -32603,
  limitExceeded: -32005,
  reverted: 3,
} as const

/** A refusal that reaches the client under its own JSON-RPC code. */
export class RpcRefusalError extends AttestreamError {
  override readonly name = 'RpcRefusalError'
  readonly rpcCode: number

  constructor(rpcCode: number, message: string) {
    super('RPC_REFUSAL', message)
    this.rpcCode = rpcCode
  }
}

type RpcFailure = { code: number; message: string; data?: unknown }
type RpcReply = { jsonrpc: '2.0'; id: unknown } & ({ result: unknown } | { error: RpcFailure })

const maxBatchCalls = 1000

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** Gives an error the shape that geth sends, where a revert is code 3 with its bytes in `data`. */
export function toRpcFailure(error: unknown): RpcFailure {
  if (error instanceof RpcRefusalError) return { code: error.rpcCode, message: error.message }
  if (!isRecord(error)) return { code: rpcCodes.internal, message: String(error) }
  const message = String(error.message)
  const data = isRecord(error.data) ? error.data.data : error.data
  if (typeof data === 'string' && (data !== '0x' || /revert/i.test(message)))
    return { code: rpcCodes.reverted, message: `execution reverted: ${message}`, data }
  return { code: typeof error.code === 'number' ? error.code : rpcCodes.internal, message }
}

export function refusal(code: number, message: string): RpcReply {
  return { jsonrpc: '2.0', id: null, error: { code, message } }
}

/** Answers one JSON-RPC message, a call or a batch, and never rejects. */
export async function answerMessage(
  text: string,
  request: RpcBackend['request'],
): Promise<RpcReply | RpcReply[]> {
  let message: unknown
  try {
    message = JSON.parse(text)
  } catch {
    return refusal(rpcCodes.parseError, 'The request is not JSON.')
  }
  if (!Array.isArray(message)) return answerCall(message, request)
  if (message.length === 0 || message.length > maxBatchCalls)
    return refusal(rpcCodes.invalidRequest, `A batch holds 1 to ${maxBatchCalls} calls.`)
  const replies: RpcReply[] = []
  // In order, so that a batch of transactions keeps its nonces in sequence.
  for (const call of message) replies.push(await answerCall(call, request))
  return replies
}

async function answerCall(call: unknown, request: RpcBackend['request']): Promise<RpcReply> {
  if (!isRecord(call) || typeof call.method !== 'string')
    return refusal(rpcCodes.invalidRequest, 'A call is an object with a "method".')
  const id = call.id ?? null
  if (id !== null && typeof id !== 'string' && typeof id !== 'number')
    return refusal(rpcCodes.invalidRequest, 'An "id" is a string, a number or null.')
  try {
    const params = call.params ?? []
    if (!Array.isArray(params)) throw new RpcRefusalError(rpcCodes.invalidParams, '"params" must be a list.')
    return { jsonrpc: '2.0', id, result: (await request(call.method, params)) ?? null }
  } catch (error) {
    return { jsonrpc: '2.0', id, error: toRpcFailure(error) }
  }
}
