import type { Loop, Service } from '@attestream/daemon-kit/service'
import { sleep } from '@attestream/sdk/async'
import type { BridgeContext } from './context.ts'
import { discover, watchEpochs } from './discover.ts'
import { runPass } from './pass.ts'

const settlePollMs = 100

/** Follows a bridge until the context's signal aborts. Waking the loop makes it look at settled claims. */
export function watchBridge(context: BridgeContext, service: Service): Loop {
  const { bridge, logger, pollMs: intervalMs, signal } = context
  const options = { intervalMs, signal }
  // Throwing these would make the loop back off, and every other withdrawal wait for the few that failed.
  const warnOf = (errors: unknown[]): void => {
    if (errors.length > 0) logger.warn('Some reads failed', { failures: errors.length, error: errors[0] })
  }
  const claiming: Loop = service.loop(`claim:${bridge.id}`, options, async () => {
    const { hasMoreDue, errors } = await runPass(context)
    warnOf(errors)
    if (hasMoreDue) claiming.wake()
  })
  const discovering: Loop = service.loop(`discover:${bridge.id}`, options, async () => {
    const { hasMore, errors } = await discover(context).finally(claiming.wake)
    warnOf(errors)
    if (hasMore) discovering.wake()
  })
  const loops = [claiming, discovering]
  if (bridge.recipients !== 'all') {
    // This only feeds a metric, so a node that will not list epochs does not make the daemon unhealthy.
    const watching: Loop = service.loop(`epochs:${bridge.id}`, options, async () => {
      const hasMore = await watchEpochs(context).catch((error) =>
        logger.debug('Cannot list epochs', { error }),
      )
      if (hasMore) watching.wake()
    })
    loops.push(watching)
  }
  return { wake: claiming.wake, done: Promise.all(loops.map((loop) => loop.done)).then(() => {}) }
}

/** Claims what can be claimed now, and returns how many withdrawals that leaves, with any failed reads. */
export async function claimOnce(context: BridgeContext): Promise<{ unclaimed: number; errors: unknown[] }> {
  const { sender, ledger, signal } = context
  const errors: unknown[] = []
  for (let hasMore = true; hasMore; ) {
    const found = await discover(context).catch((error: unknown) => ({ hasMore: false, errors: [error] }))
    errors.push(...found.errors)
    hasMore = found.hasMore
  }
  for (;;) {
    const pass = await runPass(context)
    const isHeld = (await sender?.outbox.status())?.hold !== undefined
    // A read that keeps failing is due again after each poll, which must not keep a single run going.
    const isDue = pass.errors.length === 0 && (await ledger.listDue(1, Date.now())).length > 0
    if (pass.errors.length > 0 && errors.length === 0) errors.push(pass.errors[0])
    const hasWork = pass.hasMoreDue || pass.sending > 0 || isDue
    if (isHeld || !hasWork) return { unclaimed: pass.unclaimed, errors }
    if (!pass.hasMoreDue) await sleep(settlePollMs, signal)
  }
}
