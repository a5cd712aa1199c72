import { startDevnet } from '@attestream/devnet'
import { createClient } from '@attestream/sdk/truf'

const devnet = await startDevnet({ evm: false, somnia: false })
const { truf } = devnet
const provider = devnet.accounts[1].address
const stream = 'st14a4a6d618b828b2431ac5d44c4e5d'
await truf.seedRecords({ provider, stream, records: [{ time: 1_700_000_000, value: '301.125' }] })

const client = createClient({ network: { endpoint: truf.url, chainId: truf.chainId } })
const latest = await client.loadAction().getLastRecord({ dataProvider: provider, streamId: stream })
console.log(latest.data)

truf.registerProcedure('count_records', {
  parameters: { data_provider: 'text', stream_id: 'text' },
  returns: { count: 'int8' },
  run: (args, { call }) => [{ count: BigInt(call('get_record', { ...args, from: 0n }).length) }],
})
const counted = await client.call('count_records', [
  { type: 'text', value: provider },
  { type: 'text', value: stream },
])
console.log(counted.rows)

await devnet.stop()
