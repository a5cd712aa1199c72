import {
  AttestreamError,
  inspectUnverified,
  verifyWithUncheckedQuery,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { getFeedId, trufFeedsAbi } from '@attestream/contracts'
import type { Demo } from '../../lib/demo.tsx'
import { getRevertName } from '../../lib/errors.ts'

/** `refusal` is the name of the error that stopped the payload, if one did. */
export type Verdict = { refusal?: string; detail: string }

export async function judgeInBrowser(demo: Demo, payload: Uint8Array): Promise<Verdict> {
  try {
    const after = await readLatestRound(demo, payload)
    // #region browser
    // A pasted payload comes with no expected query. Code that acts on one calls verifyAttestation.
    const { unpinned } = verifyWithUncheckedQuery(payload, {
      signers: [demo.config.truf.signer],
      nowSeconds: Math.floor(Date.now() / 1000),
      after,
    })
    // #endregion
    return {
      detail: `Signed by the trusted leader, and truly labelled. Its requester chose: ${unpinned.join(', ')}.`,
    }
  } catch (error) {
    if (error instanceof AttestreamError) return { refusal: error.name, detail: error.message }
    throw error
  }
}

export async function judgeOnChain({ evm, config }: Demo, payload: Uint8Array): Promise<Verdict> {
  try {
    // #region chain
    const feeds = { address: config.evm.trufFeeds, abi: trufFeedsAbi }
    const { result } = await evm.simulateContract({
      ...feeds,
      functionName: 'update',
      args: [toHex(payload)],
    })
    // #endregion
    return { detail: `TrufFeeds would store it as round ${result[1]}. Nothing was sent.` }
  } catch (error) {
    const refusal = getRevertName(error)
    if (refusal) return { refusal, detail: 'TrufFeeds reverts with this error.' }
    throw error
  }
}

/** Whether a payload is a replay depends on what its feed has already taken. */
async function readLatestRound(
  { evm, config }: Demo,
  payload: Uint8Array,
): Promise<{ time: bigint; height: bigint } | undefined> {
  const { query } = inspectUnverified(payload)
  if (!query) return undefined
  const feed = { address: config.evm.trufFeeds, abi: trufFeedsAbi, args: [getFeedId(query)] } as const
  const [, , latestRoundId] = await evm.readContract({ ...feed, functionName: 'getFeed' })
  return latestRoundId === 0 ? undefined : evm.readContract({ ...feed, functionName: 'latestRound' })
}
