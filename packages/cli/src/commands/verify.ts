import { actionIds, type QueryPins, verifyWithUncheckedQuery } from '@attestream/attestation-verifier'
import { type Command, Option } from 'commander'
import { describeAttestation, payloadHelp } from '../attestation-output.ts'
import { collect, parseWholeNumber, readPayloadArgument } from '../input.ts'
import { action } from '../run.ts'

type Options = QueryPins & { signer: string[]; maxAge?: number; minHeight?: number; maxHeight?: number }

export function define(command: Command): void {
  command
    .description('Verify a TRUF attestation. Warns of each part of its query that no flag pins.')
    .argument('<payload>', payloadHelp)
    .requiredOption('--signer <address>', 'a trusted TN leader; repeat for more', collect)
    .option('--provider <address>', 'the data provider to expect')
    .option('--stream <id>', 'the stream to expect')
    .addOption(new Option('--action <name>', 'the action to expect').choices(Object.keys(actionIds)))
    .option('--query-id <id>', 'the exact query to expect; action ids 1-3 need it')
    .option(
      '--frozen-at <height>',
      'the cut-off to expect; without it, any cut-off is refused',
      parseWholeNumber,
    )
    .option('--max-age <seconds>', 'refuse an older event', parseWholeNumber)
    .option('--min-height <height>', 'refuse an attestation from an earlier TN block', parseWholeNumber)
    .option('--max-height <height>', 'refuse an attestation from a later TN block', parseWholeNumber)
    .action(
      action<Options>(async ({ args: [source = ''], options: { signer, maxAge, ...pins } }) => {
        const verified = verifyWithUncheckedQuery(await readPayloadArgument(source), {
          ...pins,
          signers: signer,
          nowSeconds: Math.floor(Date.now() / 1000),
          maxAgeSeconds: maxAge,
        })
        const fields: Record<string, unknown> = { ...verified.query }
        const warnings = verified.unpinned.map(
          (name) => `${name} is not pinned: the requester chose ${fields[name]}`,
        )
        return describeAttestation('Verified.', verified, warnings)
      }),
    )
}
