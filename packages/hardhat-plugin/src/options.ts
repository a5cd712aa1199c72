import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Address, getAddress, isAddress } from 'viem'

/** A task's text options, as Hardhat passes them. */
export type Options<name extends string> = { [key in name]?: string | undefined }

export function toFlag(name: string): string {
  return `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
}

export function required(value: string | undefined, name: string): string {
  if (value?.trim()) return value.trim()
  throw new InvalidInputError(`${toFlag(name)} is missing. See this task's --help.`)
}

export function toAddress(value: string | undefined, name: string): Address {
  const text = required(value, name)
  if (isAddress(text)) return getAddress(text)
  throw new InvalidInputError(
    `${toFlag(name)} takes an address: 0x and 40 hex digits, with a valid checksum.`,
  )
}

export function toWholeNumber(value: string | undefined, name: string): bigint {
  const text = required(value, name)
  if (/^\d{1,19}$/.test(text)) return BigInt(text)
  throw new InvalidInputError(`${toFlag(name)} takes a whole number.`)
}

export function toBridgeId(value: string | undefined): string {
  const id = required(value, 'bridge')
  if (/^[a-z][a-z0-9_]*$/.test(id)) return id
  throw new InvalidInputError("--bridge takes the bridge's id on TN, such as eth_truf.")
}
