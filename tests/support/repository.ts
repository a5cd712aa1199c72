import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../', import.meta.url))

/** The repository's own files that match a git pathspec, committed or not. */
export function listFiles(...pathspecs: string[]) {
  const args = ['ls-files', '--cached', '--others', '--exclude-standard', '--', ...pathspecs]
  const paths = execFileSync('git', args, { cwd: root, encoding: 'utf8' }).split('\n')
  return paths.filter((path) => path && existsSync(join(root, path)))
}

export function readText(path: string) {
  return readFileSync(join(root, path), 'utf8')
}
