import * as verifier from '@attestream/attestation-verifier'
import { type Options, required, toFlag, toWholeNumber } from './options.ts'

const parameterNames = [
  'after',
  'timestamp',
  'threshold',
  'min',
  'max',
  'target',
  'tolerance',
  'from',
  'to',
] as const

export type QueryOptions = Options<
  'provider' | 'stream' | 'action' | 'frozenAt' | (typeof parameterNames)[number]
>

/** Builds the query that a task's options name. */
export function toQuery(options: QueryOptions): verifier.Query {
  const query = build(options)
  // A feed is for good, so a dropped threshold must not quietly register another one.
  const stray = parameterNames.find((name) => options[name] !== undefined && !(name in query))
  if (stray)
    throw new verifier.InvalidInputError(`${query.action} takes no ${toFlag(stray)}. Check --action.`)
  return query
}

function build(options: QueryOptions): verifier.Query {
  const text = (name: keyof QueryOptions): string => required(options[name], name)
  const integer = (name: keyof QueryOptions): bigint => toWholeNumber(options[name], name)
  const optional = (name: keyof QueryOptions): bigint | null =>
    options[name] === undefined ? null : integer(name)
  const base = { provider: text('provider'), stream: text('stream'), frozenAt: optional('frozenAt') }

  switch (options.action ?? 'get_last_record') {
    case 'get_last_record':
      return verifier.lastRecordQuery(base)
    case 'get_first_record':
      return verifier.firstRecordQuery({ ...base, after: optional('after') })
    case 'price_above_threshold':
      return verifier.priceAboveQuery({
        ...base,
        timestamp: integer('timestamp'),
        threshold: text('threshold'),
      })
    case 'price_below_threshold':
      return verifier.priceBelowQuery({
        ...base,
        timestamp: integer('timestamp'),
        threshold: text('threshold'),
      })
    case 'value_in_range':
      return verifier.valueInRangeQuery({
        ...base,
        timestamp: integer('timestamp'),
        min: text('min'),
        max: text('max'),
      })
    case 'value_equals': {
      const { tolerance } = options
      return verifier.valueEqualsQuery({
        ...base,
        timestamp: integer('timestamp'),
        target: text('target'),
        tolerance,
      })
    }
    case 'get_high_value':
      return verifier.highValueQuery({ ...base, from: integer('from'), to: integer('to') })
    case 'get_low_value':
      return verifier.lowValueQuery({ ...base, from: integer('from'), to: integer('to') })
    default: {
      const actions = Object.keys(verifier.actionIds).slice(verifier.actionIds.get_last_record - 1)
      throw new verifier.InvalidInputError(`--action takes one of ${actions.join(', ')}.`)
    }
  }
}
