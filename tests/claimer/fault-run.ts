import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { batchClaimerAbi, trufBridgeAbi } from '@attestream/contracts'
import { testTokenAbi } from '@attestream/contracts/testing'
import { startDevnet } from '@attestream/devnet'
import { poll } from '@attestream/sdk/async'
import {
  type Address,
  createPublicClient,
  createWalletClient,
  custom,
  erc20Abi,
  getAddress,
  parseEventLogs,
  toHex,
} from 'viem'
import { auditSender, startChainFaults } from '../support/chain-faults.ts'
import { defaultRates, startFaultyProxy } from '../support/faulty-proxy.ts'
import { superviseWithKills } from '../support/kill-harness.ts'
import { startPostgres } from '../support/postgres.ts'
import { createRandom } from '../support/random.ts'

type Options = {
  withdrawals: number
  kills: number
  replicas: number
  seed: number
  maxLifeMs: number
  timeoutMs: number
}

const confirmations = 5

/**
 * Runs `attestream claim --watch` under kills, a faulty proxy, reorgs and fee spikes, and checks the chain
 * afterwards. One replica uses SQLite, and more use PostgreSQL. One bridge is claimed in batches, and the
 * other one by one. The seed fixes each source of faults, though not how they interleave.
 */
export async function runWithFaults({ withdrawals, kills, replicas, seed, maxLifeMs, timeoutMs }: Options) {
  await using cleanup = new AsyncDisposableStack()
  const folder = mkdtempSync(join(tmpdir(), 'attestream-faults-'))
  cleanup.defer(() => rmSync(folder, { recursive: true }))
  const devnet = cleanup.use(
    await startDevnet({ somnia: false, truf: { epochSeconds: 'manual', confirmations } }),
  )
  const postgres = replicas > 1 ? cleanup.adopt(await startPostgres(), (server) => server.stop()) : undefined
  const startProxy = async (target: string, name: string) =>
    cleanup.adopt(
      await startFaultyProxy({ target, seed: `${seed} ${name}`, rates: defaultRates, maxLogRange: 50 }),
      (proxy) => proxy.close(),
    )
  const evmProxies = [await startProxy(devnet.evm.url, 'first'), await startProxy(devnet.evm.url, 'second')]
  const trufProxy = await startProxy(devnet.truf.url, 'truf')

  const { bridges, batchClaimer } = devnet.contracts
  const { chainId } = devnet.evm
  const random = createRandom(seed)
  const owed = Array.from({ length: withdrawals }, (_, index) => ({
    bridge: index % 2 === 0 ? ('eth_truf' as const) : ('eth_usdc' as const),
    recipient: getAddress(toHex(0x10000 + index, { size: 20 })),
    amount: BigInt(1 + Math.floor(random() * 1e9)),
  }))
  const sender = devnet.accounts[5]
  const config = {
    version: 1,
    database: (await postgres?.createDatabase()) ?? 'claimer.sqlite',
    truf: { endpoint: trufProxy.url },
    pollSeconds: 0.3,
    chains: [
      {
        chainId,
        rpcUrls: evmProxies.map(({ url }) => url),
        confirmations,
        pollSeconds: 0.1,
        replaceAfterSeconds: 0.5,
      },
    ],
    bridges: [
      { id: 'eth_truf', chainId, address: bridges.eth_truf.bridge, recipients: 'all', batchClaimer },
      { id: 'eth_usdc', chainId, address: bridges.eth_usdc.bridge, recipients: 'all' },
    ],
  }
  writeFileSync(join(folder, 'claimer.json'), JSON.stringify(config))

  // Each kill releases another epoch, so that every process dies with work in hand.
  let released = 0
  let releasing = Promise.resolve()
  function release(killed: number) {
    const epoch = owed.slice(released, Math.ceil((withdrawals * (killed + 1)) / kills))
    released += epoch.length
    releasing = releasing.then(async () => {
      for (const bridge of ['eth_truf', 'eth_usdc'] as const) {
        await devnet.truf.seedWithdrawals({
          bridge,
          withdrawals: epoch.filter((one) => one.bridge === bridge),
        })
      }
      await devnet.truf.closeEpochs()
    })
  }
  release(0)

  // Until all others are paid the token refuses one recipient, which makes the claimer search the logs.
  const setBlocked = (isBlocked: boolean) =>
    createWalletClient({ chain: devnet.evm.chain, transport: custom(devnet.evm) }).writeContract({
      account: devnet.accounts[0].address,
      address: bridges.eth_truf.token,
      abi: testTokenAbi,
      functionName: 'setBlocked',
      args: [owed[0]!.recipient, isBlocked],
      gas: 100_000n,
    })
  await setBlocked(true)

  const chainFaults = cleanup.adopt(await startChainFaults(devnet.evm, { seed }), (faults) => faults.stop())
  let claimedByLastKill = 0
  const harness = superviseWithKills({
    args: ['claim', '--watch', '--config', join(folder, 'claimer.json')],
    env: { CLAIMER_PRIVATE_KEY: sender.privateKey },
    replicas,
    seed,
    maxLifeMs,
    onKill(killed) {
      release(killed)
      if (killed < kills) return
      harness.stopKilling()
      claimedByLastKill = harness.count(/^Withdrawal claimed/)
    },
  })
  cleanup.defer(() => harness.stop())

  const client = createPublicClient({ transport: custom(devnet.evm), cacheTime: 0 })
  const readPayments = (toBlock: bigint) =>
    client.getContractEvents({ abi: trufBridgeAbi, eventName: 'Withdraw', fromBlock: 0n, toBlock })
  async function untilPaid(count: number) {
    async function isPaid() {
      assert.deepEqual(harness.crashes, [])
      if (harness.kills < kills) return undefined
      const final = (await client.getBlockNumber()) - BigInt(confirmations)
      return (await readPayments(final).catch(() => [])).length >= count || undefined
    }
    await poll(isPaid, { what: `${count} payments`, timeoutMs, intervalMs: 500 }).catch((error) => {
      console.error(harness.log.slice(-40))
      throw error
    })
  }
  await untilPaid(withdrawals - 1)
  await chainFaults.stop()
  await devnet.evm.request({ method: 'evm_setIntervalMining', params: [50] })
  await setBlocked(false)
  // A restart looks at blocked withdrawals at once.
  harness.restart()
  await untilPaid(withdrawals)
  await harness.stop()
  await releasing

  const balanceOf = (address: Address, owner: Address) =>
    client.readContract({ address, abi: erc20Abi, functionName: 'balanceOf', args: [owner] })
  for (const { bridge, recipient, amount } of owed) {
    assert.equal(await balanceOf(bridges[bridge].token, recipient), amount, `the balance of ${recipient}`)
  }
  const { receipts, pooled } = await auditSender(devnet.evm, sender.address)
  const logs = receipts.flatMap((receipt) => receipt.logs)
  const verdict = {
    paid: (await readPayments(await client.getBlockNumber())).length,
    reverted: receipts.filter(({ status }) => status !== 'success').length,
    failedInBatch: parseEventLogs({ abi: batchClaimerAbi, eventName: 'ClaimFailed', logs }).length,
    leftInPool: pooled,
    crashes: harness.crashes,
  }
  const sumFaults = (name: keyof typeof defaultRates) =>
    [...evmProxies, trufProxy].reduce((sum, proxy) => sum + (proxy.faults[name] ?? 0), 0)
  const endured = {
    kills: harness.kills,
    claimedByLastKill,
    logRangeRefusals: evmProxies.reduce((sum, proxy) => sum + (proxy.faults.logRange ?? 0), 0),
    transactions: receipts.length,
    batches: receipts.filter(({ to }) => to === batchClaimer.toLowerCase()).length,
    emptyTransactions: receipts.filter(({ to, from }) => to === from).length,
    replacements: harness.count(/^Raising the fee/),
    resentAfterReorg: harness.count(/^A mined transaction has left/),
    ...chainFaults.counts,
    ...Object.fromEntries(Object.keys(defaultRates).map((name) => [name, sumFaults(name as never)])),
  }
  return { verdict, endured }
}

/** The verdict of a run in which nothing went wrong. */
export function cleanVerdict(withdrawals: number) {
  return { paid: withdrawals, reverted: 0, failedInBatch: 0, leftInPool: 0, crashes: [] }
}

// The full form: node --conditions=attestream-source tests/claimer/fault-run.ts [--replicas 3] [--seed 1]
if (import.meta.main) {
  const flag = (value: string) => ({ type: 'string', default: value }) as const
  const { values } = parseArgs({ options: { replicas: flag('1'), seed: flag('1') } })
  const chosen = { replicas: Number(values.replicas), seed: Number(values.seed) }
  const result = await runWithFaults({
    ...chosen,
    withdrawals: 500,
    kills: 50,
    maxLifeMs: 20_000,
    timeoutMs: 1_800_000,
  })
  console.log(result)
  assert.deepEqual(result.verdict, cleanVerdict(500))
}
