import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { trufFeedsAbi } from '@attestream/contracts'
import { mockAggregatorAbi } from '@attestream/contracts/testing'
import { createLogger } from '@attestream/daemon-kit/service'
import { relayOnce } from '@attestream/relay'
import { poll } from '@attestream/sdk/async'
import { encodeFunctionData, parseEventLogs, parseGwei } from 'viem'
import { auditSender, startChainFaults } from '../support/chain-faults.ts'
import { defaultRates, startFaultyProxy } from '../support/faulty-proxy.ts'
import { superviseWithKills } from '../support/kill-harness.ts'
import { startPostgres } from '../support/postgres.ts'
import { createRandom } from '../support/random.ts'
import { nowSeconds, startRig } from './rig.ts'

type Options = { feeds: number; kills: number; replicas: number; seed: number; timeoutMs: number }

const confirmations = 5

/**
 * Runs `attestream relay` under kills, faulty proxies, reorgs and fee spikes, beside a target that is down and a
 * stream that does not exist, and checks the chains afterwards. Each kill adds a record to every TN stream and two
 * rounds to a Chainlink feed. One replica uses SQLite, and more use PostgreSQL. The seed fixes each source of
 * faults, though not how they interleave.
 */
export async function runWithFaults({ feeds: feedCount, kills, replicas, seed, timeoutMs }: Options) {
  await using cleanup = new AsyncDisposableStack()
  const folder = mkdtempSync(join(tmpdir(), 'attestream-faults-'))
  cleanup.defer(() => rmSync(folder, { recursive: true }))
  const rig = cleanup.adopt(await startRig({ truf: { blockTimeMs: 50, confirmations } }), ({ stop }) =>
    stop(),
  )
  const { devnet, clients } = rig
  const postgres = replicas > 1 ? cleanup.adopt(await startPostgres(), (server) => server.stop()) : undefined
  const proxies = []
  async function startProxy(target: string) {
    const proxy = await startFaultyProxy({
      target,
      seed: `${seed} ${proxies.length}`,
      rates: defaultRates,
      maxLogRange: 50,
    })
    proxies.push(cleanup.adopt(proxy, () => proxy.close()))
    return proxy
  }

  const random = createRandom(seed)
  const start = nowSeconds() - 10_000
  const operator = await rig.createOperator()
  const eth = await rig.createAggregator()
  const streams = []
  for (let index = 0; index < feedCount; index++) streams.push({ ...(await rig.createStream()), records: [] })
  async function addRecords(step: number) {
    for (const stream of streams) {
      stream.records.push([start + step, `${Math.floor(random() * 1e6)}`])
      await stream.seed(stream.records.at(-1))
    }
  }

  // A feed without a round starts at its newest record, so each gets its first in peace.
  await addRecords(0)
  await eth.push([start, 1])
  const named = Object.fromEntries(streams.map((stream, index) => [`feed-${index}`, stream]))
  const logger = createLogger({ level: 'error' })
  await relayOnce({ config: rig.configure({ ...named, eth }), account: operator.account, logger })

  const down = await startProxy(devnet.evm.url)
  down.intercept = () => 'drop'
  const viaProxies = async (url: string) => ({
    rpcUrls: [(await startProxy(url)).url, (await startProxy(url)).url],
    ...{ confirmations, pollSeconds: 0.1, replaceAfterSeconds: 0.5 },
  })
  const everywhere = Object.entries(named).map(([name, { source }]) => [
    name,
    { source, targets: ['down', 'evm', 'streams'] },
  ])
  const config = rig.configure(
    { ...Object.fromEntries(everywhere), eth, missing: await rig.createStream() },
    {
      database: (await postgres?.createDatabase()) ?? 'relay.sqlite',
      pollSeconds: 0.3,
      truf: { endpoint: (await startProxy(devnet.truf.url)).url },
      chains: { evm: await viaProxies(devnet.evm.url), somnia: await viaProxies(devnet.somnia.url) },
      targets: { down: { type: 'feeds', chain: 'down', address: devnet.contracts.trufFeeds } },
    },
  )
  config.chains.down = { chainId: 1337, rpcUrls: [down.url] }
  writeFileSync(join(folder, 'relay.json'), JSON.stringify(config))

  // A reorg may drop any of these, so what the aggregator holds in the end is the truth.
  let pushes = 1
  const callAggregator = (functionName: string, ...args: bigint[]) =>
    clients.evm
      .sendTransaction({
        to: eth.address,
        data: encodeFunctionData({ abi: mockAggregatorAbi, functionName, args }),
        ...{ gas: 200_000n, maxFeePerGas: parseGwei('500'), maxPriorityFeePerGas: 1n },
      })
      .catch(() => {})
  async function release(step: number) {
    await addRecords(step)
    if (step % 4 === 2) await callAggregator('startPhase')
    for (const _ of [1, 2]) await callAggregator('pushRound', BigInt(++pushes), BigInt(start + pushes))
  }

  const chainFaults = []
  for (const chain of [devnet.evm, devnet.somnia]) {
    const faults = await startChainFaults(chain, { seed: `${seed} ${chain.chainId}` })
    chainFaults.push(cleanup.adopt(faults, () => faults.stop()))
  }
  let releasing = release(1)
  let requestsBeforeLastKill = 0
  const harness = superviseWithKills({
    args: ['relay', '--config', join(folder, 'relay.json')],
    env: { RELAY_PRIVATE_KEY: operator.privateKey },
    replicas,
    seed,
    // Long enough that on a slow machine, too, most kills fall on a payment or a transaction.
    maxLifeMs: 10_000,
    killAt: /^(Requested an attestation|Sending|Raising the fee|Confirmed)$/,
    onKill(killed) {
      requestsBeforeLastKill = harness.count(/^Requested an attestation/)
      if (killed >= kills) harness.stopKilling()
      else releasing = releasing.then(() => release(killed + 1))
    },
  })
  cleanup.defer(() => harness.stop())

  async function listChainlinkRounds() {
    const read = (functionName: string, ...args: bigint[]) =>
      clients.evm.readContract({ address: eth.address, abi: mockAggregatorAbi, functionName, args })
    const rounds = []
    for (let phase = 1n, last = BigInt(await read('phaseId')); phase <= last; phase++) {
      for (let id = (phase << 64n) + 1n; ; id++) {
        const round = await read('getRoundData', id).catch(() => undefined)
        if (!round) break
        rounds.push([id, round[1]])
      }
    }
    return rounds
  }
  async function listWrongFeeds() {
    const wrong = []
    for (const [name, { records, onEvm, onStreams }] of Object.entries(named)) {
      if (!isDeepStrictEqual(await onEvm(), records)) wrong.push(`${name} on TrufFeeds`)
      if (!isDeepStrictEqual(await onStreams(), records)) wrong.push(`${name} on Data Streams`)
    }
    const copied = (await eth.onStreams(operator.address)).map(({ roundId, scaledValue }) => [
      roundId,
      scaledValue,
    ])
    return isDeepStrictEqual(copied, await listChainlinkRounds()) ? wrong : [...wrong, 'eth']
  }

  let rightSince: bigint[] | undefined
  async function isFinished() {
    assert.deepEqual(harness.crashes, [])
    if (harness.kills < kills) return undefined
    await releasing
    const heads = [await clients.evm.getBlockNumber(), await clients.somnia.getBlockNumber()]
    const isRight = (await listWrongFeeds().catch(() => ['reorg'])).length === 0
    rightSince = isRight ? (rightSince ?? heads) : undefined
    // Long enough for a Chainlink round that waits out a fee spike to be mined, and for all to be final.
    return rightSince?.every((head, chain) => heads[chain] - head > 25n) || undefined
  }
  await poll(isFinished, { what: 'every round to arrive', timeoutMs, intervalMs: 1_000 }).catch(
    async (error) => {
      console.error(harness.log.slice(-40), await listWrongFeeds())
      throw error
    },
  )
  await harness.stop()
  for (const faults of chainFaults) await faults.stop()

  const audits = [
    await auditSender(devnet.evm, operator.address),
    await auditSender(devnet.somnia, operator.address),
  ]
  const receipts = audits.flatMap((audit) => audit.receipts)
  const logs = receipts.flatMap((receipt) => receipt.logs)
  const chainlinkRounds = await listChainlinkRounds()
  const ownTopic = `0x${operator.address.slice(2).toLowerCase().padStart(64, '0')}`
  const verdict = {
    wrongFeeds: await listWrongFeeds(),
    attestationsPaid: await operator.paid(),
    sentTwice: parseEventLogs({ abi: trufFeedsAbi, eventName: 'UpdateSkipped', logs }).length,
    rowsWrittenTwice: logs.filter(({ topics }) => topics[3] === ownTopic).length - chainlinkRounds.length,
    reverted: receipts.filter(({ status }) => status !== 'success').length,
    leftInPool: audits[0].pooled + audits[1].pooled,
    crashes: harness.crashes,
  }
  const sum = (counts, name: string) => counts.reduce((total, one) => total + (one[name] ?? 0), 0)
  const sumAll = (counts, names: string[]) =>
    Object.fromEntries(names.map((name) => [name, sum(counts, name)]))
  const endured = {
    kills: harness.kills,
    warnings: [
      ...new Set(harness.log.flatMap(({ level, code, loop }) => (level === 'warn' && (code ?? loop)) || [])),
    ],
    requestsBeforeLastKill,
    transactions: receipts.length,
    chainlinkRounds: chainlinkRounds.length,
    phases: new Set(chainlinkRounds.map(([id]) => id >> 64n)).size,
    replacements: harness.count(/^Raising the fee/),
    ...sumAll(
      chainFaults.map(({ counts }) => counts),
      ['reorgs', 'orphanedTransactions', 'feeSpikes'],
    ),
    ...sumAll(
      proxies.map(({ faults }) => faults),
      Object.keys(defaultRates),
    ),
  }
  return { verdict, endured }
}

/** The verdict of a run in which nothing went wrong: one attestation for each record. */
export function cleanVerdict({ feeds, kills }: Pick<Options, 'feeds' | 'kills'>) {
  const none = { sentTwice: 0, rowsWrittenTwice: 0, reverted: 0, leftInPool: 0 }
  return { wrongFeeds: [], attestationsPaid: feeds * (kills + 1), ...none, crashes: [] }
}

// The full form: node --conditions=attestream-source tests/relay/fault-run.ts [--replicas 3] [--seed 1]
if (import.meta.main) {
  const flag = (value: string) => ({ type: 'string', default: value }) as const
  const { values } = parseArgs({ options: { replicas: flag('1'), seed: flag('1') } })
  const options = { feeds: 10, kills: 50, replicas: Number(values.replicas), seed: Number(values.seed) }
  const result = await runWithFaults({ ...options, timeoutMs: 1_800_000 })
  console.log(result)
  assert.deepEqual(result.verdict, cleanVerdict(options))
}
