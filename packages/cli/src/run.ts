import type { Command } from 'commander'
import { type Output, print } from './output.ts'

/** What a command's handler is given. */
export type Context<options> = {
  /** The positional arguments. */
  args: string[]
  options: options
  json: boolean
  /** Aborts on the first SIGINT or SIGTERM; the second ends the process. Reading it installs those handlers. */
  readonly signal: AbortSignal
  /** Prints a result now, for a command that then keeps running. */
  print(output: Output): void
}

/** Adapts a handler to commander's `.action()`, and prints what it returns. Errors are reported by `main`. */
export function action<options>(
  handler: (context: Context<options>) => Promise<Output | undefined>,
): (this: Command) => Promise<void> {
  return async function run(this: Command): Promise<void> {
    const options = this.optsWithGlobals()
    const json = options.json === true
    let signal: AbortSignal | undefined
    const output = await handler({
      args: this.args,
      options: options as options,
      json,
      get signal(): AbortSignal {
        signal ??= abortOnSignals()
        return signal
      },
      print: (early) => print(early, json),
    })
    if (output) print(output, json)
  }
}

function abortOnSignals(): AbortSignal {
  const controller = new AbortController()
  let firstAtMs = 0
  const stop = (): void => {
    // One Ctrl-C arrives twice when a package manager also forwards it.
    if (firstAtMs > 0 && Date.now() - firstAtMs > 500) process.exit(130)
    firstAtMs ||= Date.now()
    controller.abort()
  }
  process.on('SIGINT', stop).on('SIGTERM', stop)
  return controller.signal
}
