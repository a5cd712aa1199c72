import type { AttestreamError } from '@attestream/attestation-verifier'
import type { Report, SourceError } from '../errors.ts'
import type { Query } from '../query.ts'
import type { RowChange } from '../row.ts'

/** `error` and `disconnected` are final: connect again for a new client. */
export type ConnectionState = 'disconnected' | 'connecting' | 'connected' | 'reconnecting' | 'error'

/** Receives one query's rows. */
export type Sink = {
  /** Replaces everything. Rows come oldest write first, without the `omitted` oldest. */
  snapshot(rows: readonly RowChange[], omitted: number): void
  update(changes: readonly RowChange[]): void
  /** The source has begun to fail, or has recovered. */
  setFailure(failure: SourceError | undefined): void
  /** Changes may have been missed, and a snapshot will follow. */
  interrupt(): void
  /** The query was refused. */
  end(error: AttestreamError): void
}

/** Where a client's rows come from: a view server, or an engine of its own. */
export type Link = {
  /** Feeds the sink until the result is called. */
  subscribe(query: Query, sink: Sink): () => void
  close(): Promise<void>
}

/** What a link needs from its client. */
export type LinkOptions = {
  maxEntries: number
  report: Report
  /** The pause after the nth failure in a row, or `undefined` to give up. */
  retryDelayMs(failures: number): number | undefined
  onState(state: 'connected' | 'reconnecting'): void
  onGiveUp(error: AttestreamError): void
}
