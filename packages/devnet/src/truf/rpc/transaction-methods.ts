import type { Chain } from '../chain/chain.ts'
import { BroadcastError, type Entry } from '../chain/mempool.ts'
import type { Miner } from '../chain/miner.ts'
import { type Transaction, txCodes } from '../chain/transaction.ts'
import { invalidParams, type Methods, type Params, RpcError, rpcCodes } from './params.ts'

const COMMIT_WAIT_MS = 15_000

function readTransaction(tx: Params): Transaction {
  if (!tx.has('body')) throw invalidParams('missing transaction body')
  const [body, signature] = [tx.object('body'), tx.object('signature')]
  if (body.integer('nonce') < 0) throw invalidParams('nonce must not be negative')
  return {
    sender: tx.hex('sender'),
    signature: signature.base64('sig'),
    signatureType: signature.text('type'),
    serialization: tx.text('serialization'),
    description: body.text('desc'),
    payload: body.base64('payload'),
    payloadType: body.text('type'),
    fee: body.amount('fee'),
    nonce: body.integer('nonce'),
    chainId: body.text('chain_id'),
  }
}

export function transactionToJson(tx: Transaction): object {
  return {
    signature: { sig: tx.signature.toString('base64'), type: tx.signatureType },
    body: {
      desc: tx.description,
      payload: tx.payload.toString('base64'),
      type: tx.payloadType,
      fee: tx.fee.toString(),
      nonce: tx.nonce,
      chain_id: tx.chainId,
    },
    serialization: tx.serialization,
    sender: tx.sender.toString('hex'),
  }
}

function waitForBlock(entry: Entry): Promise<void> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(
        new BroadcastError(txCodes.timeout, entry.hash, 'timed out waiting for tx to be included in a block'),
      )
    // The open connection keeps the process alive while it matters, and the timer must not once it is closed.
    const timer = setTimeout(giveUp, COMMIT_WAIT_MS).unref()
    entry.onMined = (): void => {
      entry.onMined = undefined
      clearTimeout(timer)
      resolve()
    }
  })
}

/** The methods that send transactions and follow them. */
export function transactionMethods({ mempool }: Chain, miner: Miner): Methods {
  return {
    'user.account'(params) {
      const id = params.object('id')
      const identifier = id.hex('identifier').toString('hex')
      if (!identifier) throw invalidParams('missing account identifier')
      const nonce = mempool.nonceOf(`0x${identifier}`, params.integer('status') > 0 ? 'pending' : 'committed')
      return { ...(nonce > 0 && { id: { identifier, key_type: id.text('key_type') } }), balance: '0', nonce }
    },

    'user.estimate_price'(params) {
      readTransaction(params.object('tx'))
      return { price: '0' }
    },

    async 'user.broadcast'(params) {
      const waits = params.integer('sync') > 0
      const entry = mempool.add(readTransaction(params.object('tx')))
      miner.wake()
      if (!waits) return { tx_hash: entry.hash }
      await waitForBlock(entry)
      return { tx_hash: entry.hash, result: entry.mined?.result }
    },

    'user.tx_query'(params) {
      const entry = mempool.find(params.hash('tx_hash').toString('hex'))
      if (!entry) throw new RpcError(rpcCodes.txNotFound, 'transaction not found')
      const { hash, tx, mined } = entry
      return {
        tx_hash: hash,
        height: mined?.height ?? -1,
        tx: transactionToJson(tx),
        tx_result: mined?.result ?? null,
      }
    },
  }
}
