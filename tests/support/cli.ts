import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'

const bin = fileURLToPath(new URL('../../packages/cli/src/bin.ts', import.meta.url))

type Options = { input?: string | Uint8Array; env?: Record<string, string | undefined>; cwd?: string }

/** Starts `attestream` as a process of its own. */
export function spawnCli(args: string[], { env, cwd }: Options = {}) {
  return spawn(process.execPath, ['--conditions=attestream-source', bin, ...args], {
    env: { ...process.env, ...env },
    cwd,
  })
}

/** Runs `attestream` to its end. `json` is its parsed output when `--json` was passed. */
export async function runCli(args: string[], options: Options = {}) {
  const child = spawnCli(args, options)
  let stdout = ''
  let stderr = ''
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text
  })
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text
  })
  // A command may refuse its input before it has read all of it.
  child.stdin.on('error', () => {}).end(options.input)
  const [code] = await once(child, 'close')
  return { code, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined }
}
