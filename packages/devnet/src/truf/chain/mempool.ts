import { AttestreamError } from '@attestream/attestation-verifier'
import { NotSimulatedError } from '../engine/errors.ts'
import {
  hashTransaction,
  type Transaction,
  type TransactionResult,
  txCodes,
  verificationFault,
} from './transaction.ts'

/** A transaction that the node has accepted. */
export type Entry = {
  hash: string
  /** The sender's address, in lower case with `0x`. */
  caller: string
  tx: Transaction
  mined?: { height: number; result: TransactionResult }
  /** Set while its sender waits for the block. */
  onMined?: (() => void) | undefined
}

/** The mempool refused a transaction, or gave up waiting for its block. */
export class BroadcastError extends AttestreamError {
  override readonly name = 'BroadcastError'
  readonly txCode: number
  readonly hash: string

  constructor(txCode: number, hash: string, message: string) {
    super('BROADCAST_REFUSED', message)
    this.txCode = txCode
    this.hash = hash
  }
}

const MAX_TRANSACTION_BYTES = 4 * 1024 * 1024
const MAX_PENDING_BYTES = 200 * 1024 * 1024
const MAX_PENDING_COUNT = 20_000

/** Accepts transactions in nonce order, and remembers them once they are mined. */
export class Mempool {
  readonly #chainId: string
  readonly #entries = new Map<string, Entry>()
  readonly #byHeight = new Map<number, Entry[]>()
  readonly #nonces = { pending: new Map<string, number>(), committed: new Map<string, number>() }
  #pending: Entry[] = []
  #pendingBytes = 0

  constructor(chainId: string) {
    this.#chainId = chainId
  }

  get isEmpty(): boolean {
    return this.#pending.length === 0
  }

  add(tx: Transaction): Entry {
    const hash = hashTransaction(tx)
    const caller = `0x${tx.sender.toString('hex')}`
    const refusal = this.#refusal(tx, hash, caller)
    if (refusal) throw new BroadcastError(refusal[0], hash, refusal[1])
    const entry = { hash, caller, tx }
    this.#entries.set(hash, entry)
    this.#pending.push(entry)
    this.#pendingBytes += tx.payload.length
    this.#nonces.pending.set(caller, tx.nonce)
    return entry
  }

  /** Puts every pending transaction in the block at `height`. A failed one still uses up its nonce. */
  mine(height: number, execute: (entry: Entry) => TransactionResult): void {
    if (this.isEmpty) return
    this.#byHeight.set(height, this.#pending)
    for (const entry of this.#pending) {
      entry.mined = { height, result: execute(entry) }
      this.#nonces.committed.set(entry.caller, entry.tx.nonce)
      entry.onMined?.()
    }
    this.#pending = []
    this.#pendingBytes = 0
  }

  find(hash: string): Entry | undefined {
    return this.#entries.get(hash)
  }

  minedAt(height: number): Entry[] {
    return this.#byHeight.get(height) ?? []
  }

  nonceOf(address: string, status: 'pending' | 'committed'): number {
    return this.#nonces[status].get(address) ?? 0
  }

  #refusal(tx: Transaction, hash: string, caller: string): [code: number, message: string] | undefined {
    if (this.#entries.has(hash)) return [txCodes.unknown, 'transaction already exists']
    if (tx.payload.length > MAX_TRANSACTION_BYTES) return [txCodes.unknown, 'transaction size limit exceeded']
    if (
      this.#pending.length >= MAX_PENDING_COUNT ||
      this.#pendingBytes + tx.payload.length > MAX_PENDING_BYTES
    ) {
      return [txCodes.mempoolFull, 'mempool is full']
    }
    if (tx.chainId !== this.#chainId) return [txCodes.chain, `wrong chain ID: ${tx.chainId}`]
    const fault = verificationFault(tx)
    if (fault) return [txCodes.unknown, `failed to verify the transaction: ${fault}`]
    if (tx.payloadType !== 'execute') {
      return [txCodes.unknown, new NotSimulatedError(`payload type "${tx.payloadType}"`).message]
    }
    const expected = this.nonceOf(caller, 'pending') + 1
    if (tx.nonce === expected) return undefined
    return [
      txCodes.nonce,
      `invalid nonce for account ${caller.slice(2)}: got ${tx.nonce}, expected ${expected}`,
    ]
  }
}
