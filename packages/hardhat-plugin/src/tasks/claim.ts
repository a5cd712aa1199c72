import { type BridgeClaimer, createBridgeClaimer, type WithdrawalProof } from '@attestream/bridge-claimer'
import type { HardhatRuntimeEnvironment } from 'hardhat/types/hre'
import { withSender } from '../chain.ts'
import { resolveBridge } from '../deployments.ts'
import { TaskError } from '../errors.ts'
import { toTaskError } from '../explain.ts'
import { type Options, toAddress } from '../options.ts'
import { connectTruf } from '../truf.ts'

type ClaimOptions = Options<'bridge' | 'wallet' | 'contract'> & { dryRun: boolean }

export type ClaimReport = { amount: bigint; status: string }

export function claim(options: ClaimOptions, hre: HardhatRuntimeEnvironment): Promise<ClaimReport[]> {
  return withSender(hre, async (chain) => {
    const recipient = toAddress(options.wallet ?? chain.sender, 'wallet')
    const claimer = createBridgeClaimer({
      bridge: await resolveBridge(chain, options),
      truf: await connectTruf(hre, { pays: false }),
      publicClient: chain.client,
      wallet: chain.wallet,
    })

    const reports: ClaimReport[] = []
    for (const proof of await claimer.getProofs(recipient)) {
      // One bad proof must not hold up the rest.
      const status = await settle(claimer, proof, options).catch((error: unknown) => {
        console.error(toTaskError(error).message)
        return 'failed'
      })
      console.log(`${proof.amount} base units to ${recipient}: ${status}`)
      reports.push({ amount: proof.amount, status })
    }
    if (reports.length === 0)
      console.log(`TN serves no proof for ${recipient}. A new withdrawal takes an epoch.`)
    if (reports.every(({ status }) => status !== 'failed')) return reports
    throw new TaskError('CLAIM_FAILED', 'Some withdrawals could not be claimed. Their reasons are above.')
  })
}

async function settle(
  claimer: BridgeClaimer,
  proof: WithdrawalProof,
  { dryRun }: ClaimOptions,
): Promise<string> {
  if (!dryRun)
    return (await claimer.claim(proof, { onSent: (hash) => console.log(`Sent a claim: ${hash}`) })).status
  const inspection = await claimer.inspect(proof)
  if (inspection.status === 'blocked') throw inspection.error
  return inspection.status
}
