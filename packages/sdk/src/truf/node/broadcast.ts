import { InvalidInputError } from '@attestream/attestation-verifier'
import { fields, integer, text } from './cells.ts'
import {
  BroadcastUnconfirmedError,
  GatewayLoginError,
  RpcError,
  SigningError,
  TransactionRejectedError,
  TransactionReplacedError,
} from './errors.ts'
import { lookUpTransaction } from './receipts.ts'
import type { Session } from './session.ts'
import { hasRpcCode, isTransient, rpcCodes } from './transport.ts'
import { attachSignature, type SignedTransaction, toRpcTransaction } from './wire.ts'

const txCodes = { nonce: 4, commitTimeout: 10, mempoolFull: 11 } as const
// Bad requests, and the gateway's own refusals: none of these reaches a mempool.
const turnedAwayCodes = [-32700, -32600, -32601, -32602, -203, -901, -902, -903, -904, -905, -906]
const readRefusal = fields({ code: integer, message: text })
const readAccount = fields({ nonce: integer })

/** The last nonce that `sender` used, in a block or also in the mempool. */
export async function fetchNonce(
  session: Session,
  sender: string,
  scope: 'mined' | 'pending',
  signal?: AbortSignal,
): Promise<number> {
  const params = { id: { identifier: sender, key_type: 'secp256k1' }, status: scope === 'mined' ? 0 : 1 }
  return readAccount(await session.request('user.account', params, signal)).nonce
}

export function isNonceRefusal(error: unknown): boolean {
  return error instanceof TransactionRejectedError && error.txCode === txCodes.nonce
}

function isWorthResending(error: unknown): boolean {
  if (!(error instanceof TransactionRejectedError)) return isTransient(error)
  // A node that is behind has no code of its own for saying so.
  return error.txCode === txCodes.mempoolFull || error.message.includes('node is catching up')
}

function wasTurnedAway(error: unknown): boolean {
  return (
    error instanceof TransactionRejectedError ||
    error instanceof GatewayLoginError ||
    error instanceof SigningError ||
    (error instanceof RpcError && turnedAwayCodes.includes(error.rpcCode))
  )
}

async function sendOnce(
  session: Session,
  transaction: SignedTransaction,
  signal?: AbortSignal,
): Promise<void> {
  try {
    await session.send('user.broadcast', { tx: toRpcTransaction(transaction) }, signal)
  } catch (error) {
    if (!hasRpcCode(error, rpcCodes.transactionRefused)) throw error
    const { code, message } = readRefusal(error.data)
    // A repeat shares its code with a bad signature, so only the text tells them apart.
    if (code === txCodes.commitTimeout || message.includes('already exists')) return
    throw new TransactionRejectedError(code, message)
  }
}

async function findFate(
  session: Session,
  { sender, nonce, hash }: SignedTransaction,
  signal?: AbortSignal,
): Promise<'known' | 'replaced' | 'open'> {
  try {
    // The nonce is read first: the other way round, a block in between would make our own transaction look replaced.
    const minedNonce = await fetchNonce(session, sender, 'mined', signal)
    if ((await lookUpTransaction(session, hash, signal)).status !== 'unknown') return 'known'
    return minedNonce >= nonce ? 'replaced' : 'open'
  } catch {
    return 'open'
  }
}

/** Gets a transaction to the node. Once it may have arrived, it is looked up before each resend, and never signed anew. */
export async function broadcast(
  session: Session,
  transaction: SignedTransaction,
  { signal, wasSent = false }: { signal?: AbortSignal | undefined; wasSent?: boolean },
): Promise<void> {
  let mayHaveArrived = wasSent
  const attempt = async (): Promise<void> => {
    if (mayHaveArrived && (await lookUpTransaction(session, transaction.hash, signal)).status !== 'unknown')
      return
    try {
      await sendOnce(session, transaction, signal)
    } catch (error) {
      mayHaveArrived ||= !wasTurnedAway(error)
      throw error
    }
  }
  try {
    await session.transport.retry(attempt, signal, isWorthResending)
  } catch (error) {
    if (!mayHaveArrived) throw error
    const fate = await findFate(session, transaction, signal)
    if (fate === 'replaced') throw new TransactionReplacedError(transaction)
    if (fate === 'open') throw new BroadcastUnconfirmedError(transaction, error)
  }
}

/** Refuses a journal entry whose hash is not its content's, since a look-up by that hash would miss it. */
export function checkStoredTransaction(stored: SignedTransaction): void {
  let isIntact: boolean
  try {
    isIntact = stored.version === 1 && attachSignature(stored, stored.signature).hash === stored.hash
  } catch {
    isIntact = false
  }
  if (!isIntact) {
    throw new InvalidInputError('The stored transaction is damaged. Pass exactly what onSigned was given.')
  }
}
