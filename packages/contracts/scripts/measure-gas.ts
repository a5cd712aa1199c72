import {
  getQueryId,
  type Hex,
  lastRecordQuery,
  parseAttestationUnverified,
  priceAboveQuery,
  type Query,
} from '@attestream/attestation-verifier'
import { encodeArgs } from '@attestream/attestation-verifier/codec'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { keccak256, numberToHex } from 'viem'
import { getRegisterFeedArgs } from '../src/feed.ts'
import { gasProbeAbi, gasProbeBytecode } from '../src/generated/GasProbe.ts'
import { trufFeedsAbi, trufFeedsBytecode } from '../src/generated/TrufFeeds.ts'
import { type LocalChain, startChain, startSeconds } from './chain.ts'

/** The gas of one piece of work, beside its ceiling and what TRUF's own library spends, where it does that work. */
export type GasRow = { key: string; work: string; gas: number; ceiling: number; peer?: number }

const provider = '0x2d83a97c587cc215994bedfb6bf25b7884bcfa00'
const daySeconds = 86_400
const yesterday = startSeconds - daySeconds
const height = 1_234_567
// All 18 decimals in use, since calldata is cheaper where it is zero.
const value = '64123.456789012345678912'

/** Runs the shipped bytecode. "Execution" is a difference of `gasleft()`; "transaction" is a receipt's `gasUsed`. */
export async function measureGas(): Promise<GasRow[]> {
  const chain = await startChain()
  return [...(await measureLibrary(chain)), ...(await measureFeeds(chain))]
}

async function measureLibrary({ deploy }: LocalChain): Promise<GasRow[]> {
  const { read } = await deploy(gasProbeAbi, gasProbeBytecode)
  const query = lastRecordQuery({ provider, stream: streamId(0) })
  const question = priceAboveQuery({
    provider,
    stream: query.stream,
    timestamp: yesterday,
    threshold: '50000',
  })
  const answer = signAttestation({ query: question, height, result: { outcome: true } })
  const series = signYear(query)
  const signer = testSigner.address

  const [point] = await read.point([signPoint(query, yesterday), signer, getQueryId(query), 2n * 86_400n])
  const [outcome] = await read.outcome([answer, signer, getQueryId(question)])
  const [last] = await read.lastOfSeries([series, signer, parseAttestationUnverified(series).queryId])
  return [
    {
      key: 'verify',
      work: 'Verify, read one point (execution)',
      gas: Number(point),
      ceiling: 4_800,
      peer: 147_974,
    },
    {
      key: 'verifyOutcome',
      work: 'Verify, read an outcome (execution)',
      gas: Number(outcome),
      ceiling: 4_800,
    },
    {
      key: 'verify365',
      work: 'Verify, read the last of 365 points (execution)',
      gas: Number(last),
      ceiling: 25_000,
      peer: 7_145_480,
    },
  ]
}

async function measureFeeds({ client, deploy }: LocalChain): Promise<GasRow[]> {
  const { write } = await deploy(trufFeedsAbi, trufFeedsBytecode, [
    client.account.address,
    [testSigner.address],
  ])
  let feedCount = 0

  // Each figure is for a feed that already has a round.
  async function startFeed(keepsHistory: boolean): Promise<Query> {
    const query = lastRecordQuery({ provider, stream: streamId(++feedCount) })
    await write.registerFeed(getRegisterFeedArgs(query, { keepsHistory }))
    await write.update([signPoint(query, yesterday - daySeconds)])
    return query
  }
  async function gasOf(hash: Promise<Hex>): Promise<number> {
    return Number((await client.getTransactionReceipt({ hash: await hash })).gasUsed)
  }
  const update = (query: Query): Promise<number> => gasOf(write.update([signPoint(query, yesterday)]))

  const history = await update(await startFeed(true))
  const latest = await update(await startFeed(false))
  const stepping = await update(lastRecordQuery({ ...(await startFeed(true)), before: startSeconds }))
  const batch: Hex[] = []
  while (batch.length < 10) batch.push(signPoint(await startFeed(true), yesterday))
  const each = Math.ceil((await gasOf(write.updateBatch([batch]))) / batch.length)
  return [
    {
      key: 'updateHistory',
      work: 'Update a feed with history (transaction)',
      gas: history,
      ceiling: 68_000,
      peer: 199_843,
    },
    {
      key: 'updateBefore',
      work: 'The same, with `before` set (transaction)',
      gas: stepping,
      ceiling: 68_000,
    },
    {
      key: 'updateLatest',
      work: 'Update a latest-only feed (transaction)',
      gas: latest,
      ceiling: 48_000,
      peer: 199_843,
    },
    {
      key: 'updateBatchEach',
      work: 'Ten feeds with history, each (transaction)',
      gas: each,
      ceiling: 47_000,
    },
  ]
}

function streamId(index: number): string {
  return `st${keccak256(numberToHex(index, { size: 32 })).slice(2, 32)}`
}

function signPoint(query: Query, time: number): Hex {
  return signAttestation({ query, height, result: { points: [{ time, value }] } })
}

function signYear(query: Query): Hex {
  const from = yesterday - 364 * daySeconds
  const args = encodeArgs([
    { type: 'text', value: query.provider },
    { type: 'text', value: query.stream },
    { type: 'int8', value: BigInt(from) },
    { type: 'int8', value: BigInt(yesterday) },
    { type: 'null' },
    { type: 'bool', value: false },
  ])
  const points = Array.from({ length: 365 }, (_, day) => ({ time: from + day * daySeconds, value }))
  return signAttestation({ query, height, header: { actionId: 1 }, args, result: { points } })
}
