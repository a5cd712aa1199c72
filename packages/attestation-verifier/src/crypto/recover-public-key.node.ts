import { createRequire } from 'node:module'
import { recoverPublicKey as recoverInJavaScript } from './recover-public-key.ts'

type Libsecp256k1 = typeof import('tiny-secp256k1')

let recover: typeof recoverInJavaScript | undefined

/** The same function on libsecp256k1 as WebAssembly, which is several times faster. */
export function recoverPublicKey(digest: Uint8Array, rs: Uint8Array, parity: 0 | 1): Uint8Array | undefined {
  recover ??= load()
  return recover(digest, rs, parity)
}

function load(): typeof recoverInJavaScript {
  let library: Libsecp256k1
  try {
    library = createRequire(import.meta.url)('tiny-secp256k1')
  } catch {
    // A server bundle leaves the .wasm file behind, and some runtimes forbid WebAssembly.
    return recoverInJavaScript
  }
  return (digest, rs, parity) => {
    try {
      return library.recover(digest, rs, parity, false) ?? undefined
    } catch {
      return undefined
    }
  }
}
