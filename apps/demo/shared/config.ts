import { addressSchema, httpUrlSchema } from '@attestream/daemon-kit/service'
import { z } from 'zod'

const streamSchema = z
  .string()
  .trim()
  .regex(/^st[0-9a-z]{30}$/, 'Expected "st" and 30 lower-case letters or digits')
const payloadSchema = z.templateLiteral(['0x', z.string().regex(/^[0-9a-f]+$/)])
const chainShape = { chainId: z.int().positive(), rpcUrl: httpUrlSchema, fromBlock: z.int().min(0) }
const bridgeSchema = z.strictObject({
  id: z.string().trim(),
  address: addressSchema,
  token: addressSchema,
  decimals: z.int().min(0).max(18),
})

/** The networks that the demo shows. All of it is sent to the browser, so it has no place for a key. */
export const networkSchema = z.strictObject({
  version: z.literal(1),
  truf: z.strictObject({ endpoint: httpUrlSchema, chainId: z.string().trim(), signer: addressSchema }),
  evm: z.strictObject({ ...chainShape, trufFeeds: addressSchema }),
  somnia: z.strictObject({ ...chainShape, verifiedPublisher: addressSchema }),
  bridges: z.strictObject({ TRUF: bridgeSchema, USDC: bridgeSchema }),
  feeds: z
    .array(
      z.strictObject({
        name: z.string().trim().min(1),
        provider: addressSchema,
        stream: streamSchema,
        composed: z.boolean().default(false),
        changeSeconds: z.int().positive().default(86_400),
      }),
    )
    .min(1)
    .max(8),
  chainlink: z.strictObject({ name: z.string().trim(), aggregator: addressSchema, publisher: addressSchema }),
  samples: z
    .strictObject({
      genuine: payloadSchema,
      relabelled: payloadSchema,
      replayed: payloadSchema,
      failed: payloadSchema,
    })
    .optional(),
})

export type Network = z.output<typeof networkSchema>
export type Feed = Network['feeds'][number]
export type TokenSymbol = keyof Network['bridges']

/** What the page is told. `devnet` is set only where there is a faucet and the data is simulated. */
export type PageConfig = Network & { viewsUrl: string; devnet?: { claimerMinimum: number } | undefined }

/** What the simulator can be asked to keep moving. */
export type Topic = 'feeds' | 'markets' | 'telemetry'
