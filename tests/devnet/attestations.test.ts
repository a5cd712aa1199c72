import { readFileSync } from 'node:fs'
import { parseAttestationUnverified } from '@attestream/attestation-verifier'
import { encodeArgs } from '@attestream/attestation-verifier/codec'
import { devnetAccounts, devnetValidator, startDevnet } from '@attestream/devnet'
import { AbiCoder, dataSlice, recoverAddress, sha256 } from 'ethers'
import { afterAll, describe, expect, test } from 'vitest'
import type { Json } from '../support/replay.ts'
import { type Arg, connect, decimal, hexOf, integers, streamId, texts, toValue } from './wire.ts'

const trufOnly = { evm: false, somnia: false } as const
const { cases } = JSON.parse(readFileSync(new URL('../fixtures/attestations.json', import.meta.url), 'utf8'))

/** Values on the very edge of each case's outcome. */
const edgeValues: Record<string, string> = {
  'above a threshold': '50000.000000000000000001',
  'not below a threshold': '-1.5',
  'in a range': '2.5',
  'not equal': '3.000000000000000001',
}

test.each<Json>(cases)('signs the same bytes as a second encoder: $name', async (known) => {
  await using devnet = await startDevnet({ ...trufOnly, truf: { blockTimeMs: 'manual' } })
  const { truf } = devnet
  const records = known.result.points ?? [{ time: 1_700_086_400, value: edgeValues[known.name] ?? '2' }]
  if (known.flaw !== 'empty')
    await truf.seedRecords({ provider: known.args[0], stream: known.args[1], records })

  const client = connect(truf, devnet.accounts[1])
  const { args } = parseAttestationUnverified(known.payload)
  const id = await client.send('request_attestation', [
    known.provider,
    known.stream,
    known.action,
    args,
    false,
    null,
  ])
  await truf.mine({ height: known.height })
  await expect(client.read('get_signed_attestation', id)).rejects.toThrow(`Attestation not yet signed: ${id}`)
  await truf.mine()

  const payload = hexOf((await client.read('get_signed_attestation', id))[0].payload)
  const unsigned = dataSlice(payload, 0, -65)
  expect(unsigned).toBe(dataSlice(known.payload, 0, -65))
  expect(recoverAddress(sha256(unsigned), dataSlice(payload, -65))).toBe(devnetValidator.address)
})

