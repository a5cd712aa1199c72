import * as fc from 'fast-check'
import { bytesToHex, getAddress } from 'viem'

const hex = (constraints) => fc.uint8Array(constraints).map((bytes) => bytesToHex(bytes))
const hexOf = (size) => hex({ minLength: size, maxLength: size })

function integer([signed, bytes]) {
  const bits = bytes * 8
  const min = signed ? -(2n ** BigInt(bits - 1)) : 0n
  const values = fc.bigInt({ min, max: min + 2n ** BigInt(bits) - 1n })
  return { text: `${signed ? '' : 'u'}int${bits}`, values: bits <= 48 ? values.map(Number) : values }
}

function struct(types) {
  return {
    text: types.map((type, at) => `${type.text} f${at}`).join(', '),
    values: fc
      .tuple(...types.map((type) => type.values))
      .map((values) => Object.fromEntries(values.map((value, at) => [`f${at}`, value]))),
  }
}

const size = fc.integer({ min: 1, max: 32 })
const elementary = fc.oneof(
  fc.tuple(fc.boolean(), size).map(integer),
  size.map((bytes) => ({ text: `bytes${bytes}`, values: hexOf(bytes) })),
  fc.constantFrom(
    { text: 'bool', values: fc.boolean() },
    { text: 'address', values: hexOf(20).map((address) => getAddress(address)) },
    { text: 'bytes', values: hex({ maxLength: 70 }) },
    { text: 'string', values: fc.oneof(fc.string({ unit: 'binary' }), fc.constantFrom('\0a', '\ufeffa')) },
  ),
)

function typeOf(depth) {
  if (depth === 0) return elementary
  const inner = typeOf(depth - 1)
  return fc.oneof(
    elementary,
    fc.tuple(inner, fc.constantFrom('', 1, 2)).map(([item, length]) => ({
      text: `${item.text}[${length}]`,
      values: fc.array(item.values, { minLength: length || 0, maxLength: length || 3 }),
    })),
    fc
      .array(inner, { minLength: 1, maxLength: 3 })
      .map((types) => ({ ...struct(types), text: `(${struct(types).text})` })),
  )
}

/** A schema's text, with a value of it. */
export const schemaWithValue = fc
  .array(typeOf(2), { minLength: 1, maxLength: 5 })
  .map(struct)
  .chain(({ text, values }) => values.map((value) => ({ text, value })))
