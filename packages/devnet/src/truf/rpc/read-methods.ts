import { AttestreamError } from '@attestream/attestation-verifier'
import type { Chain } from '../chain/chain.ts'
import { decodePayload, type Payload } from '../chain/payload.ts'
import { PERSONAL_SIGN } from '../chain/signatures.ts'
import { formatNotices } from '../chain/transaction.ts'
import { NotSimulatedError } from '../engine/errors.ts'
import { invoke } from '../engine/invoke.ts'
import { toQueryResult } from '../engine/values.ts'
import { queryActions } from './action-list.ts'
import { Challenges } from './challenges.ts'
import type { Gateway } from './gateway.ts'
import { invalidParams, type Methods, type Params, RpcError, rpcCodes } from './params.ts'

function readPayload(call: Params): Payload {
  const bytes = call.object('body').base64('payload')
  try {
    return decodePayload(bytes, 'call')
  } catch (error) {
    throw error instanceof AttestreamError
      ? invalidParams(`failed to convert action call: ${error.message}`)
      : error
  }
}

/** An open node believes whatever sender a call names. */
function readCaller(call: Params): string {
  const [sender, authType] = [call.hex('sender'), call.text('auth_type')]
  if (sender.length === 0 || authType === '') return ''
  if (authType !== PERSONAL_SIGN) throw new NotSimulatedError(`auth type "${authType}"`)
  if (sender.length === 20) return `0x${sender.toString('hex')}`
  throw new RpcError(
    rpcCodes.invalidIdentity,
    `failed to get caller: invalid eth address with ${sender.length} bytes`,
  )
}

/** The methods that read the database, behind whichever proof of identity the node asks for. */
export function readMethods(
  chain: Chain,
  guard: { isPrivate: boolean; gateway: Gateway | undefined },
): Methods {
  const challenges = new Challenges(() => chain.nowMs())
  return {
    'user.challenge': () => ({ challenge: challenges.issue() }),

    'user.call'(params, exchange) {
      const payload = readPayload(params)
      if (guard.isPrivate) challenges.authenticate(params, payload)
      const context = chain.context(readCaller(params))
      if (context.caller) guard.gateway?.requireSession(exchange, context.caller)
      const { columns, rows, error } = invoke(context, payload, payload.calls[0] ?? [])
      return { query_result: toQueryResult(columns, rows), logs: formatNotices(context.notices), error }
    },

    'user.query'(params) {
      if (!guard.isPrivate) return queryActions(chain.state, params)
      throw new RpcError(
        rpcCodes.noQueries,
        'query is prohibited when authenticated calls are enforced (private mode)',
      )
    },
  }
}
