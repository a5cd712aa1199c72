import { defineSchema } from '@attestream/sdk/streams'
import { defineStack, entity, feedSource, streamSource } from '@attestream/sdk/views'
import { type Address, createPublicClient, http } from 'viem'

const { RPC_URL = 'http://127.0.0.1:8546', FEEDS_ADDRESS } = process.env
const client = createPublicClient({ transport: http(RPC_URL) })
const address = FEEDS_ADDRESS as Address

async function lookUpName(publisher: string, _signal: AbortSignal): Promise<string> {
  return `Guest ${publisher.slice(-4)}`
}

const chat = defineSchema('uint64 timestamp, string room, string text')

const Message = entity(streamSource({ client, schema: chat, fromBlock: 0n }))
  .resolve('name', { by: (row) => row.publisher, load: (key, { signal }) => lookUpName(key, signal) })
  .view('latest', (view) => view.sort('blockNumber', 'desc').limit(50))
  .view('leaders', (view) => view.countBy('publisher').sort('count', 'desc').limit(10))

const Round = entity(feedSource({ client, address, fromBlock: 0n })).view('totals', (view) =>
  view.fold({
    by: (round) => round.feedId,
    initial: (feedId) => ({ feedId, sum: 0n }),
    add: (total, round) => ({ ...total, sum: total.sum + round.scaledValue }),
    remove: (total, round) => ({ ...total, sum: total.sum - round.scaledValue }),
  }),
)

export default defineStack({ name: 'lobby', entities: { Message, Round } })
