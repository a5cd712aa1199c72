/** Collects answers that never reject. Each may cut the wait for the rest to `getPatienceMs(answer)`. */
export async function gather<Value>(
  pending: Promise<Value>[],
  getPatienceMs: (answer: Value) => number | undefined,
): Promise<Value[]> {
  const answers: Value[] = []
  const timers: NodeJS.Timeout[] = []
  let isOver = false
  await new Promise<void>((resolve) => {
    const take = (answer: Value): void => {
      if (isOver) return
      const patienceMs = answers.push(answer) === pending.length ? 0 : getPatienceMs(answer)
      if (patienceMs === 0) resolve()
      else if (patienceMs !== undefined) timers.push(setTimeout(resolve, patienceMs))
    }
    for (const promise of pending) void promise.then(take)
  })
  isOver = true
  for (const timer of timers) clearTimeout(timer)
  return answers
}
