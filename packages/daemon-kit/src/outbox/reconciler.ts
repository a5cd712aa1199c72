import { type Hex, type TransactionReceipt, TransactionReceiptNotFoundError } from 'viem'
import { type Context, gapKeyPrefix, type Snapshot } from './context.ts'
import type { Slot, Version } from './schema.ts'

/** For how long after it was confirmed a transaction is sent again if the chain forgets it. */
const deepReorgWatchMs = 3_600_000
/** How many replacement periods a receipt may be missing when the node cannot show who used the nonce. */
const unprovenPeriods = 10

type Mined = { version: Version; receipt: TransactionReceipt }

/** Brings the journal into line with the chain: what was mined, what was undone, and what is final. */
export class Reconciler {
  readonly #context: Context
  #receiptMissingSinceMs = new Map<number, number>()

  constructor(context: Context) {
    this.#context = context
  }

  /** Returns the slots that are still to be mined, lowest nonce first. */
  async reconcile(snapshot: Snapshot): Promise<Slot[]> {
    const { journal, logger } = this.#context
    for (const key of await journal.reopenFrom(snapshot.nextNonce, Date.now() - deepReorgWatchMs)) {
      this.#context.count('reorged')
      logger.warn('A mined transaction has left the chain, and will be sent again', { key })
    }
    const slots = await journal.listSlots()
    if (slots.length === 0) this.#receiptMissingSinceMs.clear()
    const finalBlock = snapshot.blockNumber - BigInt(this.#context.chain.confirmations - 1)
    for (const slot of slots) if (slot.nonce < snapshot.nextNonce) await this.#follow(slot, finalBlock)
    return slots.filter((slot) => slot.nonce >= snapshot.nextNonce)
  }

  async #follow(slot: Slot, finalBlock: bigint): Promise<void> {
    const { chain, journal } = this.#context
    const { key, blockNumber } = slot.intent
    if (blockNumber !== undefined && blockNumber > finalBlock) return

    const mined = await this.#findMined(slot)
    if (!mined) return this.#releaseIfTaken(slot, finalBlock)
    this.#receiptMissingSinceMs.delete(slot.nonce)
    const { version, receipt } = mined
    await journal.markMined(key, receipt)
    if (receipt.blockNumber > finalBlock) return
    // Some nodes go on serving a receipt from a block that lost a reorg.
    const block = await chain.client.getBlock({ blockNumber: receipt.blockNumber })
    if (block.hash !== receipt.blockHash) return

    const reverted = { reason: 'reverted', message: 'The transaction reverted on chain.' } as const
    await this.#context.settle(key, version.cancels ?? (receipt.status === 'success' ? undefined : reverted))
  }

  /** Any version may be the one that was mined, whatever its fee. */
  async #findMined({ versions }: Slot): Promise<Mined | undefined> {
    for (const version of versions) {
      try {
        return { version, receipt: await this.#context.chain.client.getTransactionReceipt(version) }
      } catch (error) {
        if (!(error instanceof TransactionReceiptNotFoundError)) throw error
      }
    }
    return undefined
  }

  /**
   * The nonce is used and no receipt is ours. A node that lags says the same, and sending again on its word
   * would run the call twice, so this wants a final block that used the nonce without any of our hashes.
   */
  async #releaseIfTaken(slot: Slot, finalBlock: bigint): Promise<void> {
    const { chain, journal, logger } = this.#context
    const { intent, nonce, versions } = slot
    if (finalBlock < 0n || (await this.#countAt(finalBlock)) <= nonce) return
    try {
      const hashes = await this.#listHashesWhereUsed(slot, finalBlock)
      if (versions.some((version) => hashes.includes(version.hash))) {
        this.#receiptMissingSinceMs.delete(nonce)
        return
      }
    } catch (error) {
      // After a long outage, the node may have pruned the state that the search needs.
      const sinceMs = this.#receiptMissingSinceMs.get(nonce) ?? Date.now()
      this.#receiptMissingSinceMs.set(nonce, sinceMs)
      logger.debug('Cannot yet tell who used a nonce', { key: intent.key, nonce, error })
      if (Date.now() - sinceMs < unprovenPeriods * chain.config.replaceAfterSeconds * 1000) return
    }
    this.#receiptMissingSinceMs.delete(nonce)
    this.#context.count('nonce-taken')
    logger.warn('Another sender used our nonce. Give this daemon a key of its own', {
      key: intent.key,
      nonce,
    })
    // Whoever waits for a gap to be filled does not care who filled it.
    if (intent.key.startsWith(gapKeyPrefix)) await this.#context.settle(intent.key)
    else await journal.requeue(intent.key)
  }

  /** The transactions of the block that used the slot's nonce; none if that was before we signed. */
  async #listHashesWhereUsed({ nonce, versions }: Slot, finalBlock: bigint): Promise<Hex[]> {
    const { chain } = this.#context
    const firstSignedAt = (versions.at(-1) as Version).signedAtBlock
    let unused = BigInt(Math.max(0, Number(firstSignedAt) - chain.confirmations))
    if ((await this.#countAt(unused)) > nonce) return []
    let used = finalBlock
    while (used - unused > 1n) {
      const middle = (used + unused) / 2n
      if ((await this.#countAt(middle)) > nonce) used = middle
      else unused = middle
    }
    return (await chain.client.getBlock({ blockNumber: used })).transactions
  }

  #countAt(blockNumber: bigint): Promise<number> {
    const { chain, account } = this.#context
    return chain.client.getTransactionCount({ address: account.address, blockNumber })
  }
}
