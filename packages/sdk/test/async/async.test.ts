import { getEventListeners } from 'node:events'
import { InvalidInputError } from '@attestream/attestation-verifier'
import * as entry from '@attestream/sdk/async'
import {
  AbortedError,
  backoffMs,
  poll,
  retry,
  sleep,
  TimeoutError,
  withDeadline,
} from '@attestream/sdk/async'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => {
  vi.useFakeTimers()
})

afterEach(() => {
  const timers = vi.getTimerCount()
  vi.useRealTimers()
  expect(timers).toBe(0)
})

const never = () => new Promise(() => {})

async function settle(promise: Promise<unknown>) {
  const outcome = promise.catch((error) => error)
  await vi.runAllTimersAsync()
  return outcome
}

test('exports', () => {
  expect(Object.keys(entry).sort().join(' ')).toBe(
    'AbortedError TimeoutError backoffMs poll retry sleep throwIfAborted withDeadline',
  )
})

test('sleep waits its time and leaves no listener', async () => {
  const { signal } = new AbortController()
  const start = Date.now()
  await settle(sleep(500, signal))
  expect(Date.now() - start).toBe(500)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test('an abort ends a sleep or a deadline at once and keeps its reason', async () => {
  const controller = new AbortController()
  const { signal } = controller
  const waits = [sleep(500, signal), withDeadline(never, { what: 'x', timeoutMs: 500, signal })]
  controller.abort('stop')
  waits.push(sleep(500, signal))
  for (const error of await Promise.all(waits.map((wait) => wait.catch((error) => error)))) {
    expect(error).toBeInstanceOf(AbortedError)
    expect(error.cause).toBe('stop')
  }
})

test.each([-1, Number.NaN, 2 ** 31])('a wait of %s ms is refused', async (ms) => {
  await expect(sleep(ms)).rejects.toThrow(InvalidInputError)
})

test('a deadline holds against work that ignores it', async () => {
  const error = await settle(withDeadline(never, { what: 'the block', timeoutMs: 70 }))
  expect(error).toBeInstanceOf(TimeoutError)
  expect(error.message).toContain('the block after 70 ms')
})

test('finished work clears its deadline', async () => {
  const { signal } = new AbortController()
  expect(await withDeadline(async () => 7, { what: 'x', timeoutMs: 70, signal })).toBe(7)
  expect(getEventListeners(signal, 'abort')).toEqual([])
})

test('poll takes a falsy value as an answer, and stops checking at its deadline', async () => {
  const options = { what: 'x', timeoutMs: 250, intervalMs: 100 }
  const answers = [undefined, 0]
  expect(await settle(poll(async () => answers.shift(), options))).toBe(0)
  const check = vi.fn(async () => undefined)
  expect(await settle(poll(check, options))).toBeInstanceOf(TimeoutError)
  expect(check).toHaveBeenCalledTimes(3)
})

test('retry repeats only what it is told to, and only so often', async () => {
  const work = vi.fn((attempt) => Promise.reject(attempt))
  expect(await settle(retry(work, { shouldRetry: () => true, attempts: 3 }))).toBe(3)
  expect(await settle(retry(work, { shouldRetry: (error) => error === 1 }))).toBe(2)
})

test.each([
  [1, 200],
  [3, 800],
  [5000, 5000],
])('the pause after %i failures is between half of %i ms and all of it', (failures, ceilingMs) => {
  expect(backoffMs(failures)).toBeGreaterThanOrEqual(ceilingMs / 2)
  expect(backoffMs(failures)).toBeLessThanOrEqual(ceilingMs)
})
