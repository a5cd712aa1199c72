import { InvalidInputError } from '@attestream/attestation-verifier'
import { isRecord } from '../../evm/rpc.ts'
import { BroadcastError } from '../chain/mempool.ts'
import { DatabaseTimeoutError, EngineError, NotSimulatedError } from '../engine/errors.ts'
import { type Exchange, type Methods, Params, RpcError, rpcCodes } from './params.ts'

type Failure = { code: number; message: string; data?: object }

/** A JSON-RPC reply with its HTTP status. */
export type Reply = { status: number; body: object }

/** Any other error goes out under 200. */
const statuses = new Map<number, number>([
  [rpcCodes.parse, 400],
  [rpcCodes.invalidRequest, 400],
  [rpcCodes.invalidParams, 400],
  [rpcCodes.notLoggedIn, 401],
  [rpcCodes.unknownMethod, 404],
  [rpcCodes.internal, 500],
])

/** Methods that a real node has. */
const notSimulated = new Set([
  ...[
    'block_result',
    'consensus_params',
    'genesis',
    'health',
    'tx',
    'unconfirmed_txs',
    'validators',
    'version',
  ].map((name) => `chain.${name}`),
  ...['authenticated_query', 'get_withdrawal_proof', 'migration_status', 'num_accounts', 'version'].map(
    (name) => `user.${name}`,
  ),
])

/** Answers one request, and never rejects. The node takes no batches, and no id of 0. */
export async function dispatch(methods: Methods, text: string, exchange: Exchange): Promise<Reply> {
  const request = parseRequest(text)
  if (!request) return refuse(-1, { code: rpcCodes.parse, message: 'invalid request' })
  const { jsonrpc, id = null, method, params } = request
  if (jsonrpc !== '2.0' || !id) {
    return refuse(id, { code: rpcCodes.invalidRequest, message: 'invalid json-rpc request object' })
  }
  const name = typeof method === 'string' ? method : ''
  const handler = Object.hasOwn(methods, name) ? methods[name] : undefined
  if (!handler) {
    const message = notSimulated.has(name) ? new NotSimulatedError(name).message : 'unknown method'
    return refuse(id, { code: rpcCodes.unknownMethod, message })
  }
  try {
    return { status: 200, body: { jsonrpc, id, result: await handler(new Params(params), exchange) } }
  } catch (error) {
    return refuse(id, toFailure(error))
  }
}

function parseRequest(text: string): Record<string, unknown> | undefined {
  try {
    const request: unknown = JSON.parse(text)
    // An id is echoed, so one that is nested without end would overflow the stack on its way out.
    return isRecord(request) && (request.id === null || typeof request.id !== 'object') ? request : undefined
  } catch {
    return undefined
  }
}

function refuse(id: unknown, error: Failure): Reply {
  return { status: statuses.get(error.code) ?? 200, body: { jsonrpc: '2.0', id, error } }
}

function toFailure(error: unknown): Failure {
  if (error instanceof RpcError) return { code: error.rpcCode, message: error.message }
  if (error instanceof DatabaseTimeoutError) return { code: rpcCodes.timeout, message: error.message }
  if (error instanceof EngineError) return { code: rpcCodes.engine, message: error.message }
  if (error instanceof InvalidInputError) return { code: rpcCodes.invalidParams, message: error.message }
  if (error instanceof BroadcastError) {
    const data = { code: error.txCode, hash: error.hash, message: error.message }
    return { code: rpcCodes.broadcastRejected, message: 'broadcast error', data }
  }
  return { code: rpcCodes.internal, message: `devnet fault: ${error}` }
}
