// The view server in a process of its own, so that its time and memory are not the clients'.
import { startViewServer } from '@attestream/view-server'
import { defineChainStack, defineChurnStack } from './stacks.ts'

const [database, url, wsUrl] = process.argv.slice(2)
const server = await startViewServer({
  stack: url ? defineChainStack(url, wsUrl) : defineChurnStack(),
  database,
  // Long enough that a stalled client is carried, not dropped.
  limits: { heartbeatSeconds: 3600 },
})
process.send?.(server.url)
process.on('message', () => {
  globalThis.gc?.()
  const { heapUsed, external } = process.memoryUsage()
  process.send?.(heapUsed + external)
})
process.on('disconnect', server.close)
