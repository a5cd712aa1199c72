import {
  type Hex,
  inspectUnverified,
  lastRecordQuery,
  type VerifiedAttestation,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { getFeedId, trufFeedsAbi } from '@attestream/contracts'
import { createStreamsClient } from '@attestream/sdk/streams'
import type { StreamRecord } from '@attestream/sdk/truf'
import type { FeedRound } from '@attestream/sdk/views'
import { useView, type ViewResult } from '@attestream/sdk/views/react'
import { decodeFunctionData } from 'viem'
import type { ChainClient } from '../../../shared/clients.ts'
import type { Feed } from '../../../shared/config.ts'
import { type Demo, useDemo } from '../../lib/demo.tsx'
import type { Visitor } from '../../lib/visitor.ts'

/** A transaction that carried a round, with every attestation in it. */
export type Delivery = { hash: Hex; gasUsed: bigint; payloads: readonly Hex[] }

export type Trace = { attestation: VerifiedAttestation | undefined; delivery: Delivery; schemaId: Hex }

export function useRounds(feed: Feed): ViewResult<FeedRound[]> {
  const { live } = useDemo()
  // #region follow
  const feedId = getFeedId(lastRecordQuery(feed))
  const rounds = useView(live.views.Round.recent, { filters: { feedId } })
  // #endregion
  return rounds
}

export async function publishValue({ truf }: Visitor, feed: Feed, value: string): Promise<number> {
  // #region publish
  const stream = { dataProvider: feed.provider, streamId: feed.stream }
  const eventTime = Math.floor(Date.now() / 1000)
  await truf.loadPrimitiveAction().insertRecords([{ stream, eventTime, value }])
  // #endregion
  return eventTime
}

/** Reads a series that TN computes. Only a stream's own values can be attested. */
export async function readDerived(
  { truf }: Demo,
  feed: Feed,
  kind: 'Index' | 'Change',
  from: number,
  to: number,
): Promise<StreamRecord[]> {
  const stream = { dataProvider: feed.provider, streamId: feed.stream }
  const action = truf.loadAction()
  const timeInterval = feed.changeSeconds
  const reading =
    kind === 'Index'
      ? action.getIndex(stream, { from, to })
      : action.getIndexChange(stream, { from, to, timeInterval })
  return (await reading).data
}

export async function readDelivery(client: ChainClient, hash: Hex): Promise<Delivery> {
  const [{ input }, { gasUsed }] = await Promise.all([
    client.getTransaction({ hash }),
    client.getTransactionReceipt({ hash }),
  ])
  return { hash, gasUsed, payloads: getPayloads(input) }
}

/** Finds a round's attestation in the transaction that delivered it, and verifies it again here. */
export async function traceRound({ somnia, config }: Demo, feed: Feed, round: FeedRound): Promise<Trace> {
  const delivery = await readDelivery(somnia, round.transactionHash)
  const payload = delivery.payloads.find((candidate) => {
    const { height, query, result } = inspectUnverified(candidate)
    const time = result && 'points' in result && result.points[0]?.time
    return (
      height === round.height && time === BigInt(round.time) && query && getFeedId(query) === round.feedId
    )
  })
  const query = lastRecordQuery({ ...feed, before: 'any' })
  const attestation =
    payload && verifyAttestation(payload, { signers: [config.truf.signer], query, nowSeconds: round.time })
  const publisher = config.somnia.verifiedPublisher
  const { schema } = await createStreamsClient({ client: somnia }).getVerifiedFeed({
    publisher,
    feedId: round.feedId,
  })
  return { attestation, delivery, schemaId: schema.id }
}

/** Anyone may update a feed, also through a contract of their own, whose calldata cannot be read. */
function getPayloads(data: Hex): readonly Hex[] {
  try {
    const call = decodeFunctionData({ abi: trufFeedsAbi, data })
    return call.functionName === 'update'
      ? call.args
      : call.functionName === 'updateBatch'
        ? call.args[0]
        : []
  } catch {
    return []
  }
}
