import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createLogger } from '@attestream/daemon-kit/service'
import { relayOnce, startRelay } from '@attestream/relay'
import { expect, onTestFinished } from 'vitest'
import { startFaultyProxy } from '../support/faulty-proxy.ts'

export const eventually = (read) => expect.poll(() => read(), { timeout: 45_000, interval: 25 })

export const codesOf = ({ problems }) => problems.map(({ code }) => code)

export function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'attestream-relay-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

export async function startProxy(target) {
  const proxy = await startFaultyProxy({ target })
  onTestFinished(() => proxy.close())
  return proxy
}

/** An operator's relay with a journal on disk. Each pass, and each start, is a restart. */
export async function setUpRelay(rig, feeds, settings = {}, funds = {}) {
  const operator = await rig.createOperator(funds)
  const database = join(makeFolder(), 'relay.sqlite')
  const events = []
  const log = []
  const toOptions = ({ feeds: otherFeeds, options, ...changes } = {}) => ({
    config: rig.configure(otherFeeds ?? feeds, { database, ...settings, ...changes }),
    account: operator.account,
    logger: createLogger({ format: 'json', write: (line) => log.push(JSON.parse(line)) }),
    onEvent: (event) => events.push(event),
    ...options,
  })
  return {
    ...operator,
    database,
    events,
    log,
    problems: () => events.filter(({ type }) => type === 'problem').map(({ code }) => code),
    pass: (changes) => relayOnce(toOptions(changes)),
    async start(changes) {
      const relay = await startRelay(toOptions(changes))
      onTestFinished(() => relay.stop().catch(() => {}))
      return relay
    },
  }
}

/** A TN client whose methods can be replaced, for what the devnet's one honest node never does. */
export function override(client, methods) {
  return new Proxy(client, { get: (target, name) => methods[name] ?? target[name].bind(target) })
}
