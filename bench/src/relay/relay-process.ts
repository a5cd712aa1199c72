import { once } from 'node:events'
import { keepHeapSmall } from '@attestream/daemon-kit/service'
import { type RelayConfig, startRelay } from '@attestream/relay'

/** What the relay's process has used so far. */
export type Usage = { callsByOrigin: Record<string, number>; peakRssMb: number; cpuMs: number }

/** What the relay's process sends: each delivery or problem, and its usage when it is asked. */
export type Message = { feed: string; target: string; atMs: number } | { problem: string } | { usage: Usage }

const send = (message: Message): void => void process.send?.(message)

const callsByOrigin: Record<string, number> = {}
const realFetch = globalThis.fetch
globalThis.fetch = (url, init): Promise<Response> => {
  const { origin } = new URL(`${url}`)
  callsByOrigin[origin] = (callsByOrigin[origin] ?? 0) + 1
  return realFetch(url, init)
}

// The system's own peak would include the parent's, from before the exec.
let peakRssMb = 0
setInterval(() => {
  peakRssMb = Math.max(peakRssMb, process.memoryUsage.rss() / 2 ** 20)
}, 50).unref()

// As `attestream relay` does.
keepHeapSmall()

const [config] = (await once(process, 'message')) as [RelayConfig]
const relay = await startRelay({
  config,
  onEvent(event): void {
    if (event.type === 'delivered') send({ feed: event.feed, target: event.target, atMs: Date.now() })
    if (event.type === 'problem') send({ problem: event.message })
  },
})
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  send({ usage: { callsByOrigin, peakRssMb, cpuMs: (user + system) / 1000 } })
})
process.on('disconnect', () => void relay.stop())
