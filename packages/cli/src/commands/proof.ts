import { AttestreamError } from '@attestream/attestation-verifier'
import { checkProof, maxProofFileBytes, parseWithdrawalProofs } from '@attestream/bridge-claimer'
import type { Command } from 'commander'
import { collect, parseWholeNumber, readInput } from '../input.ts'
import { formatTable } from '../output.ts'
import { action } from '../run.ts'

type Options = { signer: string[]; threshold: number }

/** Passing a file that holds no proof would look like approval. */
class NoProofsError extends AttestreamError {
  override readonly name = 'NoProofsError'

  constructor() {
    super('NO_PROOFS', 'The file holds no proof. The epoch may still be open, or the withdrawal claimed.')
  }
}

export function define(command: Command): void {
  command
    .description('Work with bridge withdrawal proofs.')
    .command('check')
    .description("Check each proof's leaf, tree and signatures, offline. Fails if any proof does.")
    .argument('<file>', "the node's reply or the SDK's WithdrawalProof JSON, one or a list; - for stdin")
    .requiredOption('--signer <address>', 'a validator that the bridge trusts; repeat for more', collect)
    .option('--threshold <count>', 'how many of them must have signed', parseWholeNumber, 1)
    .action(
      action<Options>(async ({ args: [path = ''], options: { signer, threshold } }) => {
        const parsed = parseWithdrawalProofs(await readInput(path, maxProofFileBytes))
        if (parsed.length === 0) throw new NoProofsError()
        const checked = parsed.map((proof, index) => {
          try {
            return { ...proof, ...checkProof(proof, { signers: signer, threshold }) }
          } catch (error) {
            if (error instanceof Error && parsed.length > 1)
              error.message = `Proof ${index + 1}: ${error.message}`
            throw error
          }
        })
        const table = formatTable([
          ['Recipient', 'Base units', 'Bridge', 'Signers'],
          ...checked.map((proof) => [
            proof.recipient,
            `${proof.amount}`,
            proof.contract,
            proof.signers.join(' '),
          ]),
        ])
        return {
          json: { proofs: checked.map(({ recipient, amount, signers }) => ({ recipient, amount, signers })) },
          text: `${checked.length === 1 ? 'The proof is' : `All ${checked.length} proofs are`} valid.\n${table}`,
        }
      }),
    )
}
