import { concat, type Hex, isAddress, pad, type RpcLog, zeroHash } from 'viem'
import {
  isRecord,
  type RpcBackend,
  RpcRefusalError,
  rpcCodes,
  toRpcFailure,
  type Unsubscribe,
} from '../evm/rpc.ts'
import type { SomniaBehavior } from './behavior.ts'

type Call = { to: Hex; data?: Hex }
type Watch = { filter: object; calls: Call[]; context: string[]; changesOnly: boolean }

const maxCalls = 100
const maxWaitingLogs = 100_000

/** Serves a `somnia_watch` subscription: each matching log, with the results of calls made at its block. */
export async function watch(
  backend: RpcBackend,
  behavior: SomniaBehavior,
  options: unknown,
  push: (result: unknown) => void,
): Promise<Unsubscribe> {
  const { filter, calls, context, changesOnly } = parseWatch(options)
  const dropsRepeats = changesOnly && (calls.length > 0 || behavior.changesWithoutCalls === 'push-first')
  let lastResults: string | undefined
  let isActive = true
  let waitingLogs = 0
  let queue = Promise.resolve()

  async function simulate(call: Call, log: RpcLog): Promise<unknown> {
    const data = concat([call.data ?? '0x', ...context.map((name) => contextValue(name, log, behavior))])
    try {
      return await backend.request('eth_call', [{ ...call, data }, log.blockNumber])
    } catch (error) {
      if (behavior.revertedCall === 'drop-push') return undefined
      return behavior.revertedCall === 'empty' ? '0x' : (toRpcFailure(error).data ?? '0x')
    }
  }

  async function deliver(log: RpcLog): Promise<void> {
    waitingLogs--
    if (!isActive) return
    const simulationResults = await Promise.all(calls.map((call) => simulate(call, log)))
    if (simulationResults.includes(undefined)) return
    if (dropsRepeats && simulationResults.join() === lastResults) return
    lastResults = simulationResults.join()
    // As documented, a push names no block, transaction or log index.
    if (isActive) push({ address: log.address, topics: log.topics, data: log.data, simulationResults })
  }

  const unsubscribe = await backend.subscribe(['logs', filter], (log) => {
    if (waitingLogs >= maxWaitingLogs) return
    waitingLogs++
    queue = queue.then(() => deliver(log as RpcLog))
  })
  return () => {
    isActive = false
    return unsubscribe()
  }
}

function contextValue(name: string, log: RpcLog, behavior: SomniaBehavior): Hex {
  if (name === 'data') return log.data
  if (name === 'address') return pad(log.address)
  // The official SDK also lists `topic0`, which can only mean the first.
  const position = Math.max(0, Number(name.at(-1)) - (behavior.contextTopics === 'one-based' ? 1 : 0))
  return log.topics[position] ?? zeroHash
}

function parseWatch(options: unknown): Watch {
  const given = options ?? {}
  if (!isRecord(given)) throw invalid('its options are an object')
  const addresses = [given.address ?? []].flat()
  const context = [given.context ?? []].flat().filter((name) => name !== '')
  const topics = given.topics ?? []
  const calls = given.eth_calls ?? []
  const changesOnly = given.push_changes_only ?? false

  if (!addresses.every(isAnyAddress)) throw invalid('"address" is an address or a list of them')
  if (!Array.isArray(topics) || topics.length > 4 || !topics.every(isTopicFilter))
    throw invalid('"topics" has up to four entries, each a hash, a list of hashes or null')
  if (!Array.isArray(calls) || calls.length > maxCalls || !calls.every(isCall))
    throw invalid(`"eth_calls" lists up to ${maxCalls} calls, each with "to" and optional hex "data"`)
  if (context.length > 7 || !context.every(isContextName))
    throw invalid('"context" is topic0 to topic4, data or address, or a list of those')
  if (typeof changesOnly !== 'boolean') throw invalid('"push_changes_only" is true or false')

  return {
    filter: { ...(addresses.length > 0 && { address: addresses }), topics },
    calls,
    context,
    changesOnly,
  }
}

function isAnyAddress(value: unknown): boolean {
  return typeof value === 'string' && isAddress(value, { strict: false })
}

function isTopicFilter(value: unknown): boolean {
  return (
    value === null ||
    [value].flat().every((hash) => typeof hash === 'string' && /^0x[\da-f]{64}$/i.test(hash))
  )
}

function isCall(value: unknown): value is Call {
  if (!isRecord(value) || !isAnyAddress(value.to)) return false
  const data = value.data ?? '0x'
  return typeof data === 'string' && data.length % 2 === 0 && /^0x[\da-f]*$/i.test(data)
}

function isContextName(value: unknown): value is string {
  return typeof value === 'string' && /^(topic[0-4]|data|address)$/.test(value)
}

function invalid(rule: string): RpcRefusalError {
  return new RpcRefusalError(rpcCodes.invalidParams, `Invalid somnia_watch: ${rule}.`)
}
