export { type RelayConfig, relayConfigSchema } from './config.ts'
export type { Attestation, Delivery, FeedRecord, Problem, RelayEvent } from './events.ts'
export { type Relay, type RelayOptions, type RelayReport, relayOnce, startRelay } from './relay.ts'
