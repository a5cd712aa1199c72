import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { root } from '../support/repository.ts'

test('the tour runs to its end and exits by itself', async () => {
  const args = ['--conditions=attestream-source', 'examples/src/tour.ts']
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root })
  expect(stdout).toMatch(/Update the feed +tx 0x[0-9a-f]{64}, \d+ gas/)
  expect(stdout).toMatch(/Refused on chain +HeaderMismatch/)
  expect(stdout).toMatch(/Balance on the EVM chain +125 TRUF/)
  expect(stdout).toMatch(/Read by @somnia-chain\/streams +301.125\n$/)
})
