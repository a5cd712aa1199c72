import type { BridgeSource } from '@attestream/sdk/truf'
import type { Address } from 'viem'
import type { Bridge } from '../bridge.ts'
import { MalformedProofError } from './errors.ts'
import { readProofRow } from './row.ts'
import type { WithdrawalProof } from './types.ts'

export type ProofSource = Pick<BridgeSource, 'getWithdrawalProof' | 'listWalletRewards'>

/** The proofs that the node serves for a recipient, oldest first. A malformed one does not hide the rest. */
export async function fetchProofs(
  truf: ProofSource,
  bridge: Bridge,
  recipient: Address,
  signal: AbortSignal | undefined,
): Promise<{ proofs: WithdrawalProof[]; malformed: MalformedProofError[] }> {
  // Custodial bridges have no proof action.
  const rows = await (bridge.kind === 'reward-distributor'
    ? truf.listWalletRewards(bridge.id, recipient, false, { signal })
    : truf.getWithdrawalProof(bridge.id, recipient, { signal }))
  const label = `The node's proof for ${recipient}`
  const proofs: WithdrawalProof[] = []
  const malformed: MalformedProofError[] = []
  for (const row of rows) {
    try {
      const proof = readProofRow(row, label)
      if (proof.recipient !== recipient)
        throw new MalformedProofError(`${label} pays someone else. Check the node.`)
      proofs.push(proof)
    } catch (error) {
      if (!(error instanceof MalformedProofError)) throw error
      malformed.push(error)
    }
  }
  return { proofs: proofs.sort((a, b) => (a.closedAtHeight ?? 0) - (b.closedAtHeight ?? 0)), malformed }
}
