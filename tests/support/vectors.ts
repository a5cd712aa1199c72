import { existsSync, readFileSync } from 'node:fs'

/** Reads one of TRUF's own vectors, which are not ours to commit, or skips the test where they are absent. */
export function readVector(name: string, skip) {
  const file = new URL(`../../../shared/vectors/${name}`, import.meta.url)
  skip(!existsSync(file), "TRUF's vectors are not beside the repository")
  return JSON.parse(readFileSync(file, 'utf8'))
}
