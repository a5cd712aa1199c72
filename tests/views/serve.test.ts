import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { defineSchema } from '@attestream/sdk/streams'
import { build } from 'esbuild'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { runCli, spawnCli } from '../support/cli.ts'
import { root } from '../support/repository.ts'
import { startChain } from './chain.ts'

const folder = mkdtempSync(join(tmpdir(), 'attestream-views-'))
afterAll(() => rmSync(folder, { recursive: true }))
const example = (name: string) => join(root, `examples/src/docs/views-${name}.ts`)

function save(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}

test("attestream serve serves the manual's stack to its examples, and stops cleanly", async () => {
  const chain = await startChain()
  onTestFinished(chain.somnia.close)
  const { bob } = chain.publishers
  const chat = defineSchema('uint64 timestamp, string room, string text')
  await chain.write(bob, chat, {
    a: { timestamp: 1n, room: 'general', text: 'bye' },
    b: { timestamp: 2n, room: 'other', text: 'unseen' },
  })
  await (await chain.registerFeed()).update('2')

  const env = { RPC_URL: chain.somnia.url, FEEDS_ADDRESS: chain.feedsAddress }
  const settings = { version: 1, database: 'kept.sqlite', origins: ['https://app.test'] }
  const config = save('views.json', Buffer.from(`\ufeff${JSON.stringify(settings)}\r\n`, 'utf16le'))
  const server = spawnCli(['serve', example('stack'), '--config', config, '--port', '0', '--json'], { env })
  onTestFinished(() => void server.kill('SIGKILL'))
  const exited = once(server, 'exit')
  const [line] = await once(createInterface(server.stdout), 'line')
  const { url, httpUrl, ...rest } = JSON.parse(line)
  expect([url, rest]).toEqual([expect.stringMatching(/^ws:\/\/127\.0\.0\.1:/), { ok: true, stack: 'lobby' }])

  async function run(name: string, VIEWS_URL: string, ...flags: string[]) {
    const args = ['--conditions=attestream-source', ...flags, example(name)]
    return (await promisify(execFile)(process.execPath, args, { env: { ...env, VIEWS_URL } })).stdout
  }
  // Without its global WebSocket, this Node is as Node 20 is.
  const [served, direct, hyperstack] = await Promise.all([
    run('read', url, '--no-experimental-websocket'),
    run('read', ''),
    run('hyperstack', url),
  ])
  expect(served).toMatch(new RegExp(`^Guest ${bob.slice(-4)}: bye\n.*sum: 2000000000000000000n`, 's'))
  expect(direct).toBe(served)
  expect(hyperstack).toBe(`${bob} 2\n`)
  const response = await fetch(`${httpUrl}/views/Message/leaders`, {
    headers: { origin: 'https://app.test' },
  })
  expect(await response.json()).toMatchObject({ rows: [{ key: bob, data: { count: 2 } }] })

  server.kill('SIGTERM')
  expect(await exited).toEqual([0, null])
  expect(existsSync(join(folder, 'kept.sqlite'))).toBe(true)
})

test.for([
  { args: () => ['missing.ts'], message: 'Cannot load missing.ts' },
  { args: () => [save('empty.mjs', 'export default {}')], message: 'must export one stack' },
  {
    args: () => ['x.ts', '--config', save('bad.json', '{"version":1,"limit":{}}')],
    message: 'limit: Unknown key',
  },
])('attestream serve exits 2 with "$message"', async ({ args, message }) => {
  const { code, json } = await runCli(['serve', ...args(), '--json'], { cwd: folder })
  expect([code, json.message]).toEqual([2, expect.stringContaining(message)])
})

test('attestream serve exits, when stopped or refused, though the stack keeps the process busy', async () => {
  // As viem's WebSocket transport does.
  const busy = 'setInterval(() => {}, 1000)'
  function start(port: string) {
    const stack = `${busy}; export default { name: 'busy-${port}', entities: {}, views: {} }`
    const child = spawnCli(['serve', save(`busy-${port}.mjs`, stack), '--port', port, '--json'], {
      cwd: folder,
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    return child
  }
  const server = start('0')
  const [line] = await once(createInterface(server.stdout), 'line')
  const signal = AbortSignal.timeout(30_000)
  expect(await once(start(new URL(JSON.parse(line).url).port), 'exit', { signal })).toEqual([2, null])
  server.kill('SIGTERM')
  expect(await once(server, 'exit', { signal })).toEqual([0, null])
})

test('the client bundles for a browser with no Node module, and without React', async () => {
  const { metafile } = await build({
    stdin: { contents: "export * from '@attestream/sdk/views'", resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    conditions: ['attestream-source'],
    metafile: true,
    write: false,
  })
  expect(Object.keys(metafile.inputs).filter((path) => /node_modules\/(ws|react)\//.test(path))).toEqual([])
})
