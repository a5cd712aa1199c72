import {
  concat,
  encodeValue,
  lengthPrefixed,
  uintLE,
  type Value,
} from '@attestream/attestation-verifier/codec'
import * as fc from 'fast-check'
import { afterAll, expect, test } from 'vitest'
import { devnetAccounts, startDevnet } from '../src/index.ts'
import { createSigner, payloadDigest, personalDigest } from '../src/truf/chain/signatures.ts'

const devnet = await startDevnet({ evm: false, somnia: false, truf: { blockTimeMs: 0 } })
afterAll(devnet.stop)
const { truf } = devnet
const { address, privateKey } = devnetAccounts[1]
const signer = createSigner(privateKey)
const streams = ['a', 'b', 'c'].map((letter) => `st${letter.repeat(30)}`)
await truf.fund({ address, amount: 10n ** 30n })
await truf.seedRecords({ provider: address, stream: streams[0]!, records: [{ time: 1, value: '2' }] })

async function rpc(method: string, params: unknown) {
  const body = JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })
  const text = await (await fetch(`${truf.url}/rpc/v1`, { method: 'POST', body })).text()
  // These are the two ways in which an untyped error would surface.
  expect(text).not.toMatch(/devnet fault|panic: /)
  return JSON.parse(text)
}

const { result: listed } = await rpc('user.query', {
  query: 'SELECT namespace, name, parameter_types FROM info.actions',
})

const scalars: Record<string, fc.Arbitrary<unknown>> = {
  text: fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(address, ...streams) },
    fc.constantFrom(
      'primitive',
      'composed',
      'int',
      'float',
      'ref',
      'eth_truf',
      'get_last_record',
      '1',
      '-1',
      '1e2001',
    ),
    fc.string(),
  ),
  int8: fc.oneof(fc.bigInt(-2n, 5n), fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n)),
  bool: fc.boolean(),
  bytea: fc.uint8Array(),
  uuid: fc.uuid(),
  numeric: fc.oneof(
    fc.constantFrom('0', '1', '0.000000000000000001', '9'.repeat(18)),
    fc.bigInt().map(String),
  ),
}

function anyValue(sqlType: string): fc.Arbitrary<Value> {
  const [type = '', precision = 0, scale = 0] = sqlType.match(/\w+/g) ?? []
  const scalar = fc.option(scalars[type]!, { freq: 10 })
  const content = sqlType.endsWith('[]')
    ? fc.option(fc.array(scalar, { maxLength: 2 }), { freq: 10 })
    : scalar
  return content.map(
    (value) => ({ type, precision: Number(precision), scale: Number(scale), value }) as Value,
  )
}

const anyCall = fc
  .constantFrom<[string, string, string[]]>(...listed.values)
  .chain(([namespace, name, types]) =>
    fc.tuple(...types.map(anyValue)).map((values) => ({
      head: concat([uintLE(0, 2), lengthPrefixed(Buffer.from(namespace)), lengthPrefixed(Buffer.from(name))]),
      args: concat([uintLE(values.length, 2), ...values.map((value) => lengthPrefixed(encodeValue(value)))]),
    })),
  )

const anyDamage = fc.option(fc.record({ at: fc.nat(), byte: fc.nat(255), cuts: fc.boolean() }), { freq: 2 })

test('any action with any arguments, whole or damaged, ends in a result or a typed error', async () => {
  let nonce = 0
  await fc.assert(
    fc.asyncProperty(anyCall, anyDamage, async ({ head, args }, damage) => {
      const damaged = (parts: Uint8Array[]) => {
        const bytes = Buffer.concat(parts)
        if (!damage) return bytes
        bytes[damage.at % bytes.length] = damage.byte
        return damage.cuts ? bytes.subarray(0, damage.at % bytes.length) : bytes
      }
      const [sender, type] = [address.slice(2), 'secp256k1_ep']
      await rpc('user.call', {
        body: { payload: damaged([head, args]).toString('base64') },
        sender,
        auth_type: type,
      })

      const payload = damaged([head, uintLE(1, 2), args])
      const text = `\n\nPayloadType: execute\nPayloadDigest: ${payloadDigest(payload)}\nFee: 0\nNonce: ${++nonce}\n\nKwil Chain ID: tn-devnet\n`
      const signature = {
        sig: Buffer.from(signer.sign(personalDigest(Buffer.from(text)))).toString('base64'),
        type,
      }
      const body = { payload: payload.toString('base64'), type: 'execute', nonce, chain_id: 'tn-devnet' }
      const { result } = await rpc('user.broadcast', {
        tx: { signature, serialization: 'concat', sender, body },
        sync: 1,
      })
      expect([0, 1, 65_535]).toContain(result.result.code)
    }),
  )
})

test('any JSON as parameters ends in a result or a typed error', async () => {
  const keys =
    'tx body signature sig type sender payload nonce fee id identifier tx_hash hash height query params data'
  const { fields } = fc.letrec((tie) => ({
    fields: fc.dictionary(
      fc.constantFrom(...keys.split(' ')),
      fc.oneof(
        { maxDepth: 3 },
        fc.jsonValue({ maxDepth: 1 }),
        fc.base64String(),
        fc.constant('f'.repeat(64)),
        tie('fields'),
      ),
    ),
  }))
  const methods =
    'user.account user.broadcast user.call user.estimate_price user.query user.tx_query chain.block toString'
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...methods.split(' ')),
      fc.oneof(fields, fc.jsonValue()),
      async (method, params) => {
        const { result, error } = await rpc(method, params)
        expect(result ?? error.message).toBeTruthy()
      },
    ),
  )
})
