import { fork } from 'node:child_process'
import { EventEmitter, once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startDevnet } from '@attestream/devnet'
import { poll, sleep } from '@attestream/sdk/async'
import type { Figures } from '../group.ts'
import { getPercentile } from '../statistics.ts'
import { registerFeeds } from './feeds.ts'
import type { Message, Usage } from './relay-process.ts'

const defaultPollMs = 5_000
const idlePolls = 2
const loneRecords = 20

type Delays = { feeds: number[]; streams: number[] }

/**
 * Runs a relay with `count` feeds in a process of its own, against a devnet in this one. After every feed's first
 * round, it is left idle, then given records one at a time across a poll period, then one for every feed at once.
 */
export async function measureRelay(count: number): Promise<Figures> {
  await using cleanup = new AsyncDisposableStack()
  const folder = mkdtempSync(join(tmpdir(), 'attestream-bench-'))
  cleanup.defer(() => rmSync(folder, { recursive: true }))
  const devnet = cleanup.use(await startDevnet())
  const streams = Array.from({ length: count }, (_, index) => `st${`${index}`.padStart(30, '0')}`)
  const config = await registerFeeds(devnet, streams, join(folder, 'relay.sqlite'))

  const insertedAtMs = new Map<string, number>()
  let time = Math.floor(Date.now() / 1000) - 3_600
  let delays: Delays = { feeds: [], streams: [] }
  async function insert(chosen: string[], pauseMs: number): Promise<void> {
    delays = { feeds: [], streams: [] }
    time += 1
    for (const stream of chosen) {
      await devnet.truf.seedRecords({
        provider: devnet.accounts[1].address,
        stream,
        records: [{ time, value: '1.5' }],
      })
      insertedAtMs.set(stream, Date.now())
      if (pauseMs > 0) await sleep(pauseMs)
    }
  }
  await insert(streams, 0)

  const env = { ...process.env, RELAY_PRIVATE_KEY: devnet.accounts[2].privateKey }
  const child = fork(new URL('relay-process.ts', import.meta.url), { env })
  const exited = once(child, 'exit')
  cleanup.defer(async () => {
    if (child.connected) child.disconnect()
    await exited
  })
  const replies = new EventEmitter()
  const problems: string[] = []
  child.on('message', (message: Message) => {
    if ('usage' in message) replies.emit('usage', message.usage)
    else if ('problem' in message) problems.push(message.problem)
    else
      delays[message.target as keyof Delays].push(message.atMs - (insertedAtMs.get(message.feed) as number))
  })
  child.send(config)

  async function getUsage(): Promise<Usage> {
    child.send('usage')
    return (await once(replies, 'usage', { signal: AbortSignal.timeout(60_000) }))[0]
  }
  function waitForDeliveries(expected: number): Promise<Delays> {
    async function check(): Promise<Delays | undefined> {
      if (problems.length > 0 || child.exitCode !== null)
        throw new Error(`The relay failed: ${problems.join(' ')}`)
      return delays.feeds.length === expected && delays.streams.length === expected ? delays : undefined
    }
    return poll(check, { what: 'the deliveries', timeoutMs: 900_000, intervalMs: 50 })
  }
  const countCalls = (from: Usage, to: Usage, ...nodes: { url: string }[]): number =>
    nodes.reduce((sum, { url }) => sum + (to.callsByOrigin[url] ?? 0) - (from.callsByOrigin[url] ?? 0), 0)

  await waitForDeliveries(count)
  await sleep(defaultPollMs)
  const started = await getUsage()
  await sleep(idlePolls * defaultPollMs)
  const idled = await getUsage()
  await insert(streams.slice(0, loneRecords), defaultPollMs / loneRecords)
  const lone = await waitForDeliveries(loneRecords)
  const beforeBurst = await getUsage()
  await insert(streams, 0)
  const burst = await waitForDeliveries(count)
  const ended = await getUsage()

  const { truf, evm, somnia } = devnet
  const idleMinutes = (idlePolls * defaultPollMs) / 60_000
  return {
    loneToFeedsP50Ms: getPercentile(lone.feeds, 50),
    loneToStreamsP50Ms: getPercentile(lone.streams, 50),
    burstToFeedsP50Ms: getPercentile(burst.feeds, 50),
    burstToFeedsP99Ms: getPercentile(burst.feeds, 99),
    burstToStreamsP50Ms: getPercentile(burst.streams, 50),
    burstToStreamsP99Ms: getPercentile(burst.streams, 99),
    burstTnCallsPerRecord: countCalls(beforeBurst, ended, truf) / count,
    burstEvmCallsPerDelivery: countCalls(beforeBurst, ended, evm, somnia) / count / 2,
    burstCpuMsPerRecord: (ended.cpuMs - beforeBurst.cpuMs) / count,
    idleTnCallsPerMinute: countCalls(started, idled, truf) / idleMinutes,
    idleEvmCallsPerMinute: countCalls(started, idled, evm, somnia) / idleMinutes,
    peakRssMb: ended.peakRssMb,
  }
}
