import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { relayOnce } from '@attestream/relay'
import { createStreamsClient } from '@attestream/sdk/streams'
import { createClient, http } from 'viem'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { runCli, spawnCli } from '../support/cli.ts'
import { startRig } from './rig.ts'
import { eventually, makeFolder, startProxy } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const { devnet } = rig
const day = 86_400
const newYear = Date.UTC(2024, 0, 1) / 1000

/** A folder with a `relay.json`, and the options that run a command in it. */
async function setUpFolder(feeds, operator) {
  const cwd = makeFolder()
  writeFileSync(join(cwd, 'relay.json'), JSON.stringify(rig.configure(feeds, { database: 'relay.sqlite' })))
  return { cwd, env: { RELAY_PRIVATE_KEY: (operator ?? (await rig.createOperator())).privateKey } }
}

describe('attestream relay', () => {
  test('--once prints what it delivered, and exits 1 when a feed is held up', async () => {
    const cpi = await rig.createStream({ on: ['evm'] })
    await cpi.seed([newYear, '1.5'])
    const place = await setUpFolder({ cpi })
    const held = await runCli(['relay', '--once', '--json'], place)
    expect([held.code, held.json.code]).toEqual([1, 'PASS_INCOMPLETE'])
    expect(held.json.message).toMatch(
      /1 delivery and spent 40 TRUF.*\n {2}cpi to streams: FEED_NOT_REGISTERED/,
    )

    await cpi.register('streams')
    const { code, json, stderr } = await runCli(['relay', '--once', '--json'], place)
    const delivery = {
      target: 'streams',
      roundId: '1',
      record: { time: newYear, value: '1.5' },
      row: { index: 0 },
    }
    expect([code, json]).toMatchObject([0, { ok: true, spentTruf: '0', deliveries: [delivery] }])
    expect(held.stderr + stderr).not.toContain(place.env.RELAY_PRIVATE_KEY.slice(2))
  })

  test.for([
    [['--timeout', '600'], '--timeout needs --once'],
    [['--once', '--timeout', '0'], '--timeout must be at least 1'],
  ])('refuses %j', async ([args, text]) => {
    const { code, stderr } = await runCli(['relay', ...args], { cwd: makeFolder() })
    expect([code, stderr]).toEqual([2, expect.stringContaining(text)])
  })

  test('runs until SIGTERM, and then exits 0', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([newYear, '1'])
    const child = spawnCli(['relay'], await setUpFolder({ cpi }))
    onTestFinished(() => child.kill('SIGKILL'))
    await eventually(cpi.onStreams).toHaveLength(1)
    child.kill('SIGTERM')
    expect(await once(child, 'close')).toEqual([0, null])
  })
})

describe('history', async () => {
  const [cpi, eth] = [await rig.createStream(), await rig.createAggregator()]
  const chainlinkRounds = 64
  const firstRound = 2n ** 64n + 1n
  const feeds = { cpi, eth: { source: { ...eth.source, fromRound: `${firstRound}` } } }
  const history = (args, options) =>
    runCli(['history', ...args], { env: { SOMNIA_RPC_URL: devnet.somnia.url }, ...options })
  const onPublisher = ['--publisher', devnet.contracts.somnia.verifiedPublisher]
  const relay = await rig.createOperator()

  beforeAll(async () => {
    const options = { config: rig.configure(feeds, { log: { level: 'error' } }), account: relay.account }
    await eth.push(
      ...Array.from({ length: chainlinkRounds }, (_, step) => [newYear + step * day, 1e8 + step]),
    )
    await cpi.seed([newYear, '300'])
    await relayOnce(options)
    await cpi.seed([newYear + day, '-0.25'], [newYear + 2 * day, '302'])
    await relayOnce(options)
  })

  test('gives a Chainlink round at a time, and a range, without reading the series', async () => {
    const proxy = await startProxy(devnet.somnia.url)
    let bytesRead = 0
    proxy.intercept = async ({ method }, forward) => {
      const reply = await forward()
      if (method === 'eth_call') bytesRead += reply.result.length / 2
      return reply
    }
    const streams = createStreamsClient({ client: createClient({ transport: http(proxy.url) }) })
    const feed = await streams.getChainlinkFeed({ ...eth.key, publisher: relay.address })
    expect(await feed.at({ time: newYear + 10 * day - 1 })).toMatchObject({
      value: '1.00000009',
      roundId: firstRound + 9n,
    })
    const range = await Array.fromAsync(feed.between({ from: newYear + 20 * day, to: newYear + 21 * day }))
    expect(range.map(({ value }) => value)).toEqual(['1.0000002', '1.00000021'])
    expect(bytesRead).toBeLessThan((chainlinkRounds * 192) / 2)

    expect(await feed.at({ time: newYear - 1 })).toBeUndefined()
    expect([await feed.count(), (await feed.latest()).value]).toEqual([chainlinkRounds, '1.00000063'])
  })

  test('prints a TRUF feed as a table, and its value at a time as JSON', async () => {
    expect((await history([`${rig.provider}/${cpi.id}`, ...onPublisher])).stdout).toMatchInlineSnapshot(`
      "time                  value  round  verified
      2024-01-01T00:00:00Z  300    1      yes
      2024-01-02T00:00:00Z  -0.25  2      yes
      2024-01-03T00:00:00Z  302    3      yes
      "
    `)
    const { json } = await history([cpi.feedId, ...onPublisher, '--at', '2024-01-02 12:00', '--json'])
    expect(json).toMatchObject({
      ok: true,
      verified: true,
      rounds: [{ roundId: '2', time: newYear + day, value: '-0.25' }],
    })
  })

  test('prints a Chainlink range as CSV, and the newest rounds by a name in the config', async () => {
    const range = ['--from', '2024-01-02', '--to', '2024-01-03', '--csv']
    const { stdout } = await history([`31337:${eth.address}`, '--publisher', relay.address, ...range])
    expect(stdout.trim().split(/\r?\n/)).toMatchInlineSnapshot(`
      [
        "time,value,round,verified",
        "2024-01-02T00:00:00Z,1.00000001,18446744073709551618,no",
        "2024-01-03T00:00:00Z,1.00000002,18446744073709551619,no",
      ]
    `)
    const byName = ['eth', '--config', 'relay.json', '--limit', '2', '--to', '2024-01-31', '--json']
    const { json } = await history(byName, await setUpFolder(feeds, relay))
    expect(json).toMatchObject({ verified: false, rounds: [{ value: '1.00000029' }, { value: '1.0000003' }] })
  })

  test.for([
    [['cpi'], 2, 'give --config'],
    [['--at', '2024-01-01'], 2, '--at needs a feed'],
    [[`0x${'1'.repeat(64)}`, ...onPublisher, '--limit', '0'], 2, '--limit must be at least 1'],
    [
      ['--endpoint', devnet.truf.url, '--wallet', rig.provider, '--limit', '0'],
      2,
      '--limit must be at least 1',
    ],
    [[`0x${'1'.repeat(64)}`, ...onPublisher], 1, 'UNKNOWN_FEED'],
    [[`0x${'1'.repeat(64)}`, '--publisher', rig.provider], 1, 'does not answer as a VerifiedPublisher'],
  ])('refuses %j', async ([args, exitCode, text]) => {
    const { code, stderr } = await history(args)
    expect([code, stderr]).toEqual([exitCode, expect.stringContaining(text)])
  })
})
