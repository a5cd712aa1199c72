import { ByteReader, decodeValue } from '@attestream/attestation-verifier/codec'
import { EngineError } from '../engine/errors.ts'
import { type Argument, toArgument } from '../engine/values.ts'

/** The action that a payload names, and the arguments of each call to it. */
export type Payload = { namespace: string; action: string; calls: Argument[][] }

/** Reads the payload of a transaction, which holds many calls, or of a view, which holds one. */
export function decodePayload(bytes: Uint8Array, kind: 'execute' | 'call'): Payload {
  const reader = new ByteReader(bytes)
  const version = reader.uintLE(2, 'version')
  if (version !== 0) throw new EngineError(`unsupported payload version ${version}`)
  const namespace = Buffer.from(reader.lengthPrefixed('namespace')).toString()
  const action = Buffer.from(reader.lengthPrefixed('action')).toString()
  const readArgument = (): Argument =>
    toArgument(decodeValue(reader.lengthPrefixed('argument'), { lenient: true }))
  const readCall = (): Argument[] => repeat(reader.uintLE(2, 'argument count'), readArgument)
  const calls = repeat(kind === 'call' ? 1 : reader.uintLE(2, 'call count'), readCall)
  return { namespace, action, calls: calls.length > 0 ? calls : [[]] }
}

/** Grows as it reads, so that a false count allocates nothing. */
function repeat<Item>(count: number, read: () => Item): Item[] {
  const items: Item[] = []
  while (items.length < count) items.push(read())
  return items
}
