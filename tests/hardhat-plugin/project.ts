import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import attestream from '@attestream/hardhat-plugin'
import { createHardhatRuntimeEnvironment } from 'hardhat/hre'
import { afterAll } from 'vitest'

const folders: string[] = []
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true })
})

/** A Hardhat project that has only listed the plugin. `run` takes a task's name after `attestream`. */
export async function createProject(network: string, config = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-hardhat-'))
  folders.push(folder)
  writeFileSync(join(folder, 'package.json'), '{"type":"module"}')
  const hre = await createHardhatRuntimeEnvironment({ plugins: [attestream], ...config }, { network }, folder)
  const run = (task: string, args = {}) => hre.tasks.getTask(['attestream', ...task.split(' ')]).run(args)
  return { folder, hre, run }
}
