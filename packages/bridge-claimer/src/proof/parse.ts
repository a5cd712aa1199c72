import { decodeText, quote } from '@attestream/attestation-verifier/codec'
import { MalformedProofError } from './errors.ts'
import { isProofRow, readProofRow } from './row.ts'
import type { WithdrawalProof } from './types.ts'

/** The largest proof file that is read. */
export const maxProofFileBytes = 16 * 1024 * 1024
const maxProofs = 10_000
const maxWrappers = 6

type Row = Record<string, unknown>

/**
 * Reads withdrawal proofs, unchecked, from the node's JSON-RPC reply or the official SDK's `WithdrawalProof`:
 * one or a list, as a file's bytes, as text or already parsed.
 */
export function parseWithdrawalProofs(input: unknown): WithdrawalProof[] {
  const proofs: WithdrawalProof[] = []
  const isEncoded = typeof input === 'string' || input instanceof Uint8Array
  for (const row of findRows(isEncoded ? parseJson(input) : input, 0)) {
    if (proofs.length === maxProofs)
      throw new MalformedProofError(`There are over ${maxProofs} proofs. Split them.`)
    proofs.push(readProofRow(row, `Proof ${proofs.length + 1}`))
  }
  return proofs
}

function parseJson(input: string | Uint8Array): unknown {
  if (input.length > maxProofFileBytes)
    throw new MalformedProofError('The proofs are over 16 MiB. Split them.')
  const text = typeof input === 'string' ? input : decodeText(input)
  try {
    return JSON.parse(text.trim())
  } catch (error) {
    // The engine's own message quotes the text, which could be a key file given by mistake.
    const place = /at position \d+( \(line \d+ column \d+\))?/.exec((error as Error).message)?.[0]
    throw new MalformedProofError(
      `The proofs are not valid JSON${place ? ` ${place}` : ''}. Save the node's reply or the SDK's result as it is.`,
    )
  }
}

function* findRows(value: unknown, depth: number): Generator<Row> {
  if (typeof value !== 'object' || value === null || depth > maxWrappers) throw notProofs()
  if (Array.isArray(value)) {
    for (const item of value) yield* findRows(item, depth + 1)
    return
  }
  const object = value as Row
  // A failed view comes with HTTP 200, and may even have rows.
  if (object.error) throw nodeFailed(object.error)
  if (isProofRow(object)) yield object
  else if ('column_names' in object) yield* readTable(object)
  else yield* findRows(object.result ?? object.query_result ?? object.proofs, depth + 1)
}

function* readTable({ column_names: columns, values: rows }: Row): Generator<Row> {
  if (rows === null) return
  if (!Array.isArray(columns) || !Array.isArray(rows) || columns.length > 64) throw notProofs()
  if (!columns.every((name) => typeof name === 'string')) throw notProofs()
  for (const cells of rows) {
    if (!Array.isArray(cells) || cells.length !== columns.length) throw notProofs()
    yield Object.fromEntries(columns.map((name, index) => [name, cells[index]]))
  }
}

function notProofs(): MalformedProofError {
  return new MalformedProofError(
    "This is not a withdrawal proof. Give the node's reply to get_withdrawal_proof or the SDK's WithdrawalProof, one or a list.",
  )
}

function nodeFailed(error: unknown): MalformedProofError {
  const message = typeof error === 'string' ? error : (error as Row).message
  const reason = typeof message === 'string' ? ` ${quote(message)}` : ''
  return new MalformedProofError(`This is the node's error${reason}, not a proof. Fetch the proof again.`)
}
