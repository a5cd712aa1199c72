import type { Figures } from '../group.ts'
import { measureLatencies, measureStalledGrowthMb } from '../views/fan-out.ts'
import { clients, measureThroughput } from '../views/throughput.ts'

const rounds = 5
const updateCount = 50_000

function percentile(values: readonly number[], fraction: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * fraction) - 1] as number
}

const round = (value: number): number => Math.round(value * 100) / 100

export async function run(): Promise<Figures> {
  const rates = { ours: [] as number[], hyperstack: [] as number[], large: [] as number[] }
  // The three take turns, so that other load on the machine falls on them alike.
  for (let turn = 0; turn < rounds; turn++) {
    rates.ours.push(await measureThroughput(clients.ours, 10_000, updateCount))
    rates.hyperstack.push(await measureThroughput(clients.hyperstack, 10_000, updateCount))
    rates.large.push(await measureThroughput(clients.ours, 100_000, updateCount))
  }
  const oursPerSecond = Math.round(percentile(rates.ours, 0.5))
  const hyperstackPerSecond = Math.round(percentile(rates.hyperstack, 0.5))
  const oursPerSecond100000Rows = Math.round(percentile(rates.large, 0.5))
  const latenciesMs = await measureLatencies(1000, 200)

  const figures = {
    oursPerSecond,
    hyperstackPerSecond,
    timesHyperstack: round(oursPerSecond / hyperstackPerSecond),
    oursPerSecond100000Rows,
    costRatio100000Rows: round(oursPerSecond / oursPerSecond100000Rows),
    p50Ms1000Clients: round(percentile(latenciesMs, 0.5)),
    p99Ms1000Clients: round(percentile(latenciesMs, 0.99)),
    stalledGrowthMb50000Updates: round(await measureStalledGrowthMb(50_000)),
    stalledGrowthMb200000Updates: round(await measureStalledGrowthMb(200_000)),
  }
  console.table(figures)
  return figures
}
