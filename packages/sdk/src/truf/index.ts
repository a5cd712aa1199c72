export {
  type DecodedRow,
  type ParsedAttestationPayload,
  parseAttestationPayload,
} from '@attestream/attestation-verifier'
export {
  type AttestationAction,
  type AttestationMetadata,
  type AttestationRequestId,
  type ListAttestationsInput,
  type SignedAttestation,
  UnanswerableQueryError,
} from './attestations/attestation-action.ts'
export type { RawAttestationRequest, RequestAttestationInput } from './attestations/request.ts'
export type { DeploymentResult, ListStreamsInput, TNStream } from './base-client.ts'
export type { MinedWriteOptions } from './bridge/bridge-action.ts'
export { type KnownBridge, knownBridges } from './bridge/known-bridges.ts'
export type { BridgeEpoch, BridgeHistory, BridgeInfo, EpochReward, WithdrawalProof } from './bridge/rows.ts'
export {
  type ClientConfig,
  createClient,
  NodeTNClient,
  NodeTNClient as BrowserTNClient,
  type TNClientOptions,
  type TrufClient,
} from './client.ts'
export { fees } from './fees.ts'
export {
  type AddressLike,
  EthereumAddress,
  type ResolvedLocator,
  StreamId,
  type StreamIdLike,
  type StreamLocator,
} from './identifiers.ts'
export { decodeMarketData, getMarketHash, type MarketData } from './markets/components.ts'
export type { CreateMarketResult } from './markets/market-action.ts'
export { OrderbookAction } from './markets/orderbook-action.ts'
export type * from './markets/types.ts'
export type { CallResult, ReadOptions, TxReceipt } from './node/connection.ts'
export * from './node/errors.ts'
export type { WriteOptions } from './node/nonce-queue.ts'
export type { TransactionReceipt, TransactionStatus } from './node/receipts.ts'
export { connectWallet, type Eip1193Provider, type TrufSigner } from './node/signer.ts'
export type { TransportOptions } from './node/transport.ts'
export type { SignedTransaction } from './node/wire.ts'
export type { PageOptions } from './paging.ts'
export { type AttestationSource, type BridgeSource, fromTrufSdk, type OfficialTrufClient } from './sources.ts'
export {
  type CacheAwareResponse,
  type CacheMetadata,
  type CacheMetadataCollection,
  CacheMetadataParser,
} from './streams/cache.ts'
export type {
  ComposedAction,
  GetTaxonomiesForStreamsParams,
  ListTaxonomiesByHeightParams,
  TaxonomyQueryResult,
  TaxonomySet,
} from './streams/composed-action.ts'
export type {
  BatchInsertResult,
  InsertProgress,
  InsertRecordsOptions,
} from './streams/insert-batch.ts'
export {
  type InsertOutcome,
  type InsertRecordInput,
  InsertRecordsError,
  InvalidRecordError,
} from './streams/insert-errors.ts'
export type { StreamRecord } from './streams/pages.ts'
export type { PrimitiveAction, PrimitiveAction as Action } from './streams/primitive-action.ts'
export type { ValueType } from './streams/procedures.ts'
export type {
  GetFirstRecordOptions,
  GetIndexChangeOptions,
  GetLastRecordOptions,
  GetRecordOptions,
  SnapshotOptions,
} from './streams/stream-reader.ts'
export { StreamType, type Visibility, visibility } from './streams/stream-settings.ts'
export {
  type FeeDistribution,
  type ListTransactionFeesInput,
  type TransactionAction,
  type TransactionEvent,
  TransactionEventNotFoundError,
  type TransactionFeeEntry,
} from './transaction-action.ts'
