import { chainConfigSchema } from '@attestream/daemon-kit/outbox'
import {
  addressSchema,
  decimalSchema,
  httpUrlSchema,
  keyConfigSchema,
  secondsSchema,
  serviceConfigShape,
} from '@attestream/daemon-kit/service'
import { z } from 'zod'
import { findConflicts } from './config-conflicts.ts'

const maxFeeds = 5_000
const maxTargets = 32

const nameSchema = z.string().trim()
const amountSchema = decimalSchema.refine((text) => !/\.\d{19}/.test(text), 'Expected 18 decimals or fewer')

function namedSchema<Entry extends z.ZodType>(entry: Entry, max: number): z.ZodRecord<z.ZodString, Entry> {
  return z
    .record(z.string().regex(/^[a-z0-9][\w./-]{0,63}$/i), entry, {
      error: ({ code }) =>
        code === 'invalid_key' ? 'Expected a name of up to 64 letters, digits and . _ / -' : undefined,
    })
    .refine((entries) => Object.keys(entries).length > 0, 'Expected at least one entry')
    .refine((entries) => Object.keys(entries).length <= max, `Expected ${max} entries or fewer`)
}

const trufSchema = z.strictObject({
  endpoint: httpUrlSchema.optional(),
  chainId: nameSchema.optional(),
  key: keyConfigSchema.optional(),
  signer: addressSchema,
  dailyBudgetTruf: amountSchema,
})

const targetShape = { chain: nameSchema, batchSize: z.int().min(1).max(100).default(20) }
const targetSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('feeds'), ...targetShape, address: addressSchema }),
  z.strictObject({
    type: z.literal('streams'),
    ...targetShape,
    address: addressSchema.optional(),
    verifiedPublisher: addressSchema.optional(),
  }),
])

const trufSourceSchema = z.strictObject({
  type: z.literal('truf'),
  provider: addressSchema,
  stream: nameSchema.regex(/^st[0-9a-z]{30}$/, 'Expected "st" and 30 lower-case letters or digits'),
  maxCatchUp: z.int().min(1).max(500).default(100),
  corrections: z.boolean().default(true),
  dailyBudgetTruf: amountSchema.optional(),
})

const chainlinkSourceSchema = z.strictObject({
  type: z.literal('chainlink'),
  chain: nameSchema,
  address: addressSchema,
  fromRound: z
    .string({ error: 'Expected a round id in quotes: it has too many digits for a JSON number' })
    .trim()
    .refine(
      (id) => /^\d{1,25}$/.test(id) && BigInt(id) < 2n ** 80n,
      'Expected an 80-bit round id, in decimal',
    )
    .optional(),
})

const triggerSchema = z.union(
  [
    z.literal('every-record'),
    z.strictObject({ deviationPercent: amountSchema, heartbeatSeconds: z.int().positive() }),
  ],
  { error: 'Expected "every-record", or the like of {"deviationPercent": "0.5", "heartbeatSeconds": 3600}' },
)

const feedSchema = z.strictObject({
  source: z.discriminatedUnion('type', [trufSourceSchema, chainlinkSourceSchema]),
  targets: z.array(nameSchema).min(1).max(maxTargets),
  trigger: triggerSchema.default('every-record'),
  pollSeconds: secondsSchema.optional(),
})

const settingsSchema = z.strictObject({
  ...serviceConfigShape,
  key: keyConfigSchema.default({ env: 'RELAY_PRIVATE_KEY' }),
  pollSeconds: secondsSchema.default(5),
  truf: trufSchema.optional(),
  chains: namedSchema(chainConfigSchema, maxTargets),
  targets: namedSchema(targetSchema, maxTargets),
  feeds: namedSchema(feedSchema, maxFeeds),
})

/** Checks a relay's config. Pass it to daemon-kit's `loadConfig` to read a file. */
export const relayConfigSchema = settingsSchema.superRefine(
  (settings, context) => {
    for (const conflict of findConflicts(settings)) context.addIssue({ code: 'custom', ...conflict })
  },
  { when: ({ issues }) => issues.length === 0 },
)

/** A relay's config, as a file or a program gives it. */
export type RelayConfig = z.input<typeof settingsSchema>

/** The config with its defaults filled in. */
export type Settings = z.output<typeof settingsSchema>
export type TrufSettings = z.output<typeof trufSchema>
export type TargetSettings = z.output<typeof targetSchema>
export type TrufSource = z.output<typeof trufSourceSchema>
export type ChainlinkSource = z.output<typeof chainlinkSourceSchema>
export type Trigger = z.output<typeof triggerSchema>
