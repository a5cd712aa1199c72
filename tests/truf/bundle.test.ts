import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { startDevnet } from '@attestream/devnet'
import { expect, test } from 'vitest'
import { bundleForBrowser } from '../../bench/src/groups/bundle.ts'

const code = await bundleForBrowser(`import * as truf from '@attestream/sdk/truf'; globalThis.truf = truf`)

test('the whole client is at most 40 kB gzipped', () => {
  expect(gzipSync(code).length).toBeLessThanOrEqual(40_000)
})

test("it signs, writes and reads with only the web's globals: no Buffer, no process", async () => {
  await using devnet = await startDevnet({ evm: false, somnia: false })
  const web = {
    fetch,
    URL,
    TextEncoder,
    TextDecoder,
    AbortController,
    setTimeout,
    clearTimeout,
    crypto,
    Uint8Array,
  }
  const { createClient, StreamId } = runInNewContext(`${Buffer.from(code)}; truf`, web)
  const client = createClient({
    privateKey: devnet.accounts[0].privateKey,
    network: { endpoint: devnet.truf.url },
  })
  const { txHash, streamLocator: stream } = await client.deployStream(
    await StreamId.generate('web'),
    'primitive',
  )
  await client.waitForTx(txHash)
  await client.loadAction().insertRecords([{ stream, eventTime: 5, value: '1.5' }])
  expect((await client.getLastRecord(stream)).data.value).toBe('1.500000000000000000')
})
