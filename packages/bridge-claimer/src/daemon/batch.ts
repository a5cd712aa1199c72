import { batchClaimerAbi, trufBridgeAbi } from '@attestream/contracts'
import { classifyError } from '@attestream/daemon-kit/outbox'
import { type Address, decodeFunctionData, encodeFunctionData, size } from 'viem'
import type { ClaimTransaction } from '../chain/rpc.ts'
import type { BridgeContext } from './context.ts'
import type { Entry } from './ledger.ts'
import type { Ready } from './triage.ts'

/** Leaves room under the 128 KiB that pools accept. */
const maxBatchBytes = 100_000
const sampledClaims = 3
const transactionBaseGas = 21_000n

/** One transaction, and the entries that it pays. */
export type Shipment = { entries: Entry[]; transaction: ClaimTransaction }

/** Groups claims into batches where that takes less gas than sending them one by one. */
export async function planShipments(
  context: BridgeContext,
  from: Address,
  ready: Ready[],
): Promise<Shipment[]> {
  const { chain, bridge, logger } = context
  const { batchClaimer } = bridge
  // A claim that has failed once goes alone, where it can be simulated and cancelled by itself.
  const fresh = ready.filter(({ entry }) => entry.intentKey === undefined)
  if (!batchClaimer || fresh.length < 2) return ready.map(alone)
  if (!(await chain.client.getCode({ address: batchClaimer }))) {
    logger.warn('There is no contract at batchClaimer, so claims go one by one', { batchClaimer })
    return ready.map(alone)
  }

  async function estimate({ to, data }: ClaimTransaction): Promise<bigint | undefined> {
    try {
      return BigInt(await chain.client.request({ method: 'eth_estimateGas', params: [{ from, to, data }] }))
    } catch (error) {
      if (classifyError(error) === 'unavailable') throw error
      return undefined
    }
  }

  const samples = await Promise.all(
    fresh.slice(0, sampledClaims).map(({ transaction }) => estimate(transaction)),
  )
  const known = samples.filter((gas) => gas !== undefined)
  if (known.length === 0) return ready.map(alone)
  const gasAlone = known.reduce((sum, gas) => sum + gas) / BigInt(known.length)
  const gasPerClaim = 2n * gasAlone

  const plan = async (group: Ready[]): Promise<Shipment[]> => {
    if (group.length < 2) return group.map(alone)
    const transaction = { to: batchClaimer, data: encodeBatch(group, gasPerClaim), value: 0n }
    const gasLimit = size(transaction.data) > maxBatchBytes ? undefined : await estimate(transaction)
    if (gasLimit === undefined) {
      const half = Math.ceil(group.length / 2)
      return [...(await plan(group.slice(0, half))), ...(await plan(group.slice(half)))]
    }
    // The estimate reserves all of gasPerClaim for the last claim, which uses only its share.
    const gasUsed = gasLimit - gasPerClaim + gasAlone - transactionBaseGas
    if (gasUsed >= gasAlone * BigInt(group.length)) return group.map(alone)
    return [{ entries: group.map(({ entry }) => entry), transaction }]
  }

  const shipments = ready.filter(({ entry }) => entry.intentKey !== undefined).map(alone)
  for (let start = 0; start < fresh.length; start += bridge.maxBatchSize) {
    shipments.push(...(await plan(fresh.slice(start, start + bridge.maxBatchSize))))
  }
  return shipments
}

function alone({ entry, transaction }: Ready): Shipment {
  return { entries: [entry], transaction }
}

function encodeBatch(group: Ready[], gasPerClaim: bigint): `0x${string}` {
  const claims = group.flatMap(({ transaction: { to: bridge, data } }) => {
    const call = decodeFunctionData({ abi: trufBridgeAbi, data })
    if (call.functionName !== 'withdraw') return []
    const [recipient, amount, kwilBlockHash, root, proof, signatures] = call.args
    return [{ bridge, recipient, amount, kwilBlockHash, root, proof, signatures }]
  })
  return encodeFunctionData({ abi: batchClaimerAbi, functionName: 'claimMany', args: [claims, gasPerClaim] })
}
