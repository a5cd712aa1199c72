import { describeError } from '@attestream/daemon-kit/service'
import { type Address, zeroAddress } from 'viem'
import { Inspector } from '../chain/inspector.ts'
import type { ClaimTransaction } from '../chain/rpc.ts'
import type { WithdrawalProof } from '../proof/types.ts'
import type { BridgeConfig } from './config.ts'
import { type BridgeContext, forEachIsolated } from './context.ts'
import { refreshProofs } from './discover.ts'
import type { Entry, Move } from './ledger.ts'

const hourMs = 3_600_000
const dayMs = 24 * hourMs
/** How long good proofs may wait while the logs are searched for an explanation of bad ones. */
const logSearchMs = 2_000

/** An entry whose claim has just passed simulation. */
export type Ready = { entry: Entry; transaction: ClaimTransaction }

/** Sorts the entries that are due into those to send now and the rest, which it moves on in the ledger. */
export class Triage {
  readonly #context: BridgeContext
  readonly #inspector: Inspector
  readonly #ready: Ready[] = []
  readonly #moves: [Entry, Move][] = []
  readonly #served = new Map<Address, ReturnType<typeof refreshProofs>>()
  #finalInspector: Promise<Inspector> | undefined

  constructor(context: BridgeContext) {
    this.#context = context
    this.#inspector = new Inspector(this.#reader, context.bridge, {
      sender: context.sender?.address,
      logSearchMs,
    })
  }

  async run(due: Entry[]): Promise<{ ready: Ready[]; errors: unknown[] }> {
    const { database, ledger, pollMs, signal } = this.#context
    const errors = await forEachIsolated(due, signal, async (entry) => {
      try {
        const move = await this.#decide(entry)
        if (move) this.#moves.push([entry, move])
      } catch (error) {
        // A failed read says nothing about the entry, which keeps its state.
        const { state, attempts } = entry
        this.#moves.push([entry, { state, attempts, afterMs: pollMs, reason: describeError(error) }])
        throw error
      }
    })
    signal.throwIfAborted()
    await database.transaction(async () => {
      for (const [entry, move] of this.#moves) await ledger.move(entry, move)
    })
    return { ready: this.#ready, errors }
  }

  get #reader(): { client: BridgeContext['chain']['client']; signal: AbortSignal } {
    return { client: this.#context.chain.client, signal: this.#context.signal }
  }

  async #decide(entry: Entry): Promise<Move | undefined> {
    const { pollMs, report } = this.#context
    if (entry.state === 'claimed') return this.#audit(entry)
    const skip = this.#skipIfExcluded(entry, entry.amount)
    if (skip) return skip

    const served = entry.state === 'open' && entry.proof ? entry.proof : await this.#fetchProof(entry)
    // A node that lags serves nothing, so a proof that we hold is for the bridge to judge.
    const proof = served ?? entry.proof
    if (!proof) return this.#unlist(entry)

    // The amount that counts is the proof's, which the signatures cover.
    const skipProof = this.#skipIfExcluded(entry, proof.amount)
    if (skipProof) return skipProof

    const inspection = await this.#inspector.inspect(proof)
    const attempts = entry.attempts + 1
    const afterMs = Math.min(pollMs * 2 ** entry.attempts, hourMs)
    switch (inspection.status) {
      case 'claimable':
        this.#ready.push({ entry, transaction: inspection.transaction })
        return undefined
      case 'claimed':
        report(entry, { status: 'already-claimed' })
        return { state: 'claimed', afterMs: pollMs }
      case 'awaiting-root':
        report(entry, { status: 'awaiting-root' })
        return { state: 'awaiting-root', attempts, afterMs }
      case 'blocked':
        if (!served) return this.#unlist(entry)
        report(entry, { status: 'blocked', reason: inspection.error.message })
        return { state: 'blocked', attempts, afterMs, reason: inspection.error.message }
    }
  }

  /** Most likely it has been paid. The node is asked again less and less often: for ever, if we hold a proof. */
  #unlist({ state, attempts, proof }: Entry): Move {
    const misses = state === 'unlisted' ? attempts : 0
    const waitMs = this.#context.pollMs * 4 ** misses
    const isLastTry = !proof && waitMs > dayMs
    return {
      state: 'unlisted',
      attempts: misses + 1,
      ...(!isLastTry && { afterMs: Math.min(waitMs, dayMs) }),
    }
  }

  #skipIfExcluded(entry: Entry, amount: bigint): Move | undefined {
    const reason = findExclusion(this.#context.bridge, entry.recipient, amount)
    if (reason) this.#context.report(entry, { status: 'skipped', reason })
    return reason ? { state: 'skipped', reason } : undefined
  }

  async #fetchProof({ recipient, blockHash }: Entry): Promise<WithdrawalProof | undefined> {
    const served = this.#served.get(recipient) ?? refreshProofs(this.#context, recipient)
    this.#served.set(recipient, served)
    const { proofs, malformed } = await served
    const proof = proofs.findLast((candidate) => candidate.blockHash === blockHash)
    if (!proof && malformed) throw malformed
    return proof
  }

  /** A payment counts for good only once it shows in a final block. If a reorg undid it, it is owed again. */
  async #audit(entry: Entry): Promise<Move> {
    const { logger, pollMs } = this.#context
    const { proof, recipient, blockHash } = entry
    if (!proof) return { state: 'claimed' }
    const { status } = await this.#inspector.inspect(proof)
    // Some contracts give no sign of an old payment. A refusal counts as one only if TN has seen it paid too.
    if (status === 'blocked' && !(await this.#fetchProof(entry))) return { state: 'claimed' }
    if (status !== 'claimed') {
      logger.warn('A payment has left the chain, and will be claimed again', { recipient, blockHash })
      return { state: 'open', afterMs: 0 }
    }
    this.#finalInspector ??= this.#inspectFinalBlock()
    if ((await (await this.#finalInspector).inspect(proof)).status === 'claimed') return { state: 'claimed' }
    return {
      state: 'claimed',
      attempts: entry.attempts + 1,
      afterMs: Math.min(pollMs * 2 ** entry.attempts, hourMs),
    }
  }

  async #inspectFinalBlock(): Promise<Inspector> {
    const { chain, bridge } = this.#context
    const blockNumber = BigInt(
      Math.max(0, Number(await chain.client.getBlockNumber()) - chain.confirmations + 1),
    )
    return new Inspector(this.#reader, bridge, { blockNumber, logSearchMs })
  }
}

function findExclusion(bridge: BridgeConfig, recipient: Address, amount: bigint): string | undefined {
  const { recipients, ignoredRecipients, minAmountBaseUnits } = bridge
  // TN lets anyone withdraw to it, which must not leave an alert on for ever.
  if (recipient === zeroAddress) return 'The zero address cannot be paid.'
  if (ignoredRecipients.includes(recipient)) return 'The recipient is in ignoredRecipients.'
  if (recipients !== 'all' && !recipients.includes(recipient)) return 'The recipient is not listed.'
  return amount < minAmountBaseUnits ? 'The amount is below minAmountBaseUnits.' : undefined
}
