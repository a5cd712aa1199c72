import { InvalidInputError } from '@attestream/attestation-verifier'
import { startEvmChain } from '@attestream/devnet'
import { CursorNotOnChainError, toDataId } from '@attestream/sdk/streams'
import * as fc from 'fast-check'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  bothWays,
  contrary,
  eventually,
  keyed,
  newSchema,
  startSomnia,
  timesOf,
  upTo,
  user,
} from './support.ts'

const chains = await bothWays()
const [[, somnia]] = chains
const prunedSomnia = await startSomnia({ ...contrary, overwriteLog: 'emit' })
const never = 86_400_000

/** Follows in the background until the test ends, once the starting point is fixed. */
async function follow(streams, parameters) {
  const controller = new AbortController()
  const [events, errors] = [[], []]
  const onError = (error) => errors.push(error)
  const ended = (async () => {
    for await (const event of streams.follow({
      pollMs: 10,
      onError,
      signal: controller.signal,
      ...parameters,
    }))
      events.push(event)
  })().catch((error) => error)
  async function stop() {
    controller.abort()
    expect(await ended).toMatchObject({ code: 'ABORTED' })
  }
  onTestFinished(stop)
  await eventually(() => expect(events.some(({ caughtUp }) => caughtUp)).toBe(true))
  const records = (type = 'record') =>
    events.filter((event) => event.type === type).map(({ record }) => record)
  const reach = ({ blockNumber }) =>
    eventually(() => expect(events.at(-1)).toMatchObject({ type: 'progress', blockNumber }))
  return { events, errors, records, reach, stop }
}

/** Catches up, and returns the events. */
async function drain(streams, parameters) {
  const events = []
  for await (const event of streams.follow(parameters))
    if (events.push(event) && event.caughtUp) return events
}

const recordsOf = (events) => events.filter(({ type }) => type === 'record').map(({ record }) => record)

/** A connection to the node that can be cut. */
function flaky(chain, options) {
  const link = { isDown: false }
  const intercept = (_call, forward) =>
    link.isDown ? Promise.reject(new Error('connection refused')) : forward()
  return { link, ...user(chain, 0, { intercept, ...options }) }
}

