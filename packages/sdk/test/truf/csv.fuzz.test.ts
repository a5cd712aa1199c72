import { CsvError, parseRecordsCsv } from '@attestream/sdk/truf/csv'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'

const pieces = [
  ...',;\t|"\n\r .-:/%()#=\'0159',
  '2024',
  '2024-01-31',
  '1/2/24',
  'Q1',
  'Jan',
  'W53',
  'T10:00',
  'e999',
  '1.234',
  '1,5',
  'date',
  'value',
  'sep=',
]
const cell = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(''))
const line = fc.tuple(
  fc.oneof(cell, fc.constantFrom('2023', '2024-01', '13/1/2024')),
  fc.constantFrom(',', ';'),
  cell,
)
const table = fc.array(line).map((lines) => Buffer.from(lines.map((parts) => parts.join('')).join('\n')))
const gridCell = fc.oneof(
  cell,
  fc.constantFrom('2022', '2023', '2024', 'Jan', 'Feb', 'Mar', 'Year', 'Month', 'Day', 'geo', '1', '2.5'),
)
const grid = fc
  .array(fc.array(gridCell, { maxLength: 6 }), { maxLength: 6 })
  .map((rows) => rows.map((cells) => cells.join(',')).join('\n'))

test('any file gives storable records in order, or a CsvError', () => {
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: table, weight: 4 }, { arbitrary: grid, weight: 4 }, fc.uint8Array()),
      (file) => {
        let previous = -1e11
        try {
          for (const { eventTime, value } of parseRecordsCsv(file).records) {
            expect(Number.isInteger(eventTime) && eventTime > previous && eventTime < 1e11).toBe(true)
            expect(value).toMatch(/^-?\d{1,18}(\.\d{1,18})?$/)
            previous = eventTime
          }
        } catch (error) {
          if (!(error instanceof CsvError)) throw error
        }
      },
    ),
  )
})
