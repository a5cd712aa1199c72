import { test } from 'vitest'
import { cleanVerdict, runWithFaults } from './fault-run.ts'

const options = { feeds: 3, kills: 4, seed: 1, timeoutMs: 240_000 }

test.concurrent.for([
  ['SQLite', 1],
  ['PostgreSQL with two replicas', 2],
] as const)(
  'delivers every round once, and pays once, through kills, faults and reorgs on %s',
  { timeout: 300_000 },
  async ([, replicas], { expect }) => {
    const { verdict, endured } = await runWithFaults({ ...options, replicas })
    expect(verdict).toEqual(cleanVerdict(options))
    expect(endured.requestsBeforeLastKill).toBeGreaterThan(0)
    expect(endured.reorgs).toBeGreaterThan(0)
    expect(endured.chainlinkRounds).toBeGreaterThan(1)
  },
)
