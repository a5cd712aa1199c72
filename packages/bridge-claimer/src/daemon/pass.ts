import { randomUUID } from 'node:crypto'
import { planShipments } from './batch.ts'
import { collect } from './collect.ts'
import type { BridgeContext } from './context.ts'
import { unclaimedStates } from './ledger.ts'
import { type Ready, Triage } from './triage.ts'

const entriesPerPass = 200

/** What a pass left to do, and the reads that failed in it. */
export type PassResult = { hasMoreDue: boolean; sending: number; unclaimed: number; errors: unknown[] }

/** Records settled claims, then inspects and enqueues one page of what is due. */
export async function runPass(context: BridgeContext): Promise<PassResult> {
  const { sender, ledger, chain } = context
  try {
    const errors = sender ? await collect(context, sender.outbox) : []
    // Holding back keeps memory flat, and simulations fresh.
    const status = await sender?.outbox.status()
    const hasRoom = !status || status.queued < (status.hold ? 1 : chain.config.maxInFlight)
    const due = hasRoom ? await ledger.listDue(entriesPerPass, Date.now()) : []
    if (due.length > 0) {
      const triaged = await new Triage(context).run(due)
      if (triaged.errors.length === entriesPerPass) throw triaged.errors[0]
      errors.push(...triaged.errors)
      await enqueue(context, triaged.ready)
    }
    return { ...(await measure(context)), hasMoreDue: due.length === entriesPerPass, errors }
  } catch (error) {
    // The age of the oldest withdrawal matters most while nothing works.
    await measure(context)
    throw error
  }
}

async function enqueue(context: BridgeContext, ready: Ready[]): Promise<void> {
  const { sender, database, ledger, bridge, report } = context
  if (!sender) {
    for (const { entry } of ready) {
      await ledger.move(entry, { state: 'skipped' })
      report(entry, { status: 'claimable' })
    }
    return
  }
  const shipments = await planShipments(context, sender.address, ready)
  // One commit: after a crash an entry is either open, or in the outbox exactly once.
  await database.transaction(async () => {
    for (const { entries, transaction } of shipments) {
      const intentKey = `${bridge.id}:${randomUUID()}`
      await sender.outbox.enqueue({ key: intentKey, ...transaction })
      for (const entry of entries) {
        await ledger.move(entry, {
          state: 'sending',
          attempts: entry.intentKey ? entry.attempts : 0,
          intentKey,
        })
      }
    }
  })
}

async function measure({
  ledger,
  metrics,
  bridge,
}: BridgeContext): Promise<{ sending: number; unclaimed: number }> {
  const counts = await ledger.countUnclaimed()
  const count = (state: string): number => counts.find((row) => row.state === state)?.total ?? 0
  for (const state of unclaimedStates) {
    metrics
      .gauge('claimer_unclaimed', 'Withdrawals that have a proof and are not yet paid, by state.')
      .set(count(state), { bridge: bridge.id, state })
  }
  const nowMs = Date.now()
  metrics
    .gauge('claimer_oldest_unclaimed_age_seconds', 'How long ago the oldest unpaid withdrawal was found.')
    .set((nowMs - Math.min(nowMs, ...counts.map((row) => row.oldest_ms))) / 1000, { bridge: bridge.id })
  return { sending: count('sending'), unclaimed: count('open') + count('sending') + count('blocked') }
}
