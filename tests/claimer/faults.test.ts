import { test } from 'vitest'
import { cleanVerdict, runWithFaults } from './fault-run.ts'

const options = { withdrawals: 40, kills: 4, seed: 1, maxLifeMs: 2_000, timeoutMs: 240_000 }

test.concurrent.for([
  ['SQLite', 1],
  ['PostgreSQL with three replicas', 3],
] as const)(
  'pays everyone once through kills, faults and reorgs on %s',
  { timeout: 300_000 },
  async ([, replicas], { expect }) => {
    const { verdict, endured } = await runWithFaults({ ...options, replicas })
    expect(verdict).toEqual(cleanVerdict(options.withdrawals))
    expect(endured.batches).toBeGreaterThan(0)
    expect(endured.reorgs).toBeGreaterThan(0)
  },
)
