import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Client } from 'viem'
import { backoffMs, throwIfAborted, withDeadline } from '../async/index.ts'
import { createAlarm } from './alarm.ts'
import {
  type Anchor,
  advance,
  formatCursor,
  getCursor,
  type Position,
  parseCursor,
  toAnchor,
} from './cursor.ts'
import { CursorNotOnChainError, DataStreamsNotFoundError, StreamsRpcError } from './errors.ts'
import { checkBlockNumber, checkInteger } from './input.ts'
import {
  type Abortable,
  getHeader,
  getLogs,
  type Header,
  type LogFilter,
  logRangeBlocks,
  type MinedLog,
} from './rpc.ts'
import { staySubscribed } from './socket.ts'

/** Where to start following, and how. */
export type FollowOptions = Abortable & {
  /** Carry on after this. Default: after the block that is latest when the loop begins. */
  cursor?: string | undefined
  /** Start at this block, if there is no cursor. */
  fromBlock?: bigint | undefined
  /** How often to look when no socket wakes us. Default: 1,000. */
  pollMs?: number | undefined
  /** How many blocks to stay behind the head. Default: 0. */
  confirmations?: number | undefined
  /** Hears of each failure of the node or the socket, all of which are retried. */
  onError?: ((error: unknown) => void) | undefined
}

/** News of the chain itself, between records. */
export type ChainEvent =
  /** Everything up to `blockNumber` has been yielded. */
  | { type: 'progress'; blockNumber: bigint; caughtUp: boolean; cursor: string }
  /** Everything after `blockNumber` is void, and the new chain is yielded from there. */
  | { type: 'reorg'; blockNumber: bigint; cursor: string }

export type LogEvent<Log> = { type: 'log'; log: Log; cursor: string } | ChainEvent

export type FollowLogsOptions<Log> = FollowOptions &
  LogFilter & {
    wsUrl?: string | undefined
    /** The parameters of the `eth_subscribe` that wakes us. Default: the standard `logs`. */
    subscription?: readonly unknown[]
    /** Replaces `eth_getLogs` for a range of whole blocks. */
    find?(range: readonly [bigint, bigint], signal: AbortSignal): Promise<MinedLog[]>
    /** Reads what a log points at. The result is used only if the log's block is still on the chain afterwards. */
    load?(log: MinedLog): Promise<Log>
  }

type Step<Log> = { event: LogEvent<Log>; position: Position }
type Context<Log> = FollowLogsOptions<Log> & { client: Client; confirmations: number; signal: AbortSignal }

const loadsAtOnce = 32
const loadTimeoutMs = 300_000

/** Whether a failure is the caller's to mend, so that waiting would not help. */
export function isPermanent(error: unknown): boolean {
  return [InvalidInputError, CursorNotOnChainError, DataStreamsNotFoundError].some(
    (kind) => error instanceof kind,
  )
}

/** Yields a contract's logs in order, each once. Only `eth_getLogs` is believed; a socket just shortens the wait. */
export async function* followLogs<Log = MinedLog>(
  client: Client,
  options: FollowLogsOptions<Log>,
): AsyncGenerator<LogEvent<Log>> {
  const { address, topics, wsUrl, fromBlock, onError = (): void => {} } = options
  const pollMs = checkInteger('pollMs', options.pollMs ?? 1000, 1, 86_400_000)
  const confirmations = checkInteger('confirmations', options.confirmations ?? 0)
  if (fromBlock !== undefined) checkBlockNumber('fromBlock', fromBlock)
  let position = options.cursor === undefined ? undefined : parseCursor(options.cursor)

  throwIfAborted(options.signal)
  const ending = new AbortController()
  const { signal } = ending
  const end = (): void => ending.abort(options.signal?.reason)
  options.signal?.addEventListener('abort', end)
  const alarm = createAlarm(signal)
  if (wsUrl !== undefined) {
    const params = options.subscription ?? ['logs', { address, topics }]
    void staySubscribed({
      url: wsUrl,
      params,
      onSubscribed: alarm.ring,
      onPush: alarm.ring,
      onDown: onError,
      signal,
    })
  }

  const context = { ...options, client, confirmations, signal }
  let failures = 0
  let isAnnounced = false
  try {
    while (true) {
      try {
        position ??= await findStart(client, { fromBlock, signal })
        for await (const step of catchUp(context, position, isAnnounced)) {
          throwIfAborted(signal)
          position = step.position
          isAnnounced = step.event.type === 'progress' && step.event.caughtUp
          failures = 0
          yield step.event
        }
        failures = 0
      } catch (error) {
        throwIfAborted(signal)
        if (isPermanent(error)) throw error
        failures++
        onError(error)
      }
      await alarm.sleep(
        failures === 0 ? pollMs : backoffMs(failures, { maxDelayMs: Math.min(5 * pollMs, 30_000) }),
      )
    }
  } finally {
    options.signal?.removeEventListener('abort', end)
    ending.abort()
  }
}

