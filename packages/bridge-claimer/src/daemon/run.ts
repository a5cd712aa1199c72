import { setMaxListeners } from 'node:events'
import { type Chain, connectChain, type Outbox, openOutbox } from '@attestream/daemon-kit/outbox'
import {
  type Logger,
  type Loop,
  loadAccount,
  type Service,
  startService,
} from '@attestream/daemon-kit/service'
import type { Lease } from '@attestream/daemon-kit/store'
import { throwIfAborted, withDeadline } from '@attestream/sdk/async'
import { createClient } from '@attestream/sdk/truf'
import type { LocalAccount } from 'viem'
import { collect } from './collect.ts'
import type { BridgeConfig, ClaimerConfig } from './config.ts'
import type { BridgeContext, ClaimerSource, ClaimOutcome } from './context.ts'
import { Ledger, migrations } from './ledger.ts'
import { claimOnce, watchBridge } from './modes.ts'

/** Options of {@link runClaimer}. */
export type RunClaimerOptions = {
  config: ClaimerConfig
  /** `once` claims what is claimable now. `dry-run` only reports it, and needs neither key nor journal. */
  mode: 'once' | 'watch' | 'dry-run'
  /** Stops the claimer, which first waits up to `drainSeconds` for what it has sent. */
  signal?: AbortSignal | undefined
  /** How long a run that does not watch may take; an hour by default. */
  timeoutMs?: number | undefined
  /** In place of the config's `key`, such as a signer in a key service. */
  account?: LocalAccount | undefined
  /** In place of a client for the config's `truf`. */
  truf?: ClaimerSource | undefined
  logger?: Logger | undefined
  onOutcome?: ((outcome: ClaimOutcome) => void) | undefined
}

/** `claimed` counts our own payments. `unclaimed` is what a run that does not watch could not get paid. */
export type ClaimerSummary = { claimed: number; unclaimed: number }

type Run = RunClaimerOptions & {
  service: Service
  truf: ClaimerSource
  chains: Chain[]
  summary: ClaimerSummary
}

const outcomeLevels = {
  claimed: 'info',
  'already-claimed': 'info',
  claimable: 'debug',
  'awaiting-root': 'debug',
  skipped: 'debug',
  blocked: 'error',
  failed: 'warn',
} as const

/** Claims the withdrawals of the config's bridges, once or until `signal` aborts. */
export async function runClaimer(options: RunClaimerOptions): Promise<ClaimerSummary> {
  const { config, mode, signal = new AbortController().signal } = options
  const account = mode === 'dry-run' ? undefined : (options.account ?? (await loadAccount(config.key)))
  // A private node or a gateway wants calls signed, and any key will do.
  const truf = options.truf ?? createClient({ network: config.truf, signer: account })
  const database = mode === 'dry-run' ? ':memory:' : config.database
  const http = mode === 'watch' ? config.http : undefined
  const service = await startService({
    name: 'claimer',
    config: { ...config, database, http },
    migrations,
    logger: options.logger,
  })
  const ended = new AbortController()
  setMaxListeners(0, ended.signal)
  try {
    const { logger, metrics } = service
    const chains = config.chains
      .filter(({ chainId }) => config.bridges.some((bridge) => bridge.chainId === chainId))
      .map((chain) => connectChain(chain, { logger, metrics, signal: ended.signal }))
    await Promise.all(chains.map((chain) => chain.verify()))
    const run: Run = { ...options, account, service, truf, chains, summary: { claimed: 0, unclaimed: 0 } }
    // An empty summary would pass for having nothing to claim.
    if (mode !== 'watch') throwIfAborted(signal)
    await service.lead(`claimer:${account?.address}`, { signal, once: mode !== 'watch' }, (lease, stop) =>
      work(run, lease, stop),
    )
    return run.summary
  } finally {
    ended.abort()
    await service.close()
  }
}

async function work(run: Run, lease: Lease, stop: AbortSignal): Promise<void> {
  const { config, service, account, chains } = run
  const watchers: Loop[] = []
  const onSettled = (): void => {
    for (const watcher of watchers) watcher.wake()
  }
  const outboxes = new Map<number, Outbox>()
  if (account) {
    const open = (chain: Chain): Promise<Outbox> =>
      openOutbox({ service, database: lease, chain, account, onSettled })
    await Promise.all(chains.map(async (chain) => outboxes.set(chain.id, await open(chain))))
  }

  const finished = new AbortController()
  const signal = AbortSignal.any([stop, finished.signal])
  setMaxListeners(0, signal)
  const contexts = config.bridges.map((bridge) =>
    toContext(run, bridge, outboxes.get(bridge.chainId), lease, signal),
  )
  for (const { ledger } of contexts) await ledger.retryParked()

  const sending = [...outboxes.values()].map((outbox) => outbox.run(signal))
  try {
    if (run.mode !== 'watch') return await runOnce(run, contexts, stop)
    watchers.push(...contexts.map((context) => watchBridge(context, service)))
    await Promise.all(watchers.map((watcher) => watcher.done))
  } finally {
    finished.abort()
    await Promise.all(sending)
    await recordDrained(contexts)
  }
}

/** Best effort, for the log and the summary: the next start would record these claims too. */
async function recordDrained(contexts: BridgeContext[]): Promise<void> {
  const record = (signal: AbortSignal): Promise<unknown> =>
    Promise.all(
      contexts.map((context) => context.sender && collect({ ...context, signal }, context.sender.outbox)),
    )
  await withDeadline(record, { what: 'the last receipts', timeoutMs: 3_000 }).catch(() => {})
}

async function runOnce(run: Run, contexts: BridgeContext[], signal: AbortSignal): Promise<void> {
  const deadline = { what: 'the claims to settle', timeoutMs: run.timeoutMs ?? 3_600_000, signal }
  // One bridge's failure is reported after the others have finished.
  const results = await withDeadline(() => Promise.allSettled(contexts.map(claimOnce)), deadline)
  for (const result of results) {
    if (result.status === 'rejected') throw result.reason
    if (result.value.errors.length > 0) throw result.value.errors[0]
    run.summary.unclaimed += result.value.unclaimed
  }
}

function toContext(
  { config, service, account, truf, chains, summary, onOutcome }: Run,
  bridge: BridgeConfig,
  outbox: Outbox | undefined,
  lease: Lease,
  signal: AbortSignal,
): BridgeContext {
  const { metrics } = service
  const logger = service.logger.child({ bridge: bridge.id })
  const outcomes = metrics.counter('claimer_outcomes_total', 'Verdicts on withdrawals, by status.')
  return {
    bridge,
    truf,
    chain: chains.find(({ id }) => id === bridge.chainId) as Chain,
    sender: account && outbox && { address: account.address, outbox },
    database: lease,
    // Each key has its own rows, as it has its own lease and outbox.
    ledger: new Ledger(lease, `${bridge.chainId}:${bridge.address}:${account?.address}`),
    logger,
    metrics,
    pollMs: config.pollSeconds * 1000,
    signal,
    report({ recipient, amount, blockHash }, { status, ...details }): void {
      if (status === 'claimed') summary.claimed += 1
      outcomes.add(1, { bridge: bridge.id, status })
      logger[outcomeLevels[status]](`Withdrawal ${status}`, { recipient, amount, blockHash, ...details })
      onOutcome?.({ bridge: bridge.id, recipient, amount, blockHash, status, ...details })
    },
  }
}
