import { encodeQueryArgs, type Hex, lastRecordQuery, type Query } from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import type { Devnet } from '@attestream/devnet'
import { StreamType } from '@attestream/sdk/truf'
import type { Feed, Network } from '../../shared/config.ts'
import { type Actor, nowSeconds } from './actors.ts'
import { attest, createFeed, locate, registerWithHistory } from './feeds.ts'

/**
 * Has the node sign the Verify page's examples. Their feed is one that the relay leaves alone, so the genuine
 * attestation stays newer than the chain's round.
 */
export async function seedSamples(devnet: Devnet, owner: Actor, other: Feed): Promise<Network['samples']> {
  const feed = await createFeed(owner, 'Rent', StreamType.Primitive)
  const [older, newer] = [nowSeconds() - 120, nowSeconds() - 60]
  await owner.truf.loadPrimitiveAction().insertRecords([
    { stream: locate(feed), eventTime: older, value: '300.5' },
    { stream: locate(feed), eventTime: newer, value: '301.125' },
  ])

  // requestAttestation refuses to pay for these, so the action is called as an attacker would.
  async function attestUnchecked(query: Query): Promise<Hex> {
    const { txHash } = await owner.truf.execute('request_attestation', [
      { type: 'text', value: feed.provider },
      { type: 'text', value: feed.stream },
      { type: 'text', value: query.action },
      { type: 'bytea', value: encodeQueryArgs(query) },
      { type: 'bool', value: false },
      { type: 'null' },
    ])
    return toHex((await owner.truf.waitForAttestation({ requestTxId: txHash })).payload)
  }

  const [replayed, genuine, relabelled, failed] = await Promise.all([
    attest(owner, lastRecordQuery({ ...feed, before: newer })),
    attest(owner, lastRecordQuery(feed)),
    attestUnchecked(lastRecordQuery(other)),
    attestUnchecked(lastRecordQuery({ ...feed, before: older })),
  ])
  await registerWithHistory(devnet, owner, feed, [replayed])
  return { genuine, relabelled, replayed, failed }
}
