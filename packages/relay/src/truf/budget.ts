import { formatDecimal, parseDecimal } from '@attestream/attestation-verifier/codec'
import { type AttestationSource, fees, RpcError } from '@attestream/sdk/truf'
import type { Address, Hex } from 'viem'
import { Cached } from '../cached.ts'
import type { TrufSettings } from '../config.ts'
import type { Context } from '../context.ts'
import { BudgetSpentError, TrufBalanceLowError } from '../errors.ts'
import { trufDecimals } from '../trigger.ts'
import { dayMs, type Requests } from './requests.ts'
import type { TrufFeedSettings } from './settings.ts'

const unknownActionCode = -300

/** The connection to TN, and the account that pays there. */
export type Payer = { truf: AttestationSource; address: Address }

/** Keeps spending within the budgets in any 24 hours. The journal is its only memory. */
export class Budget {
  readonly #context: Context
  readonly #requests: Requests
  readonly #budgetTruf: string
  readonly #address: Address
  readonly #balance: Cached<bigint>

  constructor(context: Context, payer: Payer, settings: TrufSettings, requests: Requests) {
    this.#context = context
    this.#requests = requests
    this.#budgetTruf = settings.dailyBudgetTruf
    this.#address = payer.address
    this.#balance = new Cached(() => readBalance(payer, context.signal), context.freshMs)
  }

  /** Throws if one more attestation would pass a budget. Call it in the transaction that journals the request. */
  async assertRoom({ name, feedId, source }: TrufFeedSettings): Promise<void> {
    await this.#assertWithin(this.#budgetTruf)
    if (source.dailyBudgetTruf !== undefined) await this.#assertWithin(source.dailyBudgetTruf, feedId, name)
  }

  /** Whether the budgets and the balance allow one more attestation. If they do not, it says so. */
  async allows(feed: TrufFeedSettings): Promise<boolean> {
    const { monitor, freshMs } = this.#context
    try {
      await this.assertRoom(feed)
    } catch (error) {
      this.report(error)
      return false
    }
    monitor.clear({ topic: 'budget' })
    monitor.clear({ topic: 'budget', feed: feed.name })
    // Unknown is no reason to stop: TN refuses a request that cannot be paid, and charges nothing.
    const balance = await this.#balance.get(freshMs).catch(() => fees.attestation)
    if (balance >= fees.attestation) monitor.clear({ topic: 'balance' })
    else monitor.raise({ topic: 'balance' }, new TrufBalanceLowError(this.#address, formatTruf(balance)))
    return balance >= fees.attestation
  }

  /** Announces a spent budget, and throws any other error on. */
  report(error: unknown): void {
    if (!(error instanceof BudgetSpentError)) throw error
    this.#context.monitor.raise({ topic: 'budget', ...(error.feed && { feed: error.feed }) }, error)
  }

  /** Brings the gauges of spending and balance up to date. */
  async measure(): Promise<void> {
    const { service, monitor, freshMs } = this.#context
    const set = (name: string, help: string, amount: bigint): void =>
      service.metrics.gauge(name, help).set(Number(formatTruf(amount)))
    const spent = BigInt((await this.#requests.countRecent()).count) * fees.attestation
    const budget = parseDecimal(this.#budgetTruf, trufDecimals)
    set('relay_spent_truf', 'TRUF spent on attestations in the last 24 hours.', spent)
    set('relay_budget_truf', 'TRUF that may be spent in any 24 hours.', budget)
    if (spent + fees.attestation <= budget) monitor.clear({ topic: 'budget' })
    const balance = await this.#balance.get(freshMs)
    set('relay_balance_truf', "The paying account's balance on TN.", balance)
    if (balance >= fees.attestation) monitor.clear({ topic: 'balance' })
  }

  async #assertWithin(budgetTruf: string, feedId?: Hex, name?: string): Promise<void> {
    const allowed = parseDecimal(budgetTruf, trufDecimals) / fees.attestation
    const { count, oldestMs } = await this.#requests.countRecent(feedId)
    if (count < allowed) return
    // After the budget was lowered, more than the oldest request has to age first.
    const resumesAtMs = oldestMs !== null && BigInt(count) === allowed ? oldestMs + dayMs : undefined
    throw new BudgetSpentError(budgetTruf, resumesAtMs, name)
  }
}

/** Fees are paid in `eth_truf` on mainnet. Testnet lacks that token, and takes `hoodi_tt`. */
async function readBalance({ truf, address }: Payer, signal: AbortSignal): Promise<bigint> {
  try {
    return BigInt(await truf.getWalletBalance('eth_truf', address, { signal }))
  } catch (error) {
    if (!(error instanceof RpcError && error.rpcCode === unknownActionCode)) throw error
    return BigInt(await truf.getWalletBalance('hoodi_tt', address, { signal }))
  }
}

export function formatTruf(amount: bigint): string {
  return formatDecimal(amount, trufDecimals)
}
