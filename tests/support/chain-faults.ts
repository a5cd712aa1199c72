import { setTimeout as sleep } from 'node:timers/promises'
import type { EvmChain } from '@attestream/devnet'
import { type Address, createPublicClient, custom, parseGwei, toHex } from 'viem'
import { createRandom } from './random.ts'

type Options = {
  seed: number | string
  blockTimeMs?: number
  /** Keep it below every reader's confirmations. */
  maxReorgDepth?: number
  /** Spikes go up to this; put it above the fee cap to make the sender wait. */
  maxBaseFeeGwei?: number
}

/** Takes over a Hardhat chain's mining: blocks at an interval, with reorgs and spikes of the base fee. */
export async function startChainFaults(chain: EvmChain, options: Options) {
  const { blockTimeMs = 100, maxReorgDepth = 3, maxBaseFeeGwei = 150 } = options
  const random = createRandom(options.seed)
  const rpc = (method: string, ...params: unknown[]) => chain.request({ method, params })
  const upTo = (most: number) => 1 + Math.floor(random() * most)
  const counts = { reorgs: 0, orphanedTransactions: 0, feeSpikes: 0 }
  let isRunning = true

  async function mine(baseFeeGwei = 1) {
    await sleep(blockTimeMs)
    await rpc('hardhat_setNextBlockBaseFeePerGas', toHex(parseGwei(`${baseFeeGwei}`)))
    await rpc('evm_mine')
    return Number(await rpc('eth_getBlockTransactionCountByNumber', 'latest'))
  }

  // Reverting also empties the pool of all that arrived since the snapshot, so senders must send again.
  async function reorg() {
    const depth = upTo(maxReorgDepth)
    const snapshot = await rpc('evm_snapshot')
    let orphaned = 0
    for (let block = 0; block < depth; block++) orphaned += await mine()
    counts.orphanedTransactions += orphaned
    // The doomed blocks stay a while, so that senders get to see their receipts.
    await sleep(blockTimeMs * (orphaned > 0 ? upTo(10) : 1))
    await rpc('evm_revert', snapshot)
    for (let block = 0; block <= depth; block++) await rpc('evm_mine')
    counts.reorgs += 1
  }

  async function spike() {
    const baseFeeGwei = 3 + upTo(maxBaseFeeGwei - 3)
    for (let blocks = 4 + upTo(12); blocks > 0; blocks--) await mine(baseFeeGwei)
    counts.feeSpikes += 1
  }

  await rpc('evm_setAutomine', false)
  const running = (async () => {
    while (isRunning) {
      const draw = random()
      await (draw < 0.15 ? reorg() : draw < 0.19 ? spike() : mine())
    }
  })()

  return {
    counts,
    /** Leaves the chain with automine off and nobody mining. */
    async stop() {
      isRunning = false
      await running
    },
  }
}

/** Every transaction that an account has on the chain, and how many more it has in the pool. */
export async function auditSender(chain: EvmChain, address: Address) {
  const client = createPublicClient({ transport: custom(chain) })
  const isOurs = ({ from }: { from: string }) => from.toLowerCase() === address.toLowerCase()
  const receipts = []
  const head = await client.getBlockNumber()
  for (let blockNumber = 1n; blockNumber <= head; blockNumber++) {
    const { transactions } = await client.getBlock({ blockNumber, includeTransactions: true })
    for (const { hash } of transactions.filter(isOurs))
      receipts.push(await client.getTransactionReceipt({ hash }))
  }
  // This lists transactions behind a nonce gap too, which the pending count would leave out.
  const pool = (await chain.request({ method: 'eth_pendingTransactions' })) as { from: string }[]
  return { receipts, pooled: pool.filter(isOurs).length }
}
