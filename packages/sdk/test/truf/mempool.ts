import { chainInfo, decodePayload, type Handler, type Json, tableOf } from './support.ts'

/** The node's rules for nonces and repeats, as recorded. A test steps in through `intercept`. */
export class Mempool {
  /** Accepted transactions, in order of nonce. */
  readonly accepted: Json[] = []
  readonly methods: string[] = []
  /** How many of them are in a block; by default all. */
  minedCount = Number.POSITIVE_INFINITY
  failingNonces: number[] = []
  intercept: (method: string, params: Json, proceed: () => Json) => Json = (_, __, proceed) => proceed()
  readonly #hashes = new Map<string, string>()

  /** Pass as `onSigned`: the hash function itself is held to the recordings elsewhere. */
  readonly onSigned = ({ signature, hash }: { signature: string; hash: string }) => {
    this.#hashes.set(signature, hash)
  }

  readonly handler: Handler = (method, params) => {
    this.methods.push(method)
    return this.intercept(method, params, () => this.#answer(method, params))
  }

  get calls() {
    return this.accepted.map((tx) => decodePayload(tx.body.payload, 'execute'))
  }

  #answer(method: string, params: Json) {
    const { accepted } = this
    if (method === 'user.chain_info') return chainInfo
    if (method === 'user.call') return tableOf(['allow_zeros'], [[false]])
    if (method === 'user.account') {
      return {
        result: { nonce: params.status === 1 ? accepted.length : Math.min(accepted.length, this.minedCount) },
      }
    }
    if (method === 'user.tx_query') {
      const nonce = accepted.findIndex((tx) => this.#hashes.get(tx.signature.sig) === params.tx_hash) + 1
      if (nonce === 0) return { error: { code: -202, message: 'transaction not found' } }
      if (nonce > this.minedCount) return { result: { height: -1, tx_result: null } }
      const tx_result = this.failingNonces.includes(nonce)
        ? { code: 65535, log: 'ERROR: Insufficient balance' }
        : { code: 0 }
      return { result: { height: nonce, tx_result } }
    }
    const { tx } = params
    if (accepted.some(({ signature }) => signature.sig === tx.signature.sig))
      return refusal(65535, 'transaction already exists')
    if (tx.body.nonce !== accepted.length + 1) return refusal(4, 'invalid nonce')
    accepted.push(tx)
    return { result: { tx_hash: this.#hashes.get(tx.signature.sig) } }
  }
}

export function refusal(code: number, message: string) {
  return { error: { code: -201, message: 'broadcast error', data: { code, message } } }
}
