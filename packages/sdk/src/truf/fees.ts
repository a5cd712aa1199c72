const truf = 10n ** 18n

/** What the node charges, in base units of TRUF (18 decimals), from the caller's bridged balance. */
export const fees = {
  stream: 100n * truf,
  /** For one to ten records. */
  insertCall: truf,
  taxonomyChild: 10n * truf,
  attestation: 40n * truf,
  market: 2n * truf,
} as const
