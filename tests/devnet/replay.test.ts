import { startDevnet } from '@attestream/devnet'
import { Wallet } from 'ethers'
import { expect, test } from 'vitest'
import {
  type Json,
  loadRecording,
  post,
  recordedAccount,
  recordedNode,
  replayStep,
  rpc,
} from '../support/replay.ts'
import { callPayload, signCall } from './wire.ts'

const trufOnly = { evm: false, somnia: false } as const

test.each(['streams', 'composed'])('%s.jsonl replays to the last digit', async (name) => {
  await using devnet = await startDevnet({ ...trufOnly, truf: recordedNode })
  const steps = loadRecording(name)
  expect(steps.length).toBeGreaterThan(100)
  for (const [index, step] of steps.entries()) {
    expect.soft(await replayStep(devnet.truf, step), `line ${index + 1}: ${step.note}`).toEqual(step.reply)
  }
})

/** Replaces what belongs to one run with its type, so that its presence and form are still compared. */
function withoutRunValues(reply: Json) {
  const hashes =
    /^(block_hash|app_hash|hash|challenge|prev_\w+|merkle_root|vals_hash|params_hash|\w+(Hash|Root))$/
  const isOurs = (key: string, parent: Json) => key === 'hash' && 'code' in parent
  return JSON.parse(JSON.stringify(reply), function (this: Json, key, value) {
    if (hashes.test(key) && !isOurs(key, this)) return `${value.length} digits`
    return key === 'block_age' ? typeof value : value
  })
}

test('transport.jsonl replays', async () => {
  const start = { startHeight: 163, startTimeMs: 1_797_832_705_245 }
  await using devnet = await startDevnet({ ...trufOnly, truf: { ...recordedNode, ...start } })
  const { truf } = devnet
  const steps = loadRecording('transport')
  for (const [index, step] of steps.entries()) {
    if (step.note === 'mined') await truf.mine({ height: 164, timeMs: 1_797_832_705_890 })
    const height = step.request.params?.sync === 1 ? truf.height() + 2 : undefined
    const { status, reply } = height
      ? { status: 200, reply: await replayStep(truf, { ...step.request, reply: step.reply, height }) }
      : await post(truf.url, step.request)

    const expected = structuredClone(step.reply)
    // Block 164 also held a transaction of another recording, and the devnet signs no blocks.
    if (step.note === 'header') expected.result.NumTxns = 1
    if (step.note === 'block') {
      const { block, commit_info } = expected.result
      Object.assign(block, { header: { ...block.header, num_txns: 1 }, txns: block.txns.slice(1), sig: '' })
      commit_info.votes = []
    }
    expect
      .soft({ status, reply: withoutRunValues(reply) }, `line ${index + 1}: ${step.note}`)
      .toEqual({ status: step.status, reply: withoutRunValues(expected) })
  }
})

test('private-mode.jsonl replays, signed anew over fresh challenges', async () => {
  const start = { startHeight: 701, startTimeMs: 1_797_833_801_348 }
  await using devnet = await startDevnet({
    ...trufOnly,
    truf: { ...recordedNode, ...start, mode: 'private' },
  })
  let challenge = ''
  for (const step of loadRecording('private-mode')) {
    let { params } = step.request
    if (params.signature) {
      const key = recordedAccount(step.note === 'signed by another key' ? 2 : 1).privateKey
      const payload = Buffer.from(params.body.payload, 'base64')
      params = { ...(await signCall(new Wallet(key), 'whoami', payload, challenge)), sender: params.sender }
    }
    if (step.note === 'after 31 seconds') devnet.truf.increaseTime(31)
    const { status, reply } = await post(devnet.truf.url, { ...step.request, params })
    challenge = reply.result?.challenge ?? challenge
    expect
      .soft({ status, reply: withoutRunValues(reply) }, step.note)
      .toEqual({ status: step.status, reply: withoutRunValues(step.reply) })
  }
})

test('each action in actions.jsonl has its recorded signature, or says that it is not simulated', async () => {
  await using devnet = await startDevnet(trufOnly)
  const { url } = devnet.truf
  const { result } = await rpc(url, 'user.query', { query: 'SELECT * FROM info.actions' })
  const zip = (names: string[], types: string[]) =>
    names.map((name, at) => `${name.replace('$', '')} ${types[at]}`)
  const served = new Map<string, Json>()
  for (const [namespace, name, modifiers, ...lists] of result.values) {
    const [parameters, returns] = [zip(lists[0], lists[1]), zip(lists[2], lists[3])]
    served.set(`${namespace}.${name}`, {
      namespace,
      name,
      view: modifiers.includes('VIEW'),
      parameters,
      returns,
    })
  }

  for (const recorded of loadRecording('actions')) {
    const id = `${recorded.namespace}.${recorded.name}`
    if (served.has(id)) expect.soft(served.get(id)).toEqual(recorded)
    else {
      const payload = callPayload(recorded.name, [], recorded.namespace).toString('base64')
      const { error } = await rpc(url, 'user.call', { body: { payload } })
      expect.soft(error?.message).toBe(`${id} is not simulated by the devnet. Use a real TN node for it.`)
    }
    served.delete(id)
  }
  // The recording lists the namespace of only one of the two bridges.
  const extra = [...served.keys()].filter((id) => !id.startsWith('eth_usdc.'))
  expect(extra, 'actions that the real node lacks').toEqual([])
})
