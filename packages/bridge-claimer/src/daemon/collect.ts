import type { Intent, Outbox } from '@attestream/daemon-kit/outbox'
import { TransactionReceiptNotFoundError } from 'viem'
import { getWithdrawTopics } from '../chain/withdraw-logs.ts'
import { type BridgeContext, forEachIsolated } from './context.ts'
import type { Entry, Move } from './ledger.ts'

/** Our own payments are checked once more after this long, for a reorg deeper than the confirmations. */
const auditAfterMs = 3_600_000
/** A claim that passes simulation and still fails on chain may cost gas this often, at most. */
const maxResendDelayMs = 86_400_000

/** Records what became of the claims whose transactions have settled, and returns any failed reads. */
export async function collect(context: BridgeContext, outbox: Outbox): Promise<unknown[]> {
  const { database, ledger, pollMs, report, signal } = context
  return forEachIsolated(await ledger.listSending(), signal, async ([key, entries]) => {
    const intent = await outbox.get(key)
    if (intent && intent.state !== 'confirmed' && intent.state !== 'failed') return
    const paid = intent?.state === 'confirmed' ? await findPaid(context, intent, entries) : new Set<Entry>()
    const reason = intent?.failure?.message ?? 'Its batch did not show a payment.'

    // Whatever was not seen to be paid is inspected again, which also finds a claim by someone else.
    const retry = ({ attempts }: Entry): Move => {
      const afterMs = Math.min(pollMs * (2 ** attempts - 1), maxResendDelayMs)
      return { state: 'open', attempts: attempts + 1, afterMs, reason }
    }
    await database.transaction(async () => {
      for (const entry of entries) {
        await ledger.move(entry, paid.has(entry) ? { state: 'claimed', afterMs: auditAfterMs } : retry(entry))
      }
    })
    for (const entry of entries) {
      report(
        entry,
        paid.has(entry) ? { status: 'claimed', hash: intent?.hash } : { status: 'failed', reason },
      )
    }
  })
}

/** A batch succeeds even when claims in it fail, so only the bridge's own logs count. */
async function findPaid(
  { chain, bridge }: BridgeContext,
  intent: Intent,
  entries: Entry[],
): Promise<Set<Entry>> {
  const address = bridge.address.toLowerCase()
  if (intent.to === address) return new Set(entries)
  try {
    const { logs } = await chain.client.getTransactionReceipt({ hash: intent.hash ?? '0x' })
    const seen = new Set(
      logs.filter((log) => log.address.toLowerCase() === address).map((log) => `${log.topics}`),
    )
    return new Set(entries.filter((entry) => seen.has(`${getWithdrawTopics(entry)}`)))
  } catch (error) {
    if (error instanceof TransactionReceiptNotFoundError) return new Set()
    throw error
  }
}
