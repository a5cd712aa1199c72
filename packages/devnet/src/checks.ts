import { InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'

export function assertInteger(name: string, value: number, min: number, max: number): void {
  if (Number.isInteger(value) && value >= min && value <= max) return
  throw new InvalidInputError(`${name} is ${value}. Give a whole number from ${min} to ${max}.`)
}

export function assertOneOf(name: string, value: string, choices: readonly string[]): void {
  if (choices.includes(value)) return
  throw new InvalidInputError(`${name} is ${quote(String(value))}. Use one of ${choices.join(', ')}.`)
}
