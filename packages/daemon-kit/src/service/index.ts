export { loadAccount } from './account.ts'
export { loadConfig, parseConfig } from './config.ts'
export { ConfigError, LeaseHeldError } from './errors.ts'
export { keepHeapSmall } from './heap.ts'
export { createLogger, describeError, type LogFields, type Logger, type LoggerOptions } from './logger.ts'
export type { Loop, LoopOptions } from './loop.ts'
export type { Labels, Metrics } from './metrics.ts'
export {
  addressSchema,
  decimalSchema,
  httpUrlSchema,
  type KeyConfig,
  keyConfigSchema,
  type ServiceConfig,
  secondsSchema,
  serviceConfigShape,
} from './schemas.ts'
export { type Service, type ServiceOptions, startService } from './service.ts'
