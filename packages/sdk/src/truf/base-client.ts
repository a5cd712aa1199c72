import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Value } from '@attestream/attestation-verifier/codec'
import { boolArg, intArg, pageArgs, streamArgs, textArg } from './args.ts'
import {
  AttestationAction,
  type AttestationRequestId,
  type SignedAttestation,
} from './attestations/attestation-action.ts'
import type { RequestAttestationInput } from './attestations/request.ts'
import { BridgeAction } from './bridge/bridge-action.ts'
import {
  type AddressLike,
  EthereumAddress,
  type ResolvedLocator,
  StreamId,
  type StreamIdLike,
  type StreamLocator,
  toAddress,
  toName,
  toStreamId,
  toTxHash,
} from './identifiers.ts'
import { OrderbookAction } from './markets/orderbook-action.ts'
import { broadcast, checkStoredTransaction, fetchNonce } from './node/broadcast.ts'
import { fields, integer, text } from './node/cells.ts'
import type { ActionPath, CallResult, ReadOptions, TxReceipt } from './node/connection.ts'
import type { WriteOptions } from './node/nonce-queue.ts'
import {
  lookUpTransaction,
  pollNode,
  type TransactionReceipt,
  type TransactionStatus,
  waitForReceipt,
} from './node/receipts.ts'
import type { SignedTransaction } from './node/wire.ts'
import { type PageOptions, paginate } from './paging.ts'
import type { CacheAwareResponse } from './streams/cache.ts'
import {
  ComposedAction,
  type GetTaxonomiesForStreamsParams,
  type ListTaxonomiesByHeightParams,
  locatorShape,
  type TaxonomyQueryResult,
} from './streams/composed-action.ts'
import type { StreamRecord } from './streams/pages.ts'
import { PrimitiveAction } from './streams/primitive-action.ts'
import type { GetLastRecordOptions } from './streams/stream-reader.ts'
import { StreamType } from './streams/stream-settings.ts'
import { TransactionAction } from './transaction-action.ts'

/** A stream as a list shows it. `createdAt` is a block height. */
export type TNStream = ResolvedLocator & { streamType: string; createdAt: number }

/** Which streams to list: one provider's or all, created above `blockHeight`. `limit` is at most 5,000, the default. */
export type ListStreamsInput = {
  dataProvider?: AddressLike | undefined
  blockHeight?: number
  orderBy?: `${'created_at' | 'stream_id' | 'stream_type'} ${'ASC' | 'DESC'}`
  limit?: number
  offset?: number
}

/** A deployment in the mempool, and the locator that its stream will have. */
export type DeploymentResult = TxReceipt & { streamLocator: ResolvedLocator }

type Namespace = { namespace?: string }

const maxStreams = 5000
const readHead = fields({ blockHeight: integer })
const readStream = fields<TNStream>({ ...locatorShape, streamType: text, createdAt: integer })

function toPath(action: string, { namespace = 'main' }: Namespace): ActionPath {
  return [toName(namespace, 'The namespace'), toName(action, 'The action')]
}

/** What every client offers, however it was made. */
export class BaseClient extends BridgeAction {
  /** Reads, settings, inserts and the bridge. */
  loadAction(): PrimitiveAction {
    return new PrimitiveAction(this.connection)
  }

  /** The same as `loadAction`. */
  loadPrimitiveAction(): PrimitiveAction {
    return this.loadAction()
  }

  /** Reads, settings and taxonomies. */
  loadComposedAction(): ComposedAction {
    return new ComposedAction(this.connection)
  }

  /** Requesting, awaiting and listing attestations. */
  loadAttestationAction(): AttestationAction {
    return new AttestationAction(this.connection)
  }

  /** The ledger of fees. */
  loadTransactionAction(): TransactionAction {
    return new TransactionAction(this.connection)
  }

  /** Prediction markets. */
  loadOrderbookAction(): OrderbookAction {
    return new OrderbookAction(this.connection)
  }

  /** The locator of one of the signer's own streams. */
  ownStreamLocator(streamId: StreamIdLike): ResolvedLocator {
    const { address } = this.connection.session.requireWallet()
    return { dataProvider: new EthereumAddress(address), streamId: StreamId.fromString(toStreamId(streamId)) }
  }

  /** Creates a stream that the signer owns, for 100 TRUF. Unless `allowZeros`, it will drop zeros. */
  async deployStream(
    streamId: StreamIdLike,
    type: StreamType,
    options: WriteOptions & { allowZeros?: boolean | undefined } = {},
  ): Promise<DeploymentResult> {
    if (!Object.values(StreamType).includes(type))
      throw new InvalidInputError('A stream is "primitive" or "composed".')
    const streamLocator = this.ownStreamLocator(streamId)
    const args = [
      textArg(toStreamId(streamId)),
      textArg(type),
      ...(options.allowZeros ? [boolArg(true)] : []),
    ]
    return { ...(await this.connection.execute('create_stream', args, options)), streamLocator }
  }

  /** Deletes a stream and its records for good. */
  async destroyStream(stream: StreamLocator, options?: WriteOptions): Promise<TxReceipt> {
    return this.connection.execute('delete_stream', streamArgs(stream), options)
  }

