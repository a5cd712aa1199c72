export { type ClaimerConfig, claimerConfigSchema } from './config.ts'
export type { ClaimerSource, ClaimOutcome } from './context.ts'
export { type ClaimerSummary, type RunClaimerOptions, runClaimer } from './run.ts'
