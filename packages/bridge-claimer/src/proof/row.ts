import { base64 } from '@scure/base'
import { type Address, bytesToHex, getAddress, type Hex, maxUint256 } from 'viem'
import { MalformedProofError } from './errors.ts'
import type { WithdrawalProof } from './types.ts'

const maxPathLength = 64
const maxSignatures = 256

type Row = Record<string, unknown>

// Each field as it is named by the proof action and the official SDK, by `list_wallet_rewards`, by the
// `user.get_withdrawal_proof` method, and by this package.
const fieldNames = {
  chainId: ['chain_id', 'chainId'],
  contract: ['contract', 'contract_address'],
  recipient: ['recipient', 'param_recipient'],
  amount: ['amount', 'param_amount'],
  blockHash: ['block_hash', 'param_block_hash', 'kwil_block_hash', 'blockHash'],
  closedAtHeight: ['created_at', 'closedAtHeight'],
  root: ['root', 'param_root', 'merkle_root'],
  path: ['proofs', 'param_proofs', 'merkle_proof', 'path'],
  signatures: ['signatures', 'param_signatures', 'validator_signatures'],
} as const

type Field = keyof typeof fieldNames

export function isProofRow(row: Row): boolean {
  return [...fieldNames.recipient, ...fieldNames.root].some((name) => name in row)
}

/** Reads one proof from an object. `label` names it in errors. */
export function readProofRow(row: Row, label: string): WithdrawalProof {
  const findName = (field: Field): string | undefined => fieldNames[field].find((name) => name in row)

  function read<Value>(
    field: Field,
    expected: string,
    convert: (value: unknown) => Value | undefined,
  ): Value {
    const name = findName(field)
    if (!name)
      throw new MalformedProofError(`${label} has no "${fieldNames[field][0]}". Save the whole proof.`)
    const value = convert(row[name])
    if (value === undefined) throw new MalformedProofError(`${label}: "${name}" must be ${expected}.`)
    return value
  }

  const address = 'an address: 0x and 40 hex digits'
  const hash = '32 bytes in base64 or hex'
  return {
    chainId: read('chainId', 'a whole number', toSafeInteger),
    contract: read('contract', address, toAddress),
    recipient: read('recipient', address, toAddress),
    amount: read('amount', 'a whole number of base units, in quotes so that no digit is lost', toUint256),
    blockHash: read('blockHash', hash, toHash),
    ...(findName('closedAtHeight') && { closedAtHeight: read('closedAtHeight', 'a height', toSafeInteger) }),
    root: read('root', hash, toHash),
    path: read('path', `a list of at most ${maxPathLength} hashes, each ${hash}`, (value) =>
      toList(value, maxPathLength, toHash),
    ),
    signatures: read(
      'signatures',
      `a list of at most ${maxSignatures}, each 65 bytes in base64 or hex`,
      (value) => toList(value, maxSignatures, toSignature),
    ),
  }
}

function toUint256(value: unknown): bigint | undefined {
  const isExact = typeof value === 'string' || typeof value === 'bigint' || Number.isSafeInteger(value)
  const digits = isExact ? String(value).trim() : ''
  return /^\d{1,78}$/.test(digits) && BigInt(digits) <= maxUint256 ? BigInt(digits) : undefined
}

function toSafeInteger(value: unknown): number | undefined {
  const number = Number(toUint256(value))
  return Number.isSafeInteger(number) ? number : undefined
}

function toAddress(value: unknown): Address | undefined {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : ''
  return /^0x[0-9a-f]{40}$/.test(text) ? getAddress(text) : undefined
}

function toHash(value: unknown): Hex | undefined {
  return toBytes(value, 32)
}

function toSignature(value: unknown): Hex | undefined {
  if (typeof value !== 'object' || value === null) return toBytes(value, 65)
  const { r, s, v } = value as Row
  const [rHex, sHex, vNumber = 256] = [toHash(r), toHash(s), toSafeInteger(v)]
  if (!rHex || !sHex || vNumber > 255) return undefined
  return `${rHex}${sHex.slice(2)}${vNumber.toString(16).padStart(2, '0')}`
}

/** The length tells hex from base64, so no text can be read both ways. */
function toBytes(value: unknown, length: number): Hex | undefined {
  if (typeof value !== 'string' || value.length > 4 * length) return undefined
  const text = value.replace(/\s/g, '')
  const digits = /^(?:0x)?([0-9a-f]+)$/i.exec(text)?.[1]
  if (digits?.length === 2 * length) return `0x${digits.toLowerCase()}`
  try {
    const bytes = base64.decode(text.padEnd(Math.ceil(text.length / 4) * 4, '='))
    return bytes.length === length ? bytesToHex(bytes) : undefined
  } catch {
    return undefined
  }
}

function toList(
  value: unknown,
  limit: number,
  convert: (item: unknown) => Hex | undefined,
): Hex[] | undefined {
  // The node writes some empty arrays as null.
  if (value === null) return []
  if (!Array.isArray(value) || value.length > limit) return undefined
  const items = value.map(convert)
  return items.every((item) => item !== undefined) ? items : undefined
}
