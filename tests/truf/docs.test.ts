import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { root } from '../support/repository.ts'

test("the client's example prints what its comments say", async () => {
  const args = ['--conditions=attestream-source', 'examples/src/docs/truf-client.ts']
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: root,
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined },
  })
  expect(stdout.trim().split('\n')).toEqual([
    '2 101.250000000000000000',
    '1 of 1',
    '99.5',
    '999987500000',
    'above',
  ])
})
