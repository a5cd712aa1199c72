import {
  AttestreamError,
  encodeQueryArgs,
  getQueryId,
  inspectUnverified,
  type Query,
  valueEqualsQuery,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import * as fc from 'fast-check'
import type { Hex } from 'viem'
import { expect, test } from 'vitest'
import { startChain, startSeconds } from '../scripts/chain.ts'
import { libraryReaderAbi, libraryReaderBytecode } from '../src/generated/LibraryReader.ts'
import { plainReaderAbi, plainReaderBytecode } from '../src/generated/PlainReader.ts'
import { attestations } from './support/arbitraries.ts'
import { readerOf, readers, toStruct, verdictOf } from './support/solidity.ts'

const { client, deploy } = await startChain()
const library = await deploy(libraryReaderAbi, libraryReaderBytecode)
const twin = await deploy(plainReaderAbi, plainReaderBytecode)
const { timestamp: nowSeconds } = await client.getBlock()
const signer = testSigner.address

/** What `attempt` returns, or `undefined` if the verifier refuses. */
function unlessRefused(attempt) {
  try {
    return attempt()
  } catch (error) {
    if (!(error instanceof AttestreamError) || error.code === 'INVALID_INPUT') throw error
  }
}

function readInTypeScript(payload: Hex, expected) {
  const verified = unlessRefused(() =>
    verifyAttestation(payload, { signers: [signer], nowSeconds, ...expected }),
  )
  if (!verified) return 'refused'
  const { height, result, query } = verified
  const points = result.points ?? [
    { time: query.timestamp < 0n ? 0n : query.timestamp, scaledValue: BigInt(result.outcome) },
  ]
  return {
    height,
    times: points.map(({ time }) => BigInt(time)),
    values: points.map(({ scaledValue }) => scaledValue),
  }
}

const withoutName = (verdict) => (typeof verdict === 'string' ? 'refused' : verdict)

/** Expects the query that TypeScript reads, if any: against the original, both sides would refuse most edits. */
async function expectSameReadingOfArgs(payload: Hex, original: Query) {
  const query = unlessRefused(() => inspectUnverified(payload).query) ?? original
  const verdict = await verdictOf(
    library.read.readByQuery([payload, signer, toStruct(query), readerOf(query)]),
  )
  expect(withoutName(verdict)).toEqual(readInTypeScript(payload, { query }))
  // Solidity must see a flaw for what it is, and not merely as another query than the original.
  expect(verdict).not.toBeOneOf(['QueryMismatch', 'UnexpectedFrozenAt'])
  return verdict
}

test('the library, its plain twin and the TypeScript verifier accept and refuse alike', async () => {
  const seen = new Set()
  const property = fc.asyncProperty(fc.array(attestations, { minLength: 4, maxLength: 4 }), async (batch) => {
    for (const { query, original, isSeries, payload } of batch) {
      expect(await library.read.idOf([toStruct(query)])).toBe(getQueryId(query))

      const queryId = getQueryId(original)
      const args = [payload, signer, queryId, isSeries ? readers.series : readerOf(query)] as const
      const verdict = await verdictOf(library.read.readById(args))
      expect(await verdictOf(twin.read.readById(args))).toEqual(verdict)
      expect(withoutName(verdict)).toEqual(readInTypeScript(payload, { queryId }))

      for (const each of [verdict, await expectSameReadingOfArgs(payload, query)]) {
        seen.add(typeof each === 'string' ? each : 'accepted')
      }
    }
  })
  await fc.assert(property)
  expect([...seen]).toEqual(
    expect.arrayContaining(['accepted', 'QueryMismatch', 'MalformedArgs', 'MalformedResult', 'EmptyResult']),
  )
})

test('the library and the TypeScript verifier agree on a change to each byte of the args', async () => {
  const query = valueEqualsQuery({
    provider: '0x2d83a97c587cc215994bedfb6bf25b7884bcfa00',
    stream: 'st03817edba8bdd65f644668d0f3e9ce',
    timestamp: startSeconds,
    target: '-10.25',
  })
  const args = encodeQueryArgs(query)
  const malformed = []
  for (const [position, byte] of args.entries()) {
    const payload = signAttestation({ query, args: args.with(position, byte ^ 1), result: { outcome: true } })
    const verdict = await expectSameReadingOfArgs(payload, query)
    malformed.push(verdict === 'MalformedArgs')
  }
  expect(new Set(malformed)).toEqual(new Set([true, false]))
})
