import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { spawnCli } from './cli.ts'
import { createRandom } from './random.ts'

export type LogLine = { level: string; message: string; [field: string]: unknown }

type Options = {
  /** The arguments of an `attestream` daemon that logs JSON. */
  args: string[]
  env?: Record<string, string>
  replicas?: number
  seed: number | string
  /** The longest that a process works, once it has the lease, before it is killed. */
  maxLifeMs?: number
  /** Messages at which it may be killed at once. "Sending" falls between the journal and the broadcast. */
  killAt?: RegExp
  onKill?: (kills: number) => void
}

/** Keeps replicas of a daemon running, and kills whichever holds the lease with SIGKILL at random points. */
export function superviseWithKills(options: Options) {
  const {
    args,
    env,
    replicas = 1,
    maxLifeMs = 3000,
    killAt = /^(Sending|Raising the fee|Confirmed)$/,
  } = options
  const random = createRandom(options.seed)
  const children = new Set<ChildProcess>()
  let isKilling = true
  let isStopping = false

  async function runOnce() {
    const child = spawnCli(args, { env })
    children.add(child)
    let timer: NodeJS.Timeout | undefined
    const kill = () => {
      if (!isKilling || child.killed) return
      child.kill('SIGKILL')
      harness.kills += 1
      options.onKill?.(harness.kills)
    }
    child.stdout.resume()
    createInterface({ input: child.stderr }).on('line', (text) => {
      const line: LogLine = text.startsWith('{') ? JSON.parse(text) : { level: 'raw', message: text }
      harness.log.push(line)
      if (line.message === 'Took the lease') timer = setTimeout(kill, random() * maxLifeMs)
      if (killAt.test(line.message) && random() < 0.1) kill()
    })
    const [code, signal] = await once(child, 'close')
    clearTimeout(timer)
    children.delete(child)
    // A replica that is still loading has no handler for SIGTERM yet.
    const wasStopped = isStopping && (code === 0 || signal === 'SIGTERM')
    if (signal !== 'SIGKILL' && !wasStopped)
      harness.crashes.push(harness.log.at(-1)?.message ?? `exit ${code}`)
  }

  const harness = {
    kills: 0,
    /** The last words of each process that ended by itself. */
    crashes: [] as string[],
    log: [] as LogLine[],
    count: (message: RegExp) => harness.log.filter((line) => message.test(line.message)).length,
    stopKilling() {
      isKilling = false
    },
    /** Kills every replica once more, outside the count. */
    restart() {
      for (const child of children) child.kill('SIGKILL')
    },
    /** Sends SIGTERM, and waits for every replica to drain. */
    async stop() {
      isKilling = false
      isStopping = true
      for (const child of children) child.kill('SIGTERM')
      await Promise.all(running)
    },
  }
  const running = Array.from({ length: replicas }, async () => {
    while (!isStopping && harness.crashes.length < 5) await runOnce()
  })
  return harness
}
