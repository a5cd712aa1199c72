import { keccak256, numberToHex, type RpcTransactionRequest } from 'viem'
import { describeError } from '../service/logger.ts'
import { classifyError, getRevertData } from './classify.ts'
import type { Context, Snapshot } from './context.ts'
import type { Fees } from './fees.ts'
import type { Slot, Version } from './schema.ts'
import type { Intent, IntentFailure } from './types.ts'

/** Ethereum's cap since EIP-7825. A chain that estimates more has no such cap. */
const maxTransactionGas = 2n ** 24n

type Call = Pick<Intent, 'to' | 'data' | 'value'>

/** What to sign for a nonce. */
export type Draft = { gas: bigint; fees: Fees; cancels?: IntentFailure | undefined }

export function getEmptyCall({ account }: Context): Call {
  return { to: account.address, data: '0x', value: 0n }
}

/** A gas limit with a quarter to spare, for state that changes before the call is mined. */
export async function estimateGas(context: Context, call: Call, snapshot: Snapshot): Promise<bigint> {
  const params: [RpcTransactionRequest] = [toRpcCall(context, call)]
  const estimate = BigInt(await context.chain.client.request({ method: 'eth_estimateGas', params }))
  const padded = estimate + estimate / 4n
  const ceilings = [snapshot.blockGasLimit, maxTransactionGas].filter((ceiling) => ceiling >= estimate)
  return ceilings.reduce((gas, ceiling) => (ceiling < gas ? ceiling : gas), padded)
}

/** Runs a slot's call on the snapshot's block, where it is known not to be mined, and says why it fails. */
export async function findRevert(
  context: Context,
  { intent, versions }: Slot,
  snapshot: Snapshot,
): Promise<IntentFailure | undefined> {
  const call = { ...toRpcCall(context, intent), gas: numberToHex(versions[0].gas) }
  try {
    await context.chain.client.request({
      method: 'eth_call',
      params: [call, numberToHex(snapshot.blockNumber)],
    })
    return undefined
  } catch (error) {
    const kind = classifyError(error)
    if (kind === 'unavailable') throw error
    return kind === 'reverted' ? toFailure('cancelled', error) : undefined
  }
}

/** Signs a transaction for a nonce and journals it, and returns the slot that now holds it. */
export async function signAndJournal(
  context: Context,
  { intent, nonce, versions }: { intent: Intent; nonce: number; versions: Version[] },
  { gas, fees, cancels }: Draft,
  snapshot: Snapshot,
): Promise<Slot> {
  const { to, data, value } = cancels ? getEmptyCall(context) : intent
  const common = { chainId: context.chain.id, nonce, to, data, value, gas }
  const raw = await context.account.signTransaction(
    fees.tip === null
      ? { ...common, type: 'legacy', gasPrice: fees.maxFee }
      : { ...common, type: 'eip1559', maxFeePerGas: fees.maxFee, maxPriorityFeePerGas: fees.tip },
  )
  const signed = { hash: keccak256(raw), raw, signedAtMs: Date.now(), signedAtBlock: snapshot.blockNumber }
  const slot: Slot = { intent, nonce, versions: [{ ...signed, gas, fees, cancels }, ...versions] }
  await context.journal.addVersion(slot)
  return slot
}

/** The most that a transaction can take from the account, in wei. */
export function getMaxCost(intent: Intent, { gas, fees, cancels }: Draft): bigint {
  return gas * fees.maxFee + (cancels ? 0n : intent.value)
}

export function toFailure(reason: IntentFailure['reason'], error: unknown): IntentFailure {
  const revertData = getRevertData(error)
  return { reason, message: describeError(error), ...(revertData && { revertData }) }
}

function toRpcCall({ account }: Context, { to, data, value }: Call): RpcTransactionRequest {
  return { from: account.address, to, data, value: numberToHex(value) }
}
