import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { delimiter, join } from 'node:path'
import { createInterface } from 'node:readline'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { signer, validCases } from '../support/attestation-cases.ts'
import { run } from './user.ts'

/** Puts Node 20 first on the PATH. */
export const onNode20 = { PATH: inject('runtimes') + delimiter + process.env.PATH }

/** What must work in `folder`, however Attestream was installed there. */
export function checkInstalledProduct(folder: string) {
  const attestream = join(folder, 'node_modules/.bin/attestream')
  let devnet: ChildProcess
  let env = {}

  beforeAll(async () => {
    devnet = spawn(attestream, ['devnet', '--no-somnia', '--json'], {
      cwd: folder,
      env: { PATH: process.env.PATH },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    const [line] = await once(createInterface(devnet.stdout), 'line', {
      signal: AbortSignal.timeout(120_000),
    })
    const { truf, evm, accounts } = JSON.parse(line)
    env = {
      TRUF_ENDPOINT: truf.url,
      TRUF_SIGNER: truf.signer,
      TRUF_PRIVATE_KEY: accounts[1].privateKey,
      DEVNET_RPC_URL: evm.url,
    }
  })
  afterAll(() => void devnet?.kill())

  test('runs the main job', async () => {
    expect(await run(folder, 'node', ['job.ts'])).toMatch(/Balance on the EVM chain +125 TRUF/)
  })

  test('the command verifies on Node 20, and says what needs a later one', async () => {
    expect(await run(folder, 'node', ['--version'], onNode20)).toMatch(/^v20\./)
    const output = await run(
      folder,
      attestream,
      ['verify', validCases[0].payload, '--signer', signer, '--json'],
      onNode20,
    )
    expect(JSON.parse(output)).toMatchObject({ ok: true, result: validCases[0].result })
    await expect(run(folder, attestream, ['devnet'], onNode20)).rejects.toThrow(/needs Node 22.13 or later/)
  })

  test.for([['node'], ['bun'], ['deno', 'run', '--allow-all']])(
    'the libraries work on %s',
    async ([runtime, ...args]) => {
      expect(await run(folder, join(inject('runtimes'), runtime), [...args, 'smoke.js'], env)).toBe('1.5\n')
    },
  )

  test('a Solidity consumer compiles, and verifies against what our task deploys', async () => {
    const output = await run(folder, 'npx', ['hardhat', 'run', 'consume.js', '--network', 'devnet'], env)
    expect(output).toContain('Consumer read 2500000000000000000')
  })
}
