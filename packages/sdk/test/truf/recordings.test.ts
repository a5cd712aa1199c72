import { ActionFailedError, RpcError, TransactionFailedError, type TrufClient } from '@attestream/sdk/truf'
import { describe, expect, test } from 'vitest'
import { methods } from './recorded-methods.ts'
import {
  chainInfo,
  clientOf,
  decodePayload,
  failureOf,
  type Json,
  readRecording,
  tableOf,
  wallets,
} from './support.ts'

/** Steps whose input the typed methods refuse, so that the node never sees it. */
const refusedNotes = [
  'a bad id',
  'a bad type',
  '19 integer digits',
  'negative weight',
  'withdraw zero',
  'withdraw a negative amount',
  'withdraw to a short address',
  'an address of 39 digits',
  'list past the cap',
  'fees past the cap',
  'from after to',
]

const header = readRecording('transport').find(({ note }) => note === 'header').reply

/** Plays the node for one step, and insists on the recorded request. */
function replay(step: Json) {
  const sent: Json[] = []
  const privateKey = wallets.find(({ address }) => address === step.from)?.privateKey
  const client = clientOf(
    (method, params) => {
      if (method === 'user.chain_info') return chainInfo
      if (method === 'chain.block_header') return header
      if (method === 'user.account') return { result: { nonce: step.params.tx.body.nonce - 1 } }
      if (method === 'user.tx_query') {
        const { tx_hash, result } = step.reply.result
        return params.tx_hash === tx_hash
          ? { result: { height: step.height, tx_result: result } }
          : { error: { code: 1, message: 'another hash' } }
      }
      const called = params.body && decodePayload(params.body.payload).action
      if (called === 'get_allow_zeros') return tableOf(['allow_zeros'], [[true]])
      if (called === 'get_record' && step.action === 'get_index_change') return tableOf([], [])
      sent.push(params)
      return step.reply
    },
    { privateKey },
  )
  return { client, sent }
}

function callTyped(client: TrufClient, step: Json) {
  const [, bridge, name] = /^(eth_truf|eth_usdc)?_?(.*)$/.exec(step.action)!
  const args = step.calls?.[0] ?? step.args ?? []
  return methods[name!]?.(client, ...(bridge ? [bridge] : []), ...args)
}

const steps = ['streams', 'composed', 'bridge', 'order-book'].flatMap((file) =>
  readRecording(file).filter((step) => step.action),
)
const find = (note: string) => steps.find((step) => step.note === note)
const resultOf = (note: string): Promise<Json> => callTyped(replay(find(note)).client, find(note))!
/** Steps that the typed methods would spell in another way. */
const untypedNotes = [
  'a read-only key',
  'ledger: insert, 0x prefix',
  'arrays of unequal length',
  'eleven in one call',
  'withdraw to oneself',
  'history with null paging',
]

const isTyped = (step: Json) =>
  step.action.replace(/^eth_(truf|usdc)_/, '') in methods &&
  ![...refusedNotes, ...untypedNotes].includes(step.note) &&
  !(step.calls?.length > 1) &&
  step.calls?.[0][3] !== '1.0000000000000000005'

function callGeneric(client: TrufClient, step: Json) {
  const { payload } = step.params.tx?.body ?? step.params.body
  const { namespace, action, calls } = decodePayload(payload, step.calls ? 'execute' : 'call')
  return step.calls
    ? client.executeBatch(action, calls, { namespace })
    : client.call(action, calls[0], { namespace })
}

const send = (client: TrufClient, step: Json): Promise<Json> =>
  isTyped(step) ? callTyped(client, step)! : callGeneric(client, step)

test('every recorded transaction gets the same bytes, signature and hash, and the same verdict', async () => {
  const transactions = steps.filter((step) => step.calls)
  expect(transactions.length).toBe(142)
  for (const step of transactions) {
    const { client, sent } = replay(step)
    const { tx_hash, result } = step.reply.result
    const outcome = await send(client, step)
      .then((sent) => client.waitForTx(sent.txHash ?? sent))
      .catch((error) => error.cause ?? error)
    expect.soft(sent, `${step.note}: ${outcome.message}`).toEqual([{ tx: step.params.tx }])
    expect
      .soft(outcome, step.note)
      .toMatchObject(
        result.code === 0
          ? { tx_hash, height: step.height }
          : { name: TransactionFailedError.name, txHash: tx_hash, log: result.log },
      )
  }
})

