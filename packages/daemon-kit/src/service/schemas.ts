import { basename } from 'node:path'
import { type Address, getAddress, isAddress } from 'viem'
import { z } from 'zod'

/** An EVM address. Mixed case must be a valid checksum, which catches most typing slips. */
export const addressSchema = z
  .string()
  .trim()
  .refine(
    (text) => isAddress(text) || /^0x[0-9A-F]{40}$/.test(text),
    'Expected 0x and 40 hex digits, in one case or with a valid checksum',
  )
  .transform((text): Address => getAddress(text))

/** A decimal of zero or more, as text. Only a whole number may go without quotes: a float is not exact. */
export const decimalSchema = z.preprocess(
  (value) => (Number.isSafeInteger(value) ? String(value) : value),
  z
    .string({ error: 'Expected a decimal in quotes, such as "1.5"' })
    .trim()
    .regex(/^\d{1,78}(\.\d{1,78})?$/, 'Expected a decimal with a point and no separators, such as "1500.5"'),
)

/** An `http:` or `https:` URL. */
export const httpUrlSchema = z.url({ protocol: /^https?$/, error: 'Expected an http:// or https:// URL' })

/** A duration in seconds, above zero and up to a day. */
export const secondsSchema = z.number().positive().max(86_400)

const variableNameSchema = z
  .string()
  .trim()
  .regex(/^(?![0-9a-f]{64}$)[a-z_]\w*$/i, 'Expected the name of an environment variable, not its value')

/** Where a private key is found. The key itself never stands in a config file. */
export const keyConfigSchema = z
  .strictObject(
    {
      env: variableNameSchema.optional(),
      keystore: z
        .string()
        .min(1)
        // Errors quote this path.
        .refine((path) => !/[0-9a-f]{64}/i.test(basename(path)), 'Expected the path of a file, not a key')
        .optional(),
      passwordEnv: variableNameSchema.optional(),
      passwordFile: z.string().min(1).optional(),
    },
    { error: 'Expected {"env": …}, or {"keystore": …} with "passwordEnv" or "passwordFile"' },
  )
  .refine(
    (key) => /^(env|keystore,password(Env|File))$/.test(Object.keys(key).join()),
    'Expected {"env": …}, or {"keystore": …} with "passwordEnv" or "passwordFile"',
  )

/** Where a private key is found. */
export type KeyConfig = z.output<typeof keyConfigSchema>

/** The settings that every daemon has, to spread into its own `z.strictObject`. */
export const serviceConfigShape = {
  version: z.literal(1, { error: 'Expected 1, the config version that this release reads' }),
  database: z.string().trim().min(1).optional(),
  http: z
    .strictObject({ host: z.string().trim().min(1).default('127.0.0.1'), port: z.int().min(0).max(65_535) })
    .optional(),
  log: z
    .strictObject({
      level: z.enum(['debug', 'info', 'warn', 'error']).default('info'),
      format: z.enum(['text', 'json']).optional(),
    })
    .prefault({}),
  drainSeconds: z.number().min(0).max(3_600).default(25),
}

/** The parsed form of {@link serviceConfigShape}. */
export type ServiceConfig = z.output<z.ZodObject<typeof serviceConfigShape>>
