import { type Actions, type Context, type Row, view, write } from '../engine/action.ts'
import { EngineError, fail, notNull } from '../engine/errors.ts'
import { ONE } from '../engine/numeric.ts'
import { compare, isEthereumAddress, lower, page } from '../engine/sql.ts'
import { chargeFee } from '../ledger/ledger.ts'
import { isOwner, mayWrite } from './permissions.ts'
import {
  addRecord,
  allStreams,
  createStream,
  deleteStream,
  findStream,
  getStream,
  latestMetadata,
  locator,
  locatorOf,
  nextStreamRef,
  type Stream,
  zipLocators,
} from './store.ts'

const STREAM_FEE = 100n * ONE
const INSERT_FEE = ONE
const MAX_RECORDS_PER_CALL = 10
const MAX_LISTED = 5000n

const batch = { data_providers: 'text[]', stream_ids: 'text[]' } as const
const newStreams = { stream_ids: 'text[]', stream_types: 'text[]', allow_zeros: 'bool[]' } as const
const newRecords = {
  data_provider: 'text[]',
  stream_id: 'text[]',
  event_time: 'int8[]',
  value: 'numeric(36,18)[]',
} as const

/** Why `id` cannot name a stream, or nothing if it can. Despite the wording, capitals pass. */
export function streamIdFault(id: string): string | undefined {
  if ([...id].length !== 32) return 'Invalid length (must be 32 characters)'
  if (!id.startsWith('st')) return 'Must start with "st"'
  return /^[0-9a-z]+$/i.test(id) ? undefined : 'Characters 3-32 must be lowercase alphanumeric'
}

function createStreams(args: Row<typeof newStreams>, context: Context): void {
  const { stream_ids: ids, stream_types: types, allow_zeros: allowZeros } = args
  if (!ids?.length) fail('Stream IDs array must be non-empty')
  if (ids.length !== types?.length) fail('Stream IDs and stream types arrays must have the same length')
  if (allowZeros && allowZeros.length !== ids.length) fail('allow_zeros array length must match stream_ids')
  chargeFee(context, {
    method: 'deployStream',
    amount: STREAM_FEE * BigInt(ids.length),
    shortfall: 'Insufficient balance for stream creation. Required: 100 TRUF per stream',
  })
  for (const id of ids) {
    const fault = id !== null && streamIdFault(id)
    if (fault) fail(`Invalid stream_id format: ${id} - ${fault}`)
  }
  const wanted = ids.map((id, index) => ({
    id: notNull(id, 'streams', 'stream_id'),
    type: streamType(notNull(types[index], 'streams', 'stream_type')),
    allowZeros: allowZeros?.[index] === true,
  }))
  let ref = nextStreamRef(context)
  for (const stream of wanted.sort((left, right) => compare(left.id, right.id))) {
    createStream(context, { ...stream, ref: ref++ })
  }
}

function streamType(text: string): Stream['type'] {
  if (text === 'primitive' || text === 'composed') return text
  // The node means to name the bad type, but fails while joining that message's parts.
  throw new EngineError('type error: left: text right: int8')
}

function insertRecords(args: Row<typeof newRecords>, context: Context): void {
  const count = args.data_provider?.length ?? 0
  if (count > MAX_RECORDS_PER_CALL) fail('insert_records: batch size exceeds maximum of 10 records')
  if (count === 0) fail('insert_records: empty or NULL data_provider array')
  if ([args.stream_id, args.event_time, args.value].some((list) => list?.length !== count)) {
    fail('array lengths mismatch')
  }
  chargeFee(context, {
    method: 'insertRecords',
    amount: INSERT_FEE,
    shortfall: 'Insufficient balance for write fee. Required: 1 TRUF',
  })
  const streams = zipLocators(args.data_provider, args.stream_id).map(
    (where) => findStream(context, where) ?? fail('one or more streams do not exist'),
  )
  if (streams.some((stream) => stream.type !== 'primitive'))
    fail('one or more streams are not primitive streams')
  if (!streams.every((stream) => mayWrite(stream, context.caller))) {
    fail('wallet not allowed to write to one or more streams')
  }
  for (const [index, stream] of streams.entries()) {
    const value = args.value?.[index]
    if (!value && !latestMetadata(stream, 'allow_zeros')?.value_b) continue
    addRecord(context, stream, {
      time: notNull(args.event_time?.[index], 'primitive_events', 'event_time'),
      value: notNull(value, 'primitive_events', 'value'),
    })
  }
}

