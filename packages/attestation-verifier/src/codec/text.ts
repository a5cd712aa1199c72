import { InvalidInputError } from '../errors.ts'

/** Decodes a text file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = detectEncoding(bytes)
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes)
  } catch (cause) {
    throw new InvalidInputError(`The text is not valid ${encoding.toUpperCase()}. Save it as UTF-8.`, {
      cause,
    })
  }
}

function detectEncoding([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le'
  if (first === 0xfe && second === 0xff) return 'utf-16be'
  // Without a mark, UTF-16 shows as a zero beside the first character.
  if (first && second === 0) return 'utf-16le'
  if (first === 0 && second) return 'utf-16be'
  return 'utf-8'
}
