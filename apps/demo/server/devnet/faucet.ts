import { AttestreamError } from '@attestream/attestation-verifier'
import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { testTokenAbi } from '@attestream/contracts/testing'
import type { Devnet } from '@attestream/devnet'
import { type Address, parseEther, parseUnits, toHex } from 'viem'
import type { Feed } from '../../shared/config.ts'
import type { Actor } from './actors.ts'
import { locate } from './feeds.ts'

const maxVisitors = 1000
const grant = '10000'

/** Returns the function that gives an address gas, tokens on both sides and leave to write the streams, once. */
export function createFaucet(
  devnet: Devnet,
  owner: Actor,
  feeds: Feed[],
): (address: string) => Promise<void> {
  const served = new Map<Address, Promise<void>>()

  async function fund(address: Address): Promise<void> {
    for (const chain of [devnet.evm, devnet.somnia]) {
      await chain.request({ method: 'hardhat_setBalance', params: [address, toHex(parseEther('100'))] })
    }
    for (const bridge of ['eth_truf', 'eth_usdc'] as const) {
      const { token, decimals } = devnet.contracts.bridges[bridge]
      const amount = parseUnits(grant, decimals)
      await devnet.truf.fund({ address, bridge, amount })
      await owner.evm.writeContract({
        address: token,
        abi: testTokenAbi,
        functionName: 'mint',
        args: [address, amount],
      })
    }
    for (const feed of feeds.filter(({ composed }) => !composed)) {
      const { txHash } = await owner.truf.loadPrimitiveAction().allowWriteWallet(locate(feed), address)
      await owner.truf.waitForTx(txHash)
    }
  }

  return async (text) => {
    const address = toChecksumAddress(text)
    if (!served.has(address)) {
      if (served.size >= maxVisitors) {
        throw new AttestreamError(
          'FAUCET_DRY',
          `The faucet has served ${maxVisitors} accounts. Restart the demo.`,
        )
      }
      served.set(address, fund(address))
    }
    await served.get(address)?.catch((error: unknown) => {
      served.delete(address)
      throw error
    })
  }
}
