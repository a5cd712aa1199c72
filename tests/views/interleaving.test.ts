import { dataStreamsAbi } from '@attestream/contracts'
import { createLogger } from '@attestream/daemon-kit/service'
import { toDataId } from '@attestream/sdk/streams'
import { connect, defineStack, entity, type ListView, streamSource } from '@attestream/sdk/views'
import { startViewServer } from '@attestream/view-server'
import * as fc from 'fast-check'
import { type Hex, hexToBigInt } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { createMirror } from '../../packages/view-server/test/mirror.ts'
import { createDialler, eventually, fewRuns } from '../../packages/view-server/test/support.ts'
import { startChain } from './chain.ts'

const chain = await startChain()
afterAll(() => chain.somnia.close())
const publishers = Object.values(chain.publishers)
const keys = ['a', 'b', 'c']

/** The contract's present state, read key by key: no logs, no cursor and none of our reading code. */
async function readFromScratch(schemaId: Hex) {
  const contract = { abi: dataStreamsAbi, address: chain.somnia.streamsAddress }
  const rows = []
  for (const publisher of publishers) {
    for (const dataId of keys.map(toDataId)) {
      const stream = [schemaId, publisher] as const
      const place = await chain.admin.readContract({
        ...contract,
        functionName: 'publisherDataIndex',
        args: [...stream, dataId],
      })
      if (place === 0n) continue
      const functionName = 'getPublisherDataForSchemaAtIndex'
      const data = await chain.admin.readContract({
        ...contract,
        functionName,
        args: [...stream, place - 1n],
      })
      rows.push({ publisher, dataId, score: hexToBigInt(data) })
    }
  }
  const byScore = rows.sort((a, b) => Number(b.score - a.score))
  const leaders = [...Map.groupBy(rows, (row) => row.publisher)]
    .map(([publisher, members]) => ({ publisher, count: members.length }))
    .sort((a, b) => b.count - a.count || (a.publisher < b.publisher ? -1 : 1))
  return { byScore, top: byScore.filter((row) => row.score % 2n === 0n).slice(0, 3), leaders }
}

const write = fc.record({
  kind: fc.constant('write'),
  publisher: fc.constantFrom(...publishers),
  keys: fc.subarray(keys, { minLength: 1 }),
  score: fc.nat(20),
})
const reorg = fc.record({ kind: fc.constant('reorg'), depth: fc.nat(5), replacement: fc.option(write) })
const event = fc.record({
  kind: fc.constantFrom('cut', 'pause', 'resume', 'outage', 'recover', 'read', 'settle', 'settle'),
})
const steps = fc.array(fc.oneof(write, write, write, reorg, event, event), { minLength: 20, maxLength: 30 })

test('after writes, overwrites, disconnects, reorgs and slow reads, every view equals the chain', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const schema = chain.createSchema('uint256 score')
      const source = streamSource({
        client: chain.client,
        schema,
        fromBlock: await chain.nextBlock(),
        pollMs: 5,
      })
      const Score = entity(source)
        .view('byScore', (view) => view.sort('score', 'desc'))
        .view('top', (view) =>
          view
            .filter((row) => row.score % 2n === 0n)
            .sort('score', 'desc')
            .limit(3),
        )
        .view('leaders', (view) => view.countBy('publisher').sort('count', 'desc'))
      const stack = defineStack({ name: 'scores', entities: { Score } })
      const logger = createLogger({ write: () => {} })
      await using server = await startViewServer({ stack, database: ':memory:', logger })
      const dialler = createDialler()
      const clients = [
        await connect(stack, { url: server.url, reconnectIntervals: [1], ...dialler }),
        await connect(stack, { reconnectIntervals: [1] }),
      ]
      const readers = clients.flatMap((client) => {
        client.onIssue(() => {})
        return (['byScore', 'top', 'leaders'] as const).map((name) => {
          const view = client.views.Score[name] as ListView<object>
          return { name, view, mirrors: [false, true].map((isSlow) => createMirror(view.watch(), isSlow)) }
        })
      })
      const forks: Awaited<ReturnType<typeof chain.markFork>>[] = []
      let serial = 0

      async function apply(step: typeof write extends fc.Arbitrary<infer Step> ? Step : never) {
        forks.push(await chain.markFork())
        // No two scores are equal, so the order of a view needs no rule for ties.
        const records = step.keys.map((key) => [key, { score: BigInt(step.score * 1000 + serial++) }])
        await chain.write(step.publisher, schema, Object.fromEntries(records))
      }

      async function settle() {
        chain.rpc.isDown = false
        dialler.setPaused(false)
        const expected = await readFromScratch(schema.id)
        await eventually(async () => {
          for (const { name, view, mirrors } of readers) {
            const rows = await view.get()
            expect(rows).toMatchObject(expected[name])
            for (const mirror of mirrors) await mirror.drain()
            for (const mirror of mirrors) expect(new Set(mirror.rows.values())).toEqual(new Set(rows))
          }
        })
      }

      try {
        for (const step of script) {
          if (step.kind === 'write') await apply(step)
          else if (step.kind === 'reorg') {
            const { depth, replacement } = step
            await forks.splice(-1 - depth)[0]?.(replacement ? () => apply(replacement) : undefined)
          } else if (step.kind === 'cut') dialler.socket.terminate()
          else if (step.kind === 'pause') dialler.setPaused(true)
          else if (step.kind === 'resume') dialler.setPaused(false)
          else if (step.kind === 'outage' || step.kind === 'recover')
            chain.rpc.isDown = step.kind === 'outage'
          else if (step.kind === 'read') for (const { mirrors } of readers) mirrors[1]!.readOne()
          else await settle()
          await new Promise((resolve) => setImmediate(resolve))
        }
        await settle()
      } finally {
        chain.rpc.isDown = false
        await Promise.all(clients.map((client) => client.disconnect()))
      }
    }),
    fewRuns(10),
  )
})
