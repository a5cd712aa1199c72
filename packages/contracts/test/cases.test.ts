import {
  firstRecordQuery,
  highValueQuery,
  lastRecordQuery,
  lowValueQuery,
  parseAttestationUnverified,
  priceAboveQuery,
  priceBelowQuery,
  valueEqualsQuery,
  valueInRangeQuery,
} from '@attestream/attestation-verifier'
import { getFeedId, getRegisterFeedArgs, trufFeedsAbi, trufFeedsBytecode } from '@attestream/contracts'
import { parseUnits } from 'viem'
import { describe, expect, test } from 'vitest'
import { readVector } from '../../../tests/support/vectors.ts'
import { startChain } from '../scripts/chain.ts'
import { libraryReaderAbi, libraryReaderBytecode } from '../src/generated/LibraryReader.ts'
import { readerOf, readers, readFixture, toStruct, verdictOf } from './support/solidity.ts'

const { signer, cases } = readFixture('attestations.json')
// A chain without the opcodes of later forks, which Somnia may lack.
const { client, deploy } = await startChain('merge')
const library = await deploy(libraryReaderAbi, libraryReaderBytecode)

const errorByFlaw = {
  relabelled: 'HeaderMismatch',
  empty: 'EmptyResult',
  frozen: 'UnexpectedFrozenAt',
  future: 'FutureEvent',
  'trailing-args': 'TrailingArgs',
}

/** What an honest requester would have meant: the header's stream, with no cut-off. */
function expectedQuery({ provider, stream, action, args: [, , time, first, second] }) {
  const base = { provider, stream, timestamp: time }
  return {
    get_last_record: () => lastRecordQuery({ ...base, before: time }),
    get_first_record: () => firstRecordQuery({ ...base, after: time }),
    price_above_threshold: () => priceAboveQuery({ ...base, threshold: first }),
    price_below_threshold: () => priceBelowQuery({ ...base, threshold: first }),
    value_in_range: () => valueInRangeQuery({ ...base, min: first, max: second }),
    value_equals: () => valueEqualsQuery({ ...base, target: first, tolerance: second }),
    get_high_value: () => highValueQuery({ ...base, from: time, to: first }),
    get_low_value: () => lowValueQuery({ ...base, from: time, to: first }),
  }[action]()
}

describe.each(cases)('$name', (entry) => {
  const { flaw, payload, result, args } = entry
  const query = expectedQuery(entry)
  const height = BigInt(entry.height)
  const [point] = result.points ?? [{ time: args[2], value: result.outcome ? '1' : '0' }]

  test('in the library', async () => {
    const verdict = await verdictOf(
      library.read.readByQuery([payload, signer, toStruct(query), readerOf(query)]),
    )
    const decimals = result.points ? 18 : 0
    expect(verdict).toEqual(
      flaw
        ? errorByFlaw[flaw]
        : { height, times: [BigInt(point.time)], values: [parseUnits(point.value, decimals)] },
    )
  })

  test('in a feed', async () => {
    const feeds = await deploy(trufFeedsAbi, trufFeedsBytecode, [client.account.address, [signer]])
    await feeds.write.registerFeed(
      getRegisterFeedArgs('before' in query ? { ...query, before: 'any' } : query),
    )
    const verdict = await verdictOf(
      feeds.write.update([payload]).then(() => feeds.read.latestRound([getFeedId(query)])),
    )
    expect(verdict).toEqual(
      flaw
        ? errorByFlaw[flaw]
        : { roundId: 1, height, time: BigInt(point.time), value: parseUnits(point.value, 18) },
    )
  })
})

test('a last-record feed cannot pin `before`', () => {
  const query = lastRecordQuery({ ...cases[0], before: 1_700_000_000 })
  expect(() => getRegisterFeedArgs(query)).toThrow('cannot pin `before`')
})

test("TRUF's golden vector verifies, and every reader refuses its retired shape", async ({ skip }) => {
  const golden = readVector('attestation_golden.json', skip)
  const payload = `0x${golden.payload_hex}` as const
  const { queryId } = parseAttestationUnverified(payload)
  const read = (by, reader) => verdictOf(library.read.readById([payload, by, queryId, reader]))

  // Readers run only after the framing, signature and query have passed.
  expect(await read(signer, readers.outcome)).toBe('WrongSigner')
  expect(await read(golden.data_provider, readers.outcome)).toBe('MalformedResult')
  expect(await read(golden.data_provider, readers.point)).toBe('WrongResultType')
  expect(await read(golden.data_provider, readers.series)).toBe('WrongResultType')
})
