import { type Action, type Actions, type Columns, type Context, type Row, view } from '../engine/action.ts'
import { fail } from '../engine/errors.ts'
import { requireWriter } from '../engine/invoke.ts'
import { abs, fitInAction } from '../engine/numeric.ts'
import { UNBOUNDED } from '../engine/sql.ts'
import { readRecords } from '../streams/reads.ts'
import { recordAtOrBefore } from '../streams/records.ts'
import { getStream, locator } from '../streams/store.ts'

const LOOK_BACK_SECONDS = 86_400n
const numeric = 'numeric(36,18)'
const subject = { ...locator, timestamp: 'int8', frozen_at: 'int8' } as const

/** The value that an outcome is judged on. Errors go unseen, since these actions run only to be attested. */
function valueToJudge(context: Context, args: Row<typeof subject>): bigint {
  requireWriter(context, 'validate_not_before_timestamp')
  const time = args.timestamp ?? fail('timestamp is required')
  if (context.timeSeconds < time) fail('Cannot resolve market before target timestamp')
  const stream = getStream(context, args)
  // The node's first look-up skips the read permission, so an outcome can probe a private stream.
  const recent = recordAtOrBefore(stream.records, time, args.frozen_at ?? UNBOUNDED)
  if (recent && recent.time >= time - LOOK_BACK_SECONDS) return recent.value
  const read = { context, stream, frozenAt: args.frozen_at, useCache: false }
  return readRecords(read, time - LOOK_BACK_SECONDS, time).at(-1)?.value ?? fail('No data found')
}

function outcomeAction<const Terms extends Columns>(
  terms: Terms,
  judge: (value: bigint, args: Row<Terms>) => boolean,
): Action {
  const parameters: Columns = { ...locator, timestamp: 'int8', ...terms, frozen_at: 'int8' }
  return view({
    parameters,
    returns: { result: 'bool' },
    run: (args, context) => [
      { result: judge(valueToJudge(context, args as Row<typeof subject>), args as Row<Terms>) },
    ],
  })
}

function given(term: bigint | null): bigint {
  return term ?? fail('a bound is required')
}

/** The yes-or-no actions that markets settle on. */
export const outcomeActions: Actions = {
  price_above_threshold: outcomeAction(
    { threshold: numeric },
    (value, args) => value > given(args.threshold),
  ),
  price_below_threshold: outcomeAction(
    { threshold: numeric },
    (value, args) => value < given(args.threshold),
  ),

  value_in_range: outcomeAction({ min_value: numeric, max_value: numeric }, (value, args) => {
    const [low, high] = [given(args.min_value), given(args.max_value)]
    if (low > high) fail('Invalid range: min_value > max_value')
    return low <= value && value <= high
  }),

  value_equals: outcomeAction({ target: numeric, tolerance: numeric }, (value, args) => {
    const tolerance = args.tolerance ?? 0n
    if (tolerance < 0n) fail('Tolerance cannot be negative')
    return abs(fitInAction(value - given(args.target))) <= tolerance
  }),
}
