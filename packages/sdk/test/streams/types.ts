// Compiled by schema.test.ts, never run.
import { createStreamsClient, defineEvent, defineSchema, type SchemaValue } from '@attestream/sdk/streams'
import { type Address, createPublicClient, createWalletClient, type Hex, http } from 'viem'
import { somniaTestnet } from 'viem/chains'
import { expectTypeOf } from 'vitest'

declare const publisher: Address

const price = defineSchema('uint64 timestamp, int256 price, uint8 decimals, string pair')
type Price = { timestamp: bigint; price: bigint; decimals: number; pair: string }
expectTypeOf<SchemaValue<typeof price>>().toEqualTypeOf<Price>()

const child = defineSchema('(bool open, address by)[] gates, ipfsHash proof, uint size', { parent: price })
expectTypeOf<SchemaValue<typeof child>>().toEqualTypeOf<{
  gates: readonly { open: boolean; by: Address }[]
  proof: Hex
  size: bigint
  timestamp: bigint
  price: bigint
  decimals: number
  pair: string
}>()
expectTypeOf(defineSchema('bool a' as string).decode('0x')).toEqualTypeOf<Record<string, unknown>>()

const streams = createStreamsClient({
  client: createPublicClient({ chain: somniaTestnet, transport: http() }),
  wallet: createWalletClient({ account: publisher, transport: http() }),
})
await streams.registerSchemas({ schemas: [price, child] })
for (const record of await streams.getRange({ schema: price, publisher })) {
  expectTypeOf(record.value).toEqualTypeOf<Price | undefined>()
  if (!record.error) expectTypeOf(record.value).toEqualTypeOf<Price>()
}
// @ts-expect-error: fields are missing
await streams.write({ schema: price, records: [{ key: 'a', value: { timestamp: 1n } }] })
// @ts-expect-error: a string is no time
streams.merge({ schema: price, publishers: [], time: 'pair' })
streams.merge({ schema: price, publishers: [], time: (value) => value.timestamp })

const moved = defineEvent('Moved(bytes32 indexed player, int32 x)')
await streams.registerEvents({ events: [moved] })
await streams.subscribe({
  event: moved,
  onData: ({ args }) => expectTypeOf(args).toEqualTypeOf<{ player: Hex; x: number }>(),
})
