import { once } from 'node:events'
import { InvalidInputError } from '@attestream/attestation-verifier'
import { dataStreamsAbi } from '@attestream/contracts'
import { createStreamsClient, defineEvent, SubscriptionError } from '@attestream/sdk/streams'
import { createPublicClient, encodeFunctionData, http, numberToHex, pad, webSocket } from 'viem'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocketServer } from 'ws'
import { bothWays, eventually, newSchema, user } from './support.ts'

const chains = await bothWays()
const word = (value) => numberToHex(value, { size: 32 })
const said = defineEvent('Said(uint8 indexed room, string text)')

async function listen(streams, parameters) {
  const [pushes, errors, onReconnect] = [[], [], vi.fn()]
  const callbacks = {
    onData: (push) => pushes.push(push),
    onError: (error) => errors.push(error),
    onReconnect,
  }
  const { unsubscribe } = await streams.subscribe({ ...callbacks, ...parameters })
  onTestFinished(unsubscribe)
  const until = (length) => eventually(() => expect(pushes).toHaveLength(length)).then(() => pushes)
  return { pushes, errors, onReconnect, unsubscribe, until }
}

describe.each(chains)('%s', async (_name, somnia, either) => {
  const alice = user(somnia, 0, { wsUrl: somnia.wsUrl })
  const { streams } = alice
  const say = (room, text) => streams.emit({ events: [said.encode({ room, text })] })
  await streams.registerEvents({ events: [said] })

  test('pushes a stream event with typed arguments, narrowed by topic, until it is ended', async () => {
    const controller = new AbortController()
    const room = await listen(streams, {
      event: said,
      topics: said.filter({ room: 2 }),
      signal: controller.signal,
    })
    const all = await listen(streams, { event: said })
    await say(1, 'a')
    await say(2, 'b')
    expect(await room.until(1)).toMatchObject([
      { address: somnia.streamsAddress, args: { room: 2, text: 'b' } },
    ])
    controller.abort()
    await say(2, 'c')
    await all.until(3)
    expect(room.pushes).toHaveLength(1)
  })

  test("pushes any contract's logs, with calls that take context", async () => {
    // Logs the topics 7 and 8. The precompile at 4 answers with its calldata.
    const address = pad('0xabcd', { size: 20 })
    await alice.client.setCode({ address, bytecode: '0x600860075f5fa2' })
    const ethCalls = [{ to: pad('0x04', { size: 20 }) }]
    const { until } = await listen(streams, { address, topics: [word(7)], ethCalls, context: 'topic1' })
    await say(1, 'elsewhere')
    await alice.client.sendTransaction({ to: address })
    expect(await until(1)).toMatchObject([{ topics: [word(7), word(8)], results: [word(either(7, 8))] }])
  })

  test('pushes only changes when asked', async () => {
    const schema = await newSchema(somnia)
    const args = [schema.id, alice.address]
    const data = encodeFunctionData({
      abi: dataStreamsAbi,
      functionName: 'totalPublisherDataForSchema',
      args,
    })
    const { until } = await listen(streams, {
      ethCalls: [{ to: somnia.streamsAddress, data }],
      onlyPushChanges: true,
    })
    await alice.put(schema, { a: 1 })
    await say(1, 'no change')
    await alice.put(schema, { b: 2 })
    expect((await until(2)).map(({ results }) => results)).toEqual([[word(1)], [word(2)]])
  })

  test('outlives a malformed log, a throwing callback and a dropped socket, and reports each', async () => {
    const texts = []
    const onData = ({ args }) => {
      if (texts.push(args.text) === 1) throw Object.assign(new Error('bug'), { code: 'BUG' })
    }
    const { errors, onReconnect } = await listen(streams, { event: said, onData })
    await streams.emit({ events: [{ ...said.encode({ room: 1, text: '' }), data: '0x01' }] })
    await say(1, 'before')
    await eventually(() => expect(errors).toHaveLength(2))
    somnia.dropSockets()
    await eventually(() => expect(onReconnect).toHaveBeenCalledOnce())
    await say(1, 'after')
    await eventually(() => expect(texts).toEqual(['before', 'after']))
    expect(errors.map(({ code }) => code)).toEqual(['MALFORMED_RECORD', 'BUG', 'SUBSCRIPTION'])
  })
})

const [[, somnia]] = chains
const over = (transport) =>
  createStreamsClient({ client: createPublicClient({ chain: somnia.chain, transport }) })

test("finds the socket of the client's own node, and of no other", async () => {
  const socketClient = createPublicClient({ transport: webSocket(somnia.wsUrl, { reconnect: false }) })
  onTestFinished(async () => (await socketClient.transport.getRpcClient()).close())
  const listeners = [
    await listen(over(http()), {}),
    await listen(createStreamsClient({ client: socketClient }), {}),
  ]
  await newSchema(somnia)
  for (const { until } of listeners) await until(1)
  await expect(listen(over(http(`${somnia.url}/other`)), {})).rejects.toThrow('Give the client a `wsUrl`')
})

test('rejects what the node refuses, and what would not do as it reads', async () => {
  const streams = over(http())
  await expect(listen(streams, { topics: ['0x01'] })).rejects.toThrow(SubscriptionError)
  await expect(listen(streams, { onlyPushChanges: true })).rejects.toThrow(InvalidInputError)
  await expect(listen(streams, { address: [] })).rejects.toThrow(InvalidInputError)
  await expect(listen(user(somnia, 0, { wsUrl: 'not a url' }).streams, {})).rejects.toThrow(SubscriptionError)
})

test('redials a socket that stays open but stops answering', async () => {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  server.on('connection', (socket) => socket.once('message', () => socket.send('{"id":1,"result":"0x1"}')))
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void server.close())
  const { streams } = user(somnia, 0, { wsUrl: `ws://127.0.0.1:${server.address().port}` })
  const { errors, onReconnect } = await listen(streams, {})
  vi.advanceTimersByTime(30_000)
  vi.useRealTimers()
  await eventually(() => expect(onReconnect).toHaveBeenCalled())
  expect(errors[0].message).toContain('stopped answering')
})
