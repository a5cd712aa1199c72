import { rmSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { root } from '../support/repository.ts'
import { checkInstalledProduct, onNode20 } from './shared-checks.ts'
import { createUserProject, run } from './user.ts'

const folder = createUserProject('attestream/')
let devnetAfterUpgrade = ''

// This installs the last commit, not the work tree.
beforeAll(async () => {
  await run(folder, 'npm', ['install', `git+${pathToFileURL(root)}`], onNode20)
  devnetAfterUpgrade = await run(folder, 'npx', ['attestream', 'devnet']).catch((error) => error.message)
  await run(folder, 'npm', ['install'])
  await run(folder, 'npm', ['install', 'solc@0.8.39'])
})
afterAll(() => rmSync(folder, { recursive: true }))

test('after an install on Node 20, the devnet on a later Node says how to get its engine', () => {
  expect(devnetAfterUpgrade).toContain('Run `npm install` again')
})

checkInstalledProduct(folder)