describe('request_attestation', async () => {
  const devnet = await startDevnet({ ...trufOnly, truf: { blockTimeMs: 0 } })
  afterAll(devnet.stop)
  const { truf } = devnet
  const [owner, stranger] = [connect(truf, devnetAccounts[1]), connect(truf, devnetAccounts[2])]
  const [open, secret, basket] = [streamId('open'), streamId('secret'), streamId('basket')]
  const provider = owner.address
  const fee = 40n * 10n ** 18n
  const noPoints = AbiCoder.defaultAbiCoder().encode(['uint256[]', 'int256[]'], [[], []])
  const [no, yes] = [false, true].map((outcome) => AbiCoder.defaultAbiCoder().encode(['bool'], [outcome]))

  for (const stream of [open, secret])
    await truf.seedRecords({ provider, stream, records: [{ time: 1000, value: '5' }] })
  await owner.execute('insert_metadata', [provider, secret, 'read_visibility', '1', 'int'])
  await owner.execute('create_stream', [basket, 'composed'])
  await owner.execute('insert_taxonomy', [
    provider,
    basket,
    texts([provider]),
    texts([open]),
    decimal(['1']),
    0,
  ])

  const call = (action: string, args: Arg[], maxFee: bigint | null = null): Arg[] => [
    ...[provider, open, action, encodeArgs(args.map(toValue)), false],
    maxFee === null ? null : { type: 'numeric', precision: 78, scale: 0, value: String(maxFee) },
  ]
  const balance = async () =>
    BigInt((await stranger.read('eth_truf_wallet_balance', stranger.address))[0].balance)

  async function attest(action: string, args: Arg[]) {
    const id = await stranger.execute('request_attestation', call(action, args))
    await truf.mine()
    return parseAttestationUnverified(hexOf((await stranger.read('get_signed_attestation', id))[0].payload))
  }
  const resultOf = async (action: string, args: Arg[]) => dataSlice((await attest(action, args)).result)

  test('charges for a denied read, and signs its empty result', async () => {
    const before = await balance()
    expect(await resultOf('get_last_record', [provider, secret, null, null, false])).toBe(noPoints)
    expect(before - (await balance())).toBe(fee)
  })

  test('an outcome sees a private stream for a day, and a public one for ever', async () => {
    const above = (stream: string, time: number) =>
      resultOf('price_above_threshold', [provider, stream, time, decimal('4'), null])
    expect(await above(secret, 1000 + 86_400)).toBe(yes)
    expect(await above(secret, 1000 + 86_401)).toBe(noPoints)
    expect(await above(open, 1000 + 86_401)).toBe(yes)
    expect(await above(open, 999)).toBe(noPoints)
  })

  test("an outcome is empty until TN's clock reaches its time", async () => {
    const args = [provider, basket, Math.floor(truf.nowMs() / 1000) + 3600, decimal('4'), null]
    expect(await resultOf('price_below_threshold', args)).toBe(noPoints)
    truf.increaseTime(3600)
    expect(await resultOf('price_below_threshold', args)).toBe(no)
  })

  test('the highest value of a composed stream is always empty', async () => {
    expect(await resultOf('get_high_value', [provider, basket, 0, 2000, null])).toBe(noPoints)
  })

  test('turns the cache off and rewrites nulls before signing', async () => {
    const typedNull = { type: 'int8', value: null } as const
    const { args } = await attest('get_last_record', [provider, open, typedNull, null, true])
    expect(args).toEqual(encodeArgs([provider, open, null, null, false].map(toValue)))
  })

  const latest = [provider, open, null, null, false]
  test.each<[string, Arg[][], string]>([
    ['a retired action', [call('get_record', latest)], 'action 1 not allowed for attestation'],
    ['an unknown action', [call('whoami', [])], 'Action not allowed for attestation: whoami'],
    ['too low a cap', [call('get_last_record', latest, fee - 1n)], 'exceeds caller max_fee limit'],
    [
      'no cache flag',
      [call('get_last_record', latest.slice(0, 4))],
      'argument 4 to be of type int8, but got bool',
    ],
    [
      'a wrong type',
      [call('value_equals', [provider, open, 1, integers([1]), null, null])],
      'but got int8[]',
    ],
    [
      'an open range',
      [call('get_low_value', [provider, open, 0, null, null])],
      "require both 'from' and 'to'",
    ],
    [
      'over 90 days',
      [call('get_low_value', [provider, open, 0, 7_776_001, null])],
      'exceeds maximum of 7776000',
    ],
    [
      'two in a transaction',
      [call('get_last_record', latest), call('get_first_record', latest)],
      'attestations_pkey',
    ],
  ])('refuses %s, at no cost', async (_, calls, reason) => {
    const before = [await balance(), await stranger.read('list_attestations', ...Array(7).fill(null))]
    await expect(stranger.execute('request_attestation', ...calls)).rejects.toThrow(reason)
    await truf.mine()
    expect([await balance(), await stranger.read('list_attestations', ...Array(7).fill(null))]).toEqual(
      before,
    )
  })

  test('lists by requester, id and hash, which identical requests share', async () => {
    const ids = []
    for (const _ of [1, 2])
      ids.push(await owner.execute('request_attestation', call('get_first_record', latest, fee)))
    await truf.mine()
    const requester = Buffer.from(provider.slice(2), 'hex')
    const rows = await owner.read(
      'list_attestations',
      requester,
      null,
      null,
      null,
      null,
      null,
      'created_height asc',
    )
    expect(rows.map((row) => [row.request_tx_id, row.signed_height - row.created_height])).toEqual(
      ids.map((id) => [id, 1]),
    )

    const hash = Buffer.from(rows[0].attestation_hash, 'base64')
    expect(await owner.read('list_attestations', null, null, hash, null, 5, 0, null)).toEqual(
      rows.toReversed(),
    )
    expect(await owner.read('list_attestations', null, ids[1]!, hash, null, 5, 0, null)).toEqual([rows[1]])
    await expect(owner.read('get_signed_attestation', `0x${ids[0]}`)).rejects.toThrow('Attestation not found')
  })
})
