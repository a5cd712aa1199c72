import type { Service } from '@attestream/daemon-kit/service'
import type { Database } from '@attestream/daemon-kit/store'
import type { LocalAccount } from 'viem'
import type { Monitor } from './monitor.ts'

/** What the parts of a relay share while it holds the lease. */
export type Context = {
  service: Service
  database: Database
  account: LocalAccount
  monitor: Monitor
  signal: AbortSignal
  /** How old a read may be when money is spent on its word. */
  freshMs: number
  isSinglePass: boolean
}
