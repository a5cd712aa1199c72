import { expect, test } from 'vitest'
import { measureGas } from '../scripts/measure-gas.ts'

const rows = await measureGas()

test.each(rows)('$work takes at most $ceiling gas', ({ gas, ceiling }) => {
  expect(gas).toBeLessThanOrEqual(ceiling)
  // No honest measurement is below the cost of ecrecover.
  expect(gas).toBeGreaterThan(3_000)
})
