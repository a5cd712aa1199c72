import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Value } from '@attestream/attestation-verifier/codec'
import { devnetAccounts, startDevnet, type TrufNode } from '@attestream/devnet'
import { createClient } from '@attestream/sdk/truf'
import { toHex } from 'viem'
import { commandPath } from '../command.ts'
import type { Figures } from '../group.ts'
import { measureMedian } from '../statistics.ts'

const { address: provider, privateKey } = devnetAccounts[1]

const text = (value: string | string[]): Value => ({ type: 'text', value })
const int8 = (value: number): Value => ({ type: 'int8', value: BigInt(value) })

export async function run(): Promise<Figures> {
  const readyMs = await measureMedian(5, timeUntilReady)
  await using devnet = await startDevnet({ evm: false, somnia: false, truf: { epochSeconds: 'manual' } })
  const reads = await timeReads(devnet.truf)
  const others = {
    readyMs,
    closeEpoch10000Ms: await timeLargeEpoch(devnet.truf),
    idleBlockBytes: await weighIdleBlock(devnet.truf),
  }
  console.table(reads)
  console.table(others)
  const readFigures = Object.entries(reads).flatMap(([stream, times]) =>
    Object.entries(times).map(([rows, ms]) => [`${stream}${rows}`, ms]),
  )
  return { ...others, ...Object.fromEntries(readFigures) }
}

/** From starting `attestream devnet` to its first output, with all three networks. */
async function timeUntilReady(): Promise<number> {
  const startMs = performance.now()
  const child = spawn(process.execPath, [commandPath, 'devnet', '--json'])
  const [output] = await once(child.stdout, 'data')
  const elapsedMs = performance.now() - startMs
  if (!String(output).startsWith('{"ok":true')) throw new Error(`The devnet did not start: ${output}`)
  child.kill()
  await once(child, 'exit')
  return elapsedMs
}

/** `get_record` over HTTP, from the middle of a short stream and of a long one. */
async function timeReads(truf: TrufNode): Promise<Record<string, Figures>> {
  const client = createClient({ privateKey, network: { endpoint: truf.url, chainId: truf.chainId } })
  const execute = async (action: string, values: Value[]): Promise<void> => {
    await client.waitForTx((await client.execute(action, values)).txHash)
  }
  const table: Record<string, Figures> = {}
  for (const size of [1000, 100_000]) {
    const streams = { primitive: `stp${size}`.padEnd(32, 'x'), composed: `stc${size}`.padEnd(32, 'x') }
    const records = Array.from({ length: size }, (_, time) => ({ time, value: `${time + 1}.25` }))
    await truf.seedRecords({ provider, stream: streams.primitive, records })
    await execute('create_stream', [text(streams.composed), text('composed')])
    const weights: Value = { type: 'numeric', precision: 36, scale: 18, value: ['1'] }
    const children = [text([provider]), text([streams.primitive]), weights]
    await execute('insert_taxonomy', [text(provider), text(streams.composed), ...children, int8(0)])

    for (const [kind, stream] of Object.entries(streams)) {
      const times: Figures = {}
      for (const count of [1, 100, 1000, 10_000].filter((rows) => rows <= size)) {
        const from = Math.floor((size - count) / 2)
        const args = [
          text(provider),
          text(stream),
          int8(from),
          int8(from + count - 1),
          { type: 'null' } as const,
        ]
        times[`Rows${count}Ms`] = await measureMedian(count < 1000 ? 201 : 21, async () => {
          const startMs = performance.now()
          const { rows } = await client.call('get_record', args)
          if (rows.length !== count) throw new Error(`Expected ${count} rows, but got ${rows.length}.`)
          return performance.now() - startMs
        })
      }
      table[`${kind}${size}`] = times
    }
  }
  return table
}

async function timeLargeEpoch(truf: TrufNode): Promise<number> {
  const withdrawals = Array.from({ length: 10_000 }, (_, index) => ({
    recipient: toHex(index + 1, { size: 20 }),
    amount: 1n,
  }))
  await truf.seedWithdrawals({ withdrawals })
  const startMs = performance.now()
  await truf.closeEpochs()
  return Math.round(performance.now() - startMs)
}

async function weighIdleBlock(truf: TrufNode): Promise<number> {
  const blocks = 100_000
  const heapBytes = (): number => {
    if (!globalThis.gc) throw new Error('Run with --expose-gc.')
    globalThis.gc()
    return process.memoryUsage().heapUsed
  }
  const before = heapBytes()
  await truf.mine({ blocks })
  return Math.round((heapBytes() - before) / blocks)
}
