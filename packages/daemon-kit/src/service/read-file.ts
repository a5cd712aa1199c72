import { createReadStream } from 'node:fs'
import { decodeText } from '@attestream/attestation-verifier/codec'
import { ConfigError } from './errors.ts'

const maxFileBytes = 4 * 1024 * 1024

/** Reads a settings or secrets file in whichever Unicode encoding it was saved. */
export async function readTextFile(path: string, what: string): Promise<string> {
  try {
    const bytes = Buffer.concat(await createReadStream(path, { end: maxFileBytes }).toArray())
    if (bytes.length > maxFileBytes) throw new Error('it is larger than 4 MiB')
    return decodeText(bytes)
  } catch (error) {
    throw new ConfigError(`Cannot read ${what}: ${(error as Error).message}`, { cause: error })
  }
}
