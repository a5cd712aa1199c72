import {
  type AbiEvent,
  type AbiParameter,
  encodeAbiParameters,
  type Hex,
  keccak256,
  type ParseAbiItem,
  parseAbiItem,
  stringToHex,
  toEventSelector,
} from 'viem'
import { checkValue } from './check-value.ts'
import { decodeStrictly } from './decode.ts'
import { InvalidSchemaError, MalformedRecordError } from './errors.ts'
import { type FieldType, parseText, toStruct } from './fields.ts'
import type { FieldValues } from './schema.ts'

/** One occurrence of an event, as the contract takes it. */
export type EncodedEvent = { id: string; argumentTopics: readonly Hex[]; data: Hex }

/** A stream event, with the type of its arguments. */
export type StreamEvent<Args = Record<string, unknown>> = {
  /** The id that it is registered under. */
  readonly id: string
  readonly topic: Hex
  readonly abi: AbiEvent
  encode(args: Args): EncodedEvent
  /** An indexed `string` or `bytes` comes back as its hash, which is all that a log holds. */
  decode(log: { topics: readonly Hex[]; data: Hex }): Args
  /** Returns the topics that match these indexed arguments. */
  filter(args?: Partial<Args>): (Hex | null)[]
}

type EventArgs<Signature extends string> = string extends Signature
  ? Record<string, unknown>
  : ParseAbiItem<`event ${Signature}`> extends { inputs: infer Inputs }
    ? FieldValues<Inputs>
    : Record<string, unknown>

type Indexed = { name: string; parameter: AbiParameter; type: FieldType }

/** Defines an event from its signature, such as `Moved(bytes32 indexed player, int32 x)`. */
export function defineEvent<const Signature extends string>(
  signature: Signature,
  options: {
    /** An id that is unique on the whole chain. Default: the event's name. */
    id?: string
  } = {},
): StreamEvent<EventArgs<Signature>> {
  const abi = parseText(
    signature,
    'Moved(bytes32 indexed player, int32 x)',
    () => parseAbiItem(`event ${signature}` as string) as AbiEvent,
  )
  const { id = abi.name } = options
  const topic = toEventSelector(abi)
  const all = toStruct(signature, abi.inputs)
  const unindexed = abi.inputs.filter((input) => !input.indexed)
  const body = toStruct(signature, unindexed)
  const indexed = abi.inputs.flatMap((parameter, at): Indexed[] =>
    parameter.indexed
      ? [{ name: parameter.name as string, parameter, type: all.types[at] as FieldType }]
      : [],
  )
  if (indexed.length > 3) throw new InvalidSchemaError(signature, 'at most three parameters can be indexed')
  if (indexed.some(({ type }) => type.kind === 'array' || type.kind === 'struct'))
    throw new InvalidSchemaError(signature, 'an array or a tuple cannot be indexed')

  return {
    id,
    topic,
    abi,
    encode(args): EncodedEvent {
      const values = checkValue(all, args, 'args') as unknown[]
      return {
        id,
        argumentTopics: indexed.map((field) => toTopic(field, values[all.names.indexOf(field.name)])),
        data: encodeAbiParameters(
          unindexed,
          body.names.map((name) => values[all.names.indexOf(name)]),
        ),
      }
    },
    decode({ topics: [first, ...rest], data }): EventArgs<Signature> {
      if (first?.toLowerCase() !== topic || rest.length !== indexed.length)
        throw new MalformedRecordError(`its topics are not those of ${abi.name}`)
      const args = decodeStrictly(body, data) as Record<string, unknown>
      for (const [at, { name, type }] of indexed.entries())
        args[name] = type.isDynamic ? rest[at] : decodeStrictly(type, rest[at] as Hex)
      return args as EventArgs<Signature>
    },
    filter(args = {}): (Hex | null)[] {
      const given = new Map(Object.entries(args).filter(([, value]) => value !== undefined))
      const stray = [...given.keys()].find((name) => !indexed.some((field) => field.name === name))
      if (stray)
        throw new InvalidSchemaError(signature, `${stray} is not indexed, so logs cannot be filtered by it`)
      const topics = indexed.map((field) =>
        given.has(field.name)
          ? toTopic(field, checkValue(field.type, given.get(field.name), field.name))
          : null,
      )
      return [topic, ...topics]
    },
  }
}

function toTopic({ parameter, type }: Indexed, value: unknown): Hex {
  if (type.kind === 'string') return keccak256(stringToHex(value as string))
  return type.isDynamic ? keccak256(value as Hex) : encodeAbiParameters([parameter], [value])
}
