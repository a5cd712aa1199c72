import { RoundsMissingError } from '../errors.ts'
import type { Point } from '../trigger.ts'

const roundsPerPhase = 2n ** 64n
const maxMissingInARow = 100
/** Nothing marks the end of a phase, and Chainlink's older aggregators skip the rounds that too few oracles answered. */
const missingAtPhaseEnd = 16

/** A round under its proxy's id, which is `phase << 64 | number`. Numbers start at 1 in each phase. */
export type ChainlinkRound = Point & { id: bigint }

/** Gives `undefined` for a round that does not exist, and throws if it cannot tell. */
export type RoundReader = (id: bigint) => Promise<ChainlinkRound | undefined>

export function getPhase(roundId: bigint): bigint {
  return roundId / roundsPerPhase
}

/**
 * Yields the rounds from `start.id` to `latest`, with times that never fall below `start.time` or each other.
 *
 * A proxy's old and new aggregators often run side by side for a while. Of that overlap, the new one's rounds
 * that are older than the last yielded are passed over, as are the old one's that are newer than `latest`.
 */
export async function* iterateRounds(
  getRound: RoundReader,
  start: { id: bigint; time: number },
  latest: ChainlinkRound,
): AsyncGenerator<ChainlinkRound> {
  if (latest.time < start.time) return
  const latestPhase = getPhase(latest.id)
  let { id, time } = start
  let missing = 0
  while (id <= latest.id) {
    const phase = getPhase(id)
    const round = id === latest.id ? latest : await getRound(id)
    missing = round ? 0 : missing + 1
    if (phase < latestPhase && (round ? round.time > latest.time : missing === missingAtPhaseEnd)) {
      const first = (phase + 1n) * roundsPerPhase + 1n
      const end = phase + 1n === latestPhase ? latest.id : first + roundsPerPhase - 2n
      id = await findFirstFrom(getRound, time, first, end)
      missing = 0
      continue
    }
    if (missing === maxMissingInARow) throw new RoundsMissingError(missing, id)
    if (round && round.time >= time && round.time <= latest.time) {
      time = round.time
      yield round
    }
    id += 1n
  }
}

/** The first id from `first` to `end` whose round is missing or no older than `time`, in logarithmic reads. */
async function findFirstFrom(
  getRound: RoundReader,
  time: number,
  first: bigint,
  end: bigint,
): Promise<bigint> {
  const isEarly = async (id: bigint): Promise<boolean> => ((await getRound(id))?.time ?? time) < time
  let [low, high] = [first, first]
  for (let stride = 1n; high < end && (await isEarly(high)); stride *= 2n) {
    low = high + 1n
    high = high + stride < end ? high + stride : end
  }
  while (low < high) {
    const middle = (low + high) / 2n
    if (await isEarly(middle)) low = middle + 1n
    else high = middle
  }
  return low
}
