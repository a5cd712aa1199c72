import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { zeroHash } from 'viem'
import { expect, onTestFinished, test, vi } from 'vitest'
import { followChat, writeAndRead } from '../../examples/src/docs/data-streams.ts'
import { telemetry } from '../../examples/src/telemetry-schema.ts'
import { root } from '../support/repository.ts'
import { startSomnia, user } from './support.ts'

const somnia = await startSomnia({ unregisteredSchema: 'revert' })

function run(script, args, env = {}) {
  const command = ['--conditions=attestream-source', `examples/src/${script}.ts`, ...args]
  return promisify(execFile)(process.execPath, command, {
    cwd: root,
    env: { SOMNIA_RPC_URL: somnia.url, ...env },
  })
}

test('two devices publish telemetry, and a reader with no key prints it merged', async () => {
  const [first, second] = somnia.accounts
  await run('publish-telemetry', ['rover', '1', '-2', '30'], { PRIVATE_KEY: second.privateKey })
  await run('publish-telemetry', ['drone', '3', '4', '50'], { PRIVATE_KEY: first.privateKey })
  await user(somnia, 2).official.set([{ id: zeroHash, schemaId: telemetry.id, data: '0x01' }])

  const [discovered, named] = await Promise.all([
    run('merge-telemetry', []),
    run('merge-telemetry', [first.address]),
  ])
  const lines = [`${second.address} "rover" at 1,-2 speed 30\n`, `${first.address} "drone" at 3,4 speed 50\n`]
  expect(discovered.stdout.replace(/^\d{13} /gm, '')).toBe(lines.join(''))
  expect(discovered.stderr).toContain(`${somnia.accounts[2].address} #0: The data does not match its schema`)
  expect([named.stdout.slice(14), named.stderr]).toEqual([lines[1], ''])
})

test("the manual's code writes, reads and follows", async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const { client, address, streams } = user(somnia, 3)
  const { cursor } = await streams.getCursor()
  await writeAndRead(client, client, address)

  const controller = new AbortController()
  const store = { load: async () => cursor, save: async () => controller.abort() }
  await expect(followChat(streams, store, controller.signal)).rejects.toMatchObject({ code: 'ABORTED' })
  expect(log.mock.calls).toEqual([['Hello'], [address, 'Hello']])
})
