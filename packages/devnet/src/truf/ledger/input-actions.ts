import { type Actions, type Context, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { compare } from '../engine/sql.ts'
import { locator, locatorOf, type Stream } from '../streams/store.ts'
import { describeRow } from '../streams/taxonomy-actions.ts'
import { bareTxId } from './actions.ts'

const parameters = { tx_id: 'text' } as const

/** What a transaction wrote to one of the lists that streams keep, by provider and stream id. */
function writtenBy<Item extends { txId: string }>(
  context: Context,
  txId: string | null,
  itemsOf: (stream: Stream) => Item[],
): [Stream, Item][] {
  if (txId === null) return []
  if (!txId.trim()) fail('tx_id is required')
  const wanted = bareTxId(txId)
  return [...context.streams]
    .sort(([left], [right]) => compare(left, right))
    .flatMap(([, stream]) =>
      itemsOf(stream).flatMap((item): [Stream, Item][] => (item.txId === wanted ? [[stream, item]] : [])),
    )
}

/** The actions that show what one transaction wrote to streams. */
export const transactionInputActions: Actions = {
  get_transaction_streams: view({
    parameters,
    returns: { stream_id: 'text', data_provider: 'text', stream_type: 'text', created_at: 'int8' },
    run: ({ tx_id }, context) =>
      writtenBy(context, tx_id, (stream) => [stream]).map(([stream]) => ({
        ...locatorOf(stream),
        stream_type: stream.type,
        created_at: stream.height,
      })),
  }),

  get_transaction_records: view({
    parameters,
    returns: { ...locator, event_time: 'int8', value: 'numeric(36,18)', created_at: 'int8' },
    run: ({ tx_id }, context) =>
      writtenBy(context, tx_id, (stream) => stream.records).map(([stream, { time, value, height }]) => ({
        ...locatorOf(stream),
        event_time: time,
        value,
        created_at: height,
      })),
  }),

  get_transaction_taxonomies: view({
    parameters,
    returns: {
      ...locator,
      child_data_provider: 'text',
      child_stream_id: 'text',
      weight: 'numeric(36,18)',
      start_time: 'int8',
      group_sequence: 'int8',
      created_at: 'int8',
    },
    run: ({ tx_id }, context) =>
      writtenBy(context, tx_id, ({ taxonomy }) =>
        taxonomy.toSorted(
          (left, right) =>
            compare(left.groupSequence, right.groupSequence) || compare(left.child.id, right.child.id),
        ),
      ).map(([stream, row]) => describeRow(stream, row)),
  }),
}
