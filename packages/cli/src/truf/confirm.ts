import { createInterface } from 'node:readline'
import { AttestreamError } from '@attestream/attestation-verifier'
import { formatDecimal } from '@attestream/attestation-verifier/codec'
import { withDeadline } from '@attestream/sdk/async'
import type { Command } from 'commander'
import { addTrufOptions, type TrufOptions } from './connect.ts'

export type SpendingOptions = TrufOptions & { yes?: boolean }

const answerTimeoutMs = 300_000

class NotConfirmedError extends AttestreamError {
  override readonly name = 'NotConfirmedError'

  constructor() {
    super('NOT_CONFIRMED', 'Nothing was sent. Answer "y", or pass --yes.')
  }
}

export function addSpendingOptions(command: Command): Command {
  return addTrufOptions(command).option('-y, --yes', 'spend without asking')
}

export function formatFee(baseUnits: bigint): string {
  return `${formatDecimal(baseUnits, 18)} TRUF`
}

async function readLine(signal: AbortSignal): Promise<string> {
  if (process.stdin.readableEnded || process.stdin.destroyed) return ''
  const lines = createInterface({ input: process.stdin, signal })
  try {
    const { value = '' } = await lines[Symbol.asyncIterator]().next()
    return value
  } finally {
    lines.close()
    // An open pipe would keep the process alive.
    process.stdin.destroy()
  }
}

/** States a cost on standard error, and throws unless the user agrees to it or has passed `--yes`. */
export async function confirmSpending(
  statement: string,
  { yes, signal }: { yes?: boolean | undefined; signal: AbortSignal },
): Promise<void> {
  console.error(statement)
  if (yes) return
  process.stderr.write('Go ahead? [y/N] ')
  const answer = await withDeadline(readLine, { what: 'an answer', timeoutMs: answerTimeoutMs, signal })
  if (!process.stdin.isTTY) process.stderr.write('\n')
  if (!/^y(?:es)?$/i.test(answer.trim())) throw new NotConfirmedError()
}

/** Shows a hash before its broadcast, so that an interrupted run can be looked up rather than repeated. */
export function announce({ hash }: { hash: string }): void {
  console.error(`Sending transaction ${hash}`)
}
