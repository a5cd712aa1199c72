import type { Hex } from 'viem'
import type { ChainClient } from '../../shared/clients.ts'

/** Waits until a transaction is mined, and throws if it reverted. */
export async function confirm(client: ChainClient, hash: Hex): Promise<Hex> {
  const { status } = await client.waitForTransactionReceipt({ hash, timeout: 180_000 })
  if (status !== 'success') throw new Error(`Transaction ${hash} reverted.`)
  return hash
}
