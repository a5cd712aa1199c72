import { telemetrySchema } from '../../shared/schemas.ts'
import { type Actor, createTicker, createWalk } from './actors.ts'

const readingsPerTurn = 5

/** Gives each actor a made-up thermometer with some history, and returns the function that adds the readings due. */
export async function seedSensors(actors: Actor[]): Promise<() => Promise<void>> {
  const sensors = actors.map(({ streams }, index) => ({ streams, next: createWalk(1850 + 300 * index, 70) }))
  const ticker = createTicker()

  async function measure(): Promise<void> {
    const times = ticker()
    // The page keeps the rows written last, so the sensors take turns, or one would lose its history first.
    while (times.length > 0) {
      const turn = times.splice(0, readingsPerTurn)
      for (const { streams, next } of sensors) {
        const records = turn.map((time) => ({
          key: `${time}`,
          value: { measuredAtMs: BigInt(time * 1000), centiCelsius: Math.round(next()) },
        }))
        await streams.write({ schema: telemetrySchema, records })
      }
    }
  }

  await measure()
  return measure
}
