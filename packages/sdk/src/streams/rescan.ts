import type { Address, Hex } from 'viem'
import { type Connection, pin } from './connection.ts'
import { readCount, readPage, type StreamRecord } from './records.ts'
import { type Abortable, isStateGone } from './rpc.ts'
import type { Schema } from './schema.ts'

type Comparison<Value> = Abortable & {
  schema: Schema<Value>
  publishers: readonly Address[]
  blocks: readonly [before: bigint, after: bigint]
  /** The data last yielded for a row since the earlier block, by `rowKey`. */
  yielded: ReadonlyMap<string, Hex>
}

export function rowKey({ publisher, index }: StreamRecord<unknown>): string {
  return `${publisher}/${index}`
}

/** Yields the rows that changed between two blocks unannounced. If the earlier state is gone, that may be any row. */
export async function* findRewrites<Value>(
  connection: Connection,
  { schema, publishers, blocks, yielded, signal }: Comparison<Value>,
): AsyncGenerator<StreamRecord<Value>> {
  const before = await pin(connection, { blockNumber: blocks[0], signal })
  const after = await pin(connection, { blockNumber: blocks[1], signal })
  for (const publisher of publishers) {
    const stream = { schema, publisher }
    const oldCount = await readCount(before, stream).catch((error) =>
      isStateGone(error) ? 0 : Promise.reject(error),
    )
    const count = await readCount(after, stream)
    for (let start = 0; start < count; start += connection.pageSize) {
      const end = Math.min(start + connection.pageSize, count)
      const oldRows = start < oldCount ? await readPage(before, stream, start, Math.min(end, oldCount)) : []
      for (const [at, row] of (await readPage(after, stream, start, end)).entries())
        if (row.data !== (yielded.get(rowKey(row)) ?? oldRows[at]?.data)) yield row
    }
  }
}