  /** One page of streams, newest first by default. */
  async getListStreams(input: ListStreamsInput = {}, options?: ReadOptions): Promise<TNStream[]> {
    const { dataProvider, limit = maxStreams, offset = 0, orderBy, blockHeight = 0 } = input
    const args = [
      textArg(dataProvider === undefined ? null : toAddress(dataProvider, 'dataProvider')),
      ...pageArgs(limit, offset, maxStreams),
      textArg(orderBy),
      intArg(blockHeight, 'blockHeight', 0),
    ]
    return this.connection.rows('list_streams', args, readStream, options)
  }

  /** Every stream that matches, by id: the node leaves the order within one height open, which would upset paging. */
  iterateStreams(
    input: Omit<ListStreamsInput, 'limit' | 'offset'> = {},
    options: PageOptions = {},
  ): AsyncIterable<TNStream> {
    return paginate({
      pageSize: options.pageSize ?? maxStreams,
      fetchPage: (limit, offset) =>
        this.getListStreams({ orderBy: 'stream_id ASC', ...input, limit, offset }, options),
      keyOf: (row) => `${row.dataProvider} ${row.streamId}`,
    })
  }

  /** {@link ComposedAction.listTaxonomiesByHeight}. */
  listTaxonomiesByHeight(
    params?: ListTaxonomiesByHeightParams,
    options?: ReadOptions,
  ): Promise<TaxonomyQueryResult[]> {
    return this.loadComposedAction().listTaxonomiesByHeight(params, options)
  }

  /** {@link ComposedAction.getTaxonomiesForStreams}. */
  getTaxonomiesForStreams(
    params: GetTaxonomiesForStreamsParams,
    options?: ReadOptions,
  ): Promise<TaxonomyQueryResult[]> {
    return this.loadComposedAction().getTaxonomiesForStreams(params, options)
  }

  /** {@link PrimitiveAction.getLastRecord}. */
  getLastRecord(
    stream: StreamLocator,
    options?: GetLastRecordOptions,
  ): Promise<CacheAwareResponse<StreamRecord | null>> {
    return this.loadAction().getLastRecord(stream, options)
  }

  /** {@link AttestationAction.requestAttestation}. */
  requestAttestation(input: RequestAttestationInput, options?: WriteOptions): Promise<AttestationRequestId> {
    return this.loadAttestationAction().requestAttestation(input, options)
  }

  /** {@link AttestationAction.getSignedAttestation}. */
  getSignedAttestation(request: AttestationRequestId, options?: ReadOptions): Promise<SignedAttestation> {
    return this.loadAttestationAction().getSignedAttestation(request, options)
  }

  /** {@link AttestationAction.waitForAttestation}. */
  waitForAttestation(
    request: AttestationRequestId,
    options?: ReadOptions & { timeoutMs?: number },
  ): Promise<SignedAttestation> {
    return this.loadAttestationAction().waitForAttestation(request, options)
  }

  /** The height of the node's latest block. */
  async getBlockHeight({ signal }: ReadOptions = {}): Promise<number> {
    return readHead(await this.connection.session.request('user.chain_info', {}, signal)).blockHeight
  }

  /** Resolves once the transaction is in a block, and throws if it failed there. It waits 30 s by default. */
  waitForTx(txHash: string, timeoutMs?: number, { signal }: ReadOptions = {}): Promise<TransactionReceipt> {
    return waitForReceipt(this.connection.session, txHash, timeoutMs, signal)
  }

  /** Where a transaction stands now. */
  async getTransactionStatus(txHash: string, { signal }: ReadOptions = {}): Promise<TransactionStatus> {
    const { session } = this.connection
    const hash = toTxHash(txHash)
    return session.transport.retry(() => lookUpTransaction(session, hash, signal), signal)
  }

  /** Waits, 60 s by default, until none of the signer's transactions is left in the mempool, whoever sent them. */
  async waitForPendingTransactions({
    timeoutMs = 60_000,
    signal,
  }: ReadOptions & { timeoutMs?: number } = {}): Promise<void> {
    const { session } = this.connection
    const { sender } = session.requireWallet()
    await pollNode('earlier transactions to be mined', timeoutMs, signal, async (signal) => {
      const pending = await fetchNonce(session, sender, 'pending', signal)
      return (await fetchNonce(session, sender, 'mined', signal)) >= pending || undefined
    })
  }

  /** Makes sure that the node has a transaction from `onSigned`. It sends the same bytes, so it cannot pay twice. */
  async resendTransaction(transaction: SignedTransaction, { signal }: ReadOptions = {}): Promise<void> {
    checkStoredTransaction(transaction)
    await broadcast(this.connection.session, transaction, { signal, wasSent: true })
  }

  /** Calls any view with typed arguments, and gives one reply's rows, unpaged. */
  async call(
    action: string,
    args: readonly Value[] = [],
    options: ReadOptions & Namespace = {},
  ): Promise<CallResult> {
    return this.connection.call(toPath(action, options), args, options)
  }

  /** Executes any action with typed arguments, which are not checked beyond their encoding. */
  execute(
    action: string,
    args: readonly Value[] = [],
    options?: WriteOptions & Namespace,
  ): Promise<TxReceipt> {
    return this.executeBatch(action, [args], options)
  }

  /** Executes an action several times, all or nothing. Each call pays its fee, but the ledger shows only the first. */
  async executeBatch(
    action: string,
    calls: readonly (readonly Value[])[],
    options: WriteOptions & Namespace = {},
  ): Promise<TxReceipt> {
    return this.connection.executeBatch(toPath(action, options), calls, options)
  }
}
