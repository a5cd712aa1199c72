import type { SignedTransaction, TrufClient } from '@attestream/sdk/truf'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { Mempool, refusal } from './mempool.ts'
import { clientOf, failureOf, type Json, never, readRecording, stream, wallets } from './support.ts'

let node: Mempool
let client: TrufClient

beforeEach(() => {
  vi.useFakeTimers()
  vi.setTimerTickMode('nextTimerAsync')
  node = new Mempool()
  // Fake time skips ahead at every pause, so only the tests about timeouts set one that can be reached.
  client = clientOf(node.handler)
})

afterEach(() => {
  const timers = vi.getTimerCount()
  vi.useRealTimers()
  expect(timers).toBe(0)
})

const write = (eventTime = 1, options = {}, writer = client) =>
  writer.loadAction().insertRecord({ stream, eventTime, value: '1' }, { onSigned: node.onSigned, ...options })
const count = (method: string) => node.methods.filter((name) => name === method).length

/** Replaces the first `times` broadcasts. */
function onBroadcast(times: number, instead: (proceed: () => Json) => Json) {
  let left = times
  node.intercept = (method, _, proceed) =>
    method === 'user.broadcast' && left-- > 0 ? instead(proceed) : proceed()
}

const loseReply = (proceed: () => Json) => proceed() && never()

describe('waitForTx', () => {
  const reply = (note: string) => readRecording('transport').find((step) => step.note === note).reply
  const hash = reply('mined').result.tx_hash

  test('outlasts unknown, pending and unreachable, and resolves only when mined', async () => {
    const replies = [
      reply('an unknown transaction'),
      reply('straight afterwards'),
      new Response('', { status: 502 }),
      reply('mined'),
    ]
    expect(await clientOf(() => replies.shift()).waitForTx(`0x${hash}`)).toMatchObject({
      tx_hash: hash,
      height: 164,
    })
    expect(replies).toEqual([])
  })

  test('throws on a failed transaction', async () => {
    const error = await failureOf(clientOf(() => reply('its result')).waitForTx(hash))
    expect(error).toMatchObject({ code: 'TRANSACTION_FAILED', log: expect.stringContaining('duplicate key') })
  })

  test('gives up at its deadline, or when aborted', async () => {
    const pending = clientOf(() => reply('straight afterwards'))
    expect(await failureOf(pending.waitForTx(hash, 5000))).toMatchObject({ code: 'TIMEOUT', timeoutMs: 5000 })
    const controller = new AbortController()
    setTimeout(() => controller.abort(), 100)
    expect((await failureOf(pending.waitForTx(hash, 5000, controller))).code).toBe('ABORTED')
  })
})

describe('the nonce queue', () => {
  test('signs a description as recorded', async () => {
    const { request, reply } = readRecording('transport').find(
      ({ note }) => note === 'broadcast without waiting',
    )
    const sender = clientOf(node.handler, { privateKey: wallets[8]!.privateKey })
    const { txHash } = await sender.deployStream('st6694ea8075001f6628da20f1afdafc', 'primitive', {
      description: 'first stream',
    })
    expect([txHash, node.accepted]).toEqual([reply.result.tx_hash, [request.params.tx]])
  })

  test('two clients with one key both land every write once', async () => {
    const other = clientOf(node.handler)
    await Promise.all(Array.from({ length: 20 }, (_, time) => write(time, {}, time % 2 ? client : other)))
    expect(node.calls.map(({ args }) => Number(args[2])).sort((a, b) => a - b)).toEqual([...Array(20).keys()])
  })

  test('the same write twice lands twice, even if the node reports a stale nonce', async () => {
    node.intercept = (method, _, proceed) =>
      method === 'user.account' ? { result: { nonce: 0 } } : proceed()
    await write()
    await write()
    expect(node.accepted).toHaveLength(2)
  })

  test('recovers when the mempool drops a transaction', async () => {
    await write(1)
    node.accepted.pop()
    await write(2)
    expect(node.accepted.map(({ body }) => body.nonce)).toEqual([1])
  })

  test('a refused or aborted write does not hold up the next', async () => {
    onBroadcast(1, () => refusal(5, 'wrong chain ID: other'))
    const controller = new AbortController()
    const writes = [write(1), write(2, { signal: controller.signal }), write(3)]
    controller.abort()
    expect(await Promise.allSettled(writes)).toMatchObject([
      { reason: { code: 'TRANSACTION_REJECTED', txCode: 5 } },
      { reason: { code: 'ABORTED' } },
      { status: 'fulfilled' },
    ])
    expect(node.calls.map(({ args }) => args[2])).toEqual([3n])
  })

  test('is bounded', async () => {
    const controllers = Array.from({ length: 10_000 }, () => new AbortController())
    const queued = controllers.map(({ signal }) => failureOf(client.execute('x', [], { signal })))
    const overflow = failureOf(client.execute('x'))
    for (const controller of controllers) controller.abort()
    expect((await overflow).code).toBe('QUEUE_FULL')
    await Promise.all(queued)
  })

  test('pays gas where the chain charges it', async () => {
    const replies: Json = {
      'user.chain_info': { chain_id: 'gas', gas: true },
      'user.estimate_price': { price: '210' },
    }
    node.intercept = (method, _, proceed) => (replies[method] ? { result: replies[method] } : proceed())
    await write()
    expect(node.accepted[0].body).toMatchObject({ fee: '210', chain_id: 'tn-recording' })
  })

  test('nothing is sent if the journal fails', async () => {
    await expect(write(1, { onSigned: () => Promise.reject(new Error('disk full')) })).rejects.toThrow(
      'disk full',
    )
    expect(count('user.broadcast')).toBe(0)
  })
})

