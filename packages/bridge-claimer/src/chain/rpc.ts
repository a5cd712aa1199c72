import { trufBridgeAbi } from '@attestream/contracts'
import { withDeadline } from '@attestream/sdk/async'
import { type Address, decodeErrorResult, type Hex, isHex, numberToHex } from 'viem'
import { ChainReadError } from '../errors.ts'

const readTimeoutMs = 60_000

/** A viem client, or any EIP-1193 provider. */
export type RpcClient = { request(args: never): Promise<unknown> }

/** A client, and the signal that ends its reads. */
export type Reader = { client: RpcClient; signal?: AbortSignal | undefined }

/** A call to a contract, ready to send. */
export type ClaimTransaction = { to: Address; data: Hex; value: bigint }

/** What a call returned, or why the contract rejected it. */
export type CallResult = { output: Hex; revert?: never } | { output?: never; revert: string }

type Link = { code?: unknown; message?: unknown; details?: unknown; data?: unknown; cause?: unknown }

export function request<Result>(
  { client, signal }: Reader,
  method: string,
  params: unknown[],
): Promise<Result> {
  const read = async (): Promise<Result> => {
    try {
      return (await client.request({ method, params } as never)) as Result
    } catch (error) {
      throw new ChainReadError(method, describeCause(error), error)
    }
  }
  return withDeadline(read, { what: `the EVM node to answer ${method}`, timeoutMs: readTimeoutMs, signal })
}

/** Runs a call without sending it. Only the contract's own refusal is a result; any other failure throws. */
export async function call(
  reader: Reader,
  { value = 0n, ...rest }: { to: Address; data: Hex; value?: bigint; from?: Address },
  block: Hex | 'latest',
): Promise<CallResult> {
  try {
    const output = await request(reader, 'eth_call', [{ ...rest, value: numberToHex(value) }, block])
    if (isHex(output)) return { output }
    throw new ChainReadError('eth_call', 'the result is not hex', undefined)
  } catch (error) {
    const revert = error instanceof ChainReadError ? findRevert(error.cause) : undefined
    if (revert === undefined) throw error
    return { revert }
  }
}

/** The innermost message, which is the node's own. viem's wrappers add the URL, and so its API key. */
export function describeCause(error: unknown): string {
  const texts = listCauses(error).map(({ details, message }) => details ?? message)
  const text = texts.findLast((found) => typeof found === 'string' && found !== '') ?? 'no reason given'
  return String(text)
    .slice(0, 300)
    .replace(/\w+:\/\/\S+/g, '<url>')
}

function findRevert(error: unknown): string | undefined {
  const causes = listCauses(error)
  const message = describeCause(error)
  if (!causes.some(({ code }) => code === 3) && !/revert|VM execution error|invalid opcode/i.test(message)) {
    return undefined
  }
  const data = causes.map((link) => link.data).findLast((found) => isHex(found) && found.length >= 10)
  if (!isHex(data)) return message
  try {
    const { errorName, args = [] } = decodeErrorResult({ abi: trufBridgeAbi, data })
    return `${errorName}(${args.join(', ').slice(0, 200)})`
  } catch {
    return `error ${data.slice(0, 10)}`
  }
}

function listCauses(error: unknown): Link[] {
  const links = new Set<Link>()
  const add = (link: unknown): void => {
    if (typeof link === 'object' && link !== null && links.size < 32) links.add(link)
  }
  add(error)
  // Wallets nest the node's error under `data`.
  for (const link of links) for (const key of ['cause', 'data', 'originalError']) add(Reflect.get(link, key))
  return [...links]
}
