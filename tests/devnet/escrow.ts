import { trufBridgeAbi } from '@attestream/contracts'
import { testTokenAbi } from '@attestream/contracts/testing'
import type { DevnetBridge, EvmChain } from '@attestream/devnet'
import { type Address, createTestClient, custom, parseSignature, publicActions, walletActions } from 'viem'
import type { Json } from '../support/replay.ts'
import { hexOf } from './wire.ts'

/** Deposits and claims on the devnet's EVM chain, from any of its unlocked accounts. */
export function connectEscrow(evm: EvmChain, account: Address) {
  const client = createTestClient({ mode: 'hardhat', chain: evm.chain, transport: custom(evm), account })
    .extend(publicActions)
    .extend(walletActions)

  return {
    client,

    async deposit({ bridge, token }: DevnetBridge, amount: bigint, recipient: Address) {
      const erc20 = { address: token, abi: testTokenAbi }
      await client.writeContract({ ...erc20, functionName: 'mint', args: [account, amount] })
      await client.writeContract({ ...erc20, functionName: 'approve', args: [bridge, amount] })
      return client.writeContract({
        address: bridge,
        abi: trufBridgeAbi,
        functionName: 'deposit',
        args: [amount, recipient],
      })
    },

    /** Submits a row of `get_withdrawal_proof` as the node served it. */
    async claim(row: Json) {
      const signatures = row.signatures.map((text: string) => {
        const { v, r, s } = parseSignature(hexOf(text))
        return { v: Number(v), r, s }
      })
      const hash = await client.writeContract({
        address: row.contract,
        abi: trufBridgeAbi,
        functionName: 'withdraw',
        args: [
          row.recipient,
          BigInt(row.amount),
          hexOf(row.block_hash),
          hexOf(row.root),
          row.proofs.map(hexOf),
          signatures,
        ],
      })
      return client.getTransactionReceipt({ hash })
    },
  }
}
