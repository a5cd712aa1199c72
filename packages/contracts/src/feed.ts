import {
  encodeQuery,
  getQueryId,
  type Hex,
  InvalidInputError,
  type Query,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'

/** The id of the feed that takes answers to `query`. A last-record feed takes any `before`. */
export function getFeedId(query: Query): Hex {
  return getQueryId(withoutBefore(query))
}

/** The arguments of `registerFeed` for `query`. A feed keeps every round unless `keepsHistory` is false. */
export function getRegisterFeedArgs(
  query: Query,
  { keepsHistory = true }: { keepsHistory?: boolean | undefined } = {},
): readonly [query: Hex, keepsHistory: boolean] {
  if (query.action === 'get_last_record' && typeof query.before === 'bigint') {
    throw new InvalidInputError(
      'A last-record feed follows the newest record, so it cannot pin `before`. Leave it out.',
    )
  }
  return [toHex(encodeQuery(withoutBefore(query))), keepsHistory]
}

function withoutBefore(query: Query): Query {
  return query.action === 'get_last_record' ? { ...query, before: null } : query
}
