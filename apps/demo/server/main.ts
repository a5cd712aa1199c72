import { once } from 'node:events'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { AttestreamError, InvalidInputError } from '@attestream/attestation-verifier'
import { createLogger, keepHeapSmall, loadConfig } from '@attestream/daemon-kit/service'
import { startViewServer } from '@attestream/view-server'
import { networkSchema } from '../shared/config.ts'
import { createStack } from '../shared/stack.ts'
import { startWebServer } from './web-server.ts'

const usage = 'Usage: pnpm demo [--port 5173] [--config networks.json]'

function readFlags(): { port: number | undefined; config: string | undefined } {
  try {
    const { port, config } = parseArgs({
      // pnpm passes on the `--` that npm's users put before a script's arguments.
      args: process.argv.slice(2).filter((arg) => arg !== '--'),
      options: { port: { type: 'string' }, config: { type: 'string' } },
    }).values
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
      throw new Error('--port takes a port.')
    // pnpm runs scripts at the root, but the path was typed wherever the user stood.
    return {
      port: port === undefined ? undefined : Number(port),
      config: config && resolve(process.env.INIT_CWD ?? '', config),
    }
  } catch (error) {
    throw new InvalidInputError(`${(error as Error).message}\n${usage}`)
  }
}

async function main(signal: AbortSignal): Promise<void> {
  const flags = readFlags()
  keepHeapSmall()
  const logger = createLogger({ level: 'warn' })

  // With a config file, the code that holds keys is never even loaded.
  await using local = flags.config
    ? undefined
    : await (await import('./devnet/start.ts')).startLocalNetwork(logger)
  const network = local?.network ?? (await loadConfig(flags.config as string, networkSchema))
  await using views = await startViewServer({
    stack: createStack(network, local?.somniaWsUrl),
    database: ':memory:',
    logger,
  })
  await using web = await startWebServer({
    port: flags.port,
    config: { ...network, viewsUrl: views.url, devnet: local?.settings },
    routes: local?.routes ?? {},
  })

  console.log(`\n  Attestream demo: ${web.url}\n  Press Ctrl-C to stop.\n`)
  if (!signal.aborted) await once(signal, 'abort')
}

const stop = new AbortController()
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => stop.abort())

await main(stop.signal).catch((error: unknown) => {
  if (!(error instanceof AttestreamError)) throw error
  console.error(error.message)
  process.exitCode = error instanceof InvalidInputError ? 2 : 1
})
