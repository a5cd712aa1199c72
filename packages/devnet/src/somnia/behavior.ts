import { InvalidInputError } from '@attestream/attestation-verifier'
import { type Hex, numberToHex } from 'viem'

/** A switch for each thing that is unverified about the real network. The first choice is the default. */
export type SomniaBehavior = {
  /** A write under a schema that nobody registered. */
  unregisteredSchema: 'accept' | 'revert'
  /** Where an overwritten record stands in its publisher's list. */
  overwrite: 'in-place' | 'move-to-end'
  /** Whether an overwrite emits `ESStoreEvent`. */
  overwriteLog: 'emit' | 'silent'
  /** A range, or a number of last records, that is empty or runs past the end. */
  outOfRange: 'revert' | 'clamp'
  /** The order of `getLastNPublishedDataForSchema`. */
  lastNOrder: 'oldest-first' | 'newest-first'
  /** What a subscription's reverting call yields: `0x`, its revert bytes, or no push at all. */
  revertedCall: 'empty' | 'revert-data' | 'drop-push'
  /** `push_changes_only` on a subscription that has no calls to compare. */
  changesWithoutCalls: 'push-all' | 'push-first'
  /** Whether the context `topic1` is a log's first topic or its second. */
  contextTopics: 'one-based' | 'zero-based'
  /** The JSON-RPC code that refuses too wide a range of logs. */
  logRangeErrorCode: -1 | -32602
  /** The most entries that one write or registration takes. Default: no limit. */
  maxBatchLength: number
  /** How many blocks back `eth_call` finds state. Default: all. */
  stateHistoryBlocks: number
}

const choices = {
  unregisteredSchema: ['accept', 'revert'],
  overwrite: ['in-place', 'move-to-end'],
  overwriteLog: ['emit', 'silent'],
  outOfRange: ['revert', 'clamp'],
  lastNOrder: ['oldest-first', 'newest-first'],
  revertedCall: ['empty', 'revert-data', 'drop-push'],
  changesWithoutCalls: ['push-all', 'push-first'],
  contextTopics: ['one-based', 'zero-based'],
  logRangeErrorCode: [-1, -32602],
} as const satisfies { [name in keyof SomniaBehavior]?: readonly SomniaBehavior[name][] }

const noLimit = Number.POSITIVE_INFINITY

export function resolveBehavior(given: Partial<SomniaBehavior> = {}): SomniaBehavior {
  const behavior: Record<string, unknown> = { maxBatchLength: noLimit, stateHistoryBlocks: noLimit }
  for (const [name, allowed] of Object.entries(choices)) behavior[name] = allowed[0]
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue
    if (!Object.hasOwn(behavior, name))
      throw new InvalidInputError(
        `There is no switch "${name}". Use one of ${Object.keys(behavior).join(', ')}.`,
      )
    const allowed: readonly unknown[] | undefined = choices[name as keyof typeof choices]
    const isLimit = typeof value === 'number' && Number.isInteger(value) && value >= 1 && value < 2 ** 32
    if (!(allowed ? allowed.includes(value) : isLimit))
      throw new InvalidInputError(
        `${name} is ${value}. Give ${allowed?.join(' or ') ?? 'a positive whole number'}.`,
      )
    behavior[name] = value
  }
  return behavior as SomniaBehavior
}

/** The contract's own switches as its storage slot 0, in the order that `LocalStreamsBehavior` declares them. */
export function toStorageWord(behavior: SomniaBehavior): Hex {
  const fromLowestByte = [
    behavior.unregisteredSchema === 'revert',
    behavior.overwrite === 'move-to-end',
    behavior.overwriteLog === 'silent',
    behavior.outOfRange === 'clamp',
    behavior.lastNOrder === 'newest-first',
    behavior.maxBatchLength === noLimit ? 0 : behavior.maxBatchLength,
  ]
  const word = fromLowestByte.reduceRight<bigint>((higher, value) => (higher << 8n) | BigInt(value), 0n)
  return numberToHex(word, { size: 32 })
}
