import {
  ConfigError,
  type Logger,
  loadAccount,
  parseConfig,
  startService,
} from '@attestream/daemon-kit/service'
import { withDeadline } from '@attestream/sdk/async'
import { type AttestationSource, createClient, fees } from '@attestream/sdk/truf'
import type { Address, LocalAccount } from 'viem'
import { type RelayConfig, relayConfigSchema, type Settings } from './config.ts'
import type { Delivery, Problem, RelayEvent } from './events.ts'
import { migrations } from './migrations.ts'
import { type Parts, workShift } from './shift.ts'
import { formatTruf, type Payer } from './truf/budget.ts'

/** One journal serves one relay, whatever its keys, so that a new key inherits the budget and the open requests. */
const leaseName = 'relay'

/** What {@link startRelay} and {@link relayOnce} take. */
export type RelayOptions = {
  config: RelayConfig
  /** Signs in place of `config.key`. */
  account?: LocalAccount | undefined
  /** A TN client and the address that it pays from, in place of `config.truf.endpoint` and its key. */
  truf?: { client: AttestationSource; address: Address } | undefined
  logger?: Logger | undefined
  /** Hears of each request, attestation, delivery and problem. What it throws is logged, and stops nothing. */
  onEvent?: ((event: RelayEvent) => unknown) | undefined
  signal?: AbortSignal | undefined
}

/** A running relay. */
export type Relay = {
  /** Where `/healthz` and `/metrics` are served, if the config has `http`. */
  readonly url: string | undefined
  /** Resolves once the relay has stopped, and rejects if it could not go on, as with an RPC URL of another chain. */
  readonly done: Promise<void>
  /** Polls one feed, or all, now. */
  wake(feed?: string): void
  /** Lets what was sent be mined, for up to `drainSeconds`, then closes the journal. It ends as `done` does. */
  stop(): Promise<void>
}

/** What a single pass did, and what it could not do. */
export type RelayReport = {
  deliveries: Delivery[]
  attestations: number
  spentTruf: string
  problems: Problem[]
}

/** Starts a relay that runs until it is stopped. With PostgreSQL, it stands by while another replica works. */
export async function startRelay(options: RelayOptions): Promise<Relay> {
  const parts = await assemble(options)
  const { service, awake } = parts
  const stopping = new AbortController()
  const signal = AbortSignal.any([stopping.signal, options.signal ?? stopping.signal])
  const done = service
    .lead(leaseName, { signal }, async (lease, signal) => {
      await workShift(parts, lease, { signal, isSinglePass: false })
    })
    .finally(() => service.close())
  done.catch((error: unknown) => service.logger.error('The relay has stopped', { error }))
  return {
    url: service.url,
    done,
    wake(feed?: string): void {
      for (const runner of awake) if (feed === undefined || runner.feed === feed) runner.wake()
    },
    stop(): Promise<void> {
      stopping.abort()
      return done
    },
  }
}

/**
 * Polls every feed once, and waits for what is due to be confirmed, by default for ten minutes at most.
 * After a timeout or an abort, which it throws, the next pass goes on from the journal.
 */
export async function relayOnce(
  options: RelayOptions & { timeoutMs?: number | undefined },
): Promise<RelayReport> {
  const { timeoutMs = 600_000, signal } = options
  const deliveries: Delivery[] = []
  let outcome = { attestations: 0, problems: [] as Problem[] }
  const parts = await assemble({
    ...options,
    onEvent(event: RelayEvent): unknown {
      if (event.type === 'delivered') {
        const { type: _, ...delivery } = event
        deliveries.push(delivery)
      }
      return options.onEvent?.(event)
    },
  })

  let shift: Promise<void> | undefined
  const pass = (signal: AbortSignal): Promise<void> => {
    shift = parts.service.lead(leaseName, { signal, once: true }, async (lease, signal) => {
      outcome = await workShift(parts, lease, { signal, isSinglePass: true })
    })
    return shift
  }
  try {
    await withDeadline(pass, { what: 'the pass to end', timeoutMs, signal })
  } finally {
    await Promise.allSettled([shift])
    await parts.service.close()
  }
  const { attestations, problems } = outcome
  return {
    deliveries,
    attestations,
    spentTruf: formatTruf(BigInt(attestations) * fees.attestation),
    problems,
  }
}

async function assemble(options: RelayOptions): Promise<Parts> {
  const settings = parseConfig(options.config, relayConfigSchema)
  const account = options.account ?? (await loadAccount(settings.key))
  const payer = await connectPayer(settings, options, account)
  const service = await startService({ name: 'relay', config: settings, migrations, logger: options.logger })
  return { settings, service, account, payer, onEvent: options.onEvent, awake: new Set() }
}

async function connectPayer(
  { truf }: Settings,
  options: RelayOptions,
  account: LocalAccount,
): Promise<Payer | undefined> {
  if (!truf) return undefined
  if (options.truf) return { truf: options.truf.client, address: options.truf.address }
  const { endpoint, chainId, key } = truf
  if (!endpoint) throw new ConfigError('truf.endpoint: Missing. Give the URL of a TN node or gateway.')
  const signer = key ? await loadAccount(key) : account
  return { truf: createClient({ network: { endpoint, chainId }, signer }), address: signer.address }
}
