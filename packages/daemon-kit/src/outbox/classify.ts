import { type Hex, isHex } from 'viem'

/** What an error from an EVM node means for the sender. `deferred`: the pool has no place for it until others are mined. */
export type ErrorKind =
  | 'reverted'
  | 'nonce-used'
  | 'already-known'
  | 'underpriced'
  | 'insufficient-funds'
  | 'deferred'
  | 'invalid'
  | 'unavailable'
  | 'unknown'

// In order: a contract's reason may hold any words, so a revert is recognised first.
const wordings: [ErrorKind, RegExp][] = [
  ['reverted', /revert|VM (exception|execution error)|EVM error|out of gas|invalid opcode|invalid jump/i],
  [
    'already-known',
    /already ?(known|imported|exists|in (the )?(mem|tx)?pool)|\bknown transaction|existing txn? with same hash/i,
  ],
  ['nonce-used', /nonce.{0,20}(too low|already been used|is lower)|nonce_too_low|old ?nonce|nonce expired/i],
  ['insufficient-funds', /insufficient ?(funds|balance)|enough funds|upfront cost|exceeds.{0,20} balance/i],
  [
    'underpriced',
    /underpriced|(fee|price|gas).{0,60}(too ?low for|less than block base)|(fee|price|cap).{0,12}too ?low|could not replace|below.{0,20}(minimum|base fee)|ReplacementNotAllowed/i,
  ],
  [
    'deferred',
    /in-flight transaction limit|account limit exceeded|already reserved|spammer|tries to replace pending|gapped.nonce|nonce ?gap|nonce.{0,4}too (far|distant)|lower nonce exists/i,
  ],
  [
    'invalid',
    /intrinsic gas|block gas limit|gas limit too high|oversized|configured cap|exceeds allowance|invalid sender|type not supported/i,
  ],
  [
    'unavailable',
    /rate.?limit|too many requests|quota|capacity|api.?key|unauthori[sz]ed|timed? ?out|took too long|fetch failed|ECONN|socket|unavailable|try again|header not found|(unknown|invalid) block(?! range)|block.{0,24}not found|missing trie node|no state available|state.{0,80}(not available|pruned)|indexing|syncing|sync is still|pool not enabled|internal (server )?error|(pool|queue) is full|nonce too high/i,
  ],
]

/** Somnia says why it refused a transaction in one byte of `data`. */
const somniaStatuses = new Map<unknown, ErrorKind>([
  ['0x01', 'deferred'], // The sender has others in flight.
  ['0x02', 'insufficient-funds'], // The sender was never funded.
  ['0x03', 'insufficient-funds'],
  ['0x04', 'nonce-used'],
  ['0x05', 'deferred'], // The nonce is too far ahead, as with the next.
  ['0x06', 'deferred'],
  ['0x08', 'invalid'],
  ['0x09', 'invalid'],
  ['0x0b', 'unavailable'], // The pool is full.
  ['0x0c', 'underpriced'],
  ['0x0d', 'underpriced'],
  ['0x0e', 'deferred'], // The sender has too much value in flight.
])

type Link = { code?: unknown; status?: unknown; message?: unknown; details?: unknown; data?: unknown }

/** Classifies an error by its whole cause chain, innermost first, since wrappers add misleading words. */
export function classifyError(error: unknown): ErrorKind {
  for (const { code, status, message, details, data } of listCauses(error).reverse()) {
    if (code === 3) return 'reverted'
    if (code === 'RPC_UNAVAILABLE' || code === 'WRONG_CHAIN') return 'unavailable'
    const text = [details || message, data].filter((part) => typeof part === 'string').join(' ')
    const worded = wordings.find(([, wording]) => wording.test(text.slice(0, 1_000)))?.[0]
    const kind = code === -32000 && worded !== 'reverted' ? (somniaStatuses.get(data) ?? worded) : worded
    if (kind) return kind
    if (code === 429 || (typeof status === 'number' && status >= 400)) return 'unavailable'
  }
  return 'unknown'
}

/** The bytes that a call reverted with, wherever in the cause chain the provider put them. */
export function getRevertData(error: unknown): Hex | undefined {
  return listCauses(error)
    .map(({ data }) => data)
    .findLast((data): data is Hex => isHex(data) && !somniaStatuses.has(data))
}

function listCauses(error: unknown): Link[] {
  const links = new Set<object>()
  const add = (link: unknown): void => {
    if (typeof link === 'object' && link !== null && links.size < 32) links.add(link)
  }
  add(typeof error === 'string' ? { message: error } : error)
  for (const link of links) {
    for (const key of ['cause', 'error', 'info', 'data', 'originalError']) add(Reflect.get(link, key))
  }
  return [...links]
}
