/** A read that its callers share while it is under way, and reuse while it is fresh enough for them. */
export class Cached<Value> {
  readonly #read: () => Promise<Value>
  readonly #failureLifeMs: number
  #result: Promise<Value> | undefined
  #settledAtMs: number | undefined
  #hasFailed = false

  /** A failure is remembered for up to `failureLifeMs`, so that a thousand callers make one attempt. */
  constructor(read: () => Promise<Value>, failureLifeMs: number) {
    this.#read = read
    this.#failureLifeMs = failureLifeMs
  }

  get(maxAgeMs: number): Promise<Value> {
    const lifeMs = this.#hasFailed ? Math.min(maxAgeMs, this.#failureLifeMs) : maxAgeMs
    const isStale = this.#settledAtMs !== undefined && performance.now() - this.#settledAtMs >= lifeMs
    if (this.#result && !isStale) return this.#result

    this.#settledAtMs = undefined
    this.#result = this.#read()
    const settle = (hasFailed: boolean) => (): void => {
      this.#hasFailed = hasFailed
      this.#settledAtMs = performance.now()
    }
    this.#result.then(settle(false), settle(true))
    return this.#result
  }
}
