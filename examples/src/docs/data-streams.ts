import { createStreamsClient, defineEvent, defineSchema, type StreamsClient } from '@attestream/sdk/streams'
import type { Address, Client, Hex } from 'viem'

const chat = defineSchema('uint64 timestamp, string text', { name: 'acme.chat.v1' })
const said = defineEvent('AcmeSaid(string indexed room)')

export async function writeAndRead(
  client: Client,
  wallet: Client,
  publisher: Address,
): Promise<StreamsClient> {
  const streams = createStreamsClient({ client, wallet })
  await streams.registerSchemas({ schemas: [chat] })
  await streams.registerEvents({ events: [said] })

  await streams.write({
    schema: chat,
    records: [{ key: 'lobby/1', value: { timestamp: 1_700_000_000n, text: 'Hello' } }],
    events: [said.encode({ room: 'lobby' })],
  })

  for (const record of await streams.getRange({ schema: chat, publisher })) {
    console.log(record.error ? record.error.message : record.value.text)
  }
  return streams
}

type CursorStore = { load(): Promise<string | undefined>; save(cursor: string): Promise<void> }

export async function followChat(
  streams: StreamsClient,
  store: CursorStore,
  signal: AbortSignal,
): Promise<void> {
  for await (const event of streams.follow({ schema: chat, cursor: await store.load(), signal })) {
    if (event.type === 'record') console.log(event.record.publisher, event.record.value?.text)
    if (event.type === 'reorg') console.log(`Forget what came after block ${event.blockNumber}`)
    await store.save(event.cursor)
  }
}

export async function readFeed(streams: StreamsClient, publisher: Address, feedId: Hex): Promise<void> {
  const feed = await streams.getVerifiedFeed({ publisher, feedId })
  const firstRounds = await feed.page({ fromRound: 1, limit: 100 })
  const newYear = await feed.at({ time: Date.UTC(2026, 0, 1) / 1000 })
  console.log(firstRounds.length, newYear?.value)
}