test('every recorded view is asked in the same bytes, and its rows or its error come through', async () => {
  const views = steps.filter((step) => !step.calls)
  expect(views.length).toBe(446)
  for (const step of views) {
    const { client, sent } = replay(step)
    const outcome = await send(client, step).catch((error) => error)
    const { error, result } = step.reply
    const values: Json[] = result?.query_result.values ?? []
    expect.soft(sent, `${step.note}: ${outcome?.message}`).toEqual([step.params])
    if (error || result.error) {
      expect.soft(outcome, step.note).toBeInstanceOf(error ? RpcError : ActionFailedError)
      expect.soft(outcome.message).toContain(error?.message ?? result.error)
    } else if (step.note === 'ledger: unknown') {
      expect(outcome.code).toBe('TRANSACTION_EVENT_NOT_FOUND')
    } else if (outcome.data !== undefined && step.note !== 'extreme values') {
      const records = values.map(([time, value]) => ({ eventTime: Number(time), value }))
      expect.soft([outcome.data ?? []].flat(), step.note).toEqual(records)
    } else {
      expect.soft(outcome, step.note).not.toBeInstanceOf(Error)
      const rows = outcome.rows ?? outcome
      if (Array.isArray(rows) && step.action !== 'describe_taxonomies')
        expect.soft(rows).toHaveLength(values.length)
    }
  }
})

test.each(refusedNotes)('refused before the node sees it: %s', async (note) => {
  const { client, sent } = replay(find(note))
  const error = await failureOf((async () => callTyped(client, find(note)))())
  expect(error.code).toBe('INVALID_INPUT')
  expect(sent).toEqual([])
})

describe('recorded replies', () => {
  test('tiny values come out as plain decimals', async () => {
    const { data } = await resultOf('extreme values')
    expect(data.map(({ value }: Json) => value)).toEqual([
      '0.000000000000000000',
      '0.000000000000000001',
      '0.000000100000000000',
      '0.000001000000000000',
      '999999999999999999.999999999999999999',
      '1.000000000000000001',
    ])
  })

  test.each([
    ['stranger reads', 'READ_DENIED'],
    ['no caller reads', 'READ_DENIED'],
    ['stranger reads its parent', 'READ_DENIED'],
    ['read an unknown stream', 'STREAM_NOT_FOUND'],
    ['index on a base of zero', 'ACTION_FAILED'],
    ['index overflows', 'RPC_ERROR'],
  ])('a denied or failed read throws: %s', async (note, code) => {
    expect((await failureOf(resultOf(note))).code).toBe(code)
  })

  test('a disabled cache is reported', async () => {
    const { cache, logs } = await resultOf('composed, cache asked for but off')
    expect(cache).toMatchObject({ hit: false, cacheDisabled: true, rowsServed: 2, from: 1700000000 })
    expect(logs).toEqual(['{"cache_disabled": true}'])
  })

  test('a ledger event has its fee and its block time', async () => {
    const recipient = '0xa0ee7a142d267c1f36714e4a8f75612f20a79720'
    expect(await resultOf('ledger: create')).toMatchObject({
      method: 'deployStream',
      blockHeight: 168,
      stampMs: 1797832705890,
      feeAmount: '100000000000000000000',
      feeDistributions: [{ recipient, amount: '100000000000000000000' }],
    })
  })

  test('taxonomies are grouped as they were set', async () => {
    const groups = await resultOf('all groups')
    expect(groups.map((group: Json) => [group.startDate, group.taxonomyItems.length]).sort()).toEqual([
      [0, 2],
      [1700432000, 1],
    ])
  })

  test('history has hex addresses and numeric heights', async () => {
    expect(await resultOf('history of a 6-decimal token')).toMatchObject([
      {
        amount: '42500000',
        from_address: wallets[14]!.address,
        to_address: wallets[15]!.address,
        status: 'claimed',
        block_height: 128,
        external_block_height: 742,
      },
    ])
  })

  test('rewards have the shape of proofs', async () => {
    const proofs = await resultOf('proof')
    expect(proofs).toMatchObject([{ created_at: 397, amount: '125000000000000000001', chain_id: '31337' }])
    expect(await resultOf('rewards')).toEqual(proofs)
  })

  test('the order book is typed', async () => {
    const [first] = await resultOf('book')
    expect(first).toMatchObject({ price: -45, amount: 37, lastUpdated: 1797832866 })
    expect(Buffer.from(first.walletAddress).toString('hex')).toBe('7d86687f980a56b832e9378952b738b614a99dc6')
    expect(await resultOf('best prices')).toEqual({ bestBid: 60, bestAsk: null, spread: null })
    expect(await resultOf('collateral')).toEqual({
      totalLocked: '172250000',
      buyOrdersLocked: '19250000',
      sharesValue: '153000000',
    })
  })
})
