import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { startDevnet } from '@attestream/devnet'
import { createPublicClient, custom, erc20Abi, getAddress, toHex } from 'viem'
import { countIdleCalls } from '../claimer/idle.ts'
import type { Usage } from '../claimer/meter.ts'
import { commandPath } from '../command.ts'
import type { Figures } from '../group.ts'
import { round } from '../statistics.ts'

const withdrawalsPerEpoch = 100
const meter = new URL('../claimer/meter.ts', import.meta.url).href

/** Runs `attestream claim` on backlogs of 1,000 and 10,000 withdrawals, and counts an idle daemon's requests. */
export async function run(): Promise<Figures> {
  const figures: Figures = {}
  const table: Record<string, object> = {}
  for (const count of [1_000, 10_000]) {
    const { seconds, cpuSeconds, peakRssMb } = await claimBacklog(count)
    console.log(`Claimed ${count} in ${round(seconds, 1)} s, with at most ${round(peakRssMb, 1)} MB`)
    figures[`seconds${count}`] = round(seconds, 1)
    figures[`cpuSeconds${count}`] = round(cpuSeconds, 1)
    figures[`peakRssMb${count}`] = round(peakRssMb, 1)
    table[`${count} withdrawals`] = {
      seconds: round(seconds, 1),
      'ms each': round((1000 * seconds) / count, 1),
      'CPU seconds': round(cpuSeconds, 1),
      'peak RSS, MB': round(peakRssMb, 1),
    }
  }
  console.table(table)
  const idle = await countIdleCalls()
  console.log(`Calls in an idle minute: ${idle.evm} to the EVM chain, ${idle.truf} to TN`)
  return { ...figures, idleEvmCallsPerMinute: idle.evm, idleTrufCallsPerMinute: idle.truf }
}

async function claimBacklog(count: number): Promise<Usage> {
  await using devnet = await startDevnet({ somnia: false, truf: { epochSeconds: 'manual' } })
  for (let first = 0; first < count; first += withdrawalsPerEpoch) {
    const withdrawals = Array.from({ length: withdrawalsPerEpoch }, (_, index) => ({
      recipient: getAddress(toHex(0x10000 + first + index, { size: 20 })),
      amount: 1n,
    }))
    await devnet.truf.seedWithdrawals({ withdrawals })
    await devnet.truf.closeEpochs()
  }

  const { chainId, url } = devnet.evm
  const { bridges, batchClaimer } = devnet.contracts
  const { bridge: address, token } = bridges.eth_truf
  const client = createPublicClient({ transport: custom(devnet.evm) })
  const readEscrow = (): Promise<bigint> =>
    client.readContract({ address: token, abi: erc20Abi, functionName: 'balanceOf', args: [address] })
  const folder = mkdtempSync(join(tmpdir(), 'attestream-bench-'))
  const config = {
    version: 1,
    log: { level: 'warn' },
    truf: { endpoint: devnet.truf.url },
    chains: [{ chainId, rpcUrls: [url], pollSeconds: 0.1 }],
    bridges: [{ id: 'eth_truf', chainId, address, recipients: 'all', batchClaimer }],
  }
  try {
    const before = await readEscrow()
    writeFileSync(join(folder, 'claimer.json'), JSON.stringify(config))
    const usageFile = join(folder, 'usage.json')
    const env = { ...process.env, CLAIMER_PRIVATE_KEY: devnet.accounts[5].privateKey, METER_FILE: usageFile }
    const args = [...process.execArgv, '--import', meter, commandPath, 'claim', '--json']
    const { stdout } = await promisify(execFile)(process.execPath, args, {
      cwd: folder,
      env,
      maxBuffer: 2 ** 26,
    })
    assert.deepEqual([JSON.parse(stdout).claimed, before - (await readEscrow())], [count, BigInt(count)])
    return JSON.parse(readFileSync(usageFile, 'utf8'))
  } finally {
    rmSync(folder, { recursive: true })
  }
}
