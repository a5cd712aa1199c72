import type { PublicClient } from 'viem'
import { classifyError } from './classify.ts'

/** What a transaction offers for each unit of gas, in wei. A chain without a base fee has no tip. */
export type Fees = { maxFee: bigint; tip: bigint | null }

/** The least that the next block is expected to take, and an offer that outlasts a few rising blocks. */
export type Market = { price: bigint; offer: Fees }

export async function readMarket(client: PublicClient, baseFee: bigint | null): Promise<Market> {
  if (baseFee === null) {
    const price = await client.getGasPrice()
    return { price, offer: { maxFee: price, tip: null } }
  }
  const tip = await client.request({ method: 'eth_maxPriorityFeePerGas' }).then(BigInt, async (error) => {
    if (classifyError(error) === 'unavailable') throw error
    return max((await client.getGasPrice()) - baseFee, 0n)
  })
  return { price: baseFee + tip, offer: { maxFee: 2n * baseFee + tip, tip } }
}

export function capFees({ maxFee, tip }: Fees, cap: bigint): Fees {
  return { maxFee: min(maxFee, cap), tip: tip === null ? null : min(tip, min(maxFee, cap)) }
}

/** The market's offer or an eighth more than before, whichever is higher, within the cap. */
export function raiseFees(previous: Fees, offer: Fees, cap: bigint): Fees {
  const raise = (fee: bigint, least: bigint): bigint => max(fee + fee / 8n + 1n, least)
  const tip = offer.tip === null ? null : raise(previous.tip ?? previous.maxFee, offer.tip)
  return capFees({ maxFee: raise(previous.maxFee, offer.maxFee), tip }, cap)
}

/** Whether a pool would take `next` in place of `previous`: it wants a tenth more in both fields. */
export function outbids(next: Fees, previous: Fees): boolean {
  const exceeds = (fee: bigint, old: bigint): boolean => fee > old && fee * 10n >= old * 11n
  return (
    exceeds(next.maxFee, previous.maxFee) && exceeds(next.tip ?? next.maxFee, previous.tip ?? previous.maxFee)
  )
}

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b)
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b)
