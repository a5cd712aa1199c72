import { formatGwei, type Hex, parseGwei } from 'viem'
import { classifyError, type ErrorKind } from './classify.ts'
import { type Context, gapKeyPrefix, type Snapshot } from './context.ts'
import { capFees, outbids, raiseFees } from './fees.ts'
import type { Slot } from './schema.ts'
import {
  type Draft,
  estimateGas,
  findRevert,
  getEmptyCall,
  getMaxCost,
  signAndJournal,
  toFailure,
} from './transactions.ts'
import type { Hold, Intent, IntentFailure } from './types.ts'

/** How often a node may turn a call down, for no reason that we know, before it is given up. */
const maxRejections = 5
/** For how many replacement periods a failure to answer is not held against the transaction. */
const outagePeriods = 10
/** How many of another sender's pooled transactions we queue behind. More suggests a wrong count. */
const maxForeignPending = 64

/** The last broadcast of a slot's newest transaction by this process. */
type Broadcast = { atMs: number; refusal?: { kind: ErrorKind; error: unknown }; rejections: number }

/** One step's view of the account, which changes as transactions are signed. */
type Pass = { snapshot: Snapshot; slots: Slot[]; hold?: Hold }

/** Signs queued intents, and keeps what is signed moving until it is mined. */
export class Sender {
  readonly #context: Context
  readonly #feeCap: bigint
  readonly #patienceMs: number
  readonly #broadcasts = new Map<Hex, Broadcast>()
  #estimateFailures = { key: '', count: 0 }

  constructor(context: Context) {
    this.#context = context
    this.#feeCap = parseGwei(context.chain.config.maxFeeGwei)
    this.#patienceMs = context.chain.config.replaceAfterSeconds * 1000
  }

