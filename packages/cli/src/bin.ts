#!/usr/bin/env node
import { main } from './main.ts'

// A reader such as `head` may close the pipe early; that is no failure of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error
  process.exit()
})

// pnpm passes on the `--` that npm's users put before a script's arguments.
await main(process.argv.slice(process.argv[2] === '--' ? 3 : 2))
