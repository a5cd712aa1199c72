import type { Chain } from '../chain/chain.ts'
import { signatureFault } from '../chain/signatures.ts'
import { type Exchange, type Methods, RpcError, rpcCodes } from './params.ts'
import { Tickets } from './tickets.ts'

type Login = Record<
  'statement' | 'issue_at' | 'expiration_time' | 'chain_id' | 'domain' | 'version' | 'uri',
  string
>

const COOKIE = 'kgw_session'

function loginText(login: Login, nonce: string): string {
  return (
    `${login.domain} wants you to sign in with your account:\n\n${login.statement}\n\n` +
    `URI: ${login.uri}\nVersion: ${login.version}\nChain ID: ${login.chain_id}\nNonce: ${nonce}\n` +
    `Issue At: ${login.issue_at}\nExpiration Time: ${login.expiration_time}\n`
  )
}

function sessionToken({ cookies }: Exchange): string {
  return new RegExp(`(?:^|;)\\s*${COOKIE}=([0-9a-f]+)`).exec(cookies)?.[1] ?? ''
}

/** The login of a Kwil gateway, modelled on what TRUF's clients send: the gateway's source is not public. */
export class Gateway {
  readonly #chain: Chain
  readonly #sessionMs: number
  readonly #logins = new Tickets<Login>()
  readonly #sessions = new Tickets<{ account: string; expiresAtMs: number }>()

  constructor(chain: Chain, sessionSeconds: number) {
    this.#chain = chain
    this.#sessionMs = sessionSeconds * 1000
  }

  /** Throws unless the request's cookie shows that `caller` has logged in. */
  requireSession(exchange: Exchange, caller: string): void {
    const session = this.#sessions.peek(sessionToken(exchange))
    if (session?.account === caller && this.#chain.nowMs() < session.expiresAtMs) return
    throw new RpcError(rpcCodes.notLoggedIn, 'not logged in')
  }

  expireSessions(): void {
    this.#sessions.clear()
  }

  methods(): Methods {
    return {
      'kgw.authn_param': (_, { origin }) => {
        const nowMs = this.#chain.nowMs()
        const login = {
          statement: 'Sign in to the Attestream devnet.',
          issue_at: new Date(nowMs).toISOString(),
          expiration_time: new Date(nowMs + this.#sessionMs).toISOString(),
          chain_id: this.#chain.chainId,
          domain: origin,
          version: '1',
          uri: `${origin}/auth`,
        }
        return { nonce: this.#logins.issue(login), ...login }
      },

      'kgw.authn': (params, exchange) => {
        const [nonce, sender, signature] = [
          params.text('nonce'),
          params.hex('sender'),
          params.object('signature'),
        ]
        const login = this.#logins.take(nonce)
        if (!login) throw new RpcError(rpcCodes.badLogin, 'unknown nonce')
        const fault = signatureFault(
          sender,
          loginText(login, nonce),
          signature.text('type'),
          signature.base64('sig'),
        )
        if (fault) throw new RpcError(rpcCodes.badLogin, fault)
        const session = {
          account: `0x${sender.toString('hex')}`,
          expiresAtMs: Date.parse(login.expiration_time),
        }
        exchange.setCookie(`${COOKIE}=${this.#sessions.issue(session)}; Path=/; HttpOnly; SameSite=Lax`)
        return { result: 'success' }
      },

      'kgw.logout': (_, exchange) => {
        this.#sessions.take(sessionToken(exchange))
        exchange.setCookie(`${COOKIE}=; Path=/; Max-Age=0`)
        return { result: 'success' }
      },
    }
  }
}
