// `npm install git+…` installs only the root package, and runs this first, on whatever Node the user has. That is why
// it is not TypeScript. In a checkout, pnpm runs it too, and there it has nothing to do.
import { execSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

if (!/\bpnpm\b/.test(process.env.npm_execpath ?? process.env.npm_config_user_agent ?? '')) {
  /** @type {{ packageManager: string }} */
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'))
  // npm's settings for the outer install, such as --omit=dev or --global, must not reach this one.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(omit|global|production)/i.test(name),
  )
  const env = { ...Object.fromEntries(inherited), CI: 'true' }
  for (const command of ['install --frozen-lockfile', 'run assemble']) {
    execSync(`npx --yes ${packageManager} ${command}`, { stdio: 'inherit', env })
  }
}
