import { inspectUnverified, lastRecordQuery, type Query } from '@attestream/attestation-verifier'
import { formatDecimal, parseDecimal, toHex } from '@attestream/attestation-verifier/codec'
import { getFeedId, trufFeedsAbi } from '@attestream/contracts'
import { fees, type TrufClient } from '@attestream/sdk/truf'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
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
  options: FeedOptions & Options<'request'>,
  hre: HardhatRuntimeEnvironment,
): Promise<Round> {
  return withSender(hre, async (chain) => {
    const feed = await findRegisteredFeed(chain, options)
    const truf = await connectTruf(hre, { pays: options.request === undefined })
    const requestTxId = options.request ?? (await requestIfUseful(chain, truf, feed))
    if (requestTxId === undefined) {
      console.log('The feed has its answer already, so no attestation was bought.')
    } else {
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

  const fee = formatDecimal(fees.attestation, 18)
  const { requestTxId } = await truf.requestAttestation(
    { query },
    {
      onSigned: ({ hash }) => console.log(`Paying ${fee} TRUF. If this stops, resume with --request ${hash}`),
    },
  )
  return requestTxId
}

/** An outcome asked too early fails, and a window that is still open gives a partial answer that looks final. */
function assertAnswerable(query: Query, nowSeconds: number): void {
  const due =
    'timestamp' in query ? query.timestamp : 'to' in query ? query.to : 'after' in query ? query.after : null
  if (due === null || due <= nowSeconds) return
  throw new TaskError('TOO_EARLY', `This query is about ${due}, which has not passed. Run it again then.`)
}
