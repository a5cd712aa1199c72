import {
  type Chain,
  classifyError,
  type Intent,
  type Outbox,
  openOutbox,
} from '@attestream/daemon-kit/outbox'
import pLimit from 'p-limit'
import { type Address, BaseError, ContractFunctionZeroDataError, parseGwei } from 'viem'
import { Cached } from './cached.ts'
import type { Context } from './context.ts'
import {
  ChainClockBehindError,
  GasBalanceLowError,
  GasTooDearError,
  UnexpectedContractError,
} from './errors.ts'
import type { Delivery } from './events.ts'
import type { Concern } from './monitor.ts'

const maxConcurrentReads = 8
/** About the least that an update costs. */
const updateGas = 100_000n
/** The contracts' allowance for clock drift. */
const maxFutureSeconds = 300

/** One EVM chain as the relay sees it. Nothing that waits here is shared with another chain. */
export class Network {
  readonly chain: Chain
  readonly #context: Context
  readonly #limit = pLimit(maxConcurrentReads)
  readonly #head: Cached<{ number: bigint; timestamp: bigint }>
  readonly #nextTimestamp: Cached<bigint>
  readonly #funds: Cached<[balance: bigint, gasPrice: bigint]>
  readonly #watchers = new Map<string, () => void>()
  #outbox: Promise<Outbox> | undefined

  constructor(chain: Chain, context: Context) {
    const { client } = chain
    const { account, freshMs } = context
    this.chain = chain
    this.#context = context
    this.#head = new Cached(() => client.getBlock(), freshMs)
    this.#nextTimestamp = new Cached(
      async () => (await client.getBlock({ blockTag: 'pending' })).timestamp,
      freshMs,
    )
    this.#funds = new Cached(() => Promise.all([client.getBalance(account), client.getGasPrice()]), freshMs)
  }

  /** Opened on first use, so that a chain which is only read from gets none. */
  getOutbox(): Promise<Outbox> {
    const { service, database, account } = this.#context
    const onSettled = ({ key }: Intent): void => {
      this.#watchers.get(key)?.()
      this.#watchers.delete(key)
    }
    this.#outbox ??= openOutbox({ service, database, account, chain: this.chain, onSettled })
    return this.#outbox
  }

  /** Calls `wake` when an intent settles. */
  watch(key: string, wake: () => void): void {
    this.#watchers.set(key, wake)
  }

  /** Reads from the contract at `address`, a few reads at a time. While the chain is down they fail together. */
  read<Value>(address: Address, kind: string, read: () => Promise<Value>): Promise<Value> {
    return this.#limit(async () => {
      await this.#head.get(this.#context.freshMs)
      return read().catch((error: unknown) => {
        const isEmpty =
          error instanceof BaseError && error.walk((e) => e instanceof ContractFunctionZeroDataError)
        if (!isEmpty && classifyError(error) !== 'reverted') throw error
        throw new UnexpectedContractError(address, this.chain.id, kind, error)
      })
    })
  }

  /** The newest block that has the chain's number of confirmations. */
  async getFinalBlockNumber(): Promise<bigint> {
    const { number } = await this.#head.get(this.#context.freshMs / 4)
    const final = number - BigInt(this.chain.confirmations - 1)
    return final > 0n ? final : 0n
  }

  /** Throws if a contract here would call `time` a future one. */
  async assertNotFuture(time: number): Promise<void> {
    const { freshMs } = this.#context
    if (time <= Number((await this.#head.get(freshMs)).timestamp) + maxFutureSeconds) return
    // A chain that makes blocks on demand has an old head and a right clock.
    const aheadSeconds = time - Number(await this.#nextTimestamp.get(freshMs))
    if (aheadSeconds > maxFutureSeconds) throw new ChainClockBehindError(this.chain.id, aheadSeconds)
  }

  /** Throws if a transaction made now would have to wait for funds or for cheaper gas. */
  async assertCanSend(): Promise<void> {
    const { account, freshMs } = this.#context
    const [balance, gasPrice] = await this.#funds.get(freshMs)
    if (balance < gasPrice * updateGas) throw new GasBalanceLowError(account.address, this.chain.id)
    if (gasPrice > parseGwei(this.chain.config.maxFeeGwei)) throw new GasTooDearError(this.chain.id)
    await this.#assertNotHeld()
  }

  /** Ends a sender's step. It reports a held outbox, for which a single pass does not wait. */
  async getOutcome(concern: Concern, isBusy: boolean): Promise<'busy' | 'idle'> {
    const { monitor, isSinglePass } = this.#context
    try {
      if (isBusy) await this.#assertNotHeld()
      monitor.clear(concern)
      return isBusy ? 'busy' : 'idle'
    } catch (error) {
      monitor.raise(concern, error, { target: concern.target })
      return isSinglePass ? 'idle' : 'busy'
    }
  }

  async #assertNotHeld(): Promise<void> {
    const { hold } = await (await this.getOutbox()).status()
    if (hold === 'funds') throw new GasBalanceLowError(this.#context.account.address, this.chain.id)
    if (hold === 'fee-cap') throw new GasTooDearError(this.chain.id)
  }
}

/** The transaction of a confirmed intent. */
export function toTransaction(intent: Intent, records: number): Delivery['transaction'] {
  const { hash, blockNumber, gasUsed } = intent as Required<Intent>
  return { hash, blockNumber, gasUsed, records }
}
