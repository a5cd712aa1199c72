import { backoffMs } from '@attestream/sdk/async'
import { describeError, type Logger } from './logger.ts'
import type { Metrics } from './metrics.ts'

const maxBackoffMs = 60_000
const minPatienceMs = 120_000

/** A step that repeats until its signal aborts. */
export type Loop = {
  /** Runs the next step now, unless the last one failed. */
  wake(): void
  /** Resolves when the loop has stopped. It never rejects. */
  done: Promise<void>
}

/** Options of `Service.loop`. */
export type LoopOptions = { intervalMs: number; signal: AbortSignal }

type Pulse = { name: string; patienceMs: number; succeededAtMs: number; error?: string | undefined }

export type Health = { ok: boolean; loops: { name: string; ok: boolean; error?: string | undefined }[] }

export type Loops = {
  start(name: string, options: LoopOptions, step: () => Promise<void>): Loop
  /** A loop is unhealthy once it has gone three intervals, and at least two minutes, without a success. */
  getHealth(): Health
}

export function createLoops(logger: Logger, metrics: Metrics): Loops {
  const pulses = new Set<Pulse>()
  const failureCount = metrics.counter('loop_failures_total', 'Steps that failed and will be tried again.')

  function start(name: string, { intervalMs, signal }: LoopOptions, step: () => Promise<void>): Loop {
    const patienceMs = Math.max(minPatienceMs, 3 * intervalMs)
    const pulse: Pulse = { name, patienceMs, succeededAtMs: performance.now() }
    let failures = 0
    let isWoken = false
    let endPause = (): void => {}
    const stop = (): void => endPause()

    async function attempt(): Promise<void> {
      try {
        await step()
        if (failures > 0) logger.info('Recovered', { loop: name, failures })
        failures = 0
        Object.assign(pulse, { succeededAtMs: performance.now(), error: undefined })
      } catch (error) {
        if (signal.aborted) return
        failures += 1
        pulse.error = describeError(error)
        failureCount.add(1, { loop: name })
        logger.warn('A step failed and will be tried again', { loop: name, failures, error })
      }
    }

    async function repeat(): Promise<void> {
      pulses.add(pulse)
      signal.addEventListener('abort', stop)
      while (!signal.aborted) {
        isWoken = false
        await attempt()
        if (signal.aborted) break
        const initialDelayMs = Math.min(intervalMs, 1_000)
        const afterSuccessMs = isWoken ? 0 : intervalMs
        const pauseMs =
          failures > 0 ? backoffMs(failures, { initialDelayMs, maxDelayMs: maxBackoffMs }) : afterSuccessMs
        let timer: NodeJS.Timeout | undefined
        await new Promise<void>((resolve) => {
          endPause = resolve
          timer = setTimeout(resolve, pauseMs)
        })
        clearTimeout(timer)
      }
      signal.removeEventListener('abort', stop)
      pulses.delete(pulse)
    }

    return {
      // Starts a moment later, so that a step may use the handle that this returns.
      done: Promise.resolve().then(repeat),
      wake(): void {
        isWoken = true
        if (failures === 0) endPause()
      },
    }
  }

  function getHealth(): Health {
    const loops = [...pulses].map(({ name, patienceMs, succeededAtMs, error }) => ({
      name,
      ok: performance.now() - succeededAtMs < patienceMs,
      error,
    }))
    return { ok: loops.every((loop) => loop.ok), loops }
  }

  return { start, getHealth }
}
