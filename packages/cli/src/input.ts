import { createReadStream, existsSync } from 'node:fs'
import type { Readable } from 'node:stream'
import { AttestreamError, InvalidInputError, maxPayloadBytes } from '@attestream/attestation-verifier'
import { quote, readPayload } from '@attestream/attestation-verifier/codec'
import { InvalidArgumentError } from 'commander'

/** The input is larger than the command reads. */
class InputTooLargeError extends AttestreamError {
  override readonly name = 'InputTooLargeError'

  constructor(maxBytes: number) {
    super('INPUT_TOO_LARGE', `The input has over ${maxBytes} bytes. Check the file, or split it.`)
  }
}

const fileProblems: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

/** Reads a file, or standard input for `-`, and stops as soon as it passes `maxBytes`. */
export async function readInput(path: string, maxBytes: number): Promise<Uint8Array> {
  const stream: Readable = path === '-' ? process.stdin : createReadStream(path)
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      size += chunk.length
      if (size > maxBytes) break
      chunks.push(chunk)
    }
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException
    throw new InvalidInputError(
      `Cannot read ${quote(path)}: ${fileProblems[code] ?? code}. Check the path.`,
      { cause },
    )
  }
  if (size > maxBytes) throw new InputTooLargeError(maxBytes)
  return Buffer.concat(chunks)
}

/** Reads an attestation from a file, from standard input, or from the argument itself. */
export async function readPayloadArgument(argument: string): Promise<Uint8Array> {
  const looksInline = /^\W*(?:0x[0-9a-f]*\W*$|[0-9a-f]{16}|A[\w+/]{31}|[[{])|\n/i.test(argument)
  if (looksInline && !existsSync(argument)) return readPayload(argument)
  // As spaced hex in UTF-16, a payload is at most eight times its size.
  return readPayload(await readInput(argument, 8 * maxPayloadBytes))
}

/** Gathers a repeated flag, for commander. */
export function collect(value: string, previous: string[] = []): string[] {
  return [...previous, value.trim()]
}

/** Parses a flag that takes a whole number, for commander. */
export function parseWholeNumber(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number.isSafeInteger(Number(text))) return Number(text)
  throw new InvalidArgumentError('It must be a whole number.')
}
