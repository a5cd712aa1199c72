import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import type { BenchGroup, Figures } from './group.ts'

const groupsFolder = new URL('groups/', import.meta.url)
const resultsFile = new URL('../results.json', import.meta.url)

const known = readdirSync(groupsFolder).map((file) => file.replace(/\.ts$/, ''))
const asked = process.argv.slice(2).filter((arg) => arg !== '--')
const unknown = asked.filter((name) => !known.includes(name))
if (unknown.length > 0) {
  console.error(`No benchmark group named ${unknown.join(', ')}. Choose from: ${known.join(', ')}.`)
  process.exit(2)
}

for (const name of asked.length > 0 ? asked : known) {
  if (asked.length === 1) await runGroup(name)
  // Each group gets a process, so that none pays for collecting another's garbage.
  else execFileSync(process.execPath, [...process.execArgv, import.meta.filename, name], { stdio: 'inherit' })
}

async function runGroup(name: string): Promise<void> {
  console.log(`\n${name}`)
  const group: BenchGroup = await import(new URL(`${name}.ts`, groupsFolder).href)
  const figures = await group.run()
  const results: Record<string, Figures> = existsSync(resultsFile)
    ? JSON.parse(readFileSync(resultsFile, 'utf8'))
    : {}
  writeFileSync(resultsFile, `${JSON.stringify({ ...results, [name]: figures }, null, 2)}\n`)
}
