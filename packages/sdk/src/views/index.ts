export { AttestreamError } from '@attestream/attestation-verifier'
export { AbortedError, TimeoutError } from '../async/index.ts'
export { connect, type LiveClient } from './client/connect.ts'
export type { ConnectionState } from './client/link.ts'
export type { ConnectOptions } from './client/options.ts'
export type { SocketLike } from './client/socket-link.ts'
export type { RichUpdate, Update } from './client/updates.ts'
export type { ListView, StateView, WatchOptions } from './client/view.ts'
export { type Entity, type EntityDefinition, entity, type Resolver } from './entity.ts'
export {
  ConnectionError,
  InvalidConfigError,
  InvalidQueryError,
  InvalidRowError,
  MalformedFrameError,
  ResolverError,
  SourceError,
  SubscriptionLimitError,
  ViewFunctionError,
  ViewTruncatedError,
} from './errors.ts'
export type { RowChange } from './row.ts'
export type { Completed, Fields, FieldType, RowSchema, Schema } from './schema.ts'
export {
  type PollSourceOptions,
  pollSource,
  type Source,
  type SourceBatch,
  type SourceContext,
} from './source.ts'
export { type FeedRound, type FeedSourceOptions, feedSource } from './sources/feed-source.ts'
export type { ChainSourceOptions } from './sources/follow-chain.ts'
export { type Provenance, type StreamRow, streamKey } from './sources/stream-row.ts'
export { type StreamSourceOptions, streamSource } from './sources/stream-source.ts'
export { type AnyStack, defineStack, type RowOf, type Stack, type StackOptions } from './stack.ts'
export type { Fold, SortedViewBuilder, ViewBuilder, ViewDefinition } from './view-builder.ts'
