import { defineSchema, MalformedRecordError } from '@attestream/sdk/streams'
import * as fc from 'fast-check'
import { bytesToHex, hexToBytes } from 'viem'
import { expect, test } from 'vitest'
import { schemaWithValue } from './arbitraries.ts'

const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255), fc.constantFrom(0, 1, 1, 1, 32)), {
  minLength: 1,
  maxLength: 3,
})

test('whatever decodes is the one encoding of its value', () => {
  fc.assert(
    fc.property(schemaWithValue, edits, ({ text, value }, changes) => {
      const schema = defineSchema(text)
      const bytes = [...hexToBytes(schema.encode(value))]
      for (const [at, byte, removed] of changes) bytes.splice(at % (bytes.length + 1), removed, byte)
      const data = bytesToHex(Uint8Array.from(bytes))
      try {
        expect(schema.encode(schema.decode(data))).toBe(data)
      } catch (error) {
        if (!(error instanceof MalformedRecordError)) throw error
      }
    }),
  )
})
