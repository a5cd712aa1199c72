import type { Update } from '@attestream/sdk/views'

/** Rebuilds a view from its updates alone, as an app would. A slow one reads only when it is told to. */
export function createMirror(updates: AsyncIterable<Update<object>>, isSlow: boolean) {
  const rows = new Map<string, object>()
  let allowance = isSlow ? 0 : Infinity
  let wake = () => {}
  let failure: unknown

  async function read() {
    for await (const update of updates) {
      const known = rows.get(update.key)
      if (update.type !== 'upsert' && !known) throw new Error(`A ${update.type} of unknown ${update.key}`)
      if (update.type === 'delete') rows.delete(update.key)
      else rows.set(update.key, update.type === 'patch' ? { ...known, ...update.data } : update.data)
      if (allowance-- > 0) continue
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
  }
  read().catch((error) => {
    failure = error
  })

  return {
    rows,
    readOne: () => wake(),
    /** Reads whatever is waiting. */
    async drain() {
      allowance = Infinity
      wake()
      await new Promise((resolve) => setImmediate(resolve))
      if (isSlow) allowance = 0
      if (failure) throw failure
    },
  }
}
