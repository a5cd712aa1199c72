import { execFile } from 'node:child_process'
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { listFiles, root } from '../support/repository.ts'

// A user's shell has none of the settings that pnpm and vitest pass down.
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|NODE_OPTIONS|NODE_PATH|NODE_ENV|VITEST)/i.test(name),
  ),
)

/** Runs a command as a user would, and gives its output. A failure shows all of it. */
export async function run(cwd: string, command: string, args: string[], env = {}) {
  const options = {
    cwd,
    env: { ...cleanEnv, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...env },
    maxBuffer: 2 ** 26,
  }
  try {
    return (await promisify(execFile)(command, args, options)).stdout
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`)
  }
}

/** An empty project outside the checkout, with the scripts in `project/`. `scope` is how it names our packages. */
export function createUserProject(scope: '@attestream/' | 'attestream/') {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-user-'))
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ name: 'user', version: '1.0.0', type: 'module' }),
  )
  const files = [
    ...listFiles('tests/install/project').map((file) => [file, file.replace('tests/install/project/', '')]),
    ['examples/src/main-job.ts', 'main-job.ts'],
    ['examples/src/tour-tools.ts', 'tour-tools.ts'],
  ]
  for (const [from, to] of files) {
    cpSync(join(root, from), join(folder, to))
    writeFileSync(join(folder, to), readFileSync(join(folder, to), 'utf8').replaceAll('@attestream/', scope))
  }
  return folder
}
