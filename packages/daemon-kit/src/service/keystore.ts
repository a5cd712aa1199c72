import { createDecipheriv, pbkdf2, scrypt } from 'node:crypto'
import { keccak256 } from 'viem'
import { z } from 'zod'
import { ConfigError } from './errors.ts'

// Four times what geth's strongest setting needs.
const maxScryptCost = 2 ** 23
const maxPbkdf2Rounds = 10_000_000

const bytes = z
  .string()
  .regex(/^(0x)?([0-9a-f]{2})+$/i)
  .transform((text) => Buffer.from(text.replace(/^0x/i, ''), 'hex'))
const count = z.int().positive()
const cipher = {
  cipher: z.literal('aes-128-ctr'),
  cipherparams: z.object({ iv: bytes }),
  ciphertext: bytes,
  mac: bytes,
}
const cryptoSchema = z.discriminatedUnion('kdf', [
  z.object({
    ...cipher,
    kdf: z.literal('scrypt'),
    kdfparams: z
      .object({ salt: bytes, n: count, r: count, p: count })
      .refine(({ n, r, p }) => n * r * p <= maxScryptCost),
  }),
  z.object({
    ...cipher,
    kdf: z.literal('pbkdf2'),
    kdfparams: z.object({ salt: bytes, c: count.max(maxPbkdf2Rounds), prf: z.literal('hmac-sha256') }),
  }),
])

/** Decrypts a version 3 keystore, as geth, ethers and Foundry write, to a key in hex. */
export async function decryptKeystore(json: string, password: string, path: string): Promise<string> {
  try {
    const file = JSON.parse(json)
    const crypto = cryptoSchema.parse(file.crypto ?? file.Crypto)
    // geth takes a password as it is, ethers normalises it, and editors add spaces. The MAC says which.
    const spellings = [password, password.trim()].flatMap((text) => [text, text.normalize('NFKC')])
    for (const spelling of new Set(spellings)) {
      const key = await deriveKey(spelling, crypto)
      const mac = keccak256(Buffer.concat([key.subarray(16), crypto.ciphertext]), 'bytes')
      if (!crypto.mac.equals(mac)) continue
      const decipher = createDecipheriv(crypto.cipher, key.subarray(0, 16), crypto.cipherparams.iv)
      return decipher.update(crypto.ciphertext).toString('hex')
    }
  } catch {
    // The cause is dropped: if the file is a bare key, a syntax error quotes it.
    throw new ConfigError(`${path} is not a version 3 keystore. Make one with geth, ethers or "cast wallet".`)
  }
  throw new ConfigError(`The password does not open ${path}. Check it.`)
}

function deriveKey(password: string, crypto: z.output<typeof cryptoSchema>): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const done = (error: Error | null, key: Buffer): void => (error ? reject(error) : resolve(key))
    if (crypto.kdf === 'pbkdf2') {
      pbkdf2(password, crypto.kdfparams.salt, crypto.kdfparams.c, 32, 'sha256', done)
    } else {
      const { salt, n, r, p } = crypto.kdfparams
      scrypt(password, salt, 32, { N: n, r, p, maxmem: 256 * maxScryptCost }, done)
    }
  })
}
