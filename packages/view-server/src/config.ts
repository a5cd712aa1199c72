import { serviceConfigShape } from '@attestream/daemon-kit/service'
import { z } from 'zod'

const count = z.int().positive()

const limitsSchema = z.strictObject({
  /** Open WebSockets. */
  maxClients: count.default(10_000),
  /** The longest message that a client may send. */
  maxFrameBytes: count.default(16_384),
  /** For each client. */
  maxSubscriptions: count.default(256),
  /** For each client. More subscriptions are refused for a second, and ten times more ends the connection. */
  maxMessagesPerSecond: count.default(300),
  /** Unsent bytes for one client, beyond which its updates wait and are merged by key. */
  maxBufferedBytes: count.default(262_144),
  /** Merged updates that may wait for one client, beyond which it gets a fresh snapshot instead. */
  maxPendingRows: count.default(10_000),
  /** Values of partitioned entities, such as wallets, that are followed at once. */
  maxPartitions: count.default(256),
  /** A client that has not answered one ping by the next is dropped. */
  heartbeatSeconds: z.number().positive().max(86_400).default(30),
})

/** What one server allows. */
export type Limits = z.output<typeof limitsSchema>

const originSchema = z
  .string()
  .trim()
  .transform((text) => text.toLowerCase().replace(/\/$/, ''))
  .refine(
    (text) => text === '*' || (URL.canParse(text) && new URL(text).origin === text),
    'Expected * or an origin with no path, such as https://app.example',
  )

export const settingsSchema = z.strictObject({
  database: serviceConfigShape.database,
  host: z.string().trim().min(1).default('127.0.0.1'),
  port: z.int().min(0).max(65_535).default(0),
  origins: z.array(originSchema).optional(),
  limits: limitsSchema.prefault({}),
})

/** The config file of `attestream serve`. */
export const viewServerConfigSchema = z.strictObject({
  version: serviceConfigShape.version,
  database: serviceConfigShape.database,
  http: serviceConfigShape.http,
  log: serviceConfigShape.log,
  origins: settingsSchema.shape.origins,
  limits: settingsSchema.shape.limits,
})

const loopbackOrigin = /^https?:\/\/(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/

/** Only browsers send an origin. Without a list, only pages served from this machine are let in. */
export function isOriginAllowed(origin: string | undefined, origins: readonly string[] | undefined): boolean {
  if (origin === undefined) return true
  return origins ? origins.includes('*') || origins.includes(origin) : loopbackOrigin.test(origin)
}
