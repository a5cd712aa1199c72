import { InvalidFieldError } from './errors.ts'
import type { FieldType } from './fields.ts'
import { isAnAddress, isHexBytes, isWellFormed } from './input.ts'

/** Returns a value as viem encodes it, structs as lists. Throws for whatever viem would round, pad or replace. */
export function checkValue(type: FieldType, value: unknown, path: string): unknown {
  function expect(holds: boolean, expected: string): asserts holds {
    if (!holds) throw new InvalidFieldError(path, expected)
  }

  switch (type.kind) {
    case 'integer':
      expect(typeof value === 'bigint' || Number.isSafeInteger(value), 'a bigint or a safe integer')
      expect(
        (value as bigint) >= type.min && (value as bigint) <= type.max,
        `from ${type.min} to ${type.max}`,
      )
      return value
    case 'bool':
      expect(typeof value === 'boolean', 'true or false')
      return value
    case 'address':
      expect(isAnAddress(value), 'an address, with a valid checksum or none')
      return value.toLowerCase()
    case 'string':
      expect(typeof value === 'string' && isWellFormed(value), 'a string of whole characters')
      return value
    case 'bytes':
      expect(isHexBytes(value), '0x and an even number of hex digits')
      expect(type.size === undefined || value.length === 2 + 2 * type.size, `${type.size} bytes long`)
      return value.toLowerCase()
    case 'array':
      expect(Array.isArray(value), 'an array')
      expect(type.length === undefined || value.length === type.length, `${type.length} items long`)
      return Array.from(value, (item, index) => checkValue(type.item, item, `${path}[${index}]`))
    case 'struct': {
      expect(typeof value === 'object' && value !== null, 'an object')
      const fields = value as Record<string, unknown>
      const extra = Object.keys(fields).find((name) => !type.names.includes(name))
      expect(extra === undefined, `without the field ${extra}, which would not be stored`)
      return type.names.map((name, at) =>
        checkValue(type.types[at] as FieldType, fields[name], `${path}.${name}`),
      )
    }
  }
}
