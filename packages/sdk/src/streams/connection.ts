import { dataStreamsAbi } from '@attestream/contracts'
import {
  type Abi,
  type Address,
  type Client,
  type ContractFunctionArgs,
  type ContractFunctionName,
  type ContractFunctionReturnType,
  decodeErrorResult,
  decodeFunctionResult,
  encodeFunctionData,
  type Hex,
  numberToHex,
  size,
} from 'viem'
import { DataStreamsNotFoundError, StreamsRevertError, StreamsRpcError } from './errors.ts'
import { checkAddress, checkBlockNumber, checkInteger, isHexBytes } from './input.ts'
import { type Abortable, getQuantity, request } from './rpc.ts'

/** How to reach Data Streams. */
export type StreamsClientOptions = {
  /** Any viem client, for reading. */
  client: Client
  /** A viem client with an account, for writing. Default: `client`. */
  wallet?: Client | undefined
  /** The contract. Default: Somnia's own on the client's chain. */
  address?: Address | undefined
  /** The socket for `subscribe` and `follow`. Default: that of the client's chain, if the client uses that chain's node. */
  wsUrl?: string | undefined
  /** How many records one call asks for. Default: 200. */
  pageSize?: number | undefined
  /** How long a write waits for its receipt. Default: 60,000. */
  receiptTimeoutMs?: number | undefined
}

/** Which block to read. Default: the latest, fixed when the read begins. */
export type ReadOptions = Abortable & { blockNumber?: bigint | undefined }

export type Deployment = { chainId: number; address: Address }

export type Connection = {
  client: Client
  wallet: Client
  wsUrl: string | undefined
  pageSize: number
  receiptTimeoutMs: number
  writeQueue: { length: number; tail: Promise<unknown> }
  getDeployment(options: Abortable): Promise<Deployment>
}

type View = 'view' | 'pure'

/** Calls a contract's view functions, all at one block. */
export type Reader<abi extends Abi = typeof dataStreamsAbi> = <name extends ContractFunctionName<abi, View>>(
  functionName: name,
  args: ContractFunctionArgs<abi, View, name>,
) => Promise<ContractFunctionReturnType<abi, View, name>>

const knownAddresses: Record<number, Address> = {
  5031: '0x7EF39B35f80F14b2eE479248d27b5014C1C64AD0',
  50312: '0xB1Ae08D3d1542eF9971A63Aede2dB8d0239c78d4',
}

/** Returns the address of Data Streams on Somnia's mainnet (5031) or testnet (50312). */
export function getStreamsAddress(chainId: number): Address {
  const address = knownAddresses[chainId]
  if (!address) throw new DataStreamsNotFoundError(chainId)
  return address
}

export function connect(options: StreamsClientOptions): Connection {
  const { client, wallet = client, pageSize = 200, receiptTimeoutMs = 60_000 } = options
  const givenAddress = options.address === undefined ? undefined : checkAddress('address', options.address)
  let deployment: Deployment | undefined

  async function findDeployment(abortable: Abortable): Promise<Deployment> {
    const chainId = Number(await getQuantity(client, 'eth_chainId', abortable))
    const address = givenAddress ?? getStreamsAddress(chainId)
    // A transaction to an address without code succeeds, and stores nothing.
    if ((await request(client, 'eth_getCode', [address, 'latest'], abortable)) === '0x')
      throw new DataStreamsNotFoundError(chainId, address)
    return { chainId, address }
  }

  return {
    client,
    wallet,
    wsUrl: options.wsUrl ?? chainSocketUrl(client),
    pageSize: checkInteger('pageSize', pageSize, 1, 10_000),
    receiptTimeoutMs: checkInteger('receiptTimeoutMs', receiptTimeoutMs, 1, 2 ** 31 - 1),
    writeQueue: { length: 0, tail: Promise.resolve() },
    async getDeployment(abortable): Promise<Deployment> {
      deployment ??= await findDeployment(abortable)
      return deployment
    },
  }
}

/** A client that overrides its chain's URL is often on a local node, and must not dial the public one. */
function chainSocketUrl({ chain, transport }: Client): string | undefined {
  const urls = chain?.rpcUrls.default
  return urls?.http.includes(transport.url) ? urls.webSocket?.[0] : undefined
}

/** Fixes the block of a read, and returns a reader of Data Streams at it. */
export async function pin(connection: Connection, { blockNumber, signal }: ReadOptions): Promise<Reader> {
  const { client } = connection
  const { address } = await connection.getDeployment({ signal })
  const block = blockNumber ?? (await getQuantity(client, 'eth_blockNumber', { signal }))
  return createReader(
    client,
    { abi: dataStreamsAbi, address, kind: 'Data Streams' },
    { blockNumber: block, signal },
  )
}

export function createReader<abi extends Abi>(
  client: Client,
  contract: { abi: abi; address: Address; kind: string },
  { blockNumber, signal }: ReadOptions,
): Reader<abi> {
  const { address, kind } = contract
  const abi: Abi = contract.abi
  const block =
    blockNumber === undefined ? 'latest' : numberToHex(checkBlockNumber('blockNumber', blockNumber))

  // viem's own `readContract` would fetch whatever URL a reverting contract names.
  async function read(functionName: string, args: readonly unknown[]): Promise<unknown> {
    const call = { to: address, data: encodeFunctionData({ abi, functionName, args }) }
    const translate = (error: unknown): Error | undefined => toRevertError(functionName, error)
    const data = await request<Hex>(client, 'eth_call', [call, block], { signal, translate })
    try {
      return decodeFunctionResult({ abi, functionName, data })
    } catch {
      throw new StreamsRpcError(
        functionName,
        `${address} does not answer as ${kind}. Check the address and the block.`,
      )
    }
  }
  return read as Reader<abi>
}

/** Finds a revert anywhere in an error's chain of causes. */
export function toRevertError(functionName: string, error: unknown): StreamsRevertError | undefined {
  let isRevert = false
  let link = error as { code?: unknown; data?: unknown; cause?: unknown } | undefined
  for (let depth = 0; link && depth < 16; depth++, link = link.cause as typeof link) {
    const data = [link.data, Object(link.data).data].find(isHexBytes)
    // A revert's data starts with a selector. A single byte is Somnia's reason for refusing a transaction.
    if (data && size(data) >= 4) return new StreamsRevertError(functionName, toErrorName(data))
    isRevert ||= link.code === 3
  }
  return isRevert ? new StreamsRevertError(functionName, undefined) : undefined
}

function toErrorName(data: Hex): string | undefined {
  try {
    return decodeErrorResult({ abi: dataStreamsAbi, data }).errorName
  } catch {
    return undefined
  }
}
