import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { claimerConfigSchema } from '@attestream/bridge-claimer/daemon'
import { loadConfig } from '@attestream/daemon-kit/service'
import { expect, test, vi } from 'vitest'
import { readText, root } from '../support/repository.ts'

test("the bridge's example prints what its comments say", async () => {
  const args = ['--conditions=attestream-source', 'examples/src/docs/bridge.ts']
  const env = { ...process.env, NO_COLOR: '1', FORCE_COLOR: undefined }
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root, env })
  expect(stdout.trim().split('\n')).toEqual(['claimed', 'claimed', '1', '2500000n claimed'])
})

test('the manual shows a config that loads, and names every key that there is', async () => {
  for (const name of ['TRUF_ENDPOINT', 'RPC_URL', 'BACKUP_RPC_URL']) vi.stubEnv(name, 'http://127.0.0.1')
  const config = await loadConfig(join(root, 'examples/claimer.json'), claimerConfigSchema)
  const manual = readText('docs/operating.md')
  expect(manual).toContain(readText('examples/claimer.json'))
  const keys = [config, config.chains[0]!, config.bridges[0]!].flatMap((part) => Object.keys(part))
  expect(keys.filter((key) => !manual.includes(`\`${key}`))).toEqual([])
})
