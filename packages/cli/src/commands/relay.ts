import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { keepHeapSmall, loadConfig } from '@attestream/daemon-kit/service'
import { type RelayReport, relayConfigSchema, relayOnce, startRelay } from '@attestream/relay'
import type { Command } from 'commander'
import { parseWholeNumber } from '../input.ts'
import { formatTable, formatTime, numberIfSafe, type Output } from '../output.ts'
import { action } from '../run.ts'

type Options = { config: string; once?: true; timeout?: number }

const defaultTimeoutSeconds = 600
const maxListedProblems = 10

/** A single pass ended with work that it could not do. */
class PassIncompleteError extends AttestreamError {
  override readonly name = 'PassIncompleteError'

  constructor(report: RelayReport) {
    const lines = report.problems.slice(0, maxListedProblems).map(({ feed, target, code, message }) => {
      const subject = [feed, target].filter(Boolean).join(' to ')
      return `\n  ${subject && `${subject}: `}${code}: ${message}`
    })
    const rest = report.problems.length > lines.length ? '\n  The log has the rest.' : ''
    super(
      'PASS_INCOMPLETE',
      `${summarize(report)} Some work is left for the next pass:${lines.join('')}${rest}`,
    )
  }
}

export function define(command: Command): void {
  command
    .description(
      'Relay TN streams and Chainlink feeds to their targets, until SIGTERM or Ctrl-C. Spends TRUF and gas.',
    )
    .option('--config <file>', 'the config file', 'relay.json')
    .option('--once', 'make one pass and exit, for cron; exits 1 if a feed or target is held up')
    .option(
      '--timeout <seconds>',
      `how long a pass with --once may take (default: ${defaultTimeoutSeconds})`,
      parseWholeNumber,
    )
    .action(
      action<Options>(async ({ options, signal }) => {
        if (options.timeout !== undefined && !options.once)
          throw new InvalidInputError(
            '--timeout needs --once. Without it, the relay runs until it is stopped.',
          )
        if (options.timeout === 0) throw new InvalidInputError('--timeout must be at least 1 second.')
        keepHeapSmall()
        const config = await loadConfig(options.config, relayConfigSchema)
        if (!options.once) {
          await (await startRelay({ config, signal })).done
          return { json: {}, text: 'Stopped.' }
        }
        const timeoutMs = (options.timeout ?? defaultTimeoutSeconds) * 1000
        const report = await relayOnce({ config, signal, timeoutMs })
        if (report.problems.length > 0) throw new PassIncompleteError(report)
        return describe(report)
      }),
    )
}

function summarize({ deliveries, spentTruf }: RelayReport): string {
  return `Made ${deliveries.length} ${deliveries.length === 1 ? 'delivery' : 'deliveries'} and spent ${spentTruf} TRUF.`
}

function describe(report: RelayReport): Output {
  const { attestations, spentTruf } = report
  const deliveries = report.deliveries.map(({ attestation, transaction, ...delivery }) => ({
    ...delivery,
    attestation: attestation && { ...attestation, height: numberIfSafe(attestation.height) },
    transaction: { ...transaction, blockNumber: numberIfSafe(transaction.blockNumber) },
  }))
  const rows = deliveries.map(({ feed, target, record, transaction }) => [
    ...[feed, target, formatTime(record.time)],
    ...[record.value, transaction.hash],
  ])
  const table =
    rows.length > 0 ? `${formatTable([['feed', 'target', 'time', 'value', 'transaction'], ...rows])}\n` : ''
  return { json: { deliveries, attestations, spentTruf }, text: `${table}${summarize(report)}` }
}
