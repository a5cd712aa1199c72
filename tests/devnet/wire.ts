// A minimal client on ethers, so that these tests hold the devnet to the wire format and not to our own SDK.
import { createHash } from 'node:crypto'
import {
  concat,
  encodeValue,
  lengthPrefixed,
  uintLE,
  type Value,
} from '@attestream/attestation-verifier/codec'
import type { DevAccount, TrufNode } from '@attestream/devnet'
import { getBytes, Wallet } from 'ethers'
import { type Json, rpc } from '../support/replay.ts'

type Plain = string | number | boolean | Uint8Array | null
export type Arg = Plain | Value

export const decimal = (value: string | string[]): Value => ({
  type: 'numeric',
  precision: 36,
  scale: 18,
  value,
})
export const texts = (value: string[]): Value => ({ type: 'text', value })
export const integers = (value: number[]): Value => ({ type: 'int8', value: value.map(BigInt) })
export const streamId = (name: string) => `st${digest(Buffer.from(name)).slice(0, 30)}`
export const base64 = (bytes: Uint8Array) => Buffer.from(bytes).toString('base64')
export const hexOf = (text: string) => `0x${Buffer.from(text, 'base64').toString('hex')}` as const

export function toValue(arg: Arg): Value {
  if (arg === null) return { type: 'null' }
  if (typeof arg === 'string') return { type: 'text', value: arg }
  if (typeof arg === 'number') return { type: 'int8', value: BigInt(arg) }
  if (typeof arg === 'boolean') return { type: 'bool', value: arg }
  return arg instanceof Uint8Array ? { type: 'bytea', value: arg } : arg
}

const digest = (bytes: Uint8Array) => createHash('sha256').update(bytes).digest('hex').slice(0, 40)

const head = (action: string, namespace: string) =>
  concat([uintLE(0, 2), lengthPrefixed(Buffer.from(namespace)), lengthPrefixed(Buffer.from(action))])

const argumentList = (args: Arg[]) =>
  concat([uintLE(args.length, 2), ...args.map((arg) => lengthPrefixed(encodeValue(toValue(arg))))])

export function callPayload(action: string, args: Arg[], namespace = 'main') {
  return Buffer.concat([head(action, namespace), argumentList(args)])
}

export function executePayload(action: string, calls: Arg[][]) {
  return Buffer.concat([head(action, 'main'), uintLE(calls.length, 2), ...calls.map(argumentList)])
}

export async function signCall(wallet: Wallet, action: string, payload: Uint8Array, challenge: string) {
  const text = `Kwil view call.\n\nNamespace: main\nMethod: ${action}\nDigest: ${digest(payload)}\nChallenge: ${challenge}\n`
  return {
    body: { payload: base64(payload), challenge: base64(Buffer.from(challenge, 'hex')) },
    auth_type: 'secp256k1_ep',
    sender: wallet.address.slice(2),
    signature: base64(getBytes(await wallet.signMessage(text))),
  }
}

/** Calls a node as one account. */
export function connect(truf: Pick<TrufNode, 'url' | 'chainId'>, account: DevAccount) {
  const wallet = new Wallet(account.privateKey)
  const sender = account.address.slice(2)

  async function sign(payload: Uint8Array) {
    const { result } = await rpc(truf.url, 'user.account', { id: { identifier: sender }, status: 1 })
    const nonce = result.nonce + 1
    const text = `\n\nPayloadType: execute\nPayloadDigest: ${digest(payload)}\nFee: 0\nNonce: ${nonce}\n\nKwil Chain ID: ${truf.chainId}\n`
    return {
      signature: { sig: base64(getBytes(await wallet.signMessage(text))), type: 'secp256k1_ep' },
      serialization: 'concat',
      sender,
      body: { desc: '', payload: base64(payload), type: 'execute', fee: '0', nonce, chain_id: truf.chainId },
    }
  }

  async function broadcast(action: string, calls: Arg[][], sync: number) {
    const { result, error } = await rpc(truf.url, 'user.broadcast', {
      tx: await sign(executePayload(action, calls)),
      sync,
    })
    if (error) throw new Error(JSON.stringify(error))
    return result
  }

  return {
    address: account.address,
    sign,

    /** Puts a transaction in the mempool and returns its hash. */
    send: async (action: string, ...calls: Arg[][]): Promise<string> =>
      (await broadcast(action, calls, 0)).tx_hash,

    /** Returns a transaction's hash once it is mined, or throws its log. */
    async execute(action: string, ...calls: Arg[][]): Promise<string> {
      const { tx_hash, result } = await broadcast(action, calls, 1)
      if (result.code !== 0) throw new Error(result.log)
      return tx_hash
    },

    /** Returns a view's rows by column name, or throws its error. `action` may be `namespace.action`. */
    async read(action: string, ...args: Arg[]): Promise<Json[]> {
      const [name = '', namespace] = action.split('.').reverse()
      const body = { payload: base64(callPayload(name, args, namespace)) }
      const { result, error } = await rpc(truf.url, 'user.call', { body, auth_type: 'secp256k1_ep', sender })
      if (error || result.error) throw new Error(error?.message ?? result.error)
      const { column_names, values } = result.query_result
      return (values ?? []).map((row: Json[]) =>
        Object.fromEntries(row.map((cell, at) => [column_names[at], cell])),
      )
    },
  }
}