function sortStreams(streams: Stream[], orderBy: string): Stream[] {
  const [, column, direction] = /^(created_at|stream_id|stream_type) (ASC|DESC)$/.exec(orderBy) ?? []
  if (!column) return streams
  const keyOf = (stream: Stream): bigint | string =>
    column === 'created_at' ? stream.height : stream[column === 'stream_id' ? 'id' : 'type']
  return streams.sort((left, right) => compare(keyOf(left), keyOf(right)) * (direction === 'ASC' ? 1 : -1))
}

/** The actions that create, fill, list and delete streams. */
export const streamActions: Actions = {
  create_stream: write({
    parameters: { stream_id: 'text', stream_type: 'text', allow_zeros: 'bool' },
    defaults: { allow_zeros: false },
    run: ({ stream_id, stream_type, allow_zeros }, context) =>
      createStreams(
        { stream_ids: [stream_id], stream_types: [stream_type], allow_zeros: [allow_zeros] },
        context,
      ),
  }),

  create_streams: write({ parameters: newStreams, defaults: { allow_zeros: null }, run: createStreams }),

  delete_stream: write({
    parameters: locator,
    run(args, context) {
      const stream = getStream(context, args)
      if (!isOwner(stream, context.caller)) fail('Only stream owner can delete the stream')
      deleteStream(context, stream)
    },
  }),

  insert_record: write({
    parameters: { ...locator, event_time: 'int8', value: 'numeric(36,18)' },
    run: ({ data_provider, stream_id, event_time, value }, context) =>
      insertRecords(
        { data_provider: [data_provider], stream_id: [stream_id], event_time: [event_time], value: [value] },
        context,
      ),
  }),

  insert_records: write({ parameters: newRecords, run: insertRecords }),

  list_streams: view({
    parameters: {
      data_provider: 'text',
      limit: 'int8',
      offset: 'int8',
      order_by: 'text',
      block_height: 'int8',
    },
    returns: { ...locator, stream_type: 'text', created_at: 'int8' },
    run({ data_provider, limit, offset, order_by, block_height }, context) {
      if (limit !== null && limit > MAX_LISTED) fail('Limit exceeds maximum allowed value of 5000')
      const streams = allStreams(context).filter(
        ({ provider, height }) =>
          (!data_provider || provider === lower(data_provider)) &&
          block_height !== null &&
          height > block_height,
      )
      return page(sortStreams(streams, order_by || 'created_at DESC'), limit || MAX_LISTED, offset).map(
        (stream) => ({ ...locatorOf(stream), stream_type: stream.type, created_at: stream.height }),
      )
    },
  }),

  stream_exists: view({
    parameters: locator,
    returns: { result: 'bool' },
    run: (args, context) => [{ result: findStream(context, args) !== undefined }],
  }),

  stream_exists_batch: view({
    parameters: batch,
    returns: { ...locator, stream_exists: 'bool' },
    run: (args, context) =>
      zipLocators(args.data_providers, args.stream_ids).map((where) => ({
        ...where,
        stream_exists: findStream(context, where) !== undefined,
      })),
  }),

  filter_streams_by_existence: view({
    parameters: { ...batch, existing_only: 'bool' },
    returns: locator,
    run: (args, context) =>
      zipLocators(args.data_providers, args.stream_ids).filter(
        (where) => (findStream(context, where) !== undefined) === (args.existing_only ?? true),
      ),
  }),

  is_primitive_stream: view({
    parameters: locator,
    returns: { is_primitive: 'bool' },
    run: (args, context) => [{ is_primitive: getStream(context, args, 'not found').type === 'primitive' }],
  }),

  is_primitive_stream_batch: view({
    parameters: batch,
    returns: { ...locator, is_primitive: 'bool' },
    run: (args, context) =>
      zipLocators(args.data_providers, args.stream_ids).map((where) => ({
        ...where,
        is_primitive: findStream(context, where)?.type === 'primitive',
      })),
  }),

  get_stream_id: view({
    parameters: { data_provider_address: 'text', stream_id: 'text' },
    returns: { id: 'int8' },
    run: ({ data_provider_address, stream_id }, context) => [
      { id: findStream(context, { data_provider: data_provider_address, stream_id })?.ref ?? null },
    ],
  }),

  check_stream_id_format: view({
    parameters: { stream_id: 'text' },
    returns: { result: 'bool' },
    run: ({ stream_id }) => [{ result: /^st[0-9a-z]{30}$/.test(stream_id ?? '') }],
  }),

  check_ethereum_address: view({
    parameters: { data_provider: 'text' },
    returns: { result: 'bool' },
    run: ({ data_provider }) => [{ result: isEthereumAddress(data_provider) }],
  }),
}
