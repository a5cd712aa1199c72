/** The nearest-rank percentile. */
export function getPercentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] as number
}

export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals))
}

/** Takes `runs` measurements, one after another, and gives their median. */
export async function measureMedian(runs: number, measure: () => Promise<number>): Promise<number> {
  const samples: number[] = []
  while (samples.length < runs) samples.push(await measure())
  return round(getPercentile(samples, 50), 2)
}
