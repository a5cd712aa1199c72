import { createLogger } from '@attestream/daemon-kit/service'
import { connect } from '@attestream/sdk/views'
import { startViewServer } from '@attestream/view-server'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { createMirror } from './mirror.ts'
import {
  createDialler,
  createLedger,
  defineTrades,
  eventually,
  fewRuns,
  type Trade,
  trade,
} from './support.ts'

type Row = Record<string, unknown>
const compare = <T>(a: T, b: T) => (a < b ? -1 : a > b ? 1 : 0)

/** Every view from scratch, with none of the engine's code. */
function compute(all: Trade[], view: string, trader: string | undefined): [string, Row][] {
  const rows = all.filter((row) => !trader || row.trader === trader).sort((a, b) => compare(a.id, b.id))
  const groups = [...Map.groupBy(rows, (row) => row.trader)].sort(([a], [b]) => compare(a, b))
  const views: Record<string, Row[]> = {
    list: rows,
    cheapest: rows.toSorted((a, b) => compare(a.price, b.price)),
    top: rows
      .filter((row) => row.price > 0n)
      .sort((a, b) => compare(b.price, a.price))
      .slice(0, 3),
    leaders: groups
      .map(([trader, members]) => ({ trader, count: members.length }))
      .sort((a, b) => b.count - a.count)
      .slice(0, 2),
    highs: groups
      .map(([trader, members]) => ({
        trader,
        high: members
          .map((row) => row.price)
          .sort(compare)
          .at(-1)!,
      }))
      .sort((a, b) => compare(a.high, b.high)),
  }
  return views[view]!.map((row) => [String(row.id ?? row.trader), row])
}

const traders = fc.constantFrom('ann', 'bob', 'cy')
const change = fc.tuple(fc.nat(15), fc.option(fc.tuple(fc.bigInt(-2n, 12n), traders), { freq: 4 }))
const write = fc.record({ kind: fc.constant('write'), changes: fc.array(change, { maxLength: 8 }) })
const open = fc.record({
  kind: fc.constant('open'),
  via: fc.constantFrom('server', 'direct'),
  view: fc.constantFrom('list', 'cheapest', 'top', 'leaders', 'highs'),
  trader: fc.option(traders, { nil: undefined, freq: 2 }),
  skip: fc.nat(3),
  take: fc.option(fc.nat(5), { nil: undefined, freq: 3 }),
  isSlow: fc.boolean(),
})
const event = fc.record({
  kind: fc.constantFrom('cut', 'pause', 'resume', 'outage', 'recover', 'read', 'wait', 'wait', 'settle'),
})
const steps = fc.array(fc.oneof(write, write, open, event, event), { minLength: 30, maxLength: 60 })

test('after writes, deletes, cuts, outages and slow reads, every reader equals a view made from scratch', async () => {
  await fc.assert(
    fc.asyncProperty(steps, async (script) => {
      const ledger = createLedger()
      const stack = defineTrades(ledger.source)
      const dialler = createDialler()
      const logger = createLogger({ write: () => {} })
      const limits = { maxPendingRows: 6, maxMessagesPerSecond: 10_000 }
      await using server = await startViewServer({ stack, database: ':memory:', logger, limits })
      const clients = {
        server: await connect(stack, { url: server.url, reconnectIntervals: [1], ...dialler }),
        direct: await connect(stack, { reconnectIntervals: [1] }),
      }
      for (const client of Object.values(clients)) client.onIssue(() => {})
      const readers: { mirror: ReturnType<typeof createMirror>; check(): Promise<void> }[] = []

      async function settle() {
        ledger.fail(undefined)
        dialler.setPaused(false)
        for (const { check } of readers) await check()
      }

      try {
        for (const step of script) {
          if (step.kind === 'write') {
            const toRow = (id: number, [price, trader]: [bigint, string]) => trade(id, price, { trader })
            ledger.apply(step.changes.map(([id, row]) => ({ key: `${id}`, row: row && toRow(id, row) })))
          } else if (step.kind === 'open') {
            const { skip, take, trader } = step
            const view = clients[step.via].views.Trade[step.view as 'list']
            const options = { skip, take, filters: { trader } }
            const mirror = createMirror(view.watch(options), step.isSlow)
            const check = () =>
              eventually(async () => {
                const all = compute([...ledger.rows.values()], step.view, trader)
                const expected = all.slice(skip, skip + (take ?? Infinity))
                expect(await view.get(options)).toEqual(expected.map(([, row]) => row))
                await mirror.drain()
                expect(mirror.rows).toEqual(new Map(expected))
              })
            readers.push({ mirror, check })
          } else if (step.kind === 'cut') dialler.socket.terminate()
          else if (step.kind === 'pause') dialler.setPaused(true)
          else if (step.kind === 'resume') dialler.setPaused(false)
          else if (step.kind === 'outage') ledger.fail(new Error('down'))
          else if (step.kind === 'recover') ledger.fail(undefined)
          else if (step.kind === 'read') for (const { mirror } of readers) mirror.readOne()
          else if (step.kind === 'wait') await new Promise((resolve) => setTimeout(resolve, 2))
          else await settle()
        }
        await settle()
      } finally {
        await Promise.all(Object.values(clients).map((client) => client.disconnect()))
      }
    }),
    fewRuns(30),
  )
})
