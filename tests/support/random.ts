import { createHash } from 'node:crypto'

/** A repeatable stand-in for `Math.random`. */
export function createRandom(seed: number | string) {
  let draws = 0
  return () => createHash('sha256').update(`${seed}:${draws++}`).digest().readUInt32BE() / 2 ** 32
}
