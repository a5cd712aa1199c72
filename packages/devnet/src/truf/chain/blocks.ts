import { randomBytes } from 'node:crypto'
import { countLeading } from '../engine/sql.ts'
import { sha256 } from './signatures.ts'

export type Block = { height: number; timeMs: number }

const HEIGHT_BYTES = 6

/** The greatest height that a block's hash can hold. */
export const MAX_HEIGHT = 2 ** (8 * HEIGHT_BYTES) - 1

/** Every block's height and time. An empty block costs two numbers, since its hash is derived. */
export class Blocks {
  // Random, as on a real network: two runs must not sign the same epoch.
  readonly #seed = randomBytes(32).toString('hex')
  readonly #heights: number[] = []
  readonly #timesMs: number[] = []
  #latest: Block

  constructor(first: Block) {
    this.#latest = first
    this.add(first)
  }

  get latest(): Block {
    return this.#latest
  }

  add(block: Block): void {
    this.#heights.push(block.height)
    this.#timesMs.push(block.timeMs)
    this.#latest = block
  }

  /** A height that was skipped is an empty block with the time of the one before. */
  at(height: number): Block | undefined {
    if (height > this.#latest.height) return undefined
    const timeMs = this.#timesMs[countLeading(this.#heights, (known) => known <= height) - 1]
    return timeMs === undefined ? undefined : { height, timeMs }
  }

  /** The hash ends in the height, which lets `byHash` work without an index. */
  hashAt(height: number, kind: 'block' | 'app' = 'block'): Buffer {
    const hash = sha256(`${this.#seed} ${kind} ${height}`)
    hash.writeUIntBE(height, hash.length - HEIGHT_BYTES, HEIGHT_BYTES)
    return hash
  }

  byHash(hash: Buffer): Block | undefined {
    const height = hash.readUIntBE(hash.length - HEIGHT_BYTES, HEIGHT_BYTES)
    return this.hashAt(height).equals(hash) ? this.at(height) : undefined
  }
}
