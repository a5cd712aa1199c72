import { InvalidInputError } from '@attestream/attestation-verifier'
import { withDeadline } from '@attestream/sdk/async'
import { type Hex, isAddress, type LocalAccount, maxUint256 } from 'viem'
import type { Service } from '../service/index.ts'
import type { Database } from '../store/index.ts'
import type { Chain } from './chain.ts'
import { type Context, gapKeyPrefix } from './context.ts'
import { ChainResetError, IntentConflictError, OutboxFullError } from './errors.ts'
import { Journal } from './journal.ts'
import { migrations } from './schema.ts'
import type { Intent, IntentFailure, IntentRequest, Outbox, OutboxStatus } from './types.ts'
import { Worker } from './worker.ts'

const maxQueued = 10_000
const maxKeyLength = 256
/** Pools refuse a transaction above 128 KiB, envelope included. */
const maxDataBytes = 127 * 1024

/** Options of {@link openOutbox}. */
export type OutboxOptions = {
  service: Service
  /** The lease that keeps other replicas from sending with this account. */
  database: Database & { signal?: AbortSignal }
  chain: Chain
  account: LocalAccount
  /** A hint that an intent has settled. After a crash it may never come, so read the state too. */
  onSettled?(intent: Intent): void
}

/** Opens an account's outbox on a chain. Nothing is sent until `run` is called. */
export async function openOutbox(options: OutboxOptions): Promise<Outbox> {
  const { service, database, chain, account } = options
  await service.store.migrate('outbox', migrations)
  const journal = new Journal(database, `${service.name}:${chain.id}:${account.address.toLowerCase()}`)
  await checkGenesis(chain, journal)

  const logger = service.logger.child({ chain: chain.id })
  const events = service.metrics.counter('outbox_events_total', 'What happened to transactions, by event.')
  const count = (event: string): void => events.add(1, { chain: chain.id, event })

  async function settle(key: string, failure?: IntentFailure): Promise<void> {
    await journal.settle(key, failure)
    if (key.startsWith(gapKeyPrefix)) return
    const intent = (await journal.get(key)) as Intent
    count(failure?.reason ?? 'confirmed')
    if (failure)
      logger.warn('A call failed', { key, hash: intent.hash, reason: failure.reason, error: failure.message })
    else logger.info('Confirmed', { key, hash: intent.hash, gasUsed: intent.gasUsed })
    options.onSettled?.(intent)
  }

  const context: Context = { chain, account, journal, logger, settle, count }
  const worker = new Worker(context, service)

  return {
    async enqueue(request: IntentRequest): Promise<Intent> {
      const call = checkRequest(request)
      const intent = await database.transaction(async (): Promise<Intent> => {
        const known = await journal.get(call.key)
        if (known?.to === call.to && known.data === call.data && known.value === call.value) return known
        if (known) throw new IntentConflictError(call.key)
        if ((await journal.count()).queued >= maxQueued) throw new OutboxFullError(maxQueued)
        await journal.insert(call)
        return { ...call, state: 'queued' }
      })
      worker.wake()
      return intent
    },
    get: (key) => journal.get(key),
    async status(): Promise<OutboxStatus> {
      const { queued, sent, mined } = await journal.count()
      return { queued, inFlight: sent + mined, ...(worker.hold && { hold: worker.hold }) }
    },
    run: (signal) => worker.run(signal, database.signal),
  }
}

/** Best effort: a chain that is down must not hold up the start, and not every node keeps block 0. */
async function checkGenesis(chain: Chain, journal: Journal): Promise<void> {
  const read = async (): Promise<Hex> => (await chain.client.getBlock({ blockNumber: 0n })).hash
  const hash = await withDeadline(read, { what: 'block 0', timeoutMs: 5_000 }).catch(() => undefined)
  if (hash && (await journal.rememberGenesis(hash)) !== hash) throw new ChainResetError(chain.id)
}

function checkRequest({ key, to, data, value = 0n }: IntentRequest): Required<IntentRequest> {
  const refuse = (problem: string): never => {
    throw new InvalidInputError(`Cannot enqueue this call: ${problem}.`)
  }
  if (key.length === 0 || key.length > maxKeyLength || key.includes('\0') || key.startsWith(gapKeyPrefix)) {
    refuse(`give it a key of 1 to ${maxKeyLength} characters that does not start with "${gapKeyPrefix}"`)
  }
  if (!isAddress(to)) refuse('"to" must be an address')
  if (data.length > 2 + 2 * maxDataBytes) refuse(`keep "data" within ${maxDataBytes} bytes`)
  if (!/^0x[0-9a-f]*$/i.test(data) || data.length % 2 !== 0) refuse('"data" must be whole bytes in hex')
  if (typeof value !== 'bigint' || value < 0n || value > maxUint256) refuse('"value" must be a uint256')
  return { key, to: to.toLowerCase() as Hex, data: data.toLowerCase() as Hex, value }
}