export async function findStart(client: Client, { fromBlock, signal }: FollowOptions): Promise<Position> {
  // The genesis block has no logs to miss.
  const blockNumber = fromBlock === undefined || fromBlock === 0n ? fromBlock : fromBlock - 1n
  return parseCursor((await getCursor(client, { blockNumber, signal })).cursor)
}

/** Walks from a position to the present head. `isAnnounced` says that the caller knows it had caught up. */
async function* catchUp<Log>(
  context: Context<Log>,
  start: Position,
  isAnnounced: boolean,
): AsyncGenerator<Step<Log>> {
  const { client, signal } = context
  const head = await getHeader(client, 'latest', { signal })
  const target = head.number - BigInt(context.confirmations)
  let position = await rewindToChain(context, start, head)
  if (position !== start) yield toStep('reorg', position)

  if (nextBlock(position) > target && !(isAnnounced && position === start))
    yield toStep('caught-up', position)
  while (nextBlock(position) <= target) {
    const last = nextBlock(position) + logRangeBlocks - 1n
    const number = last < target ? last : target
    const header = number === head.number ? head : await getHeader(client, number, { signal })
    for await (const step of readRange(context, position, header)) {
      position = step.position
      yield step
    }
    position = advance(position, header)
    yield toStep(number === target ? 'caught-up' : 'behind', position)
  }
}

/** Yields the logs between a position and a later block, and throws if either of the two leaves the chain. */
async function* readRange<Log>(
  context: Context<Log>,
  start: Position,
  to: Header,
): AsyncGenerator<Step<Log>> {
  const { client, address, topics, find, load = async (log): Promise<Log> => log as Log, signal } = context
  const range = [nextBlock(start), to.number] as const
  const [found] = await Promise.all([
    find ? find(range, signal) : getLogs(client, { address, topics }, range, { signal }),
    assertOnChain(context, start.anchors[0]),
  ])
  const logs = found.filter((log) => log.blockNumber > range[0] || log.logIndex > (start.logIndex ?? -1))
  if (logs.length === 0) await assertOnChain(context, toAnchor(to))

  let position = start
  for (let first = 0; first < logs.length; first += loadsAtOnce) {
    const batch = logs.slice(first, first + loadsAtOnce)
    // One deadline for the batch, since Node warns of a signal with more than ten listeners.
    const deadline = { what: 'the records of new logs', timeoutMs: loadTimeoutMs, signal }
    const loaded = await withDeadline(() => Promise.all(batch.map((log) => load(log))), deadline)
    await assertOnChain(context, toAnchor(to))
    for (const [at, { blockNumber, blockHash, logIndex }] of batch.entries()) {
      position = advance(position, { number: blockNumber, hash: blockHash }, logIndex)
      yield { position, event: { type: 'log', log: loaded[at] as Log, cursor: formatCursor(position) } }
    }
  }
}

/** Returns the position itself if its block is on the chain, and otherwise its newest ancestor that is. */
async function rewindToChain<Log>(
  context: Context<Log>,
  position: Position,
  head: Header,
): Promise<Position> {
  const isNodeBehind = head.number < position.anchors[0].number
  let hasForked = false
  for (const [at, anchor] of position.anchors.entries()) {
    if (anchor.number > head.number) continue
    const holds = anchor.number === head.number ? matches(anchor, head) : await isOnChain(context, anchor)
    if (holds && hasForked) return { anchors: [anchor, ...position.anchors.slice(at + 1)] }
    if (holds && !isNodeBehind) return position
    if (holds) break
    hasForked = true
  }
  if (hasForked) throw new CursorNotOnChainError()
  throw new StreamsRpcError('Following', `the node is at block ${head.number}, behind the cursor.`)
}

async function assertOnChain<Log>(context: Context<Log>, anchor: Anchor): Promise<void> {
  if (!(await isOnChain(context, anchor)))
    throw new StreamsRpcError('Following', `block ${anchor.number} was replaced while it was being read.`)
}

async function isOnChain<Log>({ client, signal }: Context<Log>, anchor: Anchor): Promise<boolean> {
  return matches(anchor, await getHeader(client, anchor.number, { signal }))
}

function matches(anchor: Anchor, header: Header): boolean {
  return anchor.fingerprint === toAnchor(header).fingerprint
}

/** The first block that may hold a log not yet delivered. */
function nextBlock({ anchors, logIndex }: Position): bigint {
  return anchors[0].number + (logIndex === undefined ? 1n : 0n)
}

function toStep<Log>(kind: 'reorg' | 'behind' | 'caught-up', position: Position): Step<Log> {
  const place = { blockNumber: nextBlock(position) - 1n, cursor: formatCursor(position) }
  const event: ChainEvent =
    kind === 'reorg'
      ? { type: 'reorg', ...place }
      : { type: 'progress', caughtUp: kind === 'caught-up', ...place }
  return { position, event }
}
