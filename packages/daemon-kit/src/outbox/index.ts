export { type Chain, type ChainConfig, type ChainOptions, chainConfigSchema, connectChain } from './chain.ts'
export { classifyError, type ErrorKind } from './classify.ts'
export {
  ChainResetError,
  IntentConflictError,
  OutboxFullError,
  RpcUnavailableError,
  WrongChainError,
} from './errors.ts'
export { type OutboxOptions, openOutbox } from './outbox.ts'
export type { Hold, Intent, IntentFailure, IntentRequest, Outbox, OutboxStatus } from './types.ts'
