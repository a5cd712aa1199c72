import { createHash } from 'node:crypto'
import { EngineError, failInDatabase } from './errors.ts'
import { parseNumeric } from './numeric.ts'

/** What TN's SQL puts in place of a missing upper bound. */
export const UNBOUNDED = 9223372036854775000n

const KWIL_UUID_NAMESPACE = 'a247cac1-d817-4949-bac7-dc4b1dc41d09'

/** Orders two values for `sort`; chain keys with `||`. */
export function compare<Key extends bigint | string | number>(left: Key, right: Key): number {
  if (left === right) return 0
  return left < right ? -1 : 1
}

export function min(left: bigint, right: bigint): bigint {
  return left < right ? left : right
}

export function max(left: bigint, right: bigint): bigint {
  return left > right ? left : right
}

/** `LIMIT` and `OFFSET`, where a null means no bound. Reads no further than the page's end. */
export function page<Item>(
  items: Iterable<Item>,
  limit: bigint | null,
  offset: bigint | null = null,
): Item[] {
  if (offset !== null && offset < 0n) failInDatabase('OFFSET must not be negative', '2201X')
  if (limit !== null && limit < 0n) failInDatabase('LIMIT must not be negative', '2201W')
  const size = limit === null ? Number.POSITIVE_INFINITY : Number(limit)
  const result: Item[] = []
  let toSkip = Number(offset ?? 0n)
  if (size === 0) return result
  for (const item of items) {
    if (toSkip-- <= 0 && result.push(item) >= size) break
  }
  return result
}

/** Walks a list from its end without copying it. */
export function* backwards<Item>(list: readonly Item[]): Generator<Item> {
  for (let index = list.length - 1; index >= 0; index--) yield list[index] as Item
}

/** The number of leading items that pass `test`, in a list where all that pass come first. */
export function countLeading<Item>(list: readonly Item[], test: (item: Item) => boolean): number {
  let low = 0
  let high = list.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(list[middle] as Item)) low = middle + 1
    else high = middle
  }
  return low
}

export function lower(text: string | null): string | null {
  return text?.toLowerCase() ?? null
}

/** TN's `check_ethereum_address`, which ignores the checksum. */
export function isEthereumAddress(text: string | null): text is string {
  return text !== null && /^0x[0-9a-fA-F]{40}$/.test(text)
}

/** A name-based UUID, by default in the namespace of `uuid_generate_kwil`. */
export function uuidV5(name: string | Uint8Array, namespace: string = KWIL_UUID_NAMESPACE): string {
  const hash = createHash('sha1').update(namespace.replaceAll('-', ''), 'hex').update(name).digest()
  hash.writeUInt8((hash.readUInt8(6) & 0x0f) | 0x50, 6)
  hash.writeUInt8((hash.readUInt8(8) & 0x3f) | 0x80, 8)
  return hash.toString('hex', 0, 16).replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-')
}

/** `text::INT8`. */
export function castToInt8(text: string): bigint {
  const value = /^[+-]?\d{1,19}$/.test(text) ? BigInt(text) : null
  if (value === null || value !== BigInt.asIntN(64, value)) throw castError(`"${text}" is not an int8`)
  return value
}

/** `text::BOOL`. */
export function castToBool(text: string): boolean {
  if (/^(1|t|T|true|True|TRUE)$/.test(text)) return true
  if (/^(0|f|F|false|False|FALSE)$/.test(text)) return false
  throw castError(`"${text}" is not a bool`)
}

/** `text::NUMERIC(precision, scale)`. */
export function castToNumeric(text: string, precision: number, scale: number): bigint {
  try {
    return parseNumeric(text, precision, scale)
  } catch (error) {
    throw error instanceof EngineError ? castError(error.message) : error
  }
}

function castError(reason: string): EngineError {
  return new EngineError(`type cast error: ${reason}`)
}
