import { MalformedFrameError } from '@attestream/sdk/views'
import { z } from 'zod'

// Our client numbers its subscriptions and pings; Hyperstack's does not. The engine checks the query's parts.
const id = z.int().nonnegative().optional()
const part = z.unknown().optional()
const target = { id, view: z.string(), key: z.string().nullish() }

const messageSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('ping'), id }),
  z.object({ type: z.literal('unsubscribe'), ...target }),
  z.object({
    type: z.literal('subscribe'),
    ...target,
    filters: part,
    skip: part,
    take: part,
    snapshotLimit: z.int().nonnegative().nullish(),
    withSnapshot: z.boolean().nullish(),
  }),
])

export type ClientMessage = z.output<typeof messageSchema>
export type SubscribeMessage = Extract<ClientMessage, { type: 'subscribe' }>

/** Reads one message from a client, or throws `MalformedFrameError`. */
export function parseClientMessage(text: string): ClientMessage {
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    throw new MalformedFrameError('it is not JSON')
  }
  const { data, error } = messageSchema.safeParse(value)
  if (data) return data
  throw new MalformedFrameError(`its ${String(error.issues[0]?.path[0] ?? 'shape')} is wrong`)
}
