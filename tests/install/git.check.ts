import { rmSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll } from 'vitest'
import { root } from '../support/repository.ts'
import { checkInstalledProduct, onNode20 } from './shared-checks.ts'
import { createUserProject, run } from './user.ts'

const folder = createUserProject('attestream/')

// This installs the last commit, not the work tree.
beforeAll(async () => {
  await run(folder, 'npm', ['install', `git+${pathToFileURL(root)}`], onNode20)
  // npm on Node 20 leaves out Hardhat's native binding, which asks for a later Node.
  await run(folder, 'npm', ['install', 'solc@0.8.39'])
})
afterAll(() => rmSync(folder, { recursive: true }))

checkInstalledProduct(folder)
