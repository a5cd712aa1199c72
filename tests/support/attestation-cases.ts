import { readFileSync } from 'node:fs'

/** Signed payloads from a second encoder, each with the verdict that it must get. */
export const { signer, cases } = JSON.parse(
  readFileSync(new URL('../fixtures/attestations.json', import.meta.url), 'utf8'),
)

export const validCases = cases.filter(({ flaw }) => flaw === null)
export const flawedCases = cases.filter(({ flaw }) => flaw !== null)

export const codeByFlaw = {
  relabelled: 'HEADER_MISMATCH',
  empty: 'EMPTY_RESULT',
  frozen: 'FROZEN_AT_MISMATCH',
  future: 'FUTURE_EVENT',
  'trailing-args': 'MALFORMED_ARGS',
}
