import {
  decodeArgs,
  decodeText,
  decodeValue,
  encodeArgs,
  encodeValue,
  formatDecimal,
  parseDecimal,
  quote,
  readPayload,
  toBytes,
  toChecksumAddress,
  toHex,
} from '@attestream/attestation-verifier/codec'
import { formatUnits, getAddress, parseUnits } from 'ethers'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sign, verdict } from './support.ts'

const content = (scalar) => fc.oneof(scalar, fc.constant(null), fc.array(fc.option(scalar)))
const typed = (type, scalar, rest = {}) => content(scalar).map((value) => ({ type, ...rest, value }))
const value = fc.oneof(
  fc.constant({ type: 'null' }),
  typed('text', fc.string({ unit: 'binary' })),
  typed('int8', fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  typed('bool', fc.boolean()),
  typed('bytea', fc.uint8Array()),
  typed('uuid', fc.uuid()),
  typed(
    'numeric',
    fc.bigInt().map((scaled) => formatDecimal(scaled, 18)),
    { precision: 36, scale: 18 },
  ),
)

describe('values', () => {
  test('every type survives a round trip, alone, null or in an array', () => {
    fc.assert(
      fc.property(fc.array(value), (values) => void expect(decodeArgs(encodeArgs(values))).toEqual(values)),
    )
  })

  test("reads and rebuilds the arguments of a transaction from TRUF's SDK", () => {
    const base64 =
      'RgAAAAAADwAAAAAAAAAABHRleHQAAAAAAAEAKwAAAAEweDdFNUY0NTUyMDkxQTY5MTI1ZDVEZkNiN2I4QzI2NTkwMjkzOTVCZGY8AAAAAAAPAAAAAAAAAAAEdGV4dAAAAAAAAQAhAAAAAXN0MTRhNGE2ZDYxOGI4MjhiMjQzMWFjNWQ0NGM0ZTVkJAAAAAAADwAAAAAAAAAABGludDgAAAAAAAEACQAAAAEAAAAAZVPxACIAAAAAABIAAAAAAAAAAAdudW1lcmljAAAkABIBAAQAAAABMS41'
    const bytes = Uint8Array.of(4, 0, 0, 0, ...Buffer.from(base64, 'base64'))
    const values = [
      { type: 'text', value: '0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf' },
      { type: 'text', value: 'st14a4a6d618b828b2431ac5d44c4e5d' },
      { type: 'int8', value: 1_700_000_000n },
      { type: 'numeric', precision: 36, scale: 18, value: '1.5' },
    ] as const
    expect(decodeArgs(bytes)).toEqual(values)
    expect(encodeArgs(values)).toEqual(bytes)
  })

  test('takes aliases and trailing bytes only when asked to read as the node does', () => {
    const aliased = toBytes(
      '0x00000e000000000000000003696e74000000000001000900000001fffffffffffffffe',
      'value',
    )
    const trailing = Uint8Array.of(...encodeValue({ type: 'bool', value: true }), 0)
    expect(decodeValue(aliased, { lenient: true })).toEqual({ type: 'int8', value: -2n })
    expect(decodeValue(trailing, { lenient: true })).toEqual({ type: 'bool', value: true })
    expect(verdict(() => decodeValue(aliased))).toBe('MALFORMED_VALUE')
    expect(verdict(() => decodeValue(trailing))).toBe('TRAILING_BYTES')
  })

  test('keeps a leading byte-order mark in text', () => {
    expect(decodeValue(encodeValue({ type: 'text', value: '\ufeffa' })).value).toBe('\ufeffa')
  })

  test.for([
    { type: 'int8', value: 2n ** 63n },
    { type: 'int8', value: 1 },
    { type: 'text', value: '\ud800' },
    { type: 'text' },
    { type: 'uuid', value: 'abc' },
    { type: 'numeric', precision: 36, scale: 18, value: '1,5' },
    { type: 'numeric', value: '1' },
    { type: 'float', value: '1' },
    { type: 'bool', value: new Array(65_536).fill(true) },
  ])('refuses to encode a bad $type (%#)', (bad) => {
    expect(verdict(() => encodeValue(bad))).toBe('INVALID_INPUT')
  })
})

test('decimals and checksums agree with ethers', () => {
  fc.assert(
    fc.property(
      fc.bigInt(),
      fc.nat(30),
      fc.uint8Array({ minLength: 20, maxLength: 20 }),
      (scaled, scale, bytes) => {
        expect(parseDecimal(formatUnits(scaled, scale), scale)).toBe(scaled)
        expect(parseUnits(formatDecimal(scaled, scale), scale)).toBe(scaled)
        expect(toChecksumAddress(toHex(bytes))).toBe(getAddress(toHex(bytes)))
      },
    ),
  )
})

test("reads the node's exponents, and never rounds", () => {
  expect(
    ['1E-18', '1.00000000000E-7', '0E-18', '-2e+1'].map((text) => formatDecimal(parseDecimal(text, 18), 18)),
  ).toEqual(['0.000000000000000001', '0.0000001', '0', '-20'])
  for (const text of ['', '.', '1e', ' 1', '1e1000', 'NaN', '0.5e-18']) {
    expect(verdict(() => parseDecimal(text, 18))).toBe('INVALID_INPUT')
  }
})

describe('readPayload', () => {
  const hex = sign()
  const bytes = Buffer.from(hex.slice(2), 'hex')
  const base64 = bytes.toString('base64')
  const reply = {
    jsonrpc: '2.0',
    id: 1,
    result: { query_result: { values: [[base64]] }, logs: '', error: null },
  }
  const utf16 = (text) => Buffer.from(text, 'utf16le')

  test.for([
    ['raw bytes', bytes],
    ['bare upper-case hex', hex.slice(2).toUpperCase()],
    ['wrapped hex', `${hex.replace(/.{64}/g, '$&\r\n')}\r\n`],
    ['quoted hex', ` "${hex}"\n`],
    ['base64', base64.replace(/.{76}/g, '$&\n')],
    ['URL-safe base64', bytes.toString('base64url')],
    ['the reply', JSON.stringify(reply, null, 2)],
    ['part of the reply', JSON.stringify(reply.result.query_result)],
    ['a payload field', JSON.stringify({ payload: hex })],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${hex}`)],
    ['UTF-16 with a mark', utf16(`\ufeff${JSON.stringify(reply)}`)],
    ['big-endian UTF-16 with no mark', utf16(`\n${hex}`).swap16()],
  ])('reads %s', ([, input]) => {
    expect(toHex(readPayload(input))).toBe(hex)
  })

  test.for([
    ['', /empty/],
    [hex.slice(0, -1), /odd number/],
    [`${hex}\n${hex}`, /one payload/],
    ['not an attestation!', /not an attestation/],
    ['four word base text', /not an attestation/],
    ['{"result":', /does not parse/],
    ['{"result":{"query_result":{"values":null},"error":"Attestation not yet signed"}}', /not yet signed/],
    ['{"error":{"code":-300,"message":"unknown action"}}', /unknown action/],
    [JSON.stringify([hex, hex]), /list of 2/],
  ] as const)('says what is wrong (%#)', ([input, message]) => {
    expect(() => readPayload(input)).toThrow(message)
  })

  test('does not guess at a legacy code page', () => {
    expect(() => decodeText(Uint8Array.of(0x61, 0xe9, 0x62))).toThrow(/Save it as UTF-8/)
  })
})

test('a message shows an address, but no part of what may be a key', () => {
  const [address, key] = [`0x${'ab'.repeat(20)}`, 'ab'.repeat(32)]
  expect(quote(address)).toBe(`"${address}"`)
  expect(quote(`0x${key}`)).toBe('"0x…"')
  expect(quote(`${'-'.repeat(40)}${key}`)).not.toContain('ab')
})
