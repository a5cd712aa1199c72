import {
  type AttestreamError,
  EmptyResultError,
  FutureEventError,
  type Hex,
  inspectUnverified,
  lastRecordQuery,
  MalformedResultError,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { sleep } from '@attestream/sdk/async'
import {
  AttestationNotFoundError,
  AttestationPendingError,
  type AttestationSource,
  fees,
  type SignedTransaction,
  TransactionFailedError,
  TransactionRejectedError,
  TransactionReplacedError,
} from '@attestream/sdk/truf'
import type { Context } from '../context.ts'
import { FeedRestingError, UnusableAttestationError } from '../errors.ts'
import { getNowSeconds, isNews, toFeedRecord } from '../trigger.ts'
import type { Budget } from './budget.ts'
import type { Leader } from './leader.ts'
import type { Lanes, Sighting } from './records.ts'
import { type Attested, dayMs, type Purchases, type Request, type Requests, toAttested } from './requests.ts'
import type { TrufFeedSettings } from './settings.ts'

/** How long one wait for a signature lasts. After it the request is looked up, and resent if TN has lost it. */
const signatureWaitMs = 30_000
const firstRestMs = 600_000
const resultFlaws = [EmptyResultError, MalformedResultError, FutureEventError]

/** What the buyers of all feeds share. */
export type Market = {
  truf: AttestationSource
  requests: Requests
  budget: Budget
  leader: Leader
  lanes: Lanes
}

/** Takes an attestation in two moves: into the journal, within a transaction, and into memory, after it. */
export type Recipient = { journal(attested: Attested): Promise<void>; add(attested: Attested): void }

/** Buys one feed's attestations, one at a time. While a request may yet be paid, it makes no other. */
export class Buyer {
  readonly purchases: Purchases
  readonly #context: Context
  readonly #market: Market
  readonly #feed: TrufFeedSettings
  readonly #recipients: Recipient[]

  constructor(
    context: Context,
    market: Market,
    feed: TrufFeedSettings,
    purchases: Purchases,
    to: Recipient[],
  ) {
    this.purchases = purchases
    this.#context = context
    this.#market = market
    this.#feed = feed
    this.#recipients = to
  }

  /** Throws while the feed rests. From the second useless attestation in a row, each doubles the rest. */
  assertNotResting(): void {
    const { answered, held } = this.purchases
    const useless = (answered?.sequence ?? 0) - (held?.sequence ?? 0)
    if (!answered || useless < 2) return
    const untilMs = answered.atMs + Math.min(firstRestMs * 2 ** (useless - 2), dayMs)
    if (Date.now() < untilMs) throw new FeedRestingError(useless, untilMs)
  }

  /** Pays for an attestation of `sighting`, and hands it to the recipients. */
  async buy({ time, value, before }: Sighting): Promise<void> {
    const { database, monitor, signal } = this.#context
    const { truf, requests, budget } = this.#market
    const { name, feedId, source } = this.#feed
    const sequence = (this.purchases.answered?.sequence ?? 0) + 1
    let request: Request | undefined

    const onSigned = async (transaction: SignedTransaction): Promise<void> => {
      // The client signs again only when the node has refused the last transaction for its nonce.
      if (request) await this.#forget(request)
      const signed = { feedId, sequence, asked: { time, value }, transaction, isCurrent: true }
      await database.transaction(async () => {
        await budget.assertRoom(this.#feed)
        await requests.insert(signed)
      })
      this.purchases.open = request = signed
    }
    try {
      const query = lastRecordQuery({ ...source, before })
      await truf.requestAttestation({ query, maxFee: fees.attestation }, { onSigned, signal })
    } catch (error) {
      if (request && error instanceof TransactionRejectedError) await this.#forget(request)
      throw error
    }
    const sent = request as Request
    monitor.emit({
      type: 'requested',
      feed: name,
      record: toFeedRecord(sent.asked),
      requestId: sent.transaction.hash,
    })
    await this.#collect(sent)
  }

  /** Sees the open request through, if there is one. It sends the journalled bytes again, and never signs anew. */
  async resume(): Promise<void> {
    const { truf, requests } = this.#market
    const { signal, freshMs } = this.#context
    const request = this.purchases.open
    if (!request) return
    try {
      if (!(await this.#isPaid(request))) {
        await requests.touch(request)
        await truf.resendTransaction(request.transaction, { signal })
      }
    } catch (error) {
      if (!(error instanceof TransactionReplacedError)) throw error
      // Behind a gateway, one node may have seen the nonce used before another has seen what used it.
      await sleep(freshMs, signal)
      if (!(await this.#isPaid(request))) return this.#forget(request)
    }
    await this.#collect(request)
  }

  /** Asks the attestation table, which every node has. One restored from a snapshot lacks old transactions. */
  async #isPaid({ transaction }: Request): Promise<boolean> {
    try {
      await this.#market.truf.getSignedAttestation(
        { requestTxId: transaction.hash },
        { signal: this.#context.signal },
      )
      return true
    } catch (error) {
      if (error instanceof AttestationPendingError) return true
      if (error instanceof AttestationNotFoundError) return false
      throw error
    }
  }

  async #collect(request: Request): Promise<void> {
    const wait = { timeoutMs: signatureWaitMs, signal: this.#context.signal }
    try {
      const { payload } = await this.#market.truf.waitForAttestation(
        { requestTxId: request.transaction.hash },
        wait,
      )
      await this.#store(request, toHex(payload))
    } catch (error) {
      if (error instanceof TransactionFailedError) await this.#forget(request)
      throw error
    }
  }

  async #store(request: Request, payload: Hex): Promise<void> {
    const { database, monitor } = this.#context
    const { requests, leader } = this.#market
    const { feedId: feed_id, sequence, transaction } = request
    const read = (): Attested => toAttested({ feed_id, sequence, request_id: transaction.hash, payload })
    const flaw = this.#findFlaw(request, payload) ?? this.#findStaleness(request, read())
    const attested = flaw ? undefined : read()
    await database.transaction(async () => {
      await requests.answer(request, payload, attested ? 'attested' : 'unusable')
      if (attested) for (const recipient of this.#recipients) await recipient.journal(attested)
    })
    this.purchases.open = undefined
    this.purchases.answered = { ...request, signer: attested?.attestation.signer, atMs: Date.now() }
    monitor.notePayment()
    if (!attested) throw new UnusableAttestationError(transaction.hash, flaw ?? '')

    this.purchases.held = attested
    if (request.isCurrent) leader.observe(attested.attestation)
    const { attestation } = attested
    monitor.emit({ type: 'attested', feed: this.#feed.name, record: toFeedRecord(attested), attestation })
    for (const recipient of this.#recipients) recipient.add(attested)
  }

  /**
   * Checks all but the signer, which each target judges for itself, and gives the flaw of a useless result. Any
   * other fault is taken for a bad reply and thrown, which leaves the request open to be fetched again.
   */
  #findFlaw({ asked }: Request, payload: Hex): string | undefined {
    try {
      verifyAttestation(payload, {
        signers: [inspectUnverified(payload).signer ?? this.#market.leader.signer],
        query: lastRecordQuery({ ...this.#feed.source, before: 'any' }),
        nowSeconds: Math.max(getNowSeconds(), asked.time),
      })
      return undefined
    } catch (error) {
      if (resultFlaws.some((type) => error instanceof type)) return (error as AttestreamError).message
      throw error
    }
  }

  /** An older record than was asked for is still of use if it is news to the last one that was bought. */
  #findStaleness({ asked }: Request, attested: Attested): string | undefined {
    if (attested.time >= asked.time || isNews(attested, this.purchases.held)) return undefined
    return `TN showed a record of time ${asked.time} and attested one of time ${attested.time}. Check the node.`
  }

  async #forget(request: Request): Promise<void> {
    await this.#market.requests.remove(request)
    this.purchases.open = undefined
  }
}