  /** Takes the slots that are not mined. `maySign` is asked before each new nonce is used. */
  async send(snapshot: Snapshot, slots: Slot[], maySign: () => boolean): Promise<Hold | undefined> {
    const live = new Set(slots.map((slot) => slot.versions[0].hash))
    for (const hash of this.#broadcasts.keys()) if (!live.has(hash)) this.#broadcasts.delete(hash)

    const pass: Pass = { snapshot, slots }
    await this.#fillGap(pass)
    for (const slot of [...slots]) {
      await this.#push(pass, slot).catch((error: unknown) => this.#noteOutage(pass, slot, error))
    }
    if (!pass.hold) await this.#signQueued(pass, maySign)
    return pass.hold
  }

  /** Our transactions wait behind a nonce that we do not hold: its owner's was dropped, or is stuck. */
  async #fillGap(pass: Pass): Promise<void> {
    const { snapshot, slots } = pass
    const [first] = slots
    const nonce = snapshot.nextNonce
    const waitingSinceMs = first?.versions.at(-1)?.signedAtMs ?? Date.now()
    if (first?.nonce === nonce || Date.now() - waitingSinceMs < this.#patienceMs) return

    const call = getEmptyCall(this.#context)
    const intent: Intent = { ...call, key: `${gapKeyPrefix}${nonce}:${Date.now()}`, state: 'queued' }
    if (!(await this.#isUnderCap(pass))) return
    if (!(await this.#start(pass, intent, nonce, await estimateGas(this.#context, call, snapshot)))) return
    this.#context.count('gap-filled')
    this.#context.logger.warn('Filling an unused nonce with an empty transaction', { nonce })
  }

  async #push(pass: Pass, slot: Slot): Promise<void> {
    const [newest] = slot.versions
    const last = this.#broadcasts.get(newest.hash)
    if (last && !last.refusal && Date.now() - last.atMs < this.#patienceMs) return

    const { snapshot } = pass
    const cancels = newest.cancels ?? giveUp(last) ?? (await findRevert(this.#context, slot, snapshot))
    const isNewlyCancelled = cancels !== undefined && newest.cancels === undefined
    if (isNewlyCancelled || (await this.#isStuck(pass, slot, last))) {
      const fees = raiseFees(newest.fees, (await snapshot.getMarket()).offer, this.#feeCap)
      const gas = isNewlyCancelled
        ? await estimateGas(this.#context, getEmptyCall(this.#context), snapshot)
        : newest.gas
      // A cancellation is signed even at the cap: it wins if the pool never had the original, or drops it.
      if (!isNewlyCancelled && !outbids(fees, newest.fees)) pass.hold ??= 'fee-cap'
      else if (await this.#replace(pass, slot, { gas, fees, cancels })) return
      if (isNewlyCancelled) return
    }
    await this.#broadcast(pass, slot)
  }

  /** A node that answers all else, yet fails on one transaction for long, is rejecting it in its own way. */
  #noteOutage({ snapshot }: Pass, { nonce, versions: [{ hash, signedAtMs }] }: Slot, error: unknown): never {
    if (nonce === snapshot.nextNonce && Date.now() - signedAtMs >= outagePeriods * this.#patienceMs) {
      const rejections = (this.#broadcasts.get(hash)?.rejections ?? 0) + 1
      this.#broadcasts.set(hash, { atMs: Date.now(), refusal: { kind: 'unavailable', error }, rejections })
    }
    throw error
  }

  /** Whether a higher fee could help. It cannot behind another nonce, or while the chain stands still. */
  async #isStuck(pass: Pass, { nonce, versions }: Slot, last: Broadcast | undefined): Promise<boolean> {
    const { snapshot } = pass
    const [{ fees, signedAtMs, signedAtBlock }] = versions
    if (Date.now() - signedAtMs < this.#patienceMs || !(await this.#isUnderCap(pass))) return false
    if (fees.maxFee < (await snapshot.getMarket()).price) return true
    if (last?.refusal) return last.refusal.kind === 'underpriced'
    return nonce === snapshot.nextNonce && snapshot.blockNumber > signedAtBlock
  }

  async #replace(pass: Pass, slot: Slot, draft: Draft): Promise<boolean> {
    if (!this.#canAfford(pass, slot, draft)) return false
    const replaced = await signAndJournal(this.#context, slot, draft, pass.snapshot)
    pass.slots[pass.slots.indexOf(slot)] = replaced
    this.#context.count('replaced')
    const message = draft.cancels ? 'Cancelling a transaction that would fail' : 'Raising the fee'
    this.#context.logger.info(message, { ...describe(replaced), reason: draft.cancels?.message })
    await this.#broadcast(pass, replaced)
    return true
  }

  async #signQueued(pass: Pass, maySign: () => boolean): Promise<void> {
    const { chain, account, journal } = this.#context
    const { snapshot, slots } = pass
    const queued = await journal.listQueued(Math.max(0, chain.config.maxInFlight - slots.length))
    if (queued.length === 0 || !maySign() || !(await this.#isUnderCap(pass))) return

    const pooled = await chain.client.getTransactionCount({ address: account.address, blockTag: 'pending' })
    let nonce = Math.max(
      snapshot.nextNonce,
      Math.min(pooled, snapshot.nextNonce + maxForeignPending),
      (slots.at(-1)?.nonce ?? -1) + 1,
    )
    for (const intent of queued) {
      if (!maySign() || pass.hold) return
      const gas = await this.#estimateOrRefuse(intent, snapshot)
      if (gas !== undefined && (await this.#start(pass, intent, nonce, gas))) nonce += 1
    }
  }

  async #estimateOrRefuse(intent: Intent, snapshot: Snapshot): Promise<bigint | undefined> {
    try {
      return await estimateGas(this.#context, intent, snapshot)
    } catch (error) {
      const kind = classifyError(error)
      const count = this.#estimateFailures.key === intent.key ? this.#estimateFailures.count + 1 : 1
      this.#estimateFailures = { key: intent.key, count }
      if ((kind === 'unknown' || kind === 'unavailable') && count < maxRejections) throw error
      await this.#context.settle(intent.key, toFailure('refused', error))
      return undefined
    }
  }

  async #start(pass: Pass, intent: Intent, nonce: number, gas: bigint): Promise<boolean> {
    const draft = { gas, fees: capFees((await pass.snapshot.getMarket()).offer, this.#feeCap) }
    if (!this.#canAfford(pass, { intent, nonce }, draft)) return false
    const slot = await signAndJournal(this.#context, { intent, nonce, versions: [] }, draft, pass.snapshot)
    pass.slots.push(slot)
    pass.slots.sort((a, b) => a.nonce - b.nonce)
    this.#context.count('signed')
    this.#context.logger.info('Sending', describe(slot))
    await this.#broadcast(pass, slot)
    return true
  }

  async #broadcast(pass: Pass, slot: Slot): Promise<void> {
    const [{ hash, raw }] = slot.versions
    const last = this.#broadcasts.get(hash)
    const broadcast: Broadcast = { atMs: Date.now(), rejections: 0 }
    try {
      await this.#context.chain.client.request({ method: 'eth_sendRawTransaction', params: [raw] })
    } catch (error) {
      const kind = classifyError(error)
      if (kind === 'unavailable') throw error
      if (kind === 'insufficient-funds') pass.hold = 'funds'
      if (kind === 'invalid' || kind === 'unknown') broadcast.rejections = (last?.rejections ?? 0) + 1
      // An earlier copy may have used the nonce, which the next step finds out.
      if (kind !== 'already-known') broadcast.refusal = { kind, error }
      if (kind !== 'already-known' && kind !== 'nonce-used' && kind !== last?.refusal?.kind) {
        this.#context.logger.warn('The node refused a transaction', { ...describe(slot), kind, error })
      }
    }
    this.#broadcasts.set(hash, broadcast)
  }

  async #isUnderCap(pass: Pass): Promise<boolean> {
    const isUnder = (await pass.snapshot.getMarket()).price <= this.#feeCap
    if (!isUnder) pass.hold ??= 'fee-cap'
    return isUnder
  }

  /** A transaction can be paid for if the balance covers it and those with lower nonces. */
  #canAfford(pass: Pass, { intent, nonce }: Pick<Slot, 'intent' | 'nonce'>, draft: Draft): boolean {
    const cost = pass.slots
      .filter((slot) => slot.nonce < nonce)
      .reduce((sum, slot) => sum + getMaxCost(slot.intent, slot.versions[0]), getMaxCost(intent, draft))
    if (cost > pass.snapshot.balance) pass.hold = 'funds'
    return cost <= pass.snapshot.balance
  }
}

function giveUp(last: Broadcast | undefined): IntentFailure | undefined {
  return last && last.rejections >= maxRejections ? toFailure('cancelled', last.refusal?.error) : undefined
}

function describe({ intent, nonce, versions: [{ hash, fees }] }: Slot): Record<string, unknown> {
  return { key: intent.key, nonce, hash, maxFeeGwei: formatGwei(fees.maxFee) }
}
