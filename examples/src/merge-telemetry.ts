// Prints readings in time order, with no key. Set SOMNIA_RPC_URL, then: node merge-telemetry.ts [publisher…]
import { createStreamsClient } from '@attestream/sdk/streams'
import { createPublicClient, getAddress, http } from 'viem'
import { telemetry } from './telemetry-schema.ts'

const { SOMNIA_RPC_URL } = process.env
if (!SOMNIA_RPC_URL) throw new Error('Set SOMNIA_RPC_URL.')
const client = createPublicClient({ transport: http(SOMNIA_RPC_URL) })
const streams = createStreamsClient({ client })

// With no publisher named, take whoever wrote in the last 6,000 blocks: ten minutes of Somnia.
const named = process.argv.slice(2).map((address) => getAddress(address))
const head = await client.getBlockNumber()
const fromBlock = head > 6000n ? head - 6000n : 0n
const publishers =
  named.length > 0 ? named : await streams.discoverPublishers({ schema: telemetry, fromBlock })

for await (const record of streams.merge({ schema: telemetry, publishers, time: 'timestamp' })) {
  if (record.error) {
    console.error(`${record.publisher} #${record.index}: ${record.error.message}`)
    continue
  }
  const { timestamp, deviceId, x, y, speed } = record.value
  console.log(`${timestamp} ${record.publisher} ${JSON.stringify(deviceId)} at ${x},${y} speed ${speed}`)
}
