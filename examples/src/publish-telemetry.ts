// Publishes one reading. Set SOMNIA_RPC_URL and PRIVATE_KEY, then: node publish-telemetry.ts <device> <x> <y> <speed>
import { createStreamsClient } from '@attestream/sdk/streams'
import { createWalletClient, http, isHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { telemetry } from './telemetry-schema.ts'

const { SOMNIA_RPC_URL, PRIVATE_KEY } = process.env
const [deviceId, x, y, speed] = process.argv.slice(2)
if (!SOMNIA_RPC_URL || !isHex(PRIVATE_KEY)) throw new Error('Set SOMNIA_RPC_URL and PRIVATE_KEY (0x…).')
if (!deviceId || !x || !y || !speed) throw new Error('Give a device, x, y and a speed.')

const account = privateKeyToAccount(PRIVATE_KEY)
const streams = createStreamsClient({
  client: createWalletClient({ account, transport: http(SOMNIA_RPC_URL) }),
})
await streams.registerSchemas({ schemas: [telemetry] })

const timestamp = BigInt(Date.now())
const value = { timestamp, deviceId, x: Number(x), y: Number(y), speed: Number(speed) }
const { hash } = await streams.write({ schema: telemetry, records: [{ key: crypto.randomUUID(), value }] })
console.log(`${account.address} published ${hash}`)
