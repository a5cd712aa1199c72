import { type Address, InvalidInputError } from '@attestream/attestation-verifier'
import { quote, toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils'

/** An address as text, or in this or the official SDK's wrapper. */
export type AddressLike = string | { getAddress(): string }

/** A stream id as text, or in this or the official SDK's wrapper. */
export type StreamIdLike = string | { getId(): string }

/** Names a stream: ids are unique only within a provider. */
export type StreamLocator = { dataProvider: AddressLike; streamId: StreamIdLike }

/** A stream's locator as the client returns it. */
export type ResolvedLocator = { dataProvider: EthereumAddress; streamId: StreamId }

// The node's error says lower case, but it takes capitals too, and tells the two apart.
const streamIdPattern = /^st[0-9a-zA-Z]{30}$/

// Anything longer than an address might be a private key in the wrong place.
function describe(value: unknown): string {
  if (typeof value !== 'string') return value === null ? 'null' : typeof value
  return value.length > 48 ? `${value.length} characters` : quote(value)
}

export function toAddress(value: AddressLike, label: string): Address {
  const address: unknown = typeof value === 'string' ? value : value?.getAddress?.()
  if (typeof address !== 'string' || !/^(0x)?[0-9a-fA-F]{40}$/.test(address)) {
    throw new InvalidInputError(`${label} must be 0x and 40 hex digits; got ${describe(address ?? value)}.`)
  }
  return `0x${address.slice(-40)}`
}

/** An address that is about to be paid, where a slip cannot be undone. */
export function toRecipient(value: AddressLike): Address {
  const address = toAddress(value, 'The recipient')
  if (BigInt(address) === 0n) throw new InvalidInputError('The recipient is the zero address. Name a wallet.')
  if (/[a-f]/.test(address) && /[A-F]/.test(address) && toChecksumAddress(address) !== address) {
    throw new InvalidInputError(`The recipient ${address} fails its checksum. Copy it again.`)
  }
  return address
}

export function toStreamId(value: StreamIdLike): string {
  const id: unknown = typeof value === 'string' ? value : value?.getId?.()
  if (typeof id !== 'string' || !streamIdPattern.test(id)) {
    throw new InvalidInputError(
      `A stream id is "st" and 30 letters or digits; got ${describe(id ?? value)}. StreamId.generate makes one from a name.`,
    )
  }
  return id
}

export function locate(stream: StreamLocator): [provider: Address, streamId: string] {
  return [toAddress(stream?.dataProvider, 'dataProvider'), toStreamId(stream.streamId)]
}

/** Equal for two locators of one stream. Letter case counts in an id, and not in an address. */
export function toStreamKey(stream: StreamLocator): string {
  const [provider, streamId] = locate(stream)
  return `${provider.toLowerCase()}/${streamId}`
}

/** The node wants hashes in lower case and without `0x`. */
export function toTxHash(value: string): string {
  if (typeof value !== 'string' || !/^(0x)?[0-9a-f]{64}$/i.test(value)) {
    throw new InvalidInputError(`A transaction hash is 64 hex digits; got ${describe(value)}.`)
  }
  return value.slice(-64).toLowerCase()
}

/** An action, namespace or bridge name. */
export function toName(value: string, label: string): string {
  if (typeof value !== 'string' || !/^[a-z]\w{0,63}$/i.test(value)) {
    throw new InvalidInputError(`${label} must be letters, digits and underscores; got ${describe(value)}.`)
  }
  return value.toLowerCase()
}

/** A checked Ethereum address. */
export class EthereumAddress {
  private readonly address: Address

  constructor(address: string) {
    this.address = toAddress(address, 'An address')
  }

  /** Checks and wraps an address. */
  static fromString(address: string): EthereumAddress {
    return new EthereumAddress(address)
  }

  /** The address with `0x`, in the letter case that it was given in. */
  getAddress(): Address {
    return this.address
  }

  /** Returns this address: the official `fromString` gives a result that callers unwrap this way. */
  throw(): this {
    return this
  }

  toString(): string {
    return this.address
  }

  toJSON(): string {
    return this.address
  }
}

/** A checked stream id. */
export class StreamId {
  private readonly id: string

  private constructor(id: string) {
    this.id = toStreamId(id)
  }

  /** Derives the id of a name; a name that is already an id is kept. */
  static async generate(name: string): Promise<StreamId> {
    if (typeof name !== 'string' || name === '') throw new InvalidInputError('Give the stream a name.')
    if (streamIdPattern.test(name)) return new StreamId(name)
    return new StreamId(`st${bytesToHex(sha256(utf8ToBytes(name))).slice(0, 30)}`)
  }

  /** Checks and wraps an id. */
  static fromString(id: string): StreamId {
    return new StreamId(id)
  }

  /** The 32-character id. */
  getId(): string {
    return this.id
  }

  /** Returns this id: the official `fromString` gives a result that callers unwrap this way. */
  throw(): this {
    return this
  }

  toString(): string {
    return this.id
  }

  toJSON(): string {
    return this.id
  }
}
