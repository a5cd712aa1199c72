import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './user.ts'

/** Installs Node 20, Bun and Deno from npm, once for all the checks. */
export default async function setup({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-runtimes-'))
  const dependencies = { node: '20', bun: '1', deno: '2' }
  const allowScripts = { node: true, bun: true, deno: true }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies, allowScripts }))
  await run(folder, 'npm', ['install'])
  provide('runtimes', join(folder, 'node_modules/.bin'))
  return () => rmSync(folder, { recursive: true })
}
