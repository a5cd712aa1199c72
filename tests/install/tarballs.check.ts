import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { build } from 'esbuild'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root } from '../support/repository.ts'
import { checkInstalledProduct } from './shared-checks.ts'
import { createUserProject, run } from './user.ts'

const tarballs = readdirSync(join(root, 'tarballs')).map((file) => join(root, 'tarballs', file))
const names = readdirSync(join(root, 'packages'))
const folder = createUserProject('@attestream/')
const tool = (name) => join(root, 'tests/node_modules/.bin', name)

beforeAll(() => run(folder, 'npm', ['install', ...tarballs, 'viem', 'solc@0.8.39', 'react']))
afterAll(() => rmSync(folder, { recursive: true }))

checkInstalledProduct(folder)

test.for(names)(
  '%s ships types, source maps, a licence and a README, and passes the packaging linters',
  async (name) => {
    const installed = join(folder, 'node_modules/@attestream', name)
    const files = readdirSync(installed, { recursive: true })
    expect(files).toEqual(expect.arrayContaining(['LICENSE', 'README.md']))
    const scripts = files.filter((file) => /^dist.*\.js$/.test(file))
    expect(scripts).not.toEqual([])
    for (const script of scripts) {
      expect(files).toContain(script.replace(/\.js$/, '.d.ts'))
      const { sources } = JSON.parse(readFileSync(join(installed, `${script}.map`), 'utf8'))
      expect(existsSync(join(installed, script, '..', sources[0]))).toBe(true)
    }

    const tarball = tarballs.find((path) => path.includes(`attestream-${name}-`))!
    await run(folder, tool('publint'), ['run', tarball, '--strict'])
    await run(folder, tool('attw'), [tarball, '--profile', 'esm-only', '--no-definitely-typed'])
  },
)

test.for([
  'attestation-verifier',
  'attestation-verifier/codec',
  'attestation-verifier/testing',
  'contracts',
  'sdk/async',
  'sdk/truf',
  'sdk/streams',
  'sdk/views',
  'sdk/views/react',
  'bridge-claimer',
])('%s bundles for a browser, and loads with no Node global', async (entry) => {
  const { outputFiles } = await build({
    stdin: { contents: `export * from '@attestream/${entry}'`, resolveDir: folder },
    bundle: true,
    platform: 'browser',
    globalName: 'bundle',
    write: false,
  })
  const browser = { TextEncoder, TextDecoder, AbortController, URL, WebSocket }
  expect(runInNewContext(`${outputFiles[0].text}; Object.keys(bundle).length`, browser)).toBeGreaterThan(0)
})
