import { hexToBytes } from '@noble/hashes/utils'
import { base64 } from '@scure/base'
import { withDeadline } from '../../async/index.ts'
import { bool, fields, optional, text } from './cells.ts'
import { GatewayLoginError, SignerRequiredError } from './errors.ts'
import { anonymousWallet, type Wallet } from './signer.ts'
import { hasRpcCode, rpcCodes, type Transport } from './transport.ts'
import { callText, signatureType } from './wire.ts'

export type Chain = { chainId: string; gas: boolean }

const loginTimeoutMs = 600_000
const readChain = fields<Chain>({ chainId: text, gas: bool })
const readChallenge = fields({ challenge: (hex) => ({ hex: text(hex), bytes: hexToBytes(text(hex)) }) })
const readLogin = fields({
  nonce: text,
  issueAt: text,
  statement: optional(text),
  expirationTime: optional(text),
  uri: optional(text),
  chainId: optional(text),
  domain: optional(text),
  version: optional(text),
})

/** Proves who is calling, in whichever way the node turns out to ask for. */
export class Session {
  readonly transport: Transport
  readonly #wallet: Wallet | undefined
  readonly #chainId: string | undefined
  #anonymous: Wallet | undefined
  #chain: Chain | undefined
  #isPrivate = false
  #login: Promise<void> | undefined
  #loginCount = 0

  constructor(transport: Transport, wallet: Wallet | undefined, chainId: string | undefined) {
    this.transport = transport
    this.#wallet = wallet
    this.#chainId = chainId
  }

  requireWallet(): Wallet {
    if (!this.#wallet) throw new SignerRequiredError()
    return this.#wallet
  }

  /** A configured chain id wins over the node's, so that a transaction is never signed for another network. */
  async chain(signal?: AbortSignal): Promise<Chain> {
    this.#chain ??= readChain(await this.request('user.chain_info', {}, signal))
    return { chainId: this.#chainId || this.#chain.chainId, gas: this.#chain.gas }
  }

  /** Sends a request that is safe to repeat, and retries it. */
  request(method: string, params: object, signal?: AbortSignal): Promise<unknown> {
    return this.transport.retry(() => this.send(method, params, signal), signal)
  }

  /** Sends a request once, or twice if a gateway turned it away for want of a login. */
  async send(method: string, params: object, signal?: AbortSignal): Promise<unknown> {
    const loginCount = this.#loginCount
    try {
      return await this.transport.send(method, params, signal)
    } catch (error) {
      if (!hasRpcCode(error, rpcCodes.notLoggedIn)) throw error
    }
    if (loginCount === this.#loginCount) {
      // Callers share one login, so no single caller's signal may end it.
      this.#login ??= this.#logIn().finally(() => {
        this.#login = undefined
      })
      const login = this.#login
      login.catch(() => {})
      await withDeadline(() => login, { what: 'the gateway login', timeoutMs: loginTimeoutMs, signal })
    }
    return this.transport.send(method, params, signal)
  }

  /** Calls a view once. After a node has asked for a signed call, every call is signed. */
  async call(namespace: string, action: string, payload: string, signal?: AbortSignal): Promise<unknown> {
    const attempt = async (): Promise<unknown> => {
      const params = this.#isPrivate
        ? await this.#signCall(namespace, action, payload, signal)
        : {
            body: { payload, challenge: '' },
            auth_type: this.#wallet ? signatureType : '',
            sender: this.#wallet?.sender ?? '',
          }
      return this.send('user.call', params, signal)
    }
    try {
      return await attempt()
    } catch (error) {
      if (!hasRpcCode(error, rpcCodes.challengeRequired, rpcCodes.challengeExpired)) throw error
      this.#isPrivate = true
      return attempt()
    }
  }

  #reader(): Wallet {
    if (this.#wallet) return this.#wallet
    this.#anonymous ??= anonymousWallet()
    return this.#anonymous
  }

  async #signCall(namespace: string, action: string, payload: string, signal?: AbortSignal): Promise<object> {
    const wallet = this.#reader()
    const { challenge } = readChallenge(await this.send('user.challenge', {}, signal))
    return {
      body: { payload, challenge: base64.encode(challenge.bytes) },
      auth_type: signatureType,
      sender: wallet.sender,
      signature: await wallet.sign(callText(namespace, action, payload, challenge.hex), signal),
    }
  }

  async #logIn(): Promise<void> {
    const { transport } = this
    const offer = readLogin(await transport.send('kgw.authn_param', {}))
    const chainId =
      this.#chainId || offer.chainId || readChain(await transport.send('user.chain_info', {})).chainId
    const expected = { domain: transport.domain, version: '1', chainId }
    for (const field of ['domain', 'version', 'chainId'] as const) {
      if (offer[field] && offer[field] !== expected[field]) throw new GatewayLoginError(field, offer[field])
    }
    const { statement, uri = '', nonce, issueAt, expirationTime } = offer
    const lines = [
      `${expected.domain} wants you to sign in with your account:\n`,
      statement ? `${statement}\n` : '',
      `URI: ${uri}`,
      'Version: 1',
      `Chain ID: ${chainId}`,
      `Nonce: ${nonce}`,
      `Issue At: ${issueAt}`,
      ...(expirationTime ? [`Expiration Time: ${expirationTime}`] : []),
    ]
    const wallet = this.#reader()
    const signature = { sig: await wallet.sign(`${lines.join('\n')}\n`), type: signatureType }
    await transport.send('kgw.authn', { nonce, sender: wallet.sender, signature })
    this.#loginCount++
  }
}
