import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Client } from 'viem'
import type { ReadOptions } from './connection.ts'
import { checkBlockNumber } from './input.ts'
import { getHeader, type Header } from './rpc.ts'

/** A block that was seen, with enough of its hash to notice its replacement. */
export type Anchor = { number: bigint; fingerprint: string }

/** How far a follower has got. */
export type Position = {
  /** The newest block, then ever sparser ancestors to fall back on after a reorg. */
  anchors: readonly [Anchor, ...Anchor[]]
  /** The last log delivered from the newest block, unless all of them were. */
  logIndex?: number | undefined
}

/** A place on the chain to follow from. */
export type CursorAtBlock = { cursor: string; blockNumber: bigint }

const firstAncestorDepths = [4n, 32n, 1024n]
// Ancestors are kept one to a band of depth: 1-3, 4-15, and so on. The last band, from 1,024, has no end.
const lastBand = 5

export function toAnchor({ number, hash }: Header): Anchor {
  return { number, fingerprint: hash.slice(-16).toLowerCase() }
}

/** Moves a position on to a block, or to one of its logs. */
export function advance({ anchors }: Position, header: Header, logIndex?: number): Position {
  const byBand = new Map<number, Anchor>()
  for (const anchor of anchors.filter(({ number }) => number < header.number)) {
    const band = Math.min(Math.floor(Math.log2(Number(header.number - anchor.number)) / 2), lastBand)
    // A band keeps its oldest, which thus lives to reach the next band; the last keeps its newest.
    if (band < lastBand || !byBand.has(band)) byBand.set(band, anchor)
  }
  return { anchors: [toAnchor(header), ...byBand.values()], logIndex }
}

export function formatCursor({ anchors, logIndex }: Position): string {
  return [
    'v1',
    logIndex ?? 'all',
    ...anchors.map(({ number, fingerprint }) => `${number}-${fingerprint}`),
  ].join('.')
}

export function parseCursor(cursor: string): Position {
  const isValid =
    typeof cursor === 'string' && /^v1\.(all|\d{1,9})(\.\d{1,15}-[\da-f]{16}){1,8}$/.test(cursor.trim())
  if (!isValid)
    throw new InvalidInputError('That is not a cursor of this version. Give one just as follow() yielded it.')
  const [, logIndex, ...parts] = cursor.trim().split('.')
  const anchors = parts.map((part) => ({ number: BigInt(part.slice(0, -17)), fingerprint: part.slice(-16) }))
  return {
    anchors: anchors as [Anchor, ...Anchor[]],
    logIndex: logIndex === 'all' ? undefined : Number(logIndex),
  }
}

/** Returns the cursor just after a block. Read at that block and follow from the cursor, and nothing falls between. */
export async function getCursor(
  client: Client,
  { blockNumber, signal }: ReadOptions = {},
): Promise<CursorAtBlock> {
  if (blockNumber !== undefined) checkBlockNumber('blockNumber', blockNumber)
  const newest = await getHeader(client, blockNumber ?? 'latest', { signal })
  const numbers = new Set(
    firstAncestorDepths.map((depth) => (newest.number > depth ? newest.number - depth : 0n)),
  )
  numbers.delete(newest.number)
  const ancestors = await Promise.all([...numbers].map((number) => getHeader(client, number, { signal })))
  return {
    cursor: formatCursor({ anchors: [toAnchor(newest), ...ancestors.map(toAnchor)] }),
    blockNumber: newest.number,
  }
}
