import { startDevnet } from '@attestream/devnet'
import { createClient, StreamId } from '@attestream/sdk/truf'
import { afterAll, expect, test } from 'vitest'

const devnet = await startDevnet({ evm: false, somnia: false, truf: { cache: 'hit' } })
afterAll(() => devnet.stop())

const client = createClient({
  privateKey: devnet.accounts[0].privateKey,
  network: { endpoint: devnet.truf.url },
})
const action = client.loadComposedAction()
const stream = client.ownStreamLocator(await StreamId.generate('long'))
const times = Array.from({ length: 10_500 }, (_, index) => 1000 + index)
// The value doubles and halves in turn, so a change over one second shows which record it was compared with.
const records = times.map((time) => ({ time, value: time % 2 ? '2' : '1' }))
await devnet.truf.seedRecords({ provider: client.address, stream: stream.streamId.getId(), records })

test("records and index changes pass the node's cut", async () => {
  const cut = await client.call('get_record', [
    { type: 'text', value: client.address },
    { type: 'text', value: stream.streamId.getId() },
    { type: 'int8', value: 0n },
    { type: 'null' },
    { type: 'null' },
  ])
  expect(cut.rows).toHaveLength(10_000)
  expect((await action.getRecord({ stream, from: 0 })).map(({ eventTime }) => eventTime).join()).toBe(
    times.join(),
  )
  const changes = await Array.fromAsync(action.iterateIndexChange(stream, { from: 0, timeInterval: 1 }))
  expect(changes.map(({ eventTime, value }) => `${eventTime}:${Number(value)}`).join()).toBe(
    times
      .slice(1)
      .map((time) => `${time}:${time % 2 ? 100 : -50}`)
      .join(),
  )
})

test('a composed index passes it too, with cache metadata for the whole read', async () => {
  const { txHash, streamLocator: parent } = await client.deployStream(
    await StreamId.generate('parent'),
    'composed',
  )
  await client.waitForTx(txHash)
  await client.waitForTx(
    (await action.setTaxonomy({ stream: parent, taxonomyItems: [{ childStream: stream, weight: '1' }] }))
      .txHash,
  )
  const { data, cache } = await action.getIndex(parent, { from: 0, useCache: true })
  expect(data.map(({ eventTime }) => eventTime).join()).toBe(times.join())
  expect(cache).toMatchObject({ hit: true, rowsServed: times.length })
})