describe.each(chains)('%s', (_name, somnia, either) => {
  const [alice, bob, mallory] = [0, 1, 2].map((index) => user(somnia, index))

  test('a socket wakes it, and a dropped one loses and repeats nothing', async () => {
    const schema = await newSchema(somnia)
    await alice.put(schema, { early: 0 })
    const { records, reach, errors } = await follow(user(somnia, 0, { wsUrl: somnia.wsUrl }).streams, {
      schema,
      pollMs: never,
    })
    const first = await alice.put(schema, { a: 1 })
    await reach(first)
    somnia.dropSockets()
    await bob.put(schema, { b: 2 })
    await reach(await alice.put(schema, { c: 3 }))
    expect(timesOf(records())).toEqual([1, 2, 3])
    expect(records()[0]).toMatchObject({
      publisher: alice.address,
      index: 1,
      dataId: toDataId('a'),
      blockNumber: first.blockNumber,
      transactionHash: first.hash,
    })
    expect(errors.map(({ code }) => code)).toContain('SUBSCRIPTION')
  })

  test('polls when the socket cannot be had, and outlasts an outage of 2,500 blocks', async () => {
    const schema = await newSchema(somnia)
    const { streams, link } = flaky(somnia, { wsUrl: 'not a url' })
    const { records, reach, errors } = await follow(streams, { schema })
    await reach(await alice.put(schema, { a: 0 }))
    link.isDown = true
    await alice.put(schema, keyed(upTo(40).map((at) => at + 1)))
    await alice.client.mine({ blocks: 2500 })
    const last = await bob.put(schema, { z: 41 })
    await eventually(() =>
      expect(errors.filter(({ code }) => code === 'STREAMS_RPC').length).toBeGreaterThan(6),
    )
    link.isDown = false
    await reach(last)
    expect(timesOf(records())).toEqual(upTo(42))
  })

  test('carries on from every cursor, even one inside a block', async () => {
    const schema = await newSchema(somnia)
    const { blockNumber: fromBlock } = await alice.put(schema, { a: 0, b: 1, c: 2 })
    await bob.put(schema, { a: 3, b: 4 })
    const events = await drain(alice.streams, { schema, fromBlock })
    expect(timesOf(recordsOf(events))).toEqual(upTo(5))
    for (const [at, { cursor }] of events.entries())
      expect(recordsOf(await drain(alice.streams, { schema, cursor }))).toEqual(
        recordsOf(events.slice(at + 1)),
      )
  })

  test('ignores all but the publishers listed at the time', async () => {
    const schema = await newSchema(somnia)
    const list = []
    const { records, reach } = await follow(alice.streams, { schema, publishers: () => list })
    await reach(await bob.put(schema, { a: 1 }))
    list.push(bob.address)
    await mallory.put(schema, { a: 2 })
    await reach(await bob.put(schema, { b: 3 }))
    list.push(...upTo(200).map((at) => `0x${`${at}`.padStart(40, '0')}`))
    await bob.put(schema, { c: 4 })
    await reach(await mallory.put(schema, { b: 5 }))
    expect(timesOf(records())).toEqual([3, 4])
  })

  test('with rescan it sees an overwrite, logged or not, also across a restart', async () => {
    const schema = await newSchema(somnia)
    const parameters = { schema, publishers: [alice.address], rescan: true }
    const first = await follow(alice.streams, parameters)
    await first.reach(await alice.put(schema, { a: 1, b: 2 }))
    await first.reach(await alice.put(schema, { b: 3 }))
    expect([timesOf(first.records()), timesOf(first.records('rewrite'))]).toEqual(
      either([[1, 2, 3], []], [[1, 2], [3]]),
    )
    await first.stop()

    await alice.put(schema, { a: 4 })
    await alice.client.mine({ blocks: 150 })
    const events = await drain(alice.streams, { ...parameters, cursor: first.events.at(-1).cursor })
    const rows = []
    for (const { record } of [...first.events, ...events]) if (record) rows[record.index] = record.value.time
    expect(rows).toEqual(either([4, 3], [3, 4]))
  })

  test('stays behind by its confirmations', async () => {
    const schema = await newSchema(somnia)
    const { blockNumber: fromBlock } = await alice.put(schema, { a: 1 })
    await alice.put(schema, { b: 2 })
    expect(timesOf(recordsOf(await drain(alice.streams, { schema, fromBlock, confirmations: 1 })))).toEqual([
      1,
    ])
  })
})

test("yields each overwrite with its value then, and a block's last write to a key once", async () => {
  const [schema, alice] = [await newSchema(somnia), user(somnia)]
  const { blockNumber: fromBlock } = await alice.put(schema, { a: 1, b: 2 })
  await alice.put(schema, { a: 3 })
  const rows = [schema.encode({ time: 4, note: '' }), schema.encode({ time: 5, note: '' })]
  await alice.official.set(rows.map((data) => ({ id: toDataId('a'), schemaId: schema.id, data })))
  await alice.official.set([{ id: toDataId('b'), schemaId: schema.id, data: '0x' }])
  const records = recordsOf(await drain(alice.streams, { schema, fromBlock }))
  expect(timesOf(records)).toEqual([1, 2, 3, 5, 'MALFORMED_RECORD'])
  expect(records.map(({ index }) => index)).toEqual([0, 1, 0, 0, 1])
})

test('on a node that has discarded old state, an old write carries the present value', async () => {
  const [schema, alice] = [await newSchema(prunedSomnia), user(prunedSomnia)]
  const { blockNumber: fromBlock } = await alice.put(schema, { a: 1, b: 2 })
  await alice.client.mine({ blocks: 150 })
  await alice.put(schema, { a: 3 })
  expect(timesOf(recordsOf(await drain(alice.streams, { schema, fromBlock })))).toEqual([3, 2, 3])
})

test('a node that falls behind is waited for, not taken for a reorg', async () => {
  const [schema, alice] = [await newSchema(somnia), user(somnia)]
  let staleHead = null
  const intercept = ({ params }, forward) => (params?.[0] === 'latest' && staleHead ? staleHead : forward())
  const { events, errors, records, reach } = await follow(user(somnia, 0, { intercept }).streams, { schema })
  const old = await somnia.request({ method: 'eth_getBlockByNumber', params: ['latest', false] })
  await reach(await alice.put(schema, { a: 1 }))
  staleHead = old
  await eventually(() => expect(errors.at(-1)?.message).toContain('behind the cursor'))
  staleHead = null
  await reach(await alice.put(schema, { b: 2 }))
  expect(timesOf(records())).toEqual([1, 2])
  expect(events.map(({ type }) => type)).not.toContain('reorg')
})

