import { inspectUnverified } from '@attestream/attestation-verifier'
import type { Command } from 'commander'
import { describeAttestation, payloadHelp } from '../attestation-output.ts'
import { readPayloadArgument } from '../input.ts'
import { action } from '../run.ts'

export function define(command: Command): void {
  command
    .description('Decode an attestation and point out its flaws, without verifying it.')
    .argument('<payload>', payloadHelp)
    .action(
      action(async ({ args: [source = ''] }) => {
        const inspection = inspectUnverified(await readPayloadArgument(source))
        const problems = inspection.problems.map(({ code, message }) => `${code}: ${message}`)
        return describeAttestation(
          'Not verified: this is only what the payload claims.',
          inspection,
          problems,
        )
      }),
    )
}
