import type { Figures } from '../group.ts'
import { measureRelay } from '../relay/measure.ts'
import { round } from '../statistics.ts'

/** Time from a TN record to each target, memory and RPC calls, with 100 and with 1,000 feeds. */
export async function run(): Promise<Figures> {
  const figures: Figures = {}
  const table: Record<string, Figures> = {}
  for (const count of [100, 1_000]) {
    for (const [name, exact] of Object.entries(await measureRelay(count))) {
      const value = round(exact, 1)
      figures[`${name}${count}Feeds`] = value
      table[name] = { ...table[name], [`${count} feeds`]: value }
    }
  }
  console.table(table)
  return figures
}
