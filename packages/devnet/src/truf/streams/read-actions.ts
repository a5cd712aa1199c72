import { type Action, type Actions, type Context, type Row, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import {
  listOf,
  type Read,
  readBaseValue,
  readExtreme,
  readFirst,
  readIndex,
  readIndexChange,
  readLast,
  readRecords,
} from './reads.ts'
import type { Point } from './records.ts'
import { getStream, type Locator, locator } from './store.ts'

const range = { ...locator, from: 'int8', to: 'int8', frozen_at: 'int8' } as const
const points = { event_time: 'int8', value: 'numeric(36,18)' } as const
const defaults = { use_cache: false }

function open(
  context: Context,
  args: Locator & { frozen_at: bigint | null; use_cache?: boolean | null },
  failure: 'does not exist' | 'not found' = 'not found',
): Read {
  const stream = getStream(context, args, failure)
  return { context, stream, frozenAt: args.frozen_at, useCache: args.use_cache === true }
}

function toRows(found: Point[]): Row<typeof points>[] {
  return found.map(({ time, value }) => ({ event_time: time, value }))
}

function extremeAction(which: 'high' | 'low'): Action {
  return view({
    parameters: range,
    returns: points,
    run: (args, context) => toRows(listOf(readExtreme(open(context, args), args.from, args.to, which))),
  })
}

/** The actions that read a stream's values. */
export const readActions: Actions = {
  get_record: view({
    parameters: { ...range, use_cache: 'bool' },
    defaults,
    returns: points,
    run: (args, context) => toRows(readRecords(open(context, args), args.from, args.to)),
  }),

  get_last_record: view({
    parameters: { ...locator, before: 'int8', frozen_at: 'int8', use_cache: 'bool' },
    defaults,
    returns: points,
    run: (args, context) => toRows(listOf(readLast(open(context, args), args.before))),
  }),

  get_first_record: view({
    parameters: { ...locator, after: 'int8', frozen_at: 'int8', use_cache: 'bool' },
    defaults,
    returns: points,
    run: (args, context) => toRows(listOf(readFirst(open(context, args), args.after))),
  }),

  get_base_value: view({
    parameters: { ...locator, base_time: 'int8', frozen_at: 'int8', use_cache: 'bool' },
    defaults,
    returns: { value: 'numeric(36,18)' },
    run: (args, context) => [{ value: readBaseValue(open(context, args, 'does not exist'), args.base_time) }],
  }),

  get_index: view({
    parameters: { ...range, base_time: 'int8', use_cache: 'bool' },
    defaults,
    returns: points,
    run: (args, context) => toRows(readIndex(open(context, args), args.from, args.to, args.base_time)),
  }),

  get_index_change: view({
    parameters: { ...range, base_time: 'int8', time_interval: 'int8', use_cache: 'bool' },
    defaults,
    returns: points,
    run(args, context) {
      const interval = args.time_interval ?? fail('time_interval is required')
      return toRows(readIndexChange(open(context, args), args.from, args.to, args.base_time, interval))
    },
  }),

  get_high_value: extremeAction('high'),
  get_low_value: extremeAction('low'),
}
