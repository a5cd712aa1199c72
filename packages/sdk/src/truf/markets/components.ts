import {
  type Address,
  AttestreamError,
  encodeQuery,
  encodeQueryArgs,
  InvalidInputError,
  type Query,
  type RawQuery,
} from '@attestream/attestation-verifier'
import {
  ByteReader,
  concat,
  decodeArgs,
  toBytes,
  toHex,
  uintBE,
  type Value,
} from '@attestream/attestation-verifier/codec'
import { sha256 } from '@noble/hashes/sha2'
import { hexToBytes, utf8ToBytes } from '@noble/hashes/utils'
import { base64 } from '@scure/base'
import { toActionId } from '../attestations/request.ts'
import { type AddressLike, type StreamIdLike, toAddress, toStreamId } from '../identifiers.ts'
import { decimal } from '../node/cells.ts'

/** What a market asks. `thresholds` are the threshold, the two bounds, or the target and its tolerance. */
export type MarketData = {
  dataProvider: string
  streamId: string
  actionId: string
  type: 'above' | 'below' | 'between' | 'equals' | 'unknown'
  thresholds: string[]
  timestamp: number | null
  frozenAt: number | null
}

export type Components = {
  dataProvider: Address
  streamId: string
  actionName: string
  args: Uint8Array
}

const wordSize = 32
const kinds = new Map<string, [MarketData['type'], thresholdCount: number]>([
  ['price_above_threshold', ['above', 1]],
  ['price_below_threshold', ['below', 1]],
  ['value_in_range', ['between', 2]],
  ['value_equals', ['equals', 2]],
])

function encodeTail(bytes: Uint8Array): Uint8Array {
  const padding = new Uint8Array((wordSize - (bytes.length % wordSize)) % wordSize)
  return concat([uintBE(bytes.length, wordSize), bytes, padding])
}

function decodeTail(encoded: Uint8Array, offset: bigint): Uint8Array {
  const reader = new ByteReader(encoded.subarray(Number(offset)))
  return reader.bytes(Number(reader.bigUintBE(wordSize, 'length')), 'content')
}

/** `abi.encode(address, bytes32, string, bytes)`, written out because a general coder would add 6 kB to the bundle. */
export function encodeComponents(
  dataProvider: AddressLike,
  streamId: StreamIdLike,
  actionName: string,
  args: Uint8Array,
): Uint8Array {
  const name = encodeTail(utf8ToBytes(actionName))
  return concat([
    uintBE(BigInt(toAddress(dataProvider, 'dataProvider')), wordSize),
    utf8ToBytes(toStreamId(streamId)),
    uintBE(4 * wordSize, wordSize),
    uintBE(4 * wordSize + name.length, wordSize),
    name,
    encodeTail(toBytes(args, 'args')),
  ])
}

function readText(encoded: string): Uint8Array {
  const digits = /^(?:0x)?([0-9a-f]*)$/i.exec(encoded)?.[1]
  return digits === undefined ? base64.decode(encoded) : hexToBytes(digits)
}

export function queryToComponents(query: Query): Uint8Array {
  return encodeComponents(query.provider, query.stream, query.action, encodeQueryArgs(query))
}

export function decodeComponents(encoded: string | Uint8Array): Components {
  try {
    const bytes = typeof encoded === 'string' ? readText(encoded) : encoded
    const head = new ByteReader(bytes)
    const decoder = new TextDecoder()
    return {
      dataProvider: toHex(head.bytes(wordSize, 'provider').subarray(12)),
      streamId: decoder.decode(head.bytes(wordSize, 'stream')),
      actionName: decoder.decode(decodeTail(bytes, head.bigUintBE(wordSize, 'offset'))),
      args: decodeTail(bytes, head.bigUintBE(wordSize, 'offset')),
    }
  } catch (cause) {
    throw new InvalidInputError(
      "These are not a market's query components. Pass a market's queryComponents.",
      { cause },
    )
  }
}

export function toRawQuery({ dataProvider, streamId, actionName, args }: Components): RawQuery {
  return { provider: dataProvider, stream: streamId, actionId: toActionId(actionName), args }
}

/** A market's hash, which is also the request hash of the attestation that settles it. */
export function getMarketHash(queryComponents: string | Uint8Array): Uint8Array {
  const versionAndAlgorithm = Uint8Array.of(1, 0)
  return sha256(concat([versionAndAlgorithm, encodeQuery(toRawQuery(decodeComponents(queryComponents)))]))
}

function toNumber(arg: Value | undefined): number | null {
  return typeof arg?.value === 'bigint' ? Number(arg.value) : null
}

/** Reads a market's `queryComponents`, given as bytes, hex or base64. The stream is the one in the args, which the node runs. */
export function decodeMarketData(encoded: string | Uint8Array): MarketData {
  const { dataProvider, streamId, actionName, args } = decodeComponents(encoded)
  const header = { dataProvider, streamId, actionId: actionName }
  const unknown: MarketData = { ...header, type: 'unknown', thresholds: [], timestamp: null, frozenAt: null }
  const [type, count] = kinds.get(actionName) ?? []
  if (!type || !count) return unknown
  try {
    const [provider, stream, timestamp, ...rest] = decodeArgs(args, { lenient: true })
    if (typeof provider?.value !== 'string' || typeof stream?.value !== 'string' || rest.length < count)
      return unknown
    return {
      dataProvider: provider.value.toLowerCase(),
      streamId: stream.value,
      actionId: actionName,
      type,
      thresholds: rest.slice(0, count).map(({ value }) => decimal(value ?? '0')),
      timestamp: toNumber(timestamp),
      frozenAt: toNumber(rest[count]),
    }
  } catch (error) {
    // Anyone can create a market with any args, and one such must not break a listing.
    if (error instanceof AttestreamError || error instanceof TypeError) return unknown
    throw error
  }
}
