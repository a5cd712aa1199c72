import { type Action, type Actions, type Context, type SqlType, view, write } from '../engine/action.ts'
import { fail, notNull } from '../engine/errors.ts'
import {
  castToBool,
  castToInt8,
  castToNumeric,
  compare,
  isEthereumAddress,
  lower,
  max,
  page,
  uuidV5,
} from '../engine/sql.ts'
import { recordEvent } from '../ledger/ledger.ts'
import { isOwner } from './permissions.ts'
import {
  addMetadata,
  allStreams,
  disableMetadata,
  findStream,
  getStream,
  type Locator,
  latestMetadata,
  locator,
  locatorOf,
  type MetadataValue,
  metadataRows,
  type Stream,
} from './store.ts'

const metadataColumns = {
  value_i: 'int8',
  value_f: 'numeric(36,18)',
  value_b: 'bool',
  value_s: 'text',
  value_ref: 'text',
} as const

const storedColumns = { row_id: 'uuid', ...metadataColumns, created_at: 'int8' } as const

/** Fails as both listings by height do when their range is upside down. */
export function checkHeightRange(from: bigint, to: bigint): void {
  if (from > to) fail(`Invalid height range: from_height (${from}) > to_height (${to})`)
}

function getOwnedStream(context: Context, where: Locator, deed: string): Stream {
  const stream = getStream(context, where)
  return isOwner(stream, context.caller) ? stream : fail(`Only stream owner can ${deed}`)
}

function refuseAllowZeros(key: string | null): void {
  if (lower(key) === 'allow_zeros') fail('use set_allow_zeros to modify allow_zeros')
}

function isReadOnly(stream: Stream, key: string | null): boolean {
  return [...metadataRows(stream, 'readonly_key')].some((row) => row.value_s === key)
}

function typedValue(text: string, type: string | null): Partial<MetadataValue> {
  if (type === 'int') return { value_i: castToInt8(text) }
  if (type === 'float') return { value_f: castToNumeric(text, 36, 18) }
  if (type === 'bool') return { value_b: castToBool(text) }
  if (type === 'string') return { value_s: text }
  if (type === 'ref') return { value_ref: text.toLowerCase() }
  fail(`Unknown type used "${type ?? ''}". Valid types = "float" | "bool" | "int" | "ref" | "string"`)
}

function latestValueAction(column: keyof MetadataValue): Action {
  const type: SqlType = metadataColumns[column]
  return view({
    parameters: { ...locator, key: 'text' },
    returns: { value: type },
    run: (args, context) => [
      { value: latestMetadata(findStream(context, args), args.key)?.[column] ?? null },
    ],
  })
}

/** The actions on a stream's metadata, which holds its owner, visibility and grants. */
export const metadataActions: Actions = {
  insert_metadata: write({
    parameters: { ...locator, key: 'text', value: 'text', val_type: 'text' },
    run(args, context) {
      const stream = getOwnedStream(context, args, 'insert metadata')
      refuseAllowZeros(args.key)
      // The row's id is made from the key and the value, so a null in either surfaces there.
      const key = notNull(args.key, 'metadata', 'row_id')
      const text = notNull(args.value, 'metadata', 'row_id')
      const value = typedValue(text, args.val_type)
      if (isReadOnly(stream, key)) fail('Cannot insert metadata for read-only key')
      addMetadata(context, stream, uuidV5(`${context.txId}${key}${text}`), key, value)
      recordEvent(context, { method: 'setMetadata', fee: 0n })
    },
  }),

  disable_metadata: write({
    parameters: { ...locator, row_id: 'uuid' },
    run(args, context) {
      const stream = getOwnedStream(context, args, 'disable metadata')
      const found =
        stream.metadata.find((row) => row.row_id === args.row_id) ?? fail('Metadata record not found')
      refuseAllowZeros(found.key)
      if (isReadOnly(stream, found.key)) fail('Cannot disable read-only metadata')
      disableMetadata(context, stream, (row) => row === found)
    },
  }),

  set_allow_zeros: write({
    parameters: { ...locator, value: 'bool' },
    run(args, context) {
      const stream = getOwnedStream(context, args, 'set allow_zeros')
      disableMetadata(context, stream, (row) => row.key === 'allow_zeros')
      const rowId = uuidV5(`allow_zeros${context.txId}${stream.provider}${stream.id}`)
      if (args.value) addMetadata(context, stream, rowId, 'allow_zeros', { value_b: true })
    },
  }),

  get_allow_zeros: view({
    parameters: locator,
    returns: { allow_zeros: 'bool' },
    run: (args, context) => [
      { allow_zeros: latestMetadata(getStream(context, args), 'allow_zeros')?.value_b === true },
    ],
  }),

  transfer_stream_ownership: write({
    parameters: { ...locator, new_owner: 'text' },
    run(args, context) {
      const stream = getOwnedStream(context, args, 'transfer ownership')
      const owner = lower(args.new_owner)
      if (!isEthereumAddress(owner))
        fail(`Invalid new owner address. Must be a valid Ethereum address: ${owner}`)
      for (const row of metadataRows(stream, 'stream_owner')) context.journal.assign(row, 'value_ref', owner)
    },
  }),

  get_metadata: view({
    parameters: { ...locator, key: 'text', ref: 'text', limit: 'int8', offset: 'int8', order_by: 'text' },
    returns: storedColumns,
    run(args, context) {
      const rows = [...metadataRows(findStream(context, args), args.key, args.ref)]
      const isNewestFirst = (args.order_by ?? 'created_at DESC') === 'created_at DESC'
      return page(isNewestFirst ? rows : rows.reverse(), args.limit ?? 100n, args.offset)
    },
  }),

  get_latest_metadata: view({
    parameters: { ...locator, key: 'text', ref: 'text' },
    returns: metadataColumns,
    run: (args, context) => page(metadataRows(findStream(context, args), args.key, args.ref), 1n),
  }),

  get_latest_metadata_ref: view({
    parameters: { ...locator, key: 'text', ref: 'text' },
    returns: { value: 'text' },
    run: (args, context) => [
      { value: latestMetadata(findStream(context, args), args.key, args.ref)?.value_ref ?? null },
    ],
  }),

  get_latest_metadata_int: latestValueAction('value_i'),
  get_latest_metadata_bool: latestValueAction('value_b'),
  get_latest_metadata_string: latestValueAction('value_s'),

  list_metadata_by_height: view({
    parameters: {
      key: 'text',
      ref: 'text',
      from_height: 'int8',
      to_height: 'int8',
      limit: 'int8',
      offset: 'int8',
    },
    returns: { stream_id: 'text', data_provider: 'text', ...storedColumns },
    run(args, context) {
      const [from, to] = [args.from_height ?? 0n, args.to_height ?? context.height]
      checkHeightRange(from, to)
      const rows = allStreams(context)
        .flatMap((stream) =>
          [...metadataRows(stream, args.key, args.ref)]
            .reverse()
            .map((row) => ({ ...row, ...locatorOf(stream) })),
        )
        .filter((row) => row.created_at >= from && row.created_at <= to)
        .sort((left, right) => compare(left.created_at, right.created_at))
      return page(rows, max(args.limit ?? 1000n, 0n), max(args.offset ?? 0n, 0n))
    },
  }),
}
