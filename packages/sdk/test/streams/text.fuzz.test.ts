import { InvalidInputError } from '@attestream/attestation-verifier'
import { defineEvent, defineSchema } from '@attestream/sdk/streams'
import { SchemaEncoder } from '@somnia-chain/streams'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { formatCursor, parseCursor } from '../../src/streams/cursor.ts'

const tokens = [
  'uint8',
  'string',
  'bytes',
  'ipfsHash',
  'tuple',
  'indexed',
  'memory',
  ' a',
  ' b',
  ' ',
  ', ',
  '(',
  ')',
  '[]',
  '[2]',
]
const edit = fc.tuple(
  fc.nat(),
  fc.nat(6),
  fc.oneof(fc.constantFrom(...tokens), fc.string({ unit: 'binary', maxLength: 2 })),
)
const mutated = (text) =>
  fc.array(edit, { maxLength: 4 }).map((edits) => {
    const characters = [...text]
    for (const [at, removed, added] of edits) characters.splice(at % (characters.length + 1), removed, added)
    return characters.join('')
  })

function unlessRefused(parse) {
  try {
    return parse()
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error
  }
}

test('text is refused by name, or is a schema that the official SDK reads alike', () => {
  fc.assert(
    fc.property(
      mutated('uint8 x, (string y, bytes[] z)[2] w'),
      mutated('v1.3.12-0123456789abcdef'),
      (text, cursor) => {
        const schema = unlessRefused(() => defineSchema(text))
        if (schema)
          expect(new SchemaEncoder(text).schema.map(({ name }) => name)).toEqual(
            schema.fields.map(({ name }) => name),
          )
        unlessRefused(() => defineEvent(`Event(${text})`))
        const position = unlessRefused(() => parseCursor(cursor))
        if (position) expect(parseCursor(formatCursor(position))).toEqual(position)
      },
    ),
  )
})
