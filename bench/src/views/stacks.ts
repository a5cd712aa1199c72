import { setTimeout as sleep } from 'node:timers/promises'
import { defineSchema } from '@attestream/sdk/streams'
import { defineStack, type Entity, entity, type Stack, streamSource } from '@attestream/sdk/views'
import { createPublicClient, http } from 'viem'

export const tickSchema = defineSchema('uint64 serial, int256 price')

type Tick = { serial: bigint }
type TickStack = Stack<{ Tick: Entity<Tick> }>

/** Records from a local Somnia. A client needs no URLs, since it never runs the source. */
export function defineChainStack(url = 'http://127.0.0.1', wsUrl?: string): TickStack {
  const client = createPublicClient({ transport: http(url) })
  const Tick = entity(streamSource({ client, wsUrl, schema: tickSchema, fromBlock: 0n }))
  return defineStack({ name: 'chain', entities: { Tick } }) as unknown as TickStack
}

/** A thousand rows of 1 kB, overwritten for ever, to outrun a client that has stopped reading. */
export function defineChurnStack(): TickStack {
  const Tick = entity<Tick & { text: string }>({
    id: 'churn',
    fields: { serial: 'bigint', text: 'string' },
    async *follow({ signal }) {
      for (let serial = 0n; ; ) {
        const changes = Array.from({ length: 100 }, () => ({
          key: `${++serial % 1000n}`,
          row: { serial, text: `${serial}`.padEnd(1000, '.') },
        }))
        yield { changes, caughtUp: true }
        await sleep(1, undefined, { signal })
      }
    },
  })
  return defineStack({ name: 'churn', entities: { Tick } }) as unknown as TickStack
}
