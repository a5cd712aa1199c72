import {
  AttestreamError,
  encodeQuery,
  encodeQueryArgs,
  InvalidInputError,
  type Query,
  type RawQuery,
} from '@attestream/attestation-verifier'
import {
  concat,
  decodeArgs,
  toBytes,
  toChecksumAddress,
  toHex,
  type Value,
} from '@attestream/attestation-verifier/codec'
import { sha256 } from '@noble/hashes/sha2'
import { base64 } from '@scure/base'
import { decodeAbiParameters, encodeAbiParameters, hexToString, stringToHex } from 'viem'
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
  dataProvider: `0x${string}`
  streamId: string
  actionName: string
  args: Uint8Array
}

const abi = [{ type: 'address' }, { type: 'bytes32' }, { type: 'string' }, { type: 'bytes' }] as const
const kinds = new Map<string, [MarketData['type'], thresholdCount: number]>([
  ['price_above_threshold', ['above', 1]],
  ['price_below_threshold', ['below', 1]],
  ['value_in_range', ['between', 2]],
  ['value_equals', ['equals', 2]],
])

export function encodeComponents(
  dataProvider: AddressLike,
  streamId: StreamIdLike,
  actionName: string,
  args: Uint8Array,
): Uint8Array {
  const provider = toChecksumAddress(toAddress(dataProvider, 'dataProvider'))
  const values = [
    provider,
    stringToHex(toStreamId(streamId)),
    actionName,
    toHex(toBytes(args, 'args')),
  ] as const
  return toBytes(encodeAbiParameters(abi, values), 'query components')
}

export function queryToComponents(query: Query): Uint8Array {
  return encodeComponents(query.provider, query.stream, query.action, encodeQueryArgs(query))
}

export function decodeComponents(encoded: string | Uint8Array): Components {
  try {
    const isBase64 = typeof encoded === 'string' && !/^(0x)?[0-9a-f]*$/i.test(encoded)
    const input =
      typeof encoded !== 'string'
        ? encoded
        : isBase64
          ? base64.decode(encoded)
          : (`0x${encoded.replace(/^0x/i, '')}` as const)
    const [dataProvider, stream, actionName, args] = decodeAbiParameters(abi, input)
    return { dataProvider, streamId: hexToString(stream), actionName, args: toBytes(args, 'args') }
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
  const header = { dataProvider: dataProvider.toLowerCase(), streamId, actionId: actionName }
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
