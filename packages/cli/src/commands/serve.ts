import { once } from 'node:events'
import { createLogger, loadConfig, parseConfig } from '@attestream/daemon-kit/service'
import { loadStack, startViewServer, viewServerConfigSchema } from '@attestream/view-server'
import { type Command, InvalidArgumentError } from 'commander'
import { action, type Context } from '../run.ts'

type Options = { config?: string; host?: string; port?: number; origin?: string[] }

const defaultPort = 8877
// Time for the last lines of output to be written.
const exitGraceMs = 1000

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text)
  throw new InvalidArgumentError('Give a port from 0 to 65535.')
}

async function serve(context: Context<Options>): Promise<undefined> {
  const { args, options, print } = context
  const { database, http, log, origins, limits } = options.config
    ? await loadConfig(options.config, viewServerConfigSchema)
    : parseConfig({ version: 1 }, viewServerConfigSchema)
  const stack = await loadStack(args[0] ?? '')
  const { signal } = context
  const { url, httpUrl, close } = await startViewServer({
    stack,
    database,
    host: options.host ?? http?.host,
    port: options.port ?? http?.port ?? defaultPort,
    origins: options.origin ?? origins,
    limits,
    logger: createLogger(log),
  })
  print({
    json: { stack: stack.name, url, httpUrl },
    text: `Serving ${stack.name} at ${url}, and its rows at ${httpUrl}/views/<entity>/<view>`,
  })
  if (!signal.aborted) await once(signal, 'abort')
  await close()
}

/** The stack's module may hold a socket or a timer that nothing here can close, as viem's WebSocket transport does. */
function exitSoon(): void {
  setTimeout(() => process.exit(), exitGraceMs).unref()
}

export function define(command: Command): void {
  command
    .description('Index a stack once and serve its live views over WebSocket and HTTP, until stopped.')
    .argument('<stack>', 'a JavaScript or TypeScript module that exports the result of defineStack')
    .option('--config <file>', 'a JSON file with the database, origins, limits and logging')
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1)')
    .option(
      '--port <port>',
      `the port to listen on, or 0 for a free one (default: ${defaultPort})`,
      parsePort,
    )
    .option(
      '--origin <origin>',
      'a web origin that may connect, or * for all; repeatable (default: pages on this machine)',
      (origin: string, earlier: string[] = []) => [...earlier, origin],
    )
    .action(action<Options>((context) => serve(context).finally(exitSoon)))
}