describe('a broadcast that timed out', () => {
  test('is looked up by hash, and not sent again if it arrived', async () => {
    onBroadcast(1, loseReply)
    await write()
    expect(node.methods.slice(-2)).toEqual(['user.broadcast', 'user.tx_query'])
    expect(count('user.broadcast')).toBe(1)
  })

  test('is looked up, then sent again unchanged, if it was lost', async () => {
    onBroadcast(1, never)
    const onSigned = vi.fn(node.onSigned)
    await write(1, { onSigned })
    expect(node.methods.slice(-3)).toEqual(['user.broadcast', 'user.tx_query', 'user.broadcast'])
    expect([node.accepted.length, onSigned.mock.calls.length]).toEqual([1, 1])
  })

  test('is found even on the last attempt', async () => {
    onBroadcast(1, loseReply)
    const { txHash } = await write(1, {}, clientOf(node.handler, { retry: { attempts: 1 } }))
    expect((await client.getTransactionStatus(txHash)).status).toBe('mined')
  })

  test('is never signed anew, and ends in an error that holds the transaction', async () => {
    onBroadcast(5, never)
    const { code, transaction } = await failureOf(write())
    expect([code, node.accepted]).toEqual(['BROADCAST_UNCONFIRMED', []])
    await client.resendTransaction(transaction)
    expect(node.accepted).toHaveLength(1)
  })
})

test('a withdrawal that outlasts its wait gives its hash', async () => {
  node.minedCount = 0
  const { code, txHash } = await failureOf(
    client.withdraw('eth_truf', 1n, client.address, { onSigned: node.onSigned }),
  )
  expect([code, await client.getTransactionStatus(txHash)]).toEqual([
    'TRANSACTION_UNCONFIRMED',
    { status: 'pending' },
  ])
})

test.each([
  [11, 'mempool is full'],
  [65535, 'node is catching up, cannot process transactions right now'],
])('a broadcast is tried again after %i, %s', async (code, message) => {
  onBroadcast(2, () => refusal(code, message))
  await write()
  expect(count('user.broadcast')).toBe(3)
})

describe('resendTransaction', () => {
  async function journalWithoutSending() {
    let stored = ''
    const onSigned = (transaction: SignedTransaction) => {
      node.onSigned(transaction)
      stored = JSON.stringify(transaction)
      throw new Error('crash')
    }
    await failureOf(write(1, { onSigned }))
    return JSON.parse(stored)
  }

  test('sends a journalled transaction once, however often it is called', async () => {
    const transaction = await journalWithoutSending()
    for (const _ of [1, 2])
      await clientOf(node.handler, { privateKey: undefined }).resendTransaction(transaction)
    expect(count('user.broadcast')).toBe(1)
  })

  test('calls it replaced only once the rival is mined', async () => {
    const transaction = await journalWithoutSending()
    node.minedCount = 0
    await write(2)
    expect((await failureOf(client.resendTransaction(transaction))).code).toBe('BROADCAST_UNCONFIRMED')
    node.minedCount = 1
    expect((await failureOf(client.resendTransaction(transaction))).code).toBe('TRANSACTION_REPLACED')
  })

  test.each([{ nonce: 2 }, { version: 2 }, { payload: '!' }])(
    'refuses an entry damaged by %o',
    async (damage) => {
      const error = await failureOf(
        client.resendTransaction({ ...(await journalWithoutSending()), ...damage }),
      )
      expect(error.code).toBe('INVALID_INPUT')
    },
  )
})

describe('insertRecords', () => {
  const series = (length: number) =>
    Array.from({ length }, (_, eventTime) => ({ stream, eventTime, value: `${eventTime + 1}` }))
  const insert = (records: Json[], options = {}) =>
    client.loadAction().insertRecords(records, { onSigned: node.onSigned, ...options })

  test('goes ten to a call and reports progress', async () => {
    const progress: number[] = []
    const { fee, txHashes } = await insert(series(25), {
      onProgress: ({ landed }: Json) => progress.push(landed),
    })
    expect(node.calls.map(({ args }) => args[2].length)).toEqual([10, 10, 5])
    expect([fee, txHashes.length, progress]).toEqual([3n * 10n ** 18n, 3, [10, 20, 25]])
  })

  test('says which records landed, which did not, and which are in doubt', async () => {
    const records = series(55)
    node.failingNonces = [2]
    node.minedCount = 3
    node.intercept = (_, params, proceed) => (params.tx?.body.nonce === 5 ? refusal(9, 'refused') : proceed())
    const { landed, notLanded, unconfirmed, message } = await failureOf(insert(records))
    expect(landed).toEqual([...records.slice(0, 10), ...records.slice(20, 30)])
    expect(notLanded).toEqual([...records.slice(10, 20), ...records.slice(40)])
    expect(unconfirmed).toEqual([{ txHash: expect.any(String), records: records.slice(30, 40) }])
    expect(message).toContain('20 records landed, 25 did not, and 10 are unconfirmed')
  })

  test('stops sending after a failure', async () => {
    node.failingNonces = [1]
    const { landed, notLanded } = await failureOf(insert(series(600)))
    expect([node.accepted.length, landed.length, notLanded.length]).toEqual([50, 490, 110])
  })
})
