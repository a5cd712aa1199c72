/** Enough to hide a remote node's latency, and few enough for its rate limit. */
const defaultSize = 8

/** Yields `work(0)` to `work(count - 1)` in order, running a few at a time. */
export async function* inBatches<T>(
  count: number,
  work: (index: number) => Promise<T>,
  size = defaultSize,
): AsyncGenerator<T> {
  for (let start = 0; start < count; start += size) {
    const length = Math.min(size, count - start)
    yield* await Promise.all(Array.from({ length }, (_, offset) => work(start + offset)))
  }
}
