import { trufBridgeAbi } from '@attestream/contracts'
import { encodeEventTopics, type Hex, numberToHex, type RpcLog } from 'viem'
import type { Bridge } from '../bridge.ts'
import { ChainReadError } from '../errors.ts'
import type { WithdrawalProof } from '../proof/types.ts'
import { type Reader, request } from './rpc.ts'

const defaultLookbackBlocks = 10_000n
const firstPageBlocks = 10_000n
const rangeRefusal = /range|blocks|too (large|many results|wide|big)|more than|exceed|limited/i

export function getWithdrawTopics({
  recipient,
  blockHash,
}: Pick<WithdrawalProof, 'recipient' | 'blockHash'>): Hex[] {
  const args = { recipient, kwilBlockHash: blockHash }
  return encodeEventTopics({ abi: trufBridgeAbi, eventName: 'Withdraw', args }) as Hex[]
}

/** Searches backwards from `block`, in pages as large as the provider allows. A page that fails throws. */
export async function hasWithdrawLog(
  reader: Reader,
  bridge: Bridge,
  proof: WithdrawalProof,
  block: Hex | 'latest',
): Promise<boolean> {
  let to = BigInt(block === 'latest' ? await request<Hex>(reader, 'eth_blockNumber', []) : block)
  const first = bridge.fromBlock ?? (to >= defaultLookbackBlocks ? to - defaultLookbackBlocks + 1n : 0n)
  const filter = { address: bridge.address, topics: getWithdrawTopics(proof) }
  let pageBlocks = firstPageBlocks
  while (to >= first) {
    const from = to - first < pageBlocks ? first : to - pageBlocks + 1n
    try {
      const range = { fromBlock: numberToHex(from), toBlock: numberToHex(to) }
      const logs = await request<RpcLog[] | null>(reader, 'eth_getLogs', [{ ...filter, ...range }])
      if (!Array.isArray(logs)) throw new ChainReadError('eth_getLogs', 'the result is not a list', undefined)
      if (logs.some((log) => !log.removed)) return true
      to = from - 1n
    } catch (error) {
      if (from === to || !(error instanceof ChainReadError) || !rangeRefusal.test(error.message)) throw error
      pageBlocks = (to - from + 1n) / 2n
    }
  }
  return false
}
