import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { iterateRounds } from '../src/chainlink/rounds.ts'

const id = (phase, number) => (BigInt(phase) << 64n) | BigInt(number)

/** A proxy whose phases hold rounds at these times. `undefined` is a hole. */
function createProxy(phases) {
  const all = phases.flatMap((times, phase) =>
    times.flatMap((time, index) =>
      time === undefined ? [] : { id: id(phase + 1, index + 1), time, value: 1n },
    ),
  )
  const byId = new Map(all.map((round) => [round.id, round]))
  const proxy = {
    all,
    reads: 0,
    listAfter(last) {
      const getRound = async (roundId) => {
        proxy.reads += 1
        return byId.get(roundId)
      }
      return Array.fromAsync(iterateRounds(getRound, { id: last.id + 1n, time: last.time }, all.at(-1)))
    },
  }
  return proxy
}

const timesOf = (rounds) => rounds.map(({ time }) => time)

test('gives every later round, whatever the phases and wherever it starts', async () => {
  const gaps = fc.array(fc.array(fc.nat(3), { maxLength: 6 }), { minLength: 1, maxLength: 5 })
  await fc.assert(
    fc.asyncProperty(gaps, fc.nat(), async (phases, pick) => {
      let time = 1
      const advance = (gap) => {
        time += gap
        return time
      }
      const proxy = createProxy(phases.map((phase) => phase.map(advance)))
      fc.pre(proxy.all.length > 0)
      const start = pick % proxy.all.length
      expect(await proxy.listAfter(proxy.all[start])).toEqual(proxy.all.slice(start + 1))
    }),
  )
})

test('keeps time from going back where two aggregators ran side by side', async () => {
  const proxy = createProxy([
    [10, 20, 30, 70],
    [5, 15, 25, 35, 45],
  ])
  expect(timesOf(await proxy.listAfter(proxy.all[0]))).toEqual([20, 30, 35, 45])
})

test("steps over a new aggregator's long past in few reads", async () => {
  const proxy = createProxy([[99_998], Array.from({ length: 100_000 }, (_, index) => index + 1)])
  expect(timesOf(await proxy.listAfter(proxy.all[0]))).toEqual([99_998, 99_999, 100_000])
  expect(proxy.reads).toBeLessThan(70)
})

test('steps over a hole, and gives up on a long one', async () => {
  const holed = createProxy([[1, undefined, 3]])
  expect(timesOf(await holed.listAfter(holed.all[0]))).toEqual([3])
  const sparse = createProxy([[1, ...Array(100).fill(undefined), 3]])
  await expect(sparse.listAfter(sparse.all[0])).rejects.toMatchObject({ code: 'ROUNDS_MISSING' })
})

test('does not take a hole for the end of an earlier phase', async () => {
  const proxy = createProxy([[1, ...Array(15).fill(undefined), 2], [undefined, 3], [4]])
  expect(timesOf(await proxy.listAfter(proxy.all[0]))).toEqual([2, 3, 4])
})

test("reads nothing while a new aggregator's latest round is older than the last one given", async () => {
  const proxy = createProxy([[10], [1, 2, 3]])
  expect([await proxy.listAfter(proxy.all[0]), proxy.reads]).toEqual([[], 0])
})
