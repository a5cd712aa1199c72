import { backoffMs } from '@attestream/sdk/async'
import type { Concern, Monitor } from './monitor.ts'

const maxBackoffMs = 60_000
/** However rarely a task polls, work that is under way or has just failed is looked at this soon. */
const maxRevisitMs = 5_000

/** One feed's or one target's work. A step resolves to `busy` while a transaction is on its way. */
export type Task = { concern: Concern; intervalMs: number; step(): Promise<'busy' | 'idle'> }

/**
 * Repeats a task on its own clock. Unlike a service's loop it stays out of `/healthz`, where one broken feed
 * would have a supervisor restart all the others.
 */
export class Runner {
  readonly #task: Task
  readonly #monitor: Monitor
  #isWoken = false
  #failures = 0
  #endPause = (): void => {}

  constructor(task: Task, monitor: Monitor) {
    this.#task = task
    this.#monitor = monitor
  }

  get feed(): string | undefined {
    return this.#task.concern.feed
  }

  /** Runs the next step now, unless the last one failed. */
  wake(): void {
    this.#isWoken = true
    if (this.#failures === 0) this.#endPause()
  }

  /** Ends at the signal, or with the first step that began when `mayEnd` held and left nothing on its way. */
  async run(signal: AbortSignal, mayEnd: () => boolean): Promise<void> {
    const { intervalMs } = this.#task
    const revisitMs = Math.min(intervalMs, maxRevisitMs)
    const stop = (): void => this.#endPause()
    signal.addEventListener('abort', stop)
    while (!signal.aborted) {
      const startedAtMs = performance.now()
      const isLast = mayEnd()
      this.#isWoken = false
      const outcome = await this.#attempt()
      if (signal.aborted || (outcome === 'idle' && isLast)) break
      if (this.#failures > 0) {
        const maxDelayMs = Math.max(intervalMs, maxBackoffMs)
        await this.#pause(backoffMs(this.#failures, { initialDelayMs: revisitMs, maxDelayMs }))
      } else {
        const dueAtMs = startedAtMs + (outcome === 'busy' ? revisitMs : intervalMs)
        await this.#pause(this.#isWoken ? 0 : dueAtMs - performance.now())
      }
    }
    signal.removeEventListener('abort', stop)
  }

  async #attempt(): Promise<'busy' | 'idle'> {
    try {
      const outcome = await this.#task.step()
      this.#failures = 0
      this.#monitor.clear(this.#task.concern)
      return outcome
    } catch (error) {
      this.#failures += 1
      this.#monitor.raise(this.#task.concern, error)
      return 'idle'
    }
  }

  async #pause(ms: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined
    await new Promise<void>((resolve) => {
      this.#endPause = resolve
      timer = setTimeout(resolve, Math.max(0, ms))
    })
    clearTimeout(timer)
  }
}
