import { InvalidInputError } from '@attestream/attestation-verifier'
import type { Value } from '@attestream/attestation-verifier/codec'
import { boolArg, pageArgs, streamArgs, textArg, toInteger, toSeconds } from '../args.ts'
import {
  type AddressLike,
  EthereumAddress,
  StreamId,
  type StreamLocator,
  toAddress,
  toStreamId,
} from '../identifiers.ts'
import { bool, fields, integer, nullable, text } from '../node/cells.ts'
import type { ReadOptions, TxReceipt } from '../node/connection.ts'
import type { WriteOptions } from '../node/nonce-queue.ts'
import { waitForReceipt } from '../node/receipts.ts'
import { collect, paginate } from '../paging.ts'
import { StreamReader } from './stream-reader.ts'

/** A primitive stream stores records; a composed one is a weighted mean of other streams. */
export const StreamType = { Primitive: 'primitive', Composed: 'composed' } as const

/** `'primitive'` or `'composed'`. */
export type StreamType = (typeof StreamType)[keyof typeof StreamType]

/** Who may read a stream, or compose it: anyone, or only those allowed. */
export const visibility = { public: 0, private: 1 } as const

/** 0 for public, 1 for private. */
export type Visibility = (typeof visibility)[keyof typeof visibility]

type Metadata = { rowId: string; valueI: number | null; valueRef: string | null }

const metadataPageSize = 100
const readMetadata = fields<Metadata>({ rowId: text, valueI: nullable(integer), valueRef: nullable(text) })
const readAllowZeros = fields({ allowZeros: bool })
const readIsPrimitive = fields({ isPrimitive: bool })

/** A stream's settings and permissions, which only its owner can change. Read permissions bind only behind a gateway or a private node. */
export class StreamSettings extends StreamReader {
  /** Whether the stream is primitive or composed. */
  async getType(stream: StreamLocator, options?: ReadOptions): Promise<StreamType> {
    const row = await this.connection.row('is_primitive_stream', streamArgs(stream), readIsPrimitive, options)
    return row.isPrimitive ? 'primitive' : 'composed'
  }

  /** Whether the stream stores zeros. By default the node drops them. */
  async getAllowZeros(stream: StreamLocator, options?: ReadOptions): Promise<boolean> {
    return (await this.connection.row('get_allow_zeros', streamArgs(stream), readAllowZeros, options))
      .allowZeros
  }

  /** Sets whether later zeros are stored. */
  async setAllowZeros(stream: StreamLocator, value: boolean, options?: WriteOptions): Promise<TxReceipt> {
    return this.connection.execute('set_allow_zeros', [...streamArgs(stream), boolArg(value)], options)
  }

