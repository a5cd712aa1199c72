import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { listFiles, readText, root } from '../support/repository.ts'

test('a change to one package releases them all under one new version', () => {
  const copy = mkdtempSync(join(tmpdir(), 'attestream-release-'))
  onTestFinished(() => rmSync(copy, { recursive: true }))
  for (const file of listFiles('*package.json', 'pnpm-workspace.yaml', 'biome.json', '.changeset'))
    cpSync(join(root, file), join(copy, file))
  writeFileSync(join(copy, '.changeset/fix.md'), "---\n'@attestream/cli': patch\n---\n\nA fix.\n")

  execFileSync(join(root, 'node_modules/.bin/changeset'), ['version'], { cwd: copy })

  const manifests = listFiles(':(glob)packages/*/package.json')
  const versions = new Set(
    manifests.map((file) => JSON.parse(readFileSync(join(copy, file), 'utf8')).version),
  )
  expect(versions.size).toBe(1)
  expect(versions).not.toContain(JSON.parse(readText('packages/cli/package.json')).version)
})
