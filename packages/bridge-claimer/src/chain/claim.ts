import { AbortedError, poll, TimeoutError, withDeadline } from '@attestream/sdk/async'
import type { Hex, RpcTransactionReceipt } from 'viem'
import type { Bridge } from '../bridge.ts'
import { ChainReadError, ClaimNotSentError, ClaimRevertedError, RootNotPostedError } from '../errors.ts'
import type { WithdrawalProof } from '../proof/types.ts'
import { type Inspection, Inspector } from './inspector.ts'
import { describeCause, type Reader, request } from './rpc.ts'
import type { Sender } from './wallet.ts'

/** How a claim ended. Both mean that the recipient has the tokens. */
export type ClaimResult =
  { status: 'claimed'; hash: Hex; blockNumber: bigint; gasUsed: bigint } | { status: 'already-claimed' }

/** `onSent` gets the hash as soon as there is one. The wallet and the receipt each get ten minutes by default. */
export type ClaimOptions = {
  signal?: AbortSignal | undefined
  timeoutMs?: number | undefined
  onSent?: ((hash: Hex) => void) | undefined
}

/** Checks and simulates a claim, sends it, and waits until it is mined. */
export async function sendClaim(
  { reader, bridge, sender }: { reader: Reader; bridge: Bridge; sender: Sender },
  proof: WithdrawalProof,
  { timeoutMs = 600_000, onSent }: ClaimOptions,
): Promise<ClaimResult> {
  const inspect = (): Promise<Inspection> =>
    new Inspector(reader, bridge, { sender: sender.address }).inspect(proof)
  const before = await inspect()
  if (before.status === 'claimed') return { status: 'already-claimed' }
  if (before.status === 'blocked') throw before.error
  if (before.status === 'awaiting-root') throw new RootNotPostedError(proof.root)

  let hash: Hex
  try {
    const asking = { what: 'the wallet to send the claim', timeoutMs, signal: reader.signal }
    hash = await withDeadline(() => sender.send(before.transaction), asking)
  } catch (error) {
    if (error instanceof TimeoutError || error instanceof AbortedError) throw error
    // Someone else may have claimed while the wallet waited for its user.
    if ((await inspect().catch(() => undefined))?.status === 'claimed') return { status: 'already-claimed' }
    throw new ClaimNotSentError(describeCause(error), error)
  }
  onSent?.(hash)

  // The bridge is asked too, since a wallet that speeds a transaction up gives it another hash.
  async function check(): Promise<ClaimResult | undefined> {
    const getReceipt = (): Promise<RpcTransactionReceipt | null> =>
      request(reader, 'eth_getTransactionReceipt', [hash])
    let receipt = await getReceipt()
    if (receipt?.status !== '0x1') {
      const now = await inspect()
      if (receipt && now.status !== 'claimed') throw new ClaimRevertedError(`${hash} reverted on chain`, hash)
      if (now.status !== 'claimed') return undefined
      receipt ??= await getReceipt()
    }
    if (receipt?.status !== '0x1') return { status: 'already-claimed' }
    return {
      status: 'claimed',
      hash,
      blockNumber: BigInt(receipt.blockNumber),
      gasUsed: BigInt(receipt.gasUsed),
    }
  }
  const wait = { what: `the claim ${hash}`, timeoutMs, intervalMs: 250, maxIntervalMs: 4_000 }
  return poll(
    () =>
      check().catch((error: unknown) =>
        error instanceof ChainReadError ? undefined : Promise.reject(error),
      ),
    { ...wait, signal: reader.signal },
  )
}
