export { type ActionName, actionIds } from './actions.ts'
export {
  type AttestationBody,
  encodeAttestation,
  maxPayloadBytes,
  parseAttestationUnverified,
  type RawQuery,
  type UnverifiedAttestation,
} from './attestation.ts'
export type { Bounds } from './bounds.ts'
export type { Address, Hex } from './codec/bytes.ts'
export * from './codec/errors.ts'
export { AttestreamError, InvalidInputError } from './errors.ts'
export { type Inspection, inspectUnverified } from './inspect.ts'
export {
  type DecodedRow,
  type ParsedAttestationPayload,
  parseAttestationPayload,
} from './parse-attestation-payload.ts'
export {
  firstRecordQuery,
  highValueQuery,
  lastRecordQuery,
  lowValueQuery,
  type OutcomeQuery,
  type PointQuery,
  priceAboveQuery,
  priceBelowQuery,
  type Query,
  type QueryOf,
  type QueryParameters,
  valueEqualsQuery,
  valueInRangeQuery,
} from './query.ts'
export { decodeQuery, encodeQuery, encodeQueryArgs, getQueryId } from './query-encoding.ts'
export * from './refusals.ts'
export { encodeResult, type Point, type Result, type ResultInput } from './result.ts'
export type { Signer } from './signers.ts'
export {
  type Arg,
  type QueryPins,
  type TrustOptions,
  type VerifiedAttestation,
  type VerifyOptions,
  verifyAttestation,
  verifyWithUncheckedQuery,
} from './verify.ts'
