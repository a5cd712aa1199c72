import { backoffMs, sleep } from '@attestream/sdk/async'
import { createPublicClient, custom, type PublicClient } from 'viem'
import { z } from 'zod'
import type { Logger } from '../service/logger.ts'
import type { Metrics } from '../service/metrics.ts'
import { decimalSchema, httpUrlSchema, secondsSchema } from '../service/schemas.ts'
import { classifyError } from './classify.ts'
import { createEndpoint, type Endpoint, type RpcRequest } from './endpoint.ts'
import { WrongChainError } from './errors.ts'

const roundsPerRequest = 4
const verifyTimeoutMs = 5_000
/** Hardhat and Somnia's two networks, where a block is final once it exists. */
const instantlyFinalChainIds = new Set([31337, 5031, 50312])

/** The settings of one EVM chain. */
export const chainConfigSchema = z.strictObject({
  chainId: z.int().positive(),
  rpcUrls: z.array(httpUrlSchema).min(1).max(16),
  confirmations: z.int().min(1).max(10_000).optional(),
  maxFeeGwei: decimalSchema
    .refine((gwei) => Number(gwei) >= 1e-9, 'Expected a fee above zero')
    .default('100'),
  pollSeconds: secondsSchema.default(4),
  replaceAfterSeconds: secondsSchema.default(60),
  maxInFlight: z.int().min(1).max(256).default(16),
})

/** The parsed form of {@link chainConfigSchema}. */
export type ChainConfig = z.output<typeof chainConfigSchema>

/** An EVM chain, reached through whichever of its RPC URLs works. */
export interface Chain {
  readonly id: number
  readonly config: ChainConfig
  /** How many blocks, its own included, make a transaction final. */
  readonly confirmations: number
  /** Retries and falls back by itself, and never asks a URL before checking its chain id. */
  readonly client: PublicClient
  /** Throws `WrongChainError` if a URL serves another chain. One that is down only gets a warning. */
  verify(): Promise<void>
  /** Moves on from a URL that answers but is suspected of being stuck. */
  useNextUrl(): void
}

/** Options of {@link connectChain}. `signal` cancels every request. */
export type ChainOptions = { logger?: Logger; metrics?: Metrics; signal?: AbortSignal }

/** Makes a client for a chain, without any request yet. */
export function connectChain(config: ChainConfig, { logger, metrics, signal }: ChainOptions = {}): Chain {
  const { chainId } = config
  const requests = metrics?.counter('rpc_requests_total', 'Requests sent to EVM nodes.')
  const onRequest = (method: string): void => requests?.add(1, { chain: chainId, method })
  const endpoints = config.rpcUrls.map((url, position) =>
    createEndpoint({ url, position, chainId, signal, onRequest }),
  )
  // Requests stay with one URL while it works, since two nodes rarely agree on the latest block.
  let active = 0
  const moveOnFrom = (position: number): void => {
    if (active === position) active = (position + 1) % endpoints.length
  }

  async function request(call: RpcRequest): Promise<unknown> {
    for (let attempt = 1; ; attempt++) {
      const position = active
      try {
        return await (endpoints[position] as Endpoint).request(call)
      } catch (error) {
        const kind = classifyError(error)
        if (kind === 'unavailable' || kind === 'unknown') moveOnFrom(position)
        if (kind !== 'unavailable' || attempt === roundsPerRequest * endpoints.length) throw error
        const level = endpoints.length > 1 ? 'warn' : 'debug'
        logger?.[level]('An RPC request failed and will be tried again', { method: call.method, error })
        const rounds = attempt / endpoints.length
        await sleep(Number.isInteger(rounds) ? backoffMs(rounds) : 0, signal)
      }
    }
  }

  return {
    id: chainId,
    config,
    confirmations: config.confirmations ?? (instantlyFinalChainIds.has(chainId) ? 1 : 12),
    // With CCIP-Read on, a revert could make the daemon fetch any URL.
    client: createPublicClient({
      transport: custom({ request }, { retryCount: 0 }),
      cacheTime: 0,
      ccipRead: false,
    }),
    async verify(): Promise<void> {
      const checks = endpoints.map((endpoint) =>
        endpoint.verify(verifyTimeoutMs).catch((error: unknown) => {
          if (error instanceof WrongChainError) throw error
          logger?.warn('An RPC URL is down', { error })
        }),
      )
      await Promise.all(checks)
    },
    useNextUrl: () => moveOnFrom(active),
  }
}
