import { setMaxListeners } from 'node:events'
import { type ChainConfig, connectChain } from '@attestream/daemon-kit/outbox'
import type { Service } from '@attestream/daemon-kit/service'
import type { Database } from '@attestream/daemon-kit/store'
import type { LocalAccount } from 'viem'
import { hireCopiers } from './chainlink/crew.ts'
import type { Settings } from './config.ts'
import type { Context } from './context.ts'
import type { RelayEvent } from './events.ts'
import { Monitor } from './monitor.ts'
import { Network } from './network.ts'
import type { Runner } from './runner.ts'
import type { Payer } from './truf/budget.ts'
import { hireTrufCrew } from './truf/crew.ts'

const maxFreshMs = 5_000
const bookkeepingMs = 30_000

/** What a relay is made of, before it holds the lease. */
export type Parts = {
  settings: Settings
  service: Service
  account: LocalAccount
  payer: Payer | undefined
  onEvent: ((event: RelayEvent) => unknown) | undefined
  /** Holds the feeds' runners while they run. */
  awake: Set<Runner>
}

/**
 * Does the relay's work for as long as it holds the lease: until the signal, or in a single pass until nothing
 * is left that can be done.
 */
export async function workShift(
  parts: Parts,
  database: Database,
  { signal, isSinglePass }: { signal: AbortSignal; isSinglePass: boolean },
): Promise<Pick<Monitor, 'attestations' | 'problems'>> {
  const { settings, service, account, payer, awake } = parts
  const stop = new AbortController()
  // Requests to the chains outlive the stop, so that the outboxes can drain.
  const hangUp = new AbortController()
  const working = AbortSignal.any([signal, stop.signal])
  setMaxListeners(0, working, hangUp.signal)
  const monitor = new Monitor(service, working, parts.onEvent)
  const freshMs = Math.min(settings.pollSeconds * 1000, maxFreshMs)
  const context: Context = { service, database, account, monitor, signal: working, freshMs, isSinglePass }

  const networks = new Map<string, Network>()
  function getNetwork(name: string): Network {
    const options = { logger: service.logger, metrics: service.metrics, signal: hangUp.signal }
    const network =
      networks.get(name) ?? new Network(connectChain(settings.chains[name] as ChainConfig, options), context)
    networks.set(name, network)
    return network
  }

  const { truf } = settings
  const copiers = hireCopiers(context, settings, getNetwork)
  const crew = truf && payer && (await hireTrufCrew(context, { ...settings, truf }, payer, getNetwork))
  const feeds = [...(crew?.buyers ?? []), ...copiers]

  // Each chain starts by itself, so that one that is down holds no other up. A wrong one ends the shift.
  const failures: unknown[] = []
  const fail = (error: unknown): void => {
    failures.push(error)
    stop.abort()
  }
  const usedTargets = new Set(Object.values(settings.feeds).flatMap(({ targets }) => targets))
  const sendingChains = new Set([...usedTargets].map((name) => settings.targets[name]?.chain as string))
  const outboxes = [...sendingChains].map(async (name) => (await getNetwork(name).getOutbox()).run(working))
  const drained = Promise.all(outboxes.map((outbox) => outbox.catch(fail)))
  const verified = Promise.all([...networks.values()].map(({ chain }) => chain.verify().catch(fail)))

  let areFeedsDone = false
  for (const runner of feeds) awake.add(runner)
  const finished = Promise.all([
    ...(crew?.couriers ?? []).map((runner) => runner.run(working, () => areFeedsDone)),
    crew &&
      !isSinglePass &&
      service.loop('truf', { intervalMs: bookkeepingMs, signal: working }, crew.keepBooks).done,
    ...copiers.map((runner) => runner.run(working, () => isSinglePass)),
    Promise.all((crew?.buyers ?? []).map((runner) => runner.run(working, () => isSinglePass))).then(() => {
      areFeedsDone = true
      for (const courier of crew?.couriers ?? []) courier.wake()
    }),
    verified,
  ])
  void finished.then(() => isSinglePass && stop.abort())

  await drained
  stop.abort()
  hangUp.abort()
  await finished
  awake.clear()
  if (failures.length > 0) throw failures[0]
  return monitor
}
