import type { Figures } from '../group.ts'

type GasRow = { key: string; work: string; gas: number; ceiling: number; peer?: number }

// The contracts' tests assert their ceilings on the same measurement. It is no part of the published package.
const measurement = new URL('../../../packages/contracts/scripts/measure-gas.ts', import.meta.url)

/** Prints the contracts' gas beside their ceilings and TRUF's own library (trufnetwork/evm-contracts fee6752e). */
export async function run(): Promise<Figures> {
  const { measureGas } = (await import(measurement.href)) as { measureGas(): Promise<GasRow[]> }
  const rows = await measureGas()
  console.table(
    Object.fromEntries(
      rows.map(({ work, gas, ceiling, peer }) => [
        work,
        {
          gas,
          ceiling,
          ...(peer && { "TRUF's library": peer, 'times less': Math.floor((10 * peer) / gas) / 10 }),
        },
      ]),
    ),
  )
  return Object.fromEntries(rows.map(({ key, gas }) => [key, gas]))
}
