import {
  AlreadyClaimedError,
  type BridgeClaimer,
  createBridgeClaimer,
  type WithdrawalProof,
} from '@attestream/bridge-claimer'
import { trufBridgeAbi } from '@attestream/contracts'
import type { BridgeHistory } from '@attestream/sdk/truf'
import { type Address, erc20Abi } from 'viem'
import type { Network } from '../../../shared/config.ts'
import type { Demo } from '../../lib/demo.tsx'
import { confirm } from '../../lib/send.ts'
import type { Visitor, Wallet } from '../../lib/visitor.ts'

export type Bridge = Network['bridges']['TRUF']
export type Holdings = { onEvm: bigint; onTruf: bigint; history: BridgeHistory[] }

export async function readHoldings({ evm, truf }: Demo, bridge: Bridge, address: Address): Promise<Holdings> {
  const [onEvm, onTruf, history] = await Promise.all([
    evm.readContract({ address: bridge.token, abi: erc20Abi, functionName: 'balanceOf', args: [address] }),
    truf.getWalletBalance(bridge.id, address),
    truf.getHistory(bridge.id, address, 10),
  ])
  return { onEvm, onTruf: BigInt(onTruf), history }
}

export async function deposit(
  { evm }: Demo,
  visitor: Visitor,
  bridge: Bridge,
  amount: bigint,
): Promise<void> {
  const wallet = await visitor.walletFor(evm)
  await confirm(
    evm,
    await wallet.writeContract({
      address: bridge.token,
      abi: erc20Abi,
      functionName: 'approve',
      args: [bridge.address, amount],
    }),
  )
  const args = [amount, visitor.address] as const
  await confirm(
    evm,
    await wallet.writeContract({
      address: bridge.address,
      abi: trufBridgeAbi,
      functionName: 'deposit',
      args,
    }),
  )
}

export async function withdraw({ truf, address }: Visitor, bridge: Bridge, amount: bigint): Promise<void> {
  // #region withdraw
  await truf.withdraw(bridge.id, amount, address)
  // #endregion
}

/** Says whether it was this claim that paid, since the claimer may get there first. */
export async function claim(demo: Demo, visitor: Visitor, bridge: Bridge, txHash: string): Promise<boolean> {
  const claimer = createClaimer(demo, bridge, await visitor.walletFor(demo.evm))
  try {
    // #region claim
    const proof = await claimer.waitForClaimable({ wallet: visitor.address, txHash })
    const { status } = await claimer.claim(proof)
    // #endregion
    return status === 'claimed'
  } catch (error) {
    if (error instanceof AlreadyClaimedError) return false
    throw error
  }
}

/** The node serves a proof from the end of its epoch until it sees the claim. */
export async function readProof(
  demo: Demo,
  bridge: Bridge,
  wallet: string,
  txHash: string,
): Promise<WithdrawalProof | null> {
  const withdrawals = await createClaimer(demo, bridge).getWithdrawals(wallet, { limit: 20 })
  return withdrawals.find((withdrawal) => withdrawal.txHash === txHash)?.proof ?? null
}

function createClaimer(
  { truf, evm: publicClient }: Demo,
  { id, address }: Bridge,
  wallet?: Wallet,
): BridgeClaimer {
  // #region claimer
  const bridge = { id, address, chainId: publicClient.chain.id }
  const claimer = createBridgeClaimer({ truf, publicClient, wallet, bridge })
  // #endregion
  return claimer
}
