import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { quote } from '@attestream/attestation-verifier/codec'
import {
  type ClaimerConfig,
  type ClaimOutcome,
  claimerConfigSchema,
  runClaimer,
} from '@attestream/bridge-claimer/daemon'
import { addressSchema, keepHeapSmall, loadConfig } from '@attestream/daemon-kit/service'
import { type Command, Option } from 'commander'
import type { Address } from 'viem'
import { collect, parseWholeNumber } from '../input.ts'
import { formatTable } from '../output.ts'
import { action } from '../run.ts'

type Options = {
  config: string
  watch?: true
  dryRun?: true
  wallet?: string[]
  bridge?: string[]
  timeout: number
}

/** A single run ended with withdrawals that it should have claimed and could not. */
class ClaimsLeftError extends AttestreamError {
  override readonly name = 'ClaimsLeftError'

  constructor(claimed: number, unclaimed: number, reason = 'The log says why.') {
    super('CLAIMS_LEFT', `Claimed ${claimed}, and ${unclaimed} remain for the next run. ${reason}`)
  }
}

export function define(command: Command): void {
  command
    .description('Claim bridge withdrawals: those that are ready now, or with --watch all that follow.')
    .option('--config <file>', 'the config file', 'claimer.json')
    .option('--watch', 'keep running until SIGTERM or Ctrl-C')
    .addOption(new Option('--dry-run', 'report what would be claimed; needs no key').conflicts('watch'))
    .option('--wallet <address>', "a recipient, in place of the config's; repeat for more", collect)
    .option('--bridge <id>', "only this one of the config's bridges; repeat for more", collect)
    .addOption(
      new Option('--timeout <seconds>', 'how long a single run may take')
        .argParser(parseWholeNumber)
        .default(3600)
        .conflicts('watch'),
    )
    .action(
      action<Options>(async ({ options, signal }) => {
        if (options.timeout === 0) throw new InvalidInputError('--timeout must be at least 1 second.')
        keepHeapSmall()
        const config = narrow(await loadConfig(options.config, claimerConfigSchema), options)
        if (options.watch) {
          const { claimed } = await runClaimer({ config, mode: 'watch', signal })
          return { json: { claimed }, text: `Stopped after claiming ${claimed}.` }
        }

        const latest = new Map<string, ClaimOutcome>()
        const { claimed, unclaimed } = await runClaimer({
          config,
          mode: options.dryRun ? 'dry-run' : 'once',
          signal,
          timeoutMs: options.timeout * 1000,
          onOutcome: (outcome) =>
            latest.set(`${outcome.bridge}${outcome.blockHash}${outcome.recipient}`, outcome),
        })
        const withdrawals = [...latest.values()]
        if (unclaimed > 0 && !options.dryRun) {
          const problem = withdrawals.find(({ status }) => status === 'blocked' || status === 'failed')
          throw new ClaimsLeftError(claimed, unclaimed, problem?.reason)
        }
        return { json: { claimed, withdrawals }, text: describe(withdrawals) }
      }),
    )
}

function narrow(config: ClaimerConfig, { wallet, bridge: ids }: Options): ClaimerConfig {
  const unknown = ids?.find((id) => !config.bridges.some((bridge) => bridge.id === id))
  if (unknown !== undefined) {
    const known = config.bridges.map(({ id }) => id).join(', ')
    throw new InvalidInputError(`The config has no bridge ${quote(unknown)}. Choose from: ${known}.`)
  }
  const bridges = config.bridges
    .filter(({ id }) => ids?.includes(id) ?? true)
    .map((bridge) => ({ ...bridge, recipients: wallet?.map(parseWallet) ?? bridge.recipients }))
  return { ...config, bridges }
}

/** As strict as the config, since a mistyped wallet would only seem to be owed nothing. */
function parseWallet(text: string): Address {
  const { data, error } = addressSchema.safeParse(text)
  if (error) throw new InvalidInputError(`--wallet: ${error.issues[0]?.message}.`)
  return data
}

function describe(withdrawals: ClaimOutcome[]): string {
  if (withdrawals.length === 0) return 'Nothing to claim.'
  return formatTable([
    ['Bridge', 'Recipient', 'Base units', 'Status', ''],
    ...withdrawals.map((row) => [
      row.bridge,
      row.recipient,
      `${row.amount}`,
      row.status,
      row.hash ?? row.reason ?? '',
    ]),
  ])
}