test('through writes, reorgs, outages and restarts, what was yielded adds up to the chain', async () => {
  const alice = user(somnia)
  const step = fc.oneof(
    fc.record({ key: fc.constantFrom('a', 'b', 'c', 'd') }),
    fc.record({ key: fc.constantFrom('a', 'b', 'c', 'd') }),
    fc.constantFrom('fork', 'reorg', 'reorg', 'toggle', 'restart', 'settle', 'settle', 'gap'),
  )
  let reorgs = 0
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 16 }), async (steps) => {
      const schema = await newSchema(somnia)
      const { streams, link } = flaky(somnia)
      const head = async () => ({ blockNumber: await alice.client.getBlockNumber({ cacheTime: 0 }) })
      const fork = async () => ({ id: await alice.client.snapshot(), length: written.length })
      const [written, runs] = [[], [await follow(streams, { schema })]]
      let forkPoint = await fork()
      for (const [time, action] of [...steps, 'settle'].entries()) {
        if (action.key) await alice.put(schema, { [action.key]: time }).then(() => written.push(time))
        if (action === 'fork') forkPoint = await fork()
        if (action === 'gap') await alice.client.mine({ blocks: 3 })
        if (action === 'toggle') link.isDown = !link.isDown
        if (action === 'reorg') {
          const old = await head()
          await alice.client.revert(forkPoint)
          written.length = forkPoint.length
          forkPoint = await fork()
          await alice.client.mine({ blocks: Number(old.blockNumber - (await head()).blockNumber) + 1 })
        }
        if (action === 'restart' || action === 'settle') link.isDown = false
        if (action === 'settle') await runs.at(-1).reach(await head())
        if (action === 'restart') {
          await runs.at(-1).stop()
          runs.push(await follow(streams, { schema, cursor: runs.at(-1).events.at(-1).cursor }))
        }
      }
      await runs.at(-1).stop()
      let kept = []
      for (const event of runs.flatMap(({ events }) => events)) {
        if (event.type === 'record') kept.push(event.record)
        if (event.type !== 'reorg') continue
        kept = kept.filter(({ blockNumber }) => blockNumber <= event.blockNumber)
        reorgs++
      }
      expect(timesOf(kept)).toEqual(written)
    }),
    { numRuns: 12 },
  )
  expect(reorgs).toBeGreaterThan(2)
})

test('a reorg in the middle of a read yields nothing from the old chain', async () => {
  const [schema, alice] = [await newSchema(somnia), user(somnia)]
  const { cursor } = await alice.streams.getCursor()
  let id = await alice.client.snapshot()
  await alice.put(schema, { a: 1 })
  async function intercept({ method, params }, forward) {
    const answer = await forward()
    // The selector of the second and last call that loads a record.
    if (id && method === 'eth_call' && params[0].data.startsWith('0x17eb010c')) {
      await alice.client.revert({ id })
      id = undefined
      await alice.put(schema, { a: 2 })
    }
    return answer
  }
  const events = await drain(user(somnia, 0, { intercept }).streams, { schema, cursor, pollMs: 10 })
  expect(timesOf(recordsOf(events))).toEqual([2])
})

test('refuses a cursor that is damaged or from another chain, and a rescan of everybody', async () => {
  const { streams } = user(somnia)
  const schema = await newSchema(somnia)
  const other = await startEvmChain({ startTime: 1 })
  onTestFinished(() => other.close())
  const { cursor } = await user(other).streams.getCursor()
  await expect(drain(streams, { schema, cursor })).rejects.toThrow(CursorNotOnChainError)
  await expect(drain(streams, { schema, cursor: cursor.slice(0, -1) })).rejects.toThrow(InvalidInputError)
  await expect(drain(streams, { schema, rescan: true })).rejects.toThrow(InvalidInputError)
})
