import type { Value } from '@attestream/attestation-verifier/codec'
import { type Cell, fields, nullable, optional, table, text } from './cells.ts'
import {
  ActionFailedError,
  AttestationNotFoundError,
  AttestationPendingError,
  MalformedReplyError,
  ReadDeniedError,
  StreamNotFoundError,
} from './errors.ts'
import { NonceQueue, type WriteOptions } from './nonce-queue.ts'
import type { Session } from './session.ts'
import { encodeExecutePayload, encodeViewPayload } from './wire.ts'

/** The last parameter of every read. */
export type ReadOptions = { signal?: AbortSignal | undefined }

/** A view's rows, keyed by column, and its notices. Integers are text and bytes are base64, as the node sends them. */
export type CallResult = { rows: Record<string, unknown>[]; logs: string[] }

/** A transaction that is in the mempool, and may yet fail. `status` and `data` are the official SDK's fields. */
export type TxReceipt = { txHash: string; status: 200; data: { tx_hash: string } }

/** An action in `main`, or a namespace and an action. */
export type ActionPath = string | readonly [namespace: string, action: string]

const readFailure = fields({ error: optional(text) })
const readResult = fields({ queryResult: nullable(table), logs: optional(text) })
const failures = [
  [/^stream (not found|does not exist)/i, StreamNotFoundError],
  [/not allowed to (read|compose)/i, ReadDeniedError],
  [/^attestation not found/i, AttestationNotFoundError],
  [/^attestation not yet signed/i, AttestationPendingError],
] as const

function split(name: ActionPath): readonly [string, string] {
  return typeof name === 'string' ? ['main', name] : name
}

export function toReceipt(txHash: string): TxReceipt {
  return { txHash, status: 200, data: { tx_hash: txHash } }
}

/** Calls views and executes actions; every typed method is built on this. */
export class Connection {
  readonly session: Session
  readonly #queue: NonceQueue

  constructor(session: Session) {
    this.session = session
    this.#queue = new NonceQueue(session)
  }

  async call(
    name: ActionPath,
    args: readonly Value[],
    { signal }: ReadOptions = {},
    shouldRetry?: (error: unknown) => boolean,
  ): Promise<CallResult> {
    const { session } = this
    const [namespace, action] = split(name)
    const payload = encodeViewPayload(namespace, action, args)
    const attempt = (): Promise<unknown> => session.call(namespace, action, payload, signal)
    const reply = await session.transport.retry(attempt, signal, shouldRetry)
    // A view's failure comes inside a successful reply, perhaps beside some rows.
    const { error } = readFailure(reply)
    if (error !== undefined) {
      const Failure = failures.find(([pattern]) => pattern.test(error))?.[1] ?? ActionFailedError
      throw new Failure(action, error)
    }
    const { queryResult, logs } = readResult(reply)
    const notices = logs ? logs.split('\n').map((line) => line.replace(/^\d+\. /, '')) : []
    return { rows: queryResult ?? [], logs: notices }
  }

  async rows<T>(
    name: ActionPath,
    args: readonly Value[],
    readRow: Cell<T>,
    options?: ReadOptions,
  ): Promise<T[]> {
    return (await this.call(name, args, options)).rows.map(readRow)
  }

  /** For a view that always gives a row. */
  async row<T>(
    name: ActionPath,
    args: readonly Value[],
    readRow: Cell<T>,
    options?: ReadOptions,
  ): Promise<T> {
    const [row] = await this.rows(name, args, readRow, options)
    if (row === undefined) throw new MalformedReplyError(`${split(name)[1]} gave no row`)
    return row
  }

  execute(name: ActionPath, args: readonly Value[], options?: WriteOptions): Promise<TxReceipt> {
    return this.executeBatch(name, [args], options)
  }

  async executeBatch(
    name: ActionPath,
    calls: readonly (readonly Value[])[],
    options: WriteOptions = {},
  ): Promise<TxReceipt> {
    return toReceipt(await this.#queue.send(encodeExecutePayload(...split(name), calls), options))
  }
}
