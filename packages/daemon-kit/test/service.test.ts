import { createLogger, startService } from '@attestream/daemon-kit/service'
import { describe, expect, onTestFinished, test, vi } from 'vitest'

function capture(format: 'text' | 'json') {
  const lines: string[] = []
  return { lines, logger: createLogger({ format, write: (line) => lines.push(line) }) }
}

describe('logs', () => {
  test('JSON lines hold bound fields, bigints and errors, from the chosen level up', () => {
    const { lines, logger } = capture('json')
    logger.debug('hidden')
    logger.child({ chain: 1 }).warn('Hello', { amount: 2n ** 70n, error: new Error('No'), level: 'forged' })
    expect(lines.map((line) => JSON.parse(line))).toEqual([
      {
        time: expect.any(String),
        level: 'warn',
        message: 'Hello',
        chain: 1,
        amount: `${2n ** 70n}`,
        error: 'No',
      },
    ])
  })

  test('text lines stay one line, whatever a node says', () => {
    const { lines, logger } = capture('text')
    logger.info('A\n\u001b[2J', { nonce: 4, key: 'a:b', error: new Error('x\ny\u009b'), absent: undefined })
    expect(lines[0]!.slice(9)).toBe('INFO  A  [2J nonce=4 key=a:b error=x\\ny ')
  })

  test.each([
    'https://rpc.example/v2/SECRET',
    'https://rpc.example?key=SECRET',
    'postgres://user:SECRET@db.example/name',
    'postgres://SECRET:1234/5@db.example/name',
  ])('%s loses its secret', (url) => {
    const { lines, logger } = capture('json')
    logger.error(`Failed ${url}`, { error: new Error(`at ${url}.`), nested: { url } })
    expect(lines[0]).not.toContain('SECRET')
    expect(JSON.parse(lines[0]!).message).toMatch(/^Failed (https|postgres):\/\//)
  })
})

describe('a service', () => {
  async function start(port = 0) {
    const http = { host: '127.0.0.1', port }
    const config = { database: ':memory:', http, log: { level: 'info' as const }, drainSeconds: 0 }
    const service = await startService({ name: 'test', config, logger: capture('json').logger })
    onTestFinished(() => service.close())
    return service
  }

  test('serves metrics in the Prometheus format, and nothing else', async () => {
    const { metrics, url } = await start()
    metrics.counter('things_total', 'Things.').add(2, { name: 'a"\\\n', chain: 1 })
    metrics.counter('things_total', 'Things.').add(3, { chain: 1, name: 'a"\\\n' })
    expect(await (await fetch(`${url}/metrics`)).text()).toContain(
      '# HELP attestream_things_total Things.\n# TYPE attestream_things_total counter\nattestream_things_total{chain="1",name="a\\"\\\\\\n"} 5\n',
    )
    expect((await fetch(`${url}/other`)).status).toBe(404)
    await expect(start(Number(new URL(url!).port))).rejects.toThrow('http.port')
  })

  test('turns unhealthy when a loop has failed for two minutes, and recovers with it', async () => {
    const service = await start()
    const stop = new AbortController()
    let isFailing = true
    const loop = service.loop('work', { intervalMs: 1, signal: stop.signal }, async () => {
      if (isFailing) throw new Error('Down at https://rpc.example/SECRET')
    })
    const health = () => fetch(`${service.url}/healthz`)
    expect((await health()).status).toBe(200)

    const later = performance.now() + 121_000
    const clock = vi.spyOn(performance, 'now').mockReturnValue(later)
    onTestFinished(() => clock.mockRestore())
    const failing = await health()
    expect([failing.status, await failing.json()]).toEqual([
      503,
      {
        ok: false,
        leader: false,
        loops: [{ name: 'work', ok: false, error: 'Down at https://rpc.example' }],
      },
    ])
    isFailing = false
    await vi.waitUntil(async () => (await health()).ok, 30_000)
    stop.abort()
    await loop.done
  })

  test('a wake during a step is not lost', async () => {
    const service = await start()
    const stop = new AbortController()
    let steps = 0
    const loop = service.loop('work', { intervalMs: 3_600_000, signal: stop.signal }, async () => {
      if (++steps < 3) loop.wake()
      else stop.abort()
    })
    await loop.done
    expect(steps).toBe(3)
  })
})
