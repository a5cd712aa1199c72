import {
  AttestreamError,
  inspectUnverified,
  lastRecordQuery,
  type Query,
} from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, toHex } from '@attestream/attestation-verifier/codec'
import { getFeedId, trufFeedsAbi, trufSignersAbi } from '@attestream/contracts'
import { fees, type TrufClient } from '@attestream/sdk/truf'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import type { Address } from 'viem'
import { type SendingChain, send, withSender } from '../chain.ts'
import { TaskError } from '../errors.ts'
import type { Options } from '../options.ts'
import { connectTruf } from '../truf.ts'
import {
  type Feed,
  type FeedOptions,
  findRegisteredFeed,
  getLatestRound,
  printRound,
  type Round,
} from './feed.ts'

export function pushFeed(
  options: FeedOptions & Options<'request'> & { newLeader: boolean },
  hre: HardhatRuntimeEnvironment,
): Promise<Round> {
  return withSender(hre, async (chain) => {
    const feed = await findRegisteredFeed(chain, options)
    const truf = await connectTruf(hre, { pays: options.request === undefined })
    const requestTxId = options.request ?? (await requestIfUseful(chain, truf, feed, options))
    if (requestTxId === undefined) {
      console.log('The feed has its answer already, so no attestation was bought.')
    } else {
      console.log('Waiting for TN to sign.')
      const { payload } = await truf.waitForAttestation({ requestTxId })
      const { query } = inspectUnverified(payload)
      if (!query || getFeedId(query) !== feed.feedId) {
        throw new TaskError('QUERY_MISMATCH', `Request ${requestTxId} is for another feed. Check --request.`)
      }
      await send(chain, {
        address: feed.address,
        abi: trufFeedsAbi,
        functionName: 'update',
        args: [toHex(payload)],
      })
    }
    return printRound(await getLatestRound(chain, feed))
  })
}

/** Reading is free, and the node charges for a failed or useless attestation too. */
async function requestIfUseful(
  chain: SendingChain,
  truf: TrufClient,
  feed: Feed,
  { newLeader }: { newLeader: boolean },
): Promise<string | undefined> {
  const nowSeconds = Math.floor(Date.now() / 1000)
  // `before` steps around records that are dated in the future.
  const query =
    feed.query.action === 'get_last_record'
      ? lastRecordQuery({ ...feed.query, before: nowSeconds + 1 })
      : feed.query
  assertAnswerable(query, nowSeconds)

  const { data: record } = await truf.getLastRecord(
    { dataProvider: query.provider, streamId: query.stream },
    { before: nowSeconds + 1, frozenAt: query.frozenAt === null ? undefined : Number(query.frozenAt) },
  )
  if (!record)
    throw new TaskError('EMPTY_STREAM', `Stream ${query.stream} has no record yet. Nothing was paid.`)
  if (feed.latestRoundId > 0) {
    // Any other query is about a fixed time, and has been answered.
    if (query.action !== 'get_last_record') return undefined
    const latest = await getLatestRound(chain, feed)
    const isCorrection =
      record.eventTime === Number(latest.time) &&
      parseDecimal(record.value, 18) !== parseDecimal(latest.value, 18)
    if (record.eventTime <= latest.time && !isCorrection) return undefined
  }

  await truf.loadAttestationAction().checkAnswerable(query)
  if (!newLeader) await assertLeaderTrusted(chain, truf, feed)
  await assertHasGas(chain)

  const fee = formatDecimal(fees.attestation, 18)
  const { requestTxId } = await truf.requestAttestation(
    { query },
    {
      onSigned: ({ hash }) => console.log(`Paying ${fee} TRUF. If this stops, resume with --request ${hash}`),
    },
  )
  return requestTxId
}

/** TN does not name its leader, so whoever signed its latest attestation is taken to sign the next. */
async function assertLeaderTrusted(
  { client }: SendingChain,
  truf: TrufClient,
  { address }: Feed,
): Promise<void> {
  const recent = await truf.loadAttestationAction().listAttestations({ limit: 10 })
  const latest = recent.find(({ signedHeight }) => signedHeight !== null)
  if (!latest) return
  const signer = findSigner((await truf.getSignedAttestation(latest)).payload)
  if (!signer) return
  const args = [signer, BigInt(await truf.getBlockHeight()) + 1n] as const
  if (await client.readContract({ address, abi: trufSignersAbi, functionName: 'acceptsSigner', args })) return
  throw new TaskError(
    'UNTRUSTED_LEADER',
    `${address} does not trust ${signer}, who signed TN's latest attestation. Nothing was paid. ` +
      'See "attestream signer add", or pass --new-leader if TN has another by now.',
  )
}

/** Anyone may have asked for this payload, and one that cannot be read must not stop a push. */
function findSigner(payload: Uint8Array): Address | undefined {
  try {
    return inspectUnverified(payload).signer ?? undefined
  } catch (error) {
    if (error instanceof AttestreamError) return undefined
    throw error
  }
}

/** An update's cost cannot be estimated without its attestation, but an empty account is sure to fail. */
async function assertHasGas({ client, sender, id }: SendingChain): Promise<void> {
  if ((await client.getBalance({ address: sender })) > 0n || (await client.getGasPrice()) === 0n) return
  throw new TaskError('NO_GAS', `${sender} has no gas on chain ${id}. Nothing was paid. Fund it first.`)
}

/** An outcome asked too early fails, and a window that is still open gives a partial answer that looks final. */
function assertAnswerable(query: Query, nowSeconds: number): void {
  const due =
    'timestamp' in query ? query.timestamp : 'to' in query ? query.to : 'after' in query ? query.after : null
  if (due === null || due <= nowSeconds) return
  throw new TaskError('TOO_EARLY', `This query is about ${due}, which has not passed. Run it again then.`)
}
