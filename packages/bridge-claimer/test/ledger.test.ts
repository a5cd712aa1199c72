import { parseWithdrawalProofs } from '@attestream/bridge-claimer'
import { openStore } from '@attestream/daemon-kit/store'
import { expect, onTestFinished, test } from 'vitest'
import { Ledger, migrations } from '../src/daemon/ledger.ts'
import { recorded } from './recorded.ts'

test.each([
  ['unlisted', 1],
  ['blocked', 0],
  ['claimed', 0],
] as const)('the same proof, served again while it waits as %s, makes %i due', async (state, due) => {
  const store = await openStore(':memory:')
  onTestFinished(() => store.close())
  await store.migrate('claimer', migrations)
  const ledger = new Ledger(store, 'test')
  const proofs = parseWithdrawalProofs(recorded).slice(0, 1)
  await ledger.addProofs(proofs)
  const [entry] = await ledger.listDue(1, Date.now())
  await ledger.move(entry!, { state, afterMs: 86_400_000 })
  await ledger.addProofs(proofs)
  expect(await ledger.listDue(1, Date.now())).toHaveLength(due)
})
