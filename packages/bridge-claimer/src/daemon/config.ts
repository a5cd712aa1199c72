import { chainConfigSchema } from '@attestream/daemon-kit/outbox'
import {
  addressSchema,
  httpUrlSchema,
  keyConfigSchema,
  secondsSchema,
  serviceConfigShape,
} from '@attestream/daemon-kit/service'
import { z } from 'zod'
import { resolveBridge } from '../bridge.ts'

const wholeNumber = 'Expected a whole number without separators, in quotes if it is large'
const bigintSchema = z
  .union(
    [
      z.int().min(0, wholeNumber),
      z
        .string()
        .trim()
        .regex(/^\d{1,78}$/, wholeNumber),
    ],
    wholeNumber,
  )
  .transform((value) => BigInt(value))

const recipientsSchema = z.preprocess(
  // A union of the two forms would hide which address of a list is wrong.
  (value) => (value === 'all' ? null : (value ?? false)),
  z.array(addressSchema, 'Expected "all" or a list of addresses').min(1).max(10_000).nullable(),
)

const bridgeSchema = z
  .strictObject({
    id: z
      .string()
      .trim()
      .regex(/^[a-z]\w{0,63}$/i, 'Expected a bridge identifier, such as "eth_truf"'),
    chainId: z.int().positive().optional(),
    address: addressSchema.optional(),
    kind: z.enum(['truf', 'reward-distributor', 'claim-withdrawal']).optional(),
    recipients: recipientsSchema.transform((list) => list ?? ('all' as const)),
    ignoredRecipients: z.array(addressSchema).max(10_000).default([]),
    minAmountBaseUnits: bigintSchema.default(0n),
    batchClaimer: addressSchema.optional(),
    maxBatchSize: z.int().min(1).max(128).default(50),
    signers: z.array(addressSchema).min(1).max(256).optional(),
    maxPosterFeeWei: bigintSchema.optional(),
    fromBlock: bigintSchema.optional(),
  })
  .transform((settings, context) => {
    try {
      return { ...settings, ...resolveBridge(settings) }
    } catch (error) {
      context.addIssue({ code: 'custom', path: ['address'], message: (error as Error).message })
      return z.NEVER
    }
  })

/** The claimer's config file. */
export const claimerConfigSchema = z
  .strictObject({
    ...serviceConfigShape,
    truf: z.strictObject({ endpoint: httpUrlSchema, chainId: z.string().trim().min(1).optional() }),
    key: keyConfigSchema.default({ env: 'CLAIMER_PRIVATE_KEY' }),
    chains: z.array(chainConfigSchema).min(1).max(64),
    bridges: z.array(bridgeSchema).min(1).max(64),
    pollSeconds: secondsSchema.default(30),
  })
  .superRefine(
    ({ chains, bridges }, context) => {
      const refuse = (path: (string | number)[], message: string): void =>
        context.addIssue({ code: 'custom', path, message })
      for (const [index, { chainId }] of chains.entries()) {
        if (chains.findIndex((other) => other.chainId === chainId) < index) {
          refuse(['chains', index, 'chainId'], 'Listed twice; put all its URLs in one entry')
        }
      }
      for (const [index, { id, chainId, address, kind, batchClaimer }] of bridges.entries()) {
        const first = bridges.findIndex(
          (other) => other.id === id || (other.chainId === chainId && other.address === address),
        )
        if (first < index) refuse(['bridges', index], `The same bridge as bridges[${first}]; merge them`)
        if (!chains.some((chain) => chain.chainId === chainId)) {
          refuse(['bridges', index, 'chainId'], `Chain ${chainId} is not under "chains"; add it there`)
        }
        if (batchClaimer && kind !== 'truf') {
          refuse(['bridges', index, 'batchClaimer'], 'Only a bridge of kind "truf" takes batches; remove it')
        }
      }
    },
    { when: ({ issues }) => issues.length === 0 },
  )

/** The parsed form of {@link claimerConfigSchema}. */
export type ClaimerConfig = z.output<typeof claimerConfigSchema>

export type BridgeConfig = ClaimerConfig['bridges'][number]
