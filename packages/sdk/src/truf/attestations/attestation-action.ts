import { AttestreamError, encodeQueryArgs, type Query } from '@attestream/attestation-verifier'
import { decodeArgs, toBytes } from '@attestream/attestation-verifier/codec'
import { bytesArg, intArg, pageArgs, streamArgs, textArg } from '../args.ts'
import { type AddressLike, toAddress, toTxHash } from '../identifiers.ts'
import { bool, bytes, fields, integer, nullable, text } from '../node/cells.ts'
import type { Connection, ReadOptions, TxReceipt } from '../node/connection.ts'
import { AttestationNotFoundError, AttestationPendingError, TransactionFailedError } from '../node/errors.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { lookUpTransaction, pollNode } from '../node/receipts.ts'
import { type PageOptions, paginate } from '../paging.ts'
import { type RequestAttestationInput, toRequestArgs } from './request.ts'

/** Names an attestation by the hash of the transaction that requested it. */
export type AttestationRequestId = { requestTxId: string }

/** A payload with its signature. It proves nothing until `verifyAttestation` has checked it. */
export type SignedAttestation = { payload: Uint8Array }

/** A request as the node lists it. `signedHeight` is null until it is signed. */
export type AttestationMetadata = {
  requestTxId: string
  attestationHash: Uint8Array
  requester: Uint8Array
  dataProvider: string
  streamId: string
  createdHeight: number
  signedHeight: number | null
  encryptSig: boolean
}

/** The node applies only the first filter that is given, in this order. `limit` is at most 5,000, the default. */
export type ListAttestationsInput = {
  requestTxId?: string
  attestationHash?: Uint8Array
  resultCanonical?: Uint8Array
  requester?: Uint8Array | AddressLike
  limit?: number
  offset?: number
  orderBy?: 'created_height asc' | 'created_height desc'
}

/** The node would charge for a query and sign an empty result. */
export class UnanswerableQueryError extends AttestreamError {
  override readonly name = 'UnanswerableQueryError'

  constructor(reason: string) {
    super('UNANSWERABLE_QUERY', `The fee would buy an empty result: ${reason}.`)
  }
}

const maxLimit = 5000
const readPayload = fields<SignedAttestation>({ payload: bytes })
const readHealth = fields({ blockTime: integer })
const readMetadata = fields<AttestationMetadata>({
  requestTxId: text,
  attestationHash: bytes,
  requester: bytes,
  dataProvider: text,
  streamId: text,
  createdHeight: integer,
  signedHeight: nullable(integer),
  encryptSig: bool,
})

/** Requests and fetches the leader's signature over a query's result. */
export class AttestationAction {
  readonly #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** Pays 40 TRUF for an attestation. The node charges even if the query has no answer: see `checkAnswerable`. */
  async requestAttestation(
    input: RequestAttestationInput,
    options?: WriteOptions,
  ): Promise<AttestationRequestId & TxReceipt> {
    const receipt = await this.#connection.execute('request_attestation', toRequestArgs(input), options)
    return { ...receipt, requestTxId: receipt.txHash }
  }

  /** Tries a query for free, and throws if its stream is missing or private, it has no record, or its time is yet to come. */
  async checkAnswerable(query: Query, options: ReadOptions = {}): Promise<void> {
    const connection = this.#connection
    let read: Parameters<Connection['call']> = [query.action, decodeArgs(encodeQueryArgs(query)), options]
    // Yes-or-no actions cannot be called as views, so the record that they would judge is read instead.
    if ('timestamp' in query) {
      const { blockTime } = readHealth(await connection.session.request('user.health', {}, options.signal))
      if (Number(query.timestamp) * 1000 > Math.max(blockTime, Date.now())) {
        throw new UnanswerableQueryError(`time ${query.timestamp} is yet to come. Ask after it`)
      }
      const time = intArg(query.timestamp, 'timestamp')
      const stream = streamArgs({ dataProvider: query.provider, streamId: query.stream })
      read = ['get_record', [...stream, time, time, intArg(query.frozenAt, 'frozenAt')], options]
    }
    if ((await connection.call(...read)).rows.length === 0) {
      throw new UnanswerableQueryError('no record answers this query. Check its stream and times')
    }
  }

  /** The payload, if it is signed by now. */
  async getSignedAttestation(
    { requestTxId }: AttestationRequestId,
    options?: ReadOptions,
  ): Promise<SignedAttestation> {
    return this.#connection.row(
      'get_signed_attestation',
      [textArg(toTxHash(requestTxId))],
      readPayload,
      options,
    )
  }

  /** Waits, 120 s by default, for the request to be mined and signed. It throws if the request failed. */
  async waitForAttestation(
    request: AttestationRequestId,
    { timeoutMs = 120_000, signal }: ReadOptions & { timeoutMs?: number } = {},
  ): Promise<SignedAttestation> {
    const txHash = toTxHash(request.requestTxId)
    return pollNode(`attestation ${txHash}`, timeoutMs, signal, async (signal) => {
      try {
        return await this.getSignedAttestation(request, { signal })
      } catch (error) {
        if (error instanceof AttestationPendingError) return undefined
        if (!(error instanceof AttestationNotFoundError)) throw error
      }
      const state = await lookUpTransaction(this.#connection.session, txHash, signal)
      if (state.status === 'failed') throw new TransactionFailedError(txHash, state.log)
      return undefined
    })
  }

  /** One page of requests, newest first by default. */
  async listAttestations(
    input: ListAttestationsInput = {},
    options?: ReadOptions,
  ): Promise<AttestationMetadata[]> {
    const { requester, requestTxId, limit = maxLimit, offset = 0 } = input
    const isBytes = requester === undefined || requester instanceof Uint8Array
    const args = [
      bytesArg(isBytes ? requester : toBytes(toAddress(requester, 'requester'), 'requester')),
      textArg(requestTxId === undefined ? null : toTxHash(requestTxId)),
      bytesArg(input.attestationHash),
      bytesArg(input.resultCanonical),
      ...pageArgs(limit, offset, maxLimit),
      textArg(input.orderBy),
    ]
    return this.#connection.rows('list_attestations', args, readMetadata, options)
  }

  /** Every request that matches. */
  iterateAttestations(
    input: Omit<ListAttestationsInput, 'limit' | 'offset'> = {},
    options: PageOptions = {},
  ): AsyncIterable<AttestationMetadata> {
    return paginate({
      pageSize: options.pageSize ?? maxLimit,
      fetchPage: (limit, offset) => this.listAttestations({ ...input, limit, offset }, options),
      keyOf: (row) => row.requestTxId,
    })
  }
}
