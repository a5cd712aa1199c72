import { createRequire } from 'node:module'
import { Command, CommanderError } from 'commander'
import { commands } from './commands.ts'
import { type Failure, printFailure } from './output.ts'

const manifest: { version: string } = createRequire(import.meta.url)('../package.json')

/** Runs the command that `args` name, and sets the exit code. */
export async function main(args: string[]): Promise<void> {
  const json = args.includes('--json')
  try {
    const program = await createProgram(args)
    await program.parseAsync(args, { from: 'user' })
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return
    printFailure(await toFailure(error), json)
  }
}

async function createProgram(args: string[]): Promise<Command> {
  const program = new Command('attestream')
    .description('TRUF.NETWORK data and tokens on EVM chains.')
    .version(manifest.version)
    .option('--json', 'print one JSON object, for programs')
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ outputError: () => {} })
    .exitOverride()
    .addHelpText(
      'after',
      '\nExit codes: 0 done, 1 understood and refused, 2 wrong usage or unreadable input.',
    )

  const called = args.find((arg) => !arg.startsWith('-') && arg !== 'help')
  for (const [name, { summary, needsNode22, load }] of Object.entries(commands)) {
    const command = program.command(name).summary(summary)
    if (name !== called) continue
    if (needsNode22 && !hasNode22()) {
      const message = `\`attestream ${name}\` needs Node 22.13 or later, but this is ${process.version}. Upgrade Node.`
      throw new CommanderError(2, 'UNSUPPORTED_NODE', message)
    }
    const { define } = await load()
    define(command)
  }
  return program
}

function hasNode22(): boolean {
  const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
  return major > 22 || (major === 22 && minor >= 13)
}

async function toFailure(error: unknown): Promise<Failure> {
  if (error instanceof CommanderError) {
    if (error.code === 'UNSUPPORTED_NODE') return { code: error.code, message: error.message, exitCode: 2 }
    const reason =
      error.code === 'commander.help' ? 'name a command' : error.message.replace(/^error: |\.$/g, '')
    // Commander repeats the argument, which may be a key in the wrong place.
    const line = reason.replaceAll('\n', ' ').replace(/[\da-f]{48,}/gi, '…')
    return { code: 'USAGE', message: `${line}. See --help.`, exitCode: 2 }
  }
  const { AttestreamError, InvalidInputError } = await import('@attestream/attestation-verifier')
  if (error instanceof AttestreamError) {
    return { code: error.code, message: error.message, exitCode: error instanceof InvalidInputError ? 2 : 1 }
  }
  // viem's full messages quote the request and its URL, which may hold an API key.
  const { shortMessage, message = String(error) } = Object(error) as {
    shortMessage?: string
    message?: string
  }
  return { code: 'UNEXPECTED', message: shortMessage ?? message, exitCode: 1 }
}
