import {
  type AbiFunction,
  type AbiParameter,
  type AbiParameterToPrimitiveType,
  encodeAbiParameters,
  type Hex,
  keccak256,
  type ParseAbiParameters,
  type Prettify,
  parseAbiItem,
} from 'viem'
import { checkValue } from './check-value.ts'
import { decodeStrictly } from './decode.ts'
import { InvalidSchemaError } from './errors.ts'
import { parseText, toStruct } from './fields.ts'
import { checkSchema } from './input.ts'

/** A data schema, with the type of its records. */
export type Schema<Value = Record<string, unknown>> = {
  /** The schema's own text, without its parent's. Whitespace counts towards the id. */
  readonly text: string
  readonly id: Hex
  /** The name that it is registered under. */
  readonly name: string
  readonly parent: Schema<unknown> | undefined
  /** Its own fields, then its parent's. */
  readonly fields: readonly AbiParameter[]
  encode(value: Value): Hex
  /** Throws `MalformedRecordError` unless `data` is exactly what `encode` gives for some value. */
  decode(data: Hex): Value
}

/** The type of a schema's records. */
export type SchemaValue<S extends Schema<unknown>> = ReturnType<S['decode']>

/** The object whose fields are these ABI parameters. */
export type FieldValues<Parameters> = Parameters extends readonly AbiParameter[]
  ? { [Field in Parameters[number] as Field['name'] & string]: AbiParameterToPrimitiveType<Field> }
  : Record<string, unknown>

type WithoutIpfsHash<Text extends string> = Text extends `${infer Before}ipfsHash ${infer After}`
  ? `${Before}bytes32 ${WithoutIpfsHash<After>}`
  : Text

type OwnValue<Text extends string> = string extends Text
  ? Record<string, unknown>
  : FieldValues<ParseAbiParameters<WithoutIpfsHash<Text>>>

/** Defines a schema from its text, such as `uint64 timestamp, int256 price`, without asking the chain. */
export function defineSchema<const Text extends string, ParentValue = unknown>(
  text: Text,
  options: {
    /** A name that is unique on the whole chain. Default: the id. */
    name?: string
    parent?: Schema<ParentValue> | undefined
  } = {},
): Schema<Prettify<OwnValue<Text> & ParentValue>> {
  type Value = Prettify<OwnValue<Text> & ParentValue>
  const { name, parent } = options
  if (name === '') throw new InvalidSchemaError(text, 'its name is empty')
  const fields = [...parseFields(text), ...(parent ? checkSchema(parent).fields : [])]
  const struct = toStruct(text, fields)
  const id = keccak256(keccak256(encodeAbiParameters([{ type: 'string' }], [text])))
  return {
    text,
    id,
    name: name ?? id,
    parent,
    fields,
    encode: (value) => encodeAbiParameters(fields, checkValue(struct, value, 'value') as unknown[]),
    decode: (data) => decodeStrictly(struct, data) as Value,
  }
}

function parseFields(text: string): readonly AbiParameter[] {
  return parseText(text, 'uint64 timestamp, string note', () => {
    // Parsed as the official SDK does, so that it can read every schema that we accept.
    const list = text.replace(/ipfsHash (?=\S)/g, 'bytes32 ')
    const { inputs, outputs } = parseAbiItem(`function schema(${list})` as string) as AbiFunction
    return inputs.length > 0 && outputs.length === 0 && !/[,(]\s*(\)|$)/.test(text) ? inputs : undefined
  })
}
