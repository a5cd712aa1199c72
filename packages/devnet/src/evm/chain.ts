import { type Chain, defineChain } from 'viem'
import { assertInteger } from '../checks.ts'
import { ChainEngineMissingError } from '../errors.ts'
import { type DevAccount, devAccounts } from './accounts.ts'
import { createHardhatBackend } from './hardhat-backend.ts'
import { type RpcBackend, toRpcFailure } from './rpc.ts'
import { requestWithoutSocket, serveRpc } from './server.ts'

/** How a local EVM chain is set up. */
export type EvmChainOptions = {
  /** Default: 31337. */
  chainId?: number
  /** Default: 0, which takes a free port. */
  port?: number
  /** Default: 127.0.0.1. */
  host?: string
  /** How many accounts get 10,000 of the gas token. Default: 20. */
  accountCount?: number
  /** Mines on this interval, from a mempool. Default: a block for each transaction, at once. */
  blockTimeMs?: number
  /** The first block's time in seconds, from which the clock runs on. Default: now. */
  startTime?: number
  /** A hardfork by Hardhat's name for it. Default: `prague`. */
  hardfork?: string
}

/** A running local EVM chain. */
export type EvmChain = {
  url: string
  wsUrl: string
  chainId: number
  /** The chain as viem describes one, with both URLs. */
  chain: Chain
  accounts: DevAccount[]
  /** Makes a JSON-RPC call in process, as an EIP-1193 provider. */
  request(call: { method: string; params?: unknown }): Promise<unknown>
  /** Cuts every open WebSocket, as a failing network would. */
  dropSockets(): void
  /** Stops the chain and frees its port; safe to repeat. */
  close(): Promise<void>
}

/** What sets one kind of chain apart from a plain one. */
export type ChainFlavor = Pick<Chain, 'name' | 'nativeCurrency'> & {
  extend?(backend: RpcBackend): Promise<RpcBackend>
}

/** Starts a Hardhat chain in this process and serves it over HTTP and WebSocket. */
export function startEvmChain(options: EvmChainOptions = {}): Promise<EvmChain> {
  return startChain(options, {
    name: 'Local EVM',
    nativeCurrency: { name: 'Ether', symbol: 'ETH', decimals: 18 },
  })
}

export async function startChain(options: EvmChainOptions, flavor: ChainFlavor): Promise<EvmChain> {
  const { chainId = 31337, port = 0, host = '127.0.0.1', accountCount = 20, hardfork = 'prague' } = options
  const { blockTimeMs, startTime } = options
  assertInteger('chainId', chainId, 1, Number.MAX_SAFE_INTEGER)
  assertInteger('port', port, 0, 65_535)
  assertInteger('accountCount', accountCount, 1, 1000)
  if (blockTimeMs !== undefined) assertInteger('blockTimeMs', blockTimeMs, 1, 86_400_000)
  if (startTime !== undefined) assertInteger('startTime', startTime, 0, 2 ** 32)

  const accounts = devAccounts(accountCount)
  let backend = await createHardhatBackend({ chainId, accounts, hardfork, blockTimeMs, startTime }).catch(
    (error: unknown) => {
      throw /native binding/.test(String(error)) ? new ChainEngineMissingError(error) : error
    },
  )
  try {
    if (flavor.extend) backend = await flavor.extend(backend)
    const server = await serveRpc(backend, host, port)
    const { url, wsUrl, dropSockets } = server
    let closing: Promise<void> | undefined
    return {
      url,
      wsUrl,
      chainId,
      chain: defineChain({
        id: chainId,
        name: flavor.name,
        nativeCurrency: flavor.nativeCurrency,
        rpcUrls: { default: { http: [url], webSocket: [wsUrl] } },
        // viem polls at half of this, and no faster than twice a second.
        blockTime: blockTimeMs ?? 100,
        testnet: true,
      }),
      accounts,
      async request({ method, params }): Promise<unknown> {
        try {
          return await requestWithoutSocket(backend, method, (params ?? []) as unknown[])
        } catch (error) {
          // EIP-1193 asks for the numeric code that a remote client would get.
          const failure = toRpcFailure(error)
          throw Object.assign(new Error(failure.message), failure)
        }
      },
      dropSockets,
      close(): Promise<void> {
        closing ??= server.close().then(backend.close)
        return closing
      },
    }
  } catch (error) {
    await backend.close()
    throw error
  }
}
