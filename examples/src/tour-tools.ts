import {
  type Chain,
  createPublicClient,
  createWalletClient,
  type Hex,
  http,
  type PublicClient,
  type WalletClient,
  type WriteContractParameters,
} from 'viem'
import { privateKeyToAccount } from 'viem/accounts'

type Call = Pick<WriteContractParameters, 'address' | 'abi' | 'functionName' | 'args'>

export type Evm = {
  client: PublicClient
  wallet: WalletClient
  /** Sends a call, waits for it, and prints it as a step. */
  send(step: string, call: Call): Promise<void>
}

export function printStep(step: string, detail: string): void {
  console.log(`  ${step.padEnd(36)} ${detail}`)
}

export function connectEvm(chain: Chain, privateKey: Hex): Evm {
  const client = createPublicClient({ chain, transport: http(), pollingInterval: 50 })
  const wallet = createWalletClient({ chain, transport: http(), account: privateKeyToAccount(privateKey) })
  return {
    client,
    wallet,
    async send(step, call) {
      const hash = await wallet.writeContract(call)
      const { status, gasUsed } = await client.waitForTransactionReceipt({ hash })
      if (status !== 'success') throw new Error(`"${step}" reverted in ${hash}.`)
      printStep(step, `tx ${hash}, ${gasUsed} gas`)
    },
  }
}
