import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import * as streams from '@attestream/sdk/streams'
import { SchemaEncoder } from '@somnia-chain/streams'
import { AbiCoder, Interface, id, ParamType } from 'ethers'
import * as fc from 'fast-check'
import { concat, numberToHex, pad } from 'viem'
import { expect, test } from 'vitest'
import { schemaWithValue } from './arbitraries.ts'

const { defineEvent, defineSchema, InvalidFieldError, InvalidSchemaError, MalformedRecordError, toDataId } =
  streams
const word = (value) => numberToHex(value, { size: 32 })

function encodeOfficially(text, value) {
  const encoder = new SchemaEncoder(text)
  return encoder.encodeData(encoder.schema.map(({ name, type }) => ({ name, type, value: value[name] })))
}

test('exports', () => expect(Object.keys(streams).sort()).toMatchSnapshot())

test('infers the types that types.ts states', () => {
  const tsc = fileURLToPath(new URL('bin/tsc', import.meta.resolve('typescript/package.json')))
  const project = fileURLToPath(new URL('tsconfig.json', import.meta.url))
  expect(execFileSync(process.execPath, [tsc, '--project', project], { encoding: 'utf8' })).toBe('')
})

test('computes the ids that projects on the real contract published', () => {
  expect(
    defineSchema('uint64 timestamp, bytes32 roomId, string content, string senderName, address sender').id,
  ).toBe('0x80fda840ee61c587e4ca61af66e60ce19f0ac64ad923a25f0b061875c84c20f2')
  expect(
    defineSchema(
      'address user, address market, uint256 amount, uint256 tokens, uint64 timestamp, bool isBound',
    ).id,
  ).toBe('0xd1e3226269cf1053c82a92ccf174d8a2cb06df1a7b9fd50d6d91156637aecefb')
})

test('encodes byte for byte as SchemaEncoder and ethers do, and decodes what they encode', () => {
  fc.assert(
    fc.property(schemaWithValue, ({ text, value }) => {
      const official = encodeOfficially(text, value)
      expect(defineSchema(text).encode(value)).toBe(official)
      expect(
        AbiCoder.defaultAbiCoder().encode(ParamType.from(`(${text})`).components, Object.values(value)),
      ).toBe(official)
      expect(defineSchema(text).decode(official)).toEqual(value)
    }),
    { numRuns: 300 },
  )
})

test('takes the aliases that SchemaEncoder takes', () => {
  const [text, value] = ['uint a, ipfsHash b', { a: 1n, b: word(2) }]
  expect(defineSchema(text).encode(value)).toBe(encodeOfficially(text, value))
})

test("puts a child's fields before its parent's, and leaves them out of the id", () => {
  const child = defineSchema('string note', { parent: defineSchema('uint64 time') })
  const value = { time: 5n, note: 'hi' }
  expect(child.encode(value)).toBe(encodeOfficially('string note, uint64 time', value))
  expect(child.id).toBe(defineSchema('string note').id)
  expect(() => defineSchema('bool time', { parent: child })).toThrow('two fields are named time')
})

test.each([
  '',
  'uint8',
  'uint8 a,',
  '(uint8 a,) b',
  'uint8 a, bool a',
  'uint8 a,\nbool b',
  'uint7 a',
  'address address',
  'uint8 indexed a',
  '(uint8, bool) a',
  'uint8[0] a',
  'function a',
  'bool __proto__',
  'uint8 a) returns (bool b',
  `uint8${'[]'.repeat(9)} a`,
  `uint8 ${'a'.repeat(4096)}`,
  undefined,
])('refuses schema %#', (text) => expect(() => defineSchema(text)).toThrow(InvalidSchemaError))

test.each([
  ['uint8', 256],
  ['int8', -129],
  ['uint64', ''],
  ['uint64', 2 ** 53],
  ['uint64', 1.5],
  ['bool', 1],
  ['string', '\ud800'],
  ['bytes', '0x1'],
  ['bytes32', 'lobby'],
  ['bytes2', '0x01'],
  ['address', '0x7E5F4552091A69125d5DfCb7b8C2659029395BDF'],
  ['uint8[2]', [1]],
  ['uint8[]', new Array(1)],
  ['(bool b)', { b: true, c: 1 }],
  ['string', undefined],
])('refuses a %s of %o, naming the field', (type, a) => {
  const encode = () => defineSchema(`${type} a`).encode({ a })
  expect(encode).toThrow(InvalidFieldError)
  expect(encode).toThrow(/^value\.a/)
})

test.each([
  ['uint8', [word(1), '0x00'], 'left over'],
  ['uint8', [word(300)], 'range'],
  ['int8', [word(128)], 'range'],
  ['uint8', ['0x01'], 'too soon'],
  ['bool', [word(2)], 'bool'],
  ['address', [word(2n ** 160n)], 'padding'],
  ['bytes1', [word(1)], 'padding'],
  ['string', [word(64), word(0), word(0)], 'offset'],
  ['string', [word(32), word(1), pad('0xff', { dir: 'right' })], 'UTF-8'],
  ['bytes', [word(32), word(2n ** 255n)], 'too soon'],
  ['uint8[]', [word(32), word(2 ** 40)], 'too soon'],
  ['uint8[99999999999]', [word(0)], 'too soon'],
  ['bytes[]', [word(32), word(2), word(64), word(64), word(0)], 'offset'],
])('refuses malformed data for a %s (%#)', (type, words, problem) => {
  const decode = () => defineSchema(`${type} a`).decode(concat(words))
  expect(decode).toThrow(MalformedRecordError)
  expect(decode).toThrow(problem)
})

test('hashes a key of any length, hex or not', () => {
  for (const key of ['', `price-ETH/USD-${2n ** 64n + 1n}`, word(1), 'é'.repeat(10_000)])
    expect(toDataId(key)).toBe(id(key))
  expect(toDataId(new TextEncoder().encode('a'))).toBe(id('a'))
  expect(toDataId({ dataId: word(1) })).toBe(word(1))
  for (const key of ['\ud800', { dataId: '0x01' }, 5, null]) expect(() => toDataId(key)).toThrow(/key|dataId/)
})

test('lays an event out as ethers does', () => {
  const signature = 'Moved(string indexed room, int32 x, int8 indexed floor, (bool a, string b) extra)'
  const args = { room: '0x01', x: -2, floor: -1, extra: { a: true, b: 'b' } }
  const log = new Interface([`event ${signature}`]).encodeEventLog('Moved', Object.values(args))
  const event = defineEvent(signature)
  expect(event.encode(args)).toEqual({ id: 'Moved', argumentTopics: log.topics.slice(1), data: log.data })
  expect(event.decode(log)).toEqual({ ...args, room: id('0x01') })
  expect(event.filter({ floor: -1 })).toEqual([log.topics[0], null, log.topics[2]])
  expect(() => event.filter({ x: 1 })).toThrow('x is not indexed')
  expect(() => event.decode({ ...log, topics: log.topics.slice(0, 2) })).toThrow(MalformedRecordError)
  expect(defineEvent('Ping()').encode({})).toEqual({ id: 'Ping', argumentTopics: [], data: '0x' })
})

test.each([
  'Moved',
  'A(bool)',
  'A(bool[] indexed a)',
  'A(bool indexed a, bool indexed b, bool indexed c, bool indexed d)',
])('refuses the event %s', (signature) => expect(() => defineEvent(signature)).toThrow(InvalidSchemaError))
