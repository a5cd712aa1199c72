import type { AbiParameter, Address, Hex, Prettify } from 'viem'
import { checkAddress, type RecordKey, toDataId } from '../../streams/input.ts'
import { InvalidConfigError } from '../errors.ts'
import type { Fields, FieldType } from '../schema.ts'

/** What the chain says of a record's latest write. */
export type Provenance = {
  publisher: Address
  dataId: Hex
  /** Its place in its publisher's list when it was written. */
  recordIndex: number
  blockNumber: bigint
  transactionHash: Hex
}

/** A record and its provenance. A field of the record that has such a name is renamed: `claimedPublisher`. */
export type StreamRow<Value> = Prettify<
  {
    [Field in keyof Value as Field extends keyof Provenance
      ? `claimed${Capitalize<Field>}`
      : Field]: Value[Field]
  } & Provenance
>

const provenanceFields: Fields<Provenance> = {
  publisher: 'string',
  dataId: 'string',
  recordIndex: 'number',
  blockNumber: 'bigint',
  transactionHash: 'string',
}

function toRowField(name: string): string {
  return Object.hasOwn(provenanceFields, name) ? `claimed${name[0]?.toUpperCase()}${name.slice(1)}` : name
}

function toFieldType({ type }: AbiParameter): FieldType {
  if (type.endsWith(']') || type === 'tuple') return 'object'
  const [, bits] = /^u?int(\d*)$/.exec(type) ?? []
  if (bits !== undefined) return bits !== '' && Number(bits) <= 48 ? 'number' : 'bigint'
  return type === 'bool' ? 'boolean' : 'string'
}

export function toFields(parameters: readonly AbiParameter[]): Fields<Provenance> {
  const own = new Map(parameters.map((field) => [toRowField(field.name ?? ''), toFieldType(field)]))
  if (own.size < parameters.length) {
    throw new InvalidConfigError(
      'The schema has both a field such as publisher and its claimed… form. Rename one.',
    )
  }
  return { ...Object.fromEntries(own), ...provenanceFields }
}

export function toRow(value: object, provenance: Provenance): Provenance {
  const { publisher, dataId, recordIndex, blockNumber, transactionHash } = provenance
  const own = Object.fromEntries(Object.entries(value).map(([name, item]) => [toRowField(name), item]))
  return { ...own, publisher, dataId, recordIndex, blockNumber, transactionHash }
}

/** The key, in a `state` view, of the record that a publisher wrote under `key`. */
export function streamKey(publisher: Address, key: RecordKey): string {
  return `${checkAddress('publisher', publisher)}-${toDataId(key)}`.toLowerCase()
}
