import { backoffMs } from '../../async/index.ts'
import { checkWhole } from '../check-whole.ts'
import { InvalidConfigError } from '../errors.ts'
import type { SocketLike } from './socket-link.ts'

/** How `connect` reaches its rows and how many it keeps. */
export type ConnectOptions = {
  /** A view server, in place of the stack's. `null` reads the sources directly. */
  url?: string | null | undefined
  /** The rows kept for each query, the most recently written first: 10,000 by default, `null` for all. */
  maxEntriesPerView?: number | null
  /** Checks each row against its entity's schema; one that fails is reported and the old one stays. */
  validateFrames?: boolean
  /** Whether to try again after losing the server or a source; `true` by default. */
  autoReconnect?: boolean
  /** The pauses between attempts in milliseconds, the last repeating. By default they double up to 10 s. */
  reconnectIntervals?: readonly number[]
  /** How many attempts in a row may fail; by default there is no end. */
  maxReconnectAttempts?: number
  /** The deadline of each dial and each `get`; 30,000 by default. */
  timeoutMs?: number
  /** A server that is silent for this long after a ping is given up for lost; 15,000 by default. */
  heartbeatMs?: number
  /** How long a query stays live after its last reader, for `getSync` and the next read; 30,000 by default. */
  lingerMs?: number
  /** Makes the socket, for example to add headers. */
  createSocket?: (url: string) => SocketLike
  /** Abandons the attempt to connect, or later disconnects the client. */
  signal?: AbortSignal | undefined
}

type Settings = {
  url: string | undefined
  maxEntries: number
  timeoutMs: number
  heartbeatMs: number
  lingerMs: number
  retryDelayMs(failures: number): number | undefined
}

function toSocketUrl(url: string): string {
  const isValid = typeof url === 'string' && /^(ws|http)s?:\/\//.test(url) && URL.canParse(url)
  if (isValid) return url.replace(/^http/, 'ws')
  throw new InvalidConfigError(
    "The view server's url must be text that starts with ws://, wss://, http:// or https://.",
  )
}

/** Checks the options and fills in their defaults. */
export function resolveOptions(options: ConnectOptions, stackUrl: string | undefined): Settings {
  const { url = stackUrl, maxEntriesPerView = 10_000, autoReconnect = true } = options
  const { reconnectIntervals = [], maxReconnectAttempts = Infinity } = options
  for (const interval of reconnectIntervals) checkWhole('Each of reconnectIntervals', interval, 0)
  if (maxReconnectAttempts !== Infinity) checkWhole('maxReconnectAttempts', maxReconnectAttempts, 0)
  return {
    url: url ? toSocketUrl(url) : undefined,
    maxEntries: maxEntriesPerView === null ? Infinity : checkWhole('maxEntriesPerView', maxEntriesPerView, 1),
    timeoutMs: checkWhole('timeoutMs', options.timeoutMs ?? 30_000, 1),
    heartbeatMs: checkWhole('heartbeatMs', options.heartbeatMs ?? 15_000, 1),
    lingerMs: checkWhole('lingerMs', options.lingerMs ?? 30_000, 0),
    retryDelayMs(failures: number): number | undefined {
      if (!autoReconnect || failures > maxReconnectAttempts) return undefined
      const chosen = reconnectIntervals[failures - 1] ?? reconnectIntervals.at(-1)
      return chosen ?? backoffMs(failures, { initialDelayMs: 500, maxDelayMs: 10_000 })
    },
  }
}
