import { actionIds } from '@attestream/attestation-verifier'
import { concat, toHex } from '@attestream/attestation-verifier/codec'
import { type Signer, sha256 } from '../chain/signatures.ts'
import { type Actions, type Context, type Row, view, write } from '../engine/action.ts'
import { fail, failUnique, notNull } from '../engine/errors.ts'
import { divideRounded, ONE } from '../engine/numeric.ts'
import { compare, lower, min, page } from '../engine/sql.ts'
import { chargeFee } from '../ledger/ledger.ts'
import { locator } from '../streams/store.ts'
import { type Attestation, answerQuery } from './attest.ts'

const FEE = 40n * ONE
const MAX_LISTED = 5000n

const request = {
  ...locator,
  action_name: 'text',
  args_bytes: 'bytea',
  encrypt_sig: 'bool',
  max_fee: 'numeric(78,0)',
} as const

const filters = {
  requester: 'bytea',
  request_tx_id: 'text',
  attestation_hash: 'bytea',
  result_canonical: 'bytea',
} as const

/** Signs what earlier blocks requested. */
export function signAttestations(context: Context, signer: Signer): void {
  for (const attestation of context.unsignedAttestations.splice(0)) {
    attestation.signed = { height: context.height, signature: signer.sign(sha256(attestation.canonical)) }
  }
}

function requestAttestation(args: Row<typeof request>, context: Context): void {
  if (args.encrypt_sig) fail('Encryption not implemented')
  const [action, actionId] =
    Object.entries(actionIds).find(([name]) => name === args.action_name) ??
    fail(`Action not allowed for attestation: ${args.action_name}`)
  if (args.max_fee !== null && args.max_fee > 0n && args.max_fee < FEE) {
    fail(`Attestation fee (40 TRUF) exceeds caller max_fee limit: ${divideRounded(args.max_fee, ONE)} TRUF`)
  }
  chargeFee(context, {
    method: 'requestAttestation',
    amount: FEE,
    shortfall: 'Insufficient balance for attestation. Required: 40 TRUF',
  })
  const { data_provider: provider, stream_id: stream } = args
  if (!provider || !/^0x[0-9a-f]{40}$/i.test(provider))
    fail('data_provider must be 0x-prefixed 40 hex characters')
  if (!stream || [...stream].length !== 32) fail('stream_id must be 32 characters')

  const answer = answerQuery(context, action, {
    provider: Buffer.from(provider.slice(2), 'hex'),
    stream: Buffer.from(stream),
    actionId,
    args: args.args_bytes ?? new Uint8Array(),
  })
  notNull(args.encrypt_sig, 'attestations', 'encrypt_sig')
  store(context, {
    ...answer,
    txId: context.txId,
    requester: context.caller,
    provider,
    stream,
    height: context.height,
  })
}

function store({ attestations, unsignedAttestations, journal }: Context, attestation: Attestation): void {
  if (attestations.has(attestation.txId)) failUnique('attestations_pkey')
  // Everything requested in this block is still unsigned, and nothing else is.
  for (const other of unsignedAttestations) {
    if (other.requester === attestation.requester && isEqual(other.hash, attestation.hash))
      failUnique('uq_att_composite')
  }
  journal.set(attestations, attestation.txId, attestation)
  journal.push(unsignedAttestations, attestation)
}

function isEqual(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(left, right) === 0
}

/** Only the first filter that is set applies, and only the last two honour an ascending order. */
function search(context: Context, args: Row<typeof filters>): { found: Attestation[]; isOrderable: boolean } {
  const { request_tx_id: txId, attestation_hash: hash, result_canonical: canonical } = args
  if (txId !== null) return { found: [context.attestations.get(txId) ?? []].flat(), isOrderable: false }
  const all = [...context.attestations.values()]
  if (hash) return { found: all.filter((row) => isEqual(row.hash, hash)), isOrderable: false }
  if (canonical) return { found: all.filter((row) => isEqual(row.canonical, canonical)), isOrderable: false }
  const requester = args.requester && toHex(args.requester)
  return { found: all.filter((row) => !requester || row.requester === requester), isOrderable: true }
}

/** The actions that request, fetch and list attestations. */
export const attestationActions: Actions = {
  request_attestation: write({
    parameters: request,
    returns: { request_tx_id: 'text', attestation_hash: 'bytea' },
    run: requestAttestation,
  }),

  get_signed_attestation: view({
    parameters: { request_tx_id: 'text' },
    returns: { payload: 'bytea' },
    run({ request_tx_id: txId }, context) {
      const { canonical, signed } =
        context.attestations.get(txId ?? '') ?? fail(`Attestation not found: ${txId}`)
      if (!signed) fail(`Attestation not yet signed: ${txId}`)
      return [{ payload: concat([canonical, signed.signature]) }]
    },
  }),

  list_attestations: view({
    parameters: { ...filters, limit: 'int8', offset: 'int8', order_by: 'text' },
    returns: {
      request_tx_id: 'text',
      attestation_hash: 'bytea',
      requester: 'bytea',
      ...locator,
      created_height: 'int8',
      signed_height: 'int8',
      encrypt_sig: 'bool',
    },
    run(args, context) {
      const { found, isOrderable } = search(context, args)
      const direction =
        isOrderable && /^created_height( asc)?$/.test(lower(args.order_by)?.trim() ?? '') ? 1 : -1
      found.sort(
        (left, right) => direction * compare(left.height, right.height) || compare(left.txId, right.txId),
      )
      // The cap misses a null limit, since in an action `true OR null` is null.
      const limit = args.limit === null ? null : min(args.limit, MAX_LISTED)
      return page(found, limit, args.offset).map((row) => ({
        request_tx_id: row.txId,
        attestation_hash: row.hash,
        requester: Buffer.from(row.requester.slice(2), 'hex'),
        data_provider: row.provider,
        stream_id: row.stream,
        created_height: row.height,
        signed_height: row.signed?.height ?? null,
        encrypt_sig: false,
      }))
    },
  }),
}
