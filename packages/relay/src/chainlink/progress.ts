import type { Database } from '@attestream/daemon-kit/store'
import type { ChainlinkRound } from './rounds.ts'

/** How much of a feed is on Data Streams, and the transaction that is on its way there. */
export type Progress = {
  count: number
  last?: ChainlinkRound | undefined
  /** Without rounds, the transaction registers the schema. */
  sending?: { intentKey: string; rounds: ChainlinkRound[]; decimals: number }
}

const bigintKeys = new Set(['id', 'value'])

export async function loadProgress(database: Database, stream: string): Promise<Progress> {
  const [row] = await database.query<{ progress: string }>(
    'SELECT progress FROM relay_chainlink WHERE stream = $1',
    [stream],
  )
  return row
    ? JSON.parse(row.progress, (key, value) => (bigintKeys.has(key) ? BigInt(value) : value))
    : { count: 0 }
}

export async function saveProgress(database: Database, stream: string, progress: Progress): Promise<void> {
  await database.query(
    'INSERT INTO relay_chainlink VALUES ($1, $2) ON CONFLICT (stream) DO UPDATE SET progress = $2',
    [stream, JSON.stringify(progress, (key, value) => (bigintKeys.has(key) ? `${value}` : value))],
  )
}
