import type { Figures } from '../group.ts'
import { getPercentile, round } from '../statistics.ts'
import { measureLatencies, measureStalledGrowthMb } from '../views/fan-out.ts'
import { clients, measureThroughput } from '../views/throughput.ts'

const rounds = 5
const updateCount = 50_000

export async function run(): Promise<Figures> {
  // First, while this process, which holds all the clients, has no large heap to collect.
  const latenciesMs = await measureLatencies(1000, 200)
  const rates = { ours: [] as number[], hyperstack: [] as number[], large: [] as number[] }
  // The three take turns, so that other load on the machine falls on them alike.
  for (let turn = 0; turn < rounds; turn++) {
    rates.ours.push(await measureThroughput(clients.ours, 10_000, updateCount))
    rates.hyperstack.push(await measureThroughput(clients.hyperstack, 10_000, updateCount))
    rates.large.push(await measureThroughput(clients.ours, 100_000, updateCount))
  }
  const oursPerSecond = Math.round(getPercentile(rates.ours, 50))
  const hyperstackPerSecond = Math.round(getPercentile(rates.hyperstack, 50))
  const oursPerSecond100000Rows = Math.round(getPercentile(rates.large, 50))

  const figures = {
    oursPerSecond,
    hyperstackPerSecond,
    timesHyperstack: round(oursPerSecond / hyperstackPerSecond, 2),
    oursPerSecond100000Rows,
    costRatio100000Rows: round(oursPerSecond / oursPerSecond100000Rows, 2),
    p50Ms1000Clients: round(getPercentile(latenciesMs, 50), 2),
    p99Ms1000Clients: round(getPercentile(latenciesMs, 99), 2),
    stalledGrowthMb50000Updates: round(await measureStalledGrowthMb(50_000), 2),
    stalledGrowthMb200000Updates: round(await measureStalledGrowthMb(200_000), 2),
  }
  console.table(figures)
  return figures
}
