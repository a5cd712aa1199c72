import { InvalidInputError } from '@attestream/attestation-verifier'
import { retry, withDeadline } from '../../async/index.ts'
import { broadcast, fetchNonce, isNonceRefusal } from './broadcast.ts'
import { decimal, fields } from './cells.ts'
import { QueueFullError } from './errors.ts'
import type { Session } from './session.ts'
import { attachSignature, type SignedTransaction, toRpcTransaction, transactionText } from './wire.ts'

/** The last parameter of every write. */
export type WriteOptions = {
  signal?: AbortSignal | undefined
  /** Up to 200 bytes that head the text which the wallet shows and signs. */
  description?: string
  /**
   * Awaited between signing and broadcast, to journal the transaction; if it throws, nothing is sent.
   * It runs again only after the node has refused the previous transaction for its nonce.
   */
  onSigned?: (transaction: SignedTransaction) => void | Promise<void>
}

const maxQueued = 10_000
const maxDescriptionBytes = 200
const turnTimeoutMs = 3_600_000
const journalTimeoutMs = 60_000
const nonceRetry = { attempts: 12, initialDelayMs: 20, maxDelayMs: 2000 }
const readPrice = fields({ price: decimal })

/** Signs and broadcasts one transaction at a time, since the node allows no gap between nonces. */
export class NonceQueue {
  readonly #session: Session
  #tail: Promise<unknown> = Promise.resolve()
  #length = 0
  #lastNonce = 0

  constructor(session: Session) {
    this.#session = session
  }

  /** Resolves with the transaction's hash once the node has it. */
  async send(payload: string, options: WriteOptions): Promise<string> {
    if (typeof options !== 'object') {
      throw new InvalidInputError(
        'The last argument of a write is an options object. To wait for its block, use waitForTx.',
      )
    }
    const { signal, description = '' } = options
    if (new TextEncoder().encode(description).length > maxDescriptionBytes) {
      throw new InvalidInputError(`The description is over ${maxDescriptionBytes} bytes. Shorten it.`)
    }
    if (this.#length >= maxQueued) throw new QueueFullError(maxQueued)
    this.#length++
    const previous = this.#tail
    const turn = withDeadline(() => previous, { what: 'earlier writes', timeoutMs: turnTimeoutMs, signal })
    // A refused nonce means that another client shares the key, or that the mempool dropped a transaction.
    const sent = turn
      .then(() =>
        retry(() => this.#sendNext(payload, options), { ...nonceRetry, shouldRetry: isNonceRefusal, signal }),
      )
      .finally(() => this.#length--)
    this.#tail = Promise.allSettled([previous, sent]).then(() => {})
    return sent
  }

  async #sendNext(payload: string, { signal, description = '', onSigned }: WriteOptions): Promise<string> {
    const session = this.#session
    const wallet = session.requireWallet()
    const { chainId, gas } = await session.chain(signal)
    // A node behind a gateway may lag, so its count alone could repeat a nonce.
    const nonce = Math.max(await fetchNonce(session, wallet.sender, 'pending', signal), this.#lastNonce) + 1
    const unsigned = { sender: wallet.sender, nonce, chainId, description, fee: '0', payload }
    if (gas) {
      const reply = await session.request('user.estimate_price', { tx: toRpcTransaction(unsigned) }, signal)
      unsigned.fee = readPrice(reply).price
    }
    const transaction = attachSignature(unsigned, await wallet.sign(transactionText(unsigned), signal))
    const journal = async (): Promise<void> => onSigned?.({ ...transaction })
    await withDeadline(journal, { what: 'onSigned', timeoutMs: journalTimeoutMs, signal })
    try {
      await broadcast(session, transaction, { signal })
    } catch (error) {
      if (isNonceRefusal(error)) this.#lastNonce = 0
      throw error
    }
    this.#lastNonce = nonce
    return transaction.hash
  }
}
