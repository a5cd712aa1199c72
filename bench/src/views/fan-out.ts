import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { dataStreamsAbi } from '@attestream/contracts'
import { startSomniaChain } from '@attestream/devnet'
import { poll, sleep } from '@attestream/sdk/async'
import { toDataId } from '@attestream/sdk/streams'
import { connect, type LiveClient } from '@attestream/sdk/views'
import { type Address, createWalletClient, custom } from 'viem'
import { WebSocket } from 'ws'
import { defineChainStack, defineChurnStack, tickSchema } from './stacks.ts'

type ServerProcess = AsyncDisposable & { url: string; measureMemoryMb(): Promise<number> }

const blockIntervalMs = 100
const warmUpBlocks = 20
const waiting = { timeoutMs: 120_000, intervalMs: 20 }

/** Starts a server on a SQLite file. Without a chain's URLs it serves the churning stack. */
async function startServer(chainUrls: string[]): Promise<ServerProcess> {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-bench-'))
  const child = fork(
    new URL('server-process.ts', import.meta.url),
    [join(folder, 'views.sqlite'), ...chainUrls],
    {
      execArgv: [...process.execArgv, '--expose-gc'],
    },
  )
  const exited = once(child, 'exit')
  const reply = async (): Promise<unknown> =>
    (await once(child, 'message', { signal: AbortSignal.timeout(waiting.timeoutMs) }))[0]
  return {
    url: String(await reply()),
    async measureMemoryMb(): Promise<number> {
      child.send('memory')
      return Number(await reply()) / 2 ** 20
    },
    async [Symbol.asyncDispose](): Promise<void> {
      child.disconnect()
      await exited
      rmSync(folder, { recursive: true })
    },
  }
}

async function openStalledClient(url: string): Promise<WebSocket> {
  const socket = new WebSocket(url)
  await once(socket, 'open')
  socket.send(JSON.stringify({ type: 'subscribe', id: 1, view: 'Tick/list' }))
  socket.pause()
  return socket
}

/** Milliseconds from sending a transaction, which is mined at once, to each client's loop body, in rising order. */
export async function measureLatencies(clientCount: number, blockCount: number): Promise<number[]> {
  const somnia = await startSomniaChain()
  const clients: Pick<LiveClient, 'disconnect'>[] = []
  try {
    await using server = await startServer([somnia.url, somnia.wsUrl])
    const sentAtMs: number[] = []
    const latenciesMs: number[] = []
    const stack = defineChainStack()
    async function listen(ticks: AsyncIterable<{ serial: bigint }>): Promise<void> {
      for await (const { serial } of ticks) {
        if (serial >= warmUpBlocks) latenciesMs.push(performance.now() - (sentAtMs[Number(serial)] as number))
      }
    }
    while (clients.length < clientCount) {
      const client = await connect(stack, { url: server.url })
      clients.push(client)
      void listen(client.views.Tick.list.use())
      await client.views.Tick.list.get()
    }

    const account = somnia.accounts[0]?.address as Address
    const wallet = createWalletClient({ account, chain: somnia.chain, transport: custom(somnia) })
    const contract = { abi: dataStreamsAbi, address: somnia.streamsAddress, gas: 1_000_000n }
    const startMs = performance.now()
    for (let serial = 0; serial < warmUpBlocks + blockCount; serial++) {
      await sleep(Math.max(startMs + serial * blockIntervalMs - performance.now(), 0))
      const data = tickSchema.encode({ serial: BigInt(serial), price: 10n ** 20n })
      const record = { id: toDataId(`${serial}`), schemaId: tickSchema.id, data }
      sentAtMs.push(performance.now())
      await wallet.writeContract({ ...contract, functionName: 'esstores', args: [[record]] })
    }
    const isComplete = async (): Promise<true | undefined> =>
      latenciesMs.length === clientCount * blockCount || undefined
    await poll(isComplete, { ...waiting, what: 'every record to reach every client' })
    await Promise.all(clients.splice(0).map((client) => client.disconnect()))
    return latenciesMs.sort((a, b) => a - b)
  } finally {
    await Promise.all(clients.map((client) => client.disconnect()))
    await somnia.close()
  }
}

/** How much the server's live memory grows while `updateCount` updates of 1 kB pass a client that reads nothing. */
export async function measureStalledGrowthMb(updateCount: number): Promise<number> {
  await using server = await startServer([])
  const client = await connect(defineChurnStack(), { url: server.url })
  async function letPass(count: number): Promise<void> {
    let lastSerial: bigint | undefined
    for await (const { serial } of client.views.Tick.state.use('0')) {
      lastSerial ??= serial + BigInt(count)
      if (serial >= lastSerial) return
    }
  }
  await letPass(20_000)
  const beforeMb = await server.measureMemoryMb()
  const stalled = await openStalledClient(server.url)
  await letPass(updateCount)
  const afterMb = await server.measureMemoryMb()
  const metrics = await (await fetch(`${server.url.replace('ws', 'http')}/metrics`)).text()
  stalled.terminate()
  await client.disconnect()
  if (!/view_buffered_bytes [1-9]/.test(metrics)) throw new Error('The stalled client was not held up.')
  return afterMb - beforeMb
}