  /** Sets the time, in Unix seconds, at which the stream's index is 100. */
  async setDefaultBaseTime(
    stream: StreamLocator,
    baseTime: number,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'default_base_time', toSeconds(baseTime, 'baseTime'), options)
  }

  /** Sets who may read the stream. */
  async setReadVisibility(
    stream: StreamLocator,
    value: Visibility,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'read_visibility', toInteger(value, 'visibility', 0, 1), options)
  }

  /** Who may read the stream. */
  getReadVisibility(stream: StreamLocator, options?: ReadOptions): Promise<Visibility> {
    return this.#getVisibility(stream, 'read_visibility', options)
  }

  /** Sets who may make the stream a child of theirs. */
  async setComposeVisibility(
    stream: StreamLocator,
    value: Visibility,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'compose_visibility', toInteger(value, 'visibility', 0, 1), options)
  }

  /** Who may make the stream a child of theirs. */
  getComposeVisibility(stream: StreamLocator, options?: ReadOptions): Promise<Visibility> {
    return this.#getVisibility(stream, 'compose_visibility', options)
  }

  /** Lets a wallet read the stream while it is private. */
  async allowReadWallet(
    stream: StreamLocator,
    wallet: AddressLike,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'allow_read_wallet', toAddress(wallet, 'The wallet'), options)
  }

  /** Revokes every grant to read that the wallet has. */
  async disableReadWallet(
    stream: StreamLocator,
    wallet: AddressLike,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#revoke(stream, 'allow_read_wallet', toAddress(wallet, 'The wallet'), options)
  }

  /** The wallets that may read the stream while it is private. */
  async getAllowedReadWallets(stream: StreamLocator, options?: ReadOptions): Promise<EthereumAddress[]> {
    return (await this.#getGrantees(stream, 'allow_read_wallet', options)).map(EthereumAddress.fromString)
  }

  /** Lets another wallet insert records or set taxonomies. */
  async allowWriteWallet(
    stream: StreamLocator,
    wallet: AddressLike,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'allow_write_wallet', toAddress(wallet, 'The wallet'), options)
  }

  /** Revokes every grant to write that the wallet has. */
  async disableWriteWallet(
    stream: StreamLocator,
    wallet: AddressLike,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#revoke(stream, 'allow_write_wallet', toAddress(wallet, 'The wallet'), options)
  }

  /** Lets `parent` compose the stream. The node records only its id, so any provider's stream of that id may. */
  async allowComposeStream(
    stream: StreamLocator,
    parent: StreamLocator,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#set(stream, 'allow_compose_stream', toStreamId(parent.streamId), options)
  }

  /** Revokes every grant to compose that `parent` has. */
  async disableComposeStream(
    stream: StreamLocator,
    parent: StreamLocator,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    return this.#revoke(stream, 'allow_compose_stream', toStreamId(parent.streamId), options)
  }

  /** The ids of the streams that may compose this one. */
  async getAllowedComposeStreams(stream: StreamLocator, options?: ReadOptions): Promise<StreamId[]> {
    return (await this.#getGrantees(stream, 'allow_compose_stream', options)).map(StreamId.fromString)
  }

  #set(
    stream: StreamLocator,
    key: string,
    value: number | string,
    options?: WriteOptions,
  ): Promise<TxReceipt> {
    const entry = [key, `${value}`, typeof value === 'number' ? 'int' : 'ref'].map(textArg)
    return this.connection.execute('insert_metadata', [...streamArgs(stream), ...entry], options)
  }

  #getPage(
    stream: StreamLocator,
    key: string,
    ref: string | null,
    page: Value[],
    options?: ReadOptions,
  ): Promise<Metadata[]> {
    const args = [...streamArgs(stream), textArg(key), textArg(ref), ...page, textArg('created_at DESC')]
    return this.connection.rows('get_metadata', args, readMetadata, options)
  }

  async #getAll(
    stream: StreamLocator,
    key: string,
    ref: string | null,
    options?: ReadOptions,
  ): Promise<Metadata[]> {
    const fetchPage = (limit: number, offset: number): Promise<Metadata[]> =>
      this.#getPage(stream, key, ref, pageArgs(limit, offset, metadataPageSize), options)
    const rows = await collect(paginate({ pageSize: metadataPageSize, fetchPage, keyOf: (row) => row.rowId }))
    // An unknown stream has no metadata rather than an error, which this call raises.
    if (rows.length === 0) await this.getType(stream, options)
    return rows
  }

  async #getVisibility(stream: StreamLocator, key: string, options?: ReadOptions): Promise<Visibility> {
    const [latest] = await this.#getAll(stream, key, null, options)
    return latest?.valueI ? visibility.private : visibility.public
  }

  async #getGrantees(stream: StreamLocator, key: string, options?: ReadOptions): Promise<string[]> {
    return [...new Set((await this.#getAll(stream, key, null, options)).flatMap((row) => row.valueRef ?? []))]
  }

  // A grant given twice is two rows, and either keeps the door open.
  async #revoke(
    stream: StreamLocator,
    key: string,
    ref: string,
    options: WriteOptions = {},
  ): Promise<TxReceipt> {
    const { connection } = this
    const disable = ({ rowId }: Metadata): Promise<TxReceipt> =>
      connection.execute('disable_metadata', [...streamArgs(stream), { type: 'uuid', value: rowId }], options)
    const [last, ...others] = await this.#getAll(stream, key, ref.toLowerCase(), options)
    if (!last)
      throw new InvalidInputError(`${ref} has no ${key} grant. If it was just given, wait for its block.`)
    for (const row of others) {
      await waitForReceipt(connection.session, (await disable(row)).txHash, undefined, options.signal)
    }
    return disable(last)
  }
}
