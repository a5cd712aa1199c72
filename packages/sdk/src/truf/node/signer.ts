import { type Address, InvalidInputError } from '@attestream/attestation-verifier'
import { toChecksumAddress } from '@attestream/attestation-verifier/codec'
import { hmac } from '@noble/hashes/hmac'
import { sha256 } from '@noble/hashes/sha2'
import { keccak_256 } from '@noble/hashes/sha3'
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils'
import { getPublicKey, hashes, sign, utils } from '@noble/secp256k1'
import { base64 } from '@scure/base'
import { withDeadline } from '../../async/index.ts'
import { toAddress } from '../identifiers.ts'
import { SigningError } from './errors.ts'

/** A viem account, a viem wallet client that has one, an ethers signer, or the result of `connectWallet`. */
export type TrufSigner =
  | { address: string; signMessage(parameters: { message: string }): Promise<string> }
  | { account: { address: string }; signMessage(parameters: { message: string }): Promise<string> }
  | { address: string; getAddress(): Promise<string>; signMessage(message: string): Promise<string> }

/** A browser wallet, such as `window.ethereum`. */
export type Eip1193Provider = { request(call: { method: string; params?: unknown }): Promise<unknown> }

// Long enough for a person to read a prompt or find a hardware wallet.
const walletTimeoutMs = 300_000

/** Any signer behind one interface. A private key lives only in a closure, so logging a client cannot show it. */
export class Wallet {
  readonly address: Address
  /** The address as the node's JSON carries it. */
  readonly sender: string
  readonly #sign: (message: string) => Promise<string>

  constructor(address: string, sign: (message: string) => Promise<string>) {
    this.address = toChecksumAddress(toAddress(address, "The signer's address"))
    this.sender = this.address.slice(2).toLowerCase()
    this.#sign = sign
  }

  /** The EIP-191 signature of `message`, in base64. */
  async sign(message: string, signal?: AbortSignal): Promise<string> {
    const signature = await askWallet('sign', () => this.#sign(message), signal)
    if (!/^0x[0-9a-f]{130}$/i.test(signature)) {
      throw new SigningError(
        'The signature is not 65 bytes. Use a plain account: contract wallets cannot sign.',
      )
    }
    return base64.encode(hexToBytes(signature.slice(2)))
  }
}

function askWallet<T>(verb: string, ask: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const answer = async (): Promise<T> => {
    try {
      return await ask()
    } catch (cause) {
      throw new SigningError(`The wallet did not ${verb}. Unlock it and accept its prompt.`, { cause })
    }
  }
  return withDeadline(answer, { what: `the wallet to ${verb}`, timeoutMs: walletTimeoutMs, signal })
}

export function walletFromSigner(signer: TrufSigner): Wallet {
  if (typeof signer.signMessage !== 'function') {
    throw new InvalidInputError('The signer has no signMessage. For a browser wallet, use connectWallet.')
  }
  if ('getAddress' in signer) return new Wallet(signer.address, (message) => signer.signMessage(message))
  const address = 'address' in signer ? signer.address : signer.account?.address
  return new Wallet(address, (message) => signer.signMessage({ message }))
}

// Signs with noble's small library: viem's account would add a third to the browser bundle.
export function walletFromPrivateKey(privateKey: string): Wallet {
  const digits = /^(?:0x)?([0-9a-f]{64})$/i.exec(`${privateKey}`.trim())?.[1]
  const key = hexToBytes(digits ?? '')
  if (!utils.isValidSecretKey(key)) {
    throw new InvalidInputError('The private key must be 64 hex digits, with or without 0x, and not zero.')
  }
  // The library's default is WebCrypto, which a page served over plain HTTP lacks.
  hashes.hmacSha256 ??= (secret: Uint8Array, message: Uint8Array): Uint8Array<ArrayBuffer> =>
    Uint8Array.from(hmac(sha256, secret, message))
  const address = keccak_256(getPublicKey(key, false).subarray(1)).subarray(12)
  return new Wallet(bytesToHex(address), async (message) => {
    const body = utf8ToBytes(message)
    const digest = keccak_256(concatBytes(utf8ToBytes(`\x19Ethereum Signed Message:\n${body.length}`), body))
    const [recovery = 0, ...rs] = sign(digest, key, { prehash: false, format: 'recovered' })
    return `0x${bytesToHex(Uint8Array.of(...rs, 27 + recovery))}`
  })
}

/** A wallet that holds nothing and is granted nothing, for reading where every caller must sign. */
export function anonymousWallet(): Wallet {
  return walletFromPrivateKey(bytesToHex(utils.randomSecretKey()))
}

/** Asks a browser wallet for its account, and returns a signer for `createClient`. */
export async function connectWallet(
  provider: Eip1193Provider,
  { signal }: { signal?: AbortSignal } = {},
): Promise<TrufSigner> {
  const accounts = await askWallet(
    'connect',
    () => provider.request({ method: 'eth_requestAccounts' }),
    signal,
  )
  const address = toAddress(Array.isArray(accounts) ? accounts[0] : '', "The wallet's account")
  return {
    address,
    async signMessage({ message }: { message: string }): Promise<string> {
      const params = [`0x${bytesToHex(utf8ToBytes(message))}`, address]
      return `${await provider.request({ method: 'personal_sign', params })}`
    },
  }
}
