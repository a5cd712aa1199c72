import { InvalidInputError } from '@attestream/attestation-verifier'
import { dataStreamsAbi } from '@attestream/contracts'
import {
  type Abi,
  type ContractFunctionArgs,
  type ContractFunctionName,
  encodeFunctionData,
  type Hex,
  type RpcTransactionReceipt,
} from 'viem'
import { sendTransaction } from 'viem/actions'
import { poll, throwIfAborted, withDeadline } from '../async/index.ts'
import { type Connection, toRevertError } from './connection.ts'
import { StreamsRpcError, WriteQueueFullError, WriteRevertedError, WriteUnconfirmedError } from './errors.ts'
import { type Abortable, getQuantity, request, toRpcError } from './rpc.ts'

/** A transaction that was mined and succeeded. */
export type WriteResult = { hash: Hex; blockNumber: bigint }

type Streams = typeof dataStreamsAbi

const maxQueuedWrites = 1000
// Long enough for a person to answer a wallet's prompt, or for a full queue to drain.
const patienceMs = 3_600_000
/** To Somnia, an account that was never funded does not exist. */
const unfunded = /account does not exist|insufficient balance/i

/** Sends a transaction once the client's earlier ones have ended, so that no two take the same nonce. */
export async function send<name extends ContractFunctionName<Streams, 'nonpayable'>>(
  connection: Connection,
  functionName: name,
  args: ContractFunctionArgs<Streams, 'nonpayable', name>,
  { signal }: Abortable,
): Promise<WriteResult> {
  const queue = connection.writeQueue
  if (queue.length >= maxQueuedWrites) throw new WriteQueueFullError(maxQueuedWrites)
  const data = encodeFunctionData({
    abi: dataStreamsAbi as Abi,
    functionName: functionName as string,
    args: args as unknown[],
  })

  const earlier = queue.tail
  const result = (async (): Promise<WriteResult> => {
    await withDeadline(() => earlier, { what: 'earlier writes', timeoutMs: patienceMs, signal })
    return confirm(connection, await submit(connection, functionName, data, { signal }), { signal })
  })()
  queue.length++
  queue.tail = Promise.allSettled([earlier, result]).then(() => void queue.length--)
  return result
}

async function submit(
  connection: Connection,
  functionName: string,
  data: Hex,
  { signal }: Abortable,
): Promise<Hex> {
  const { wallet } = connection
  const { account, chain = null } = wallet
  if (!account)
    throw new InvalidInputError('This client cannot write. Give it a `wallet` that has an account.')
  const { address, chainId } = await connection.getDeployment({ signal })
  const walletChainId = Number(await getQuantity(wallet, 'eth_chainId', { signal }))
  if (walletChainId !== chainId)
    throw new InvalidInputError(
      `The wallet is on chain ${walletChainId}, the client on ${chainId}. Switch the wallet.`,
    )

  throwIfAborted(signal)
  try {
    // Not abortable: the transaction would go out all the same, and its hash would be lost.
    const deadline = { what: 'the wallet', timeoutMs: patienceMs }
    return await withDeadline(() => sendTransaction(wallet, { account, chain, to: address, data }), deadline)
  } catch (error) {
    const failure = toRevertError(functionName, error) ?? toRpcError(functionName, error)
    if (failure instanceof StreamsRpcError && unfunded.test(failure.detail))
      throw new StreamsRpcError(functionName, `${failure.detail}. Fund ${account.address}.`)
    throw failure
  }
}

async function confirm(
  { client, receiptTimeoutMs }: Connection,
  hash: Hex,
  { signal }: Abortable,
): Promise<WriteResult> {
  async function findReceipt(signal: AbortSignal): Promise<RpcTransactionReceipt | undefined> {
    try {
      return (
        (await request<RpcTransactionReceipt | null>(client, 'eth_getTransactionReceipt', [hash], {
          signal,
        })) ?? undefined
      )
    } catch (error) {
      if (error instanceof StreamsRpcError) return undefined
      throw error
    }
  }

  const pace = { intervalMs: 100, maxIntervalMs: 1000 }
  const receipt = await poll(findReceipt, {
    what: 'the receipt',
    timeoutMs: receiptTimeoutMs,
    signal,
    ...pace,
  }).catch((error: unknown) => Promise.reject(new WriteUnconfirmedError(hash, error)))
  if (receipt.status !== '0x1') throw new WriteRevertedError(hash)
  return { hash, blockNumber: BigInt(receipt.blockNumber) }
}
