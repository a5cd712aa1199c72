import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadConfig } from '@attestream/daemon-kit/service'
import { relayConfigSchema } from '@attestream/relay'
import { expect, onTestFinished, test, vi } from 'vitest'
import { printHistory, relayAndPrint } from '../../examples/src/docs/relay.ts'
import { readText } from '../support/repository.ts'
import { nowSeconds, startRig } from './rig.ts'
import { eventually, makeFolder } from './support.ts'

test("the manual's config and code relay two feeds, and read one back", async () => {
  const rig = await startRig()
  onTestFinished(rig.stop)
  const { truf, evm, somnia, contracts } = rig.devnet
  const [cpi, eth, { account }] = [
    await rig.createStream(),
    await rig.createAggregator(),
    await rig.createOperator(),
  ]
  const time = nowSeconds() - 60
  await cpi.seed([time, '301.5'])
  await eth.push([time, 334_450_000_000])

  const variables = {
    TRUF_ENDPOINT: truf.url,
    TRUF_SIGNER: truf.signer,
    EVM_RPC_URL: evm.url,
    SOMNIA_RPC_URL: somnia.url,
    TRUF_FEEDS: contracts.trufFeeds,
    VERIFIED_PUBLISHER: contracts.somnia.verifiedPublisher,
    PROVIDER: rig.provider,
    STREAM: cpi.id,
    AGGREGATOR: eth.address,
  }
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value)
  const path = join(makeFolder(), 'relay.json')
  writeFileSync(path, /```json\n(.*?)```/s.exec(readText('docs/relay.md'))![1])
  const config = {
    ...(await loadConfig(path, relayConfigSchema)),
    database: ':memory:',
    log: { level: 'error' },
  }

  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  const relay = await relayAndPrint(config, account)
  onTestFinished(relay.stop)
  await eventually(() => log.mock.calls.toSorted()).toEqual([
    ['cpi', 'feeds', '301.5', truf.signer, expect.any(BigInt), undefined],
    ['cpi', 'streams', '301.5', truf.signer, expect.any(BigInt), 0],
    ['eth-usd', 'streams', '3344.5', undefined, expect.any(BigInt), 0],
  ])
  log.mockClear()
  await printHistory(rig.streams, account.address, eth.address, time)
  expect(log.mock.calls).toEqual([['3344.5'], [2n ** 64n + 1n, '3344.5']])
})
