import { AttestreamError } from '@attestream/attestation-verifier'
import { pageArgs, textArg } from './args.ts'
import { type AddressLike, toAddress, toTxHash } from './identifiers.ts'
import { decimal, fields, integer, optional, text } from './node/cells.ts'
import type { Connection, ReadOptions } from './node/connection.ts'
import { RpcError } from './node/errors.ts'
import { isTransient } from './node/transport.ts'
import { type PageOptions, paginate } from './paging.ts'

/** One recipient's share of a fee, in base units. */
export type FeeDistribution = { recipient: string; amount: string }

type LedgerEntry = {
  /** With `0x`. */
  txId: string
  blockHeight: number
  method: string
  caller: string
  feeRecipient?: string | undefined
  metadata?: string | undefined
}

/** A transaction in the fee ledger. `stampMs` is its block's time, or 0 if the node will not serve that block. */
export type TransactionEvent = LedgerEntry & {
  stampMs: number
  feeAmount: string
  feeDistributions: FeeDistribution[]
}

/** One distribution of a fee. `totalFee` repeats on each row of a transaction, so sum it once per `txId`. */
export type TransactionFeeEntry = LedgerEntry & {
  totalFee: string
  distributionSequence: number
  distributionRecipient?: string | undefined
  distributionAmount?: string | undefined
}

/** Whose fees to list. `limit` (20 by default, 1,000 at most) and `offset` count transactions, not rows. */
export type ListTransactionFeesInput = {
  wallet: AddressLike
  mode?: 'paid' | 'received' | 'both'
  limit?: number
  offset?: number
}

/** The ledger has no row for a transaction. */
export class TransactionEventNotFoundError extends AttestreamError {
  override readonly name = 'TransactionEventNotFoundError'

  constructor(txHash: string) {
    super(
      'TRANSACTION_EVENT_NOT_FOUND',
      `The ledger has no event for ${txHash}. Pending, failed and most fee-free transactions have none: ask getTransactionStatus.`,
    )
  }
}

function distributions(value: unknown): FeeDistribution[] {
  const pairs = text(value ?? '')
    .split(',')
    .filter(Boolean)
    .map((pair) => pair.split(':'))
  return pairs.map(([recipient, amount]) => ({ recipient: text(recipient), amount: decimal(amount) }))
}

const maxLimit = 1000
const entryShape = {
  txId: text,
  blockHeight: integer,
  method: text,
  caller: text,
  feeRecipient: optional(text),
  metadata: optional(text),
}
const readEvent = fields({ ...entryShape, feeAmount: decimal, feeDistributions: distributions })
const readFee = fields<TransactionFeeEntry>({
  ...entryShape,
  totalFee: decimal,
  distributionSequence: (value) => integer(value ?? 0),
  distributionRecipient: optional(text),
  distributionAmount: optional(decimal),
})
const readHeader = fields({ Timestamp: (value) => integer(Date.parse(text(value))) })

/** The ledger of fees. */
export class TransactionAction {
  readonly #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** What a transaction paid, to whom, and when. */
  async getTransactionEvent(
    { txId }: { txId: string },
    options: ReadOptions = {},
  ): Promise<TransactionEvent> {
    const txHash = toTxHash(txId)
    const [event] = await this.#connection.rows(
      'get_transaction_event',
      [textArg(txHash)],
      readEvent,
      options,
    )
    if (!event) throw new TransactionEventNotFoundError(txHash)
    return { ...event, stampMs: await this.#getBlockTimeMs(event.blockHeight, options) }
  }

  /** One page of the fees that a wallet paid or received, newest first. */
  async listTransactionFees(
    input: ListTransactionFeesInput,
    options?: ReadOptions,
  ): Promise<TransactionFeeEntry[]> {
    const { wallet, mode = 'paid', limit = 20, offset = 0 } = input
    const args = [
      textArg(toAddress(wallet, 'The wallet')),
      textArg(mode),
      ...pageArgs(limit, offset, maxLimit),
    ]
    return this.#connection.rows('list_transaction_fees', args, readFee, options)
  }

  /** Every fee that a wallet paid or received, newest first. */
  iterateTransactionFees(
    input: Omit<ListTransactionFeesInput, 'limit' | 'offset'>,
    options: PageOptions = {},
  ): AsyncIterable<TransactionFeeEntry> {
    return paginate({
      pageSize: options.pageSize ?? maxLimit,
      fetchPage: (limit, offset) => this.listTransactionFees({ ...input, limit, offset }, options),
      keyOf: (row) => row.txId,
      countsKeys: true,
    })
  }

  async #getBlockTimeMs(height: number, { signal }: ReadOptions): Promise<number> {
    try {
      return readHeader(await this.#connection.session.request('chain.block_header', { height }, signal))
        .Timestamp
    } catch (error) {
      // A node may have pruned the block, and a gateway may not pass this method on.
      if (error instanceof RpcError && !isTransient(error)) return 0
      throw error
    }
  }
}
