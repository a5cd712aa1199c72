import { InvalidConfigError } from './errors.ts'

// Timers fire at once when given more than this.
const maxWholeNumber = 2 ** 31 - 1

/** Returns a setting that is a count or a delay, or throws `InvalidConfigError`. */
export function checkWhole(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value <= maxWholeNumber) return value
  throw new InvalidConfigError(
    `${name} must be a whole number from ${least} to ${maxWholeNumber}, not ${value}.`,
  )
}
