import { type Actions, type Row, view, write } from '../engine/action.ts'
import { fail, failCheck, failUnique, notNull } from '../engine/errors.ts'
import { ONE } from '../engine/numeric.ts'
import { compare, lower, max, page } from '../engine/sql.ts'
import { chargeFee } from '../ledger/ledger.ts'
import { checkHeightRange } from './metadata-actions.ts'
import { mayWrite } from './permissions.ts'
import {
  allStreams,
  findStream,
  getStream,
  locator,
  locatorOf,
  type Stream,
  type TaxonomyRow,
  zipLocators,
} from './store.ts'
import { activeEdges, activeRows } from './taxonomy.ts'

const CHILD_FEE = 10n * ONE
const RECENT_BLOCKS = 1000n

const childColumns = {
  ...locator,
  child_data_provider: 'text',
  child_stream_id: 'text',
  weight: 'numeric(36,18)',
  created_at: 'int8',
  group_sequence: 'int8',
} as const
const listedColumns = { ...childColumns, start_time: 'int8' } as const

type Listed = { [Name in keyof typeof listedColumns]: NonNullable<Row<typeof listedColumns>[Name]> }

/** A taxonomy row under the column names that the listings share. */
export function describeRow(parent: Stream, row: TaxonomyRow): Listed {
  return {
    ...locatorOf(parent),
    child_data_provider: row.child.provider,
    child_stream_id: row.child.id,
    weight: row.weight,
    created_at: row.height,
    group_sequence: row.groupSequence,
    start_time: row.startTime,
  }
}

function describeRows(parent: Stream, rows: TaxonomyRow[], latestOnly: boolean | null): Listed[] {
  const latest = rows.at(-1)?.groupSequence
  return rows
    .filter((row) => !latestOnly || row.groupSequence === latest)
    .map((row) => describeRow(parent, row))
}

function byAge(left: Listed, right: Listed): number {
  return compare(left.created_at, right.created_at) || compare(left.group_sequence, right.group_sequence)
}

function byAgeThenName(left: Listed, right: Listed): number {
  const nameOf = (row: Listed): string =>
    row.data_provider + row.stream_id + row.child_data_provider + row.child_stream_id
  return byAge(left, right) || compare(nameOf(left), nameOf(right))
}

/** The actions that set and list what a composed stream is made of. */
export const taxonomyActions: Actions = {
  insert_taxonomy: write({
    parameters: {
      ...locator,
      child_data_providers: 'text[]',
      child_stream_ids: 'text[]',
      weights: 'numeric(36,18)[]',
      start_date: 'int8',
    },
    run(args, context) {
      const parent = getStream(context, args, 'not found')
      if (parent.type === 'primitive') fail('stream is not a composed stream')
      if (!mayWrite(parent, context.caller)) fail('wallet not allowed to write')
      const count = args.child_stream_ids?.length ?? 0
      if ([args.child_data_providers, args.weights].some((list) => (list?.length ?? 0) !== count)) {
        fail('All child arrays must be of the same length')
      }
      if (count === 0) fail('There must be at least 1 child')
      chargeFee(context, {
        method: 'setTaxonomies',
        amount: CHILD_FEE * BigInt(count),
        shortfall: 'Insufficient balance for taxonomies creation. Required: 10 TRUF per child stream',
      })

      const startTime = args.start_date ?? 0n
      const groupSequence = (parent.taxonomy.at(-1)?.groupSequence ?? 0n) + 1n
      const group = { startTime, groupSequence, height: context.height, txId: context.txId, disabled: false }
      const children = new Set<Stream>()
      for (const [index, where] of zipLocators(args.child_data_providers, args.child_stream_ids).entries()) {
        const child =
          findStream(context, where) ??
          fail(`child stream does not exist: ${lower(where.data_provider)}:${where.stream_id}`)
        const weight = notNull(args.weights?.[index], 'taxonomies', 'weight')
        if (startTime < 0n) failCheck('taxonomies', 'taxonomies_start_time_check')
        if (weight < 0n) failCheck('taxonomies', 'taxonomies_weight_check')
        if (children.has(child)) failUnique('tax_child_unique_idx')
        children.add(child)
        context.journal.push(parent.taxonomy, { ...group, child, weight })
      }
    },
  }),

  disable_taxonomy: write({
    parameters: { ...locator, group_sequence: 'int8' },
    run(args, context) {
      const stream = findStream(context, args)
      if (!mayWrite(stream, context.caller)) fail('wallet not allowed to write')
      for (const row of activeRows(stream)) {
        if (row.groupSequence === args.group_sequence) context.journal.assign(row, 'disabled', true)
      }
    },
  }),

  describe_taxonomies: view({
    parameters: { ...locator, latest_group_sequence: 'bool' },
    returns: { ...childColumns, start_date: 'int8' },
    run(args, context) {
      const stream = findStream(context, args)
      return (stream ? describeRows(stream, activeRows(stream), args.latest_group_sequence) : [])
        .sort((left, right) => compare(right.group_sequence, left.group_sequence))
        .map((row) => ({ ...row, start_date: row.start_time }))
    },
  }),

  list_taxonomies_by_height: view({
    parameters: {
      from_height: 'int8',
      to_height: 'int8',
      limit: 'int8',
      offset: 'int8',
      latest_only: 'bool',
    },
    returns: listedColumns,
    run({ from_height, to_height, limit, offset, latest_only }, context) {
      const from = from_height ?? (to_height === null ? context.height - RECENT_BLOCKS : 0n)
      const to = to_height ?? context.height
      checkHeightRange(from, to)
      const rows = allStreams(context).flatMap((stream) => {
        const within = activeRows(stream).filter(({ height }) => height >= from && height <= to)
        return describeRows(stream, within, latest_only)
      })
      return page(
        rows.sort(latest_only ? byAgeThenName : byAge),
        max(limit ?? 1000n, 0n),
        max(offset ?? 0n, 0n),
      )
    },
  }),

  get_taxonomies_for_streams: view({
    parameters: { data_providers: 'text[]', stream_ids: 'text[]', latest_only: 'bool' },
    returns: listedColumns,
    run({ data_providers, stream_ids, latest_only }, context) {
      const found = zipLocators(data_providers, stream_ids).flatMap(
        (where) => findStream(context, where) ?? [],
      )
      const rows = [...new Set(found)].flatMap((stream) =>
        describeRows(stream, activeRows(stream), latest_only),
      )
      return latest_only ? rows : rows.sort(byAgeThenName)
    },
  }),

  get_category_streams: view({
    parameters: { ...locator, active_from: 'int8', active_to: 'int8' },
    returns: locator,
    run(args, context) {
      const root = getStream(context, args)
      const children = new Set(activeEdges(root, args.active_from, args.active_to).map((edge) => edge.child))
      const sorted = [...children].sort((left, right) =>
        compare(left.provider + left.id, right.provider + right.id),
      )
      return [root, ...sorted].map(locatorOf)
    },
  }),
}
