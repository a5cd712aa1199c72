import { parseCursor } from '../../streams/cursor.ts'
import { CursorNotOnChainError, SubscriptionError } from '../../streams/errors.ts'
import type { ChainEvent, FollowOptions } from '../../streams/follow-logs.ts'
import { checkBlockNumber, checkInteger } from '../../streams/input.ts'
import type { RowChange } from '../row.ts'
import type { SourceBatch, SourceContext } from '../source.ts'

/** Where and how a source follows a chain. */
export type ChainSourceOptions = {
  /** The first block to index, such as that of the deployment. Each 1,000 blocks since then cost a request. */
  fromBlock: bigint
  /** A socket that announces new logs. Without one, they are found by polling. */
  wsUrl?: string | undefined
  /** How often to look for new blocks; 1,000 by default. */
  pollMs?: number | undefined
  /** How many blocks to stay behind the head; 0 by default. */
  confirmations?: number | undefined
}

/** Refuses now what would otherwise look like an outage that never ends. */
export function checkChainOptions({ fromBlock, pollMs = 1000, confirmations = 0 }: ChainSourceOptions): void {
  checkBlockNumber('fromBlock', fromBlock)
  checkInteger('pollMs', pollMs, 1, 86_400_000)
  checkInteger('confirmations', confirmations)
}

export type RowEvent<Row> = ChainEvent | ({ type: 'write'; blockNumber: bigint } & RowChange<Row>)

type Start = Pick<FollowOptions, 'cursor' | 'onError' | 'signal'>

type Log<Row> = {
  /** Whether a key is written only once, so that undoing a write needs no memory of the one before. */
  isAppendOnly: boolean
  /** `getRows` gives the rows as of the events yielded so far. */
  open(start: Start, getRows: () => Map<string, Row>): AsyncIterable<RowEvent<Row>>
}

const maxUndoSteps = 10_000
// One failed request, or a node that lags for a moment, is not yet an outage.
const failuresInOutage = 3
// Longer than the slowest attempt, or the failures of a node that hangs would never add up.
const failureMemoryMs = 600_000

/** The latest writes, and the rows that they replaced. */
class UndoLog<Row> {
  readonly #steps: { blockNumber: bigint; before: RowChange<Row> }[] = []
  /** Writes up to this block cannot be undone. */
  #floor: bigint

  constructor(cursor: string | undefined) {
    // A cursor may carry a suffix after the position.
    this.#floor = cursor === undefined ? -1n : parseCursor(cursor.replace(/_.*/, '')).anchors[0].number
  }

  add(blockNumber: bigint, before: RowChange<Row>): void {
    if (this.#steps.push({ blockNumber, before }) < 2 * maxUndoSteps) return
    const forgotten = this.#steps.splice(0, maxUndoSteps).at(-1)?.blockNumber ?? -1n
    if (forgotten > this.#floor) this.#floor = forgotten
  }

  /** The changes that return to the end of a block, in the order to apply them. */
  rewind(blockNumber: bigint): RowChange<Row>[] {
    if (blockNumber < this.#floor) throw new CursorNotOnChainError()
    const kept = this.#steps.findLastIndex((step) => step.blockNumber <= blockNumber) + 1
    return this.#steps
      .splice(kept)
      .map(({ before }) => before)
      .reverse()
  }
}

/** The log's events, but with an outage thrown where the follower would retry it for ever in silence. */
async function* readEvents<Row>(
  open: (start: Start) => AsyncIterable<RowEvent<Row>>,
  cursor: string | undefined,
  stop: AbortSignal,
): AsyncIterable<RowEvent<Row>> {
  const controller = new AbortController()
  const abort = (): void => controller.abort()
  let failures = 0
  let failedAtMs = 0
  let outage: unknown
  function onError(error: unknown): void {
    // Polling goes on without the socket.
    if (error instanceof SubscriptionError) return
    failures = Date.now() - failedAtMs < failureMemoryMs ? failures + 1 : 1
    failedAtMs = Date.now()
    if (failures < failuresInOutage) return
    outage = error
    abort()
  }

  stop.throwIfAborted()
  stop.addEventListener('abort', abort)
  try {
    for await (const event of open({ cursor, onError, signal: controller.signal })) {
      failures = 0
      yield event
    }
  } catch (error) {
    throw outage ?? error
  } finally {
    stop.removeEventListener('abort', abort)
  }
}

async function* toBatches<Row extends { blockNumber: bigint }>(
  log: Log<Row>,
  { cursor, rows, signal }: SourceContext<Row>,
): AsyncIterable<SourceBatch<Row>> {
  const undoLog = log.isAppendOnly ? undefined : new UndoLog<Row>(cursor)
  // A scan from the start is shown only when it is whole, if there are older rows to replace.
  const isRebuild = cursor === undefined && rows.size > 0
  let reset = isRebuild
  let isHolding = isRebuild
  const pending = new Map<string, Row | null>()
  const current = (key: string): Row | null => (pending.has(key) || reset ? pending : rows).get(key) ?? null

  function getRows(): Map<string, Row> {
    const latest = new Map(reset ? pending : [...rows, ...pending])
    return new Map([...latest].filter((item): item is [string, Row] => item[1] !== null))
  }

  for await (const event of readEvents((start) => log.open(start, getRows), cursor, signal)) {
    if (event.type === 'write') {
      const { key, row, blockNumber } = event
      undoLog?.add(blockNumber, { key, row: current(key) })
      pending.delete(key)
      pending.set(key, row)
    } else if (event.type === 'reorg') {
      const undone =
        undoLog?.rewind(event.blockNumber) ??
        [...getRows()].flatMap(([key, row]) =>
          row.blockNumber > event.blockNumber ? [{ key, row: null }] : [],
        )
      for (const { key, row } of undone) pending.set(key, row)
      // The rewind may go further back than the fork; rows that the new chain repeats must not flicker.
      isHolding = true
    } else if (event.caughtUp || !isHolding) {
      const changes = [...pending].map(([key, row]) => ({ key, row }))
      yield { changes, cursor: event.cursor, caughtUp: event.caughtUp, reset }
      pending.clear()
      reset = false
      isHolding = false
    }
  }
}

/** Turns a chain's writes and reorgs into batches. A reorg too deep to undo starts the scan again. */
export async function* followChain<Row extends { blockNumber: bigint }>(
  log: Log<Row>,
  context: SourceContext<Row>,
): AsyncIterable<SourceBatch<Row>> {
  for (let { cursor } = context; ; cursor = undefined) {
    try {
      return yield* toBatches(log, { ...context, cursor })
    } catch (error) {
      if (!(error instanceof CursorNotOnChainError)) throw error
    }
  }
}
