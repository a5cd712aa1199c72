import { fileURLToPath } from 'node:url'

/** The built `attestream` command, as users run it. */
export const commandPath: string = fileURLToPath(new URL('../../packages/cli/dist/bin.js', import.meta.url))
