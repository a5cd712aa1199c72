import { describe, expect, test } from 'vitest'
import { clientOf, decodePayload, failureOf, type Json, stream, tableOf, wallet } from './support.ts'

/** A stream under the node's rules for ranges, which times out on more than `slowAbove` rows. */
function nodeWith(times: number[], slowAbove = Number.POSITIVE_INFINITY) {
  const requests: string[] = []
  const between = (from: number, to: number) => [
    ...times.filter((time) => time <= from).slice(-1),
    ...times.filter((time) => time > from && time <= to),
  ]
  const client = clientOf((_, params) => {
    const { action, args } = decodePayload(params.body.payload)
    requests.push(action)
    const reply = (rows: number[][]) =>
      tableOf(
        ['event_time', 'value'],
        rows.map((row) => row.map(String)),
      )
    if (action === 'get_first_record') return reply([[times[0]!, 1]])
    if (action === 'get_last_record') return reply([[times.at(-1)!, 1]])
    const all = between(Number(args[2] ?? 0), Number(args[3] ?? Number.MAX_SAFE_INTEGER))
    if (all.length > slowAbove) return { error: { code: -32001, message: 'db timeout' } }
    const rows = all.slice(0, 10_000)
    if (action !== 'get_index_change') return reply(rows.map((time) => [time, 1]))
    // The value stands for the time that it was compared with.
    const interval = Number(args[6])
    const earlier = between(rows[0]! - interval, rows.at(-1)! - interval).slice(0, 10_000)
    return reply(compare(rows, earlier, interval))
  })
  return { action: client.loadAction(), requests }
}

function compare(times: number[], earlier: number[], interval: number) {
  let index = -1
  return times.flatMap((time) => {
    while (earlier[index + 1]! <= time - interval) index++
    return index < 0 ? [] : [[time, earlier[index]!]]
  })
}

const every = (step: number, length: number, start = 1_700_000_000) =>
  Array.from({ length }, (_, index) => start + index * step)
const timesOf = (records: Json[]) => records.map(({ eventTime }) => eventTime).join()

describe("past the node's 10,000 rows", () => {
  test.each([9_999, 10_000, 10_001, 20_000])('%i records come whole and once', async (length) => {
    const times = every(60, length)
    const { action, requests } = nodeWith(times)
    expect(timesOf((await action.getRecord(stream, { from: 0 })).data)).toBe(times.join())
    expect(requests).toHaveLength(Math.floor((length - 1) / 9_999) + 1)
  })

  test('an iterator fetches only what is consumed', async () => {
    const { action, requests } = nodeWith(every(60, 12_000))
    for await (const _ of action.iterateIndex(stream, { from: 0 })) break
    expect(requests).toEqual(['get_index'])
  })

  test('a range that is too slow for the node is read in narrower windows', async () => {
    const times = [...every(1, 900), ...every(5000, 900, 1_800_000_000)]
    expect(timesOf(await nodeWith(times, 500).action.getRecord({ stream, from: 0 }))).toBe(times.join())
  })

  test('a node that always times out ends in its error', async () => {
    expect((await failureOf(nodeWith(every(60, 9), 0).action.getRecord(stream, { from: 0 }))).rpcCode).toBe(
      -32001,
    )
  })

  test.each([
    ['skipped rows hide the cut', every(1, 12_000), 0, 5000],
    [
      'only the earlier series is cut',
      [...every(1, 12_000), ...every(1000, 20, 1_700_020_000)],
      1_700_020_000,
      20_000,
    ],
  ])('index changes are right where %s', async (_, times, from, timeInterval) => {
    const { data } = await nodeWith(times).action.getIndexChange(stream, { from, timeInterval })
    const expected = compare(
      times.filter((time) => time >= from),
      times,
      timeInterval,
    )
    expect(data.map(({ eventTime, value }) => [eventTime, value]).join()).toBe(expected.join())
  })
})

describe('list twins', () => {
  const columns = ['tx_id', 'block_height', 'method', 'caller', 'total_fee', 'distribution_sequence']

  async function listFees(pageOf: (limit: number, offset: number) => number[], pageSize: number) {
    const client = clientOf((_, params) => {
      const { args } = decodePayload(params.body.payload)
      const rows = pageOf(Number(args[2]), Number(args[3])).flatMap((id) =>
        [1, 2].map((part) => [`${id}`, '1', 'm', 'c', '1', `${part}`]),
      )
      return tableOf(columns, rows)
    })
    const seen: string[] = []
    for await (const row of client
      .loadTransactionAction()
      .iterateTransactionFees({ wallet: wallet.address }, { pageSize })) {
      seen.push(`${row.txId}.${row.distributionSequence}`)
    }
    return seen.join(' ')
  }

  test('rows that arrive meanwhile cause no repeats, and pages count transactions', async () => {
    const ids = [5, 4, 3, 2, 1]
    const growing = (limit: number, offset: number) => {
      const page = ids.slice(offset, offset + limit)
      ids.unshift(ids[0]! + 1)
      return page
    }
    expect(await listFees(growing, 2)).toBe('5.1 5.2 4.1 4.2 3.1 3.2 2.1 2.2 1.1 1.2')
  })

  test('a node that ignores the offset is an error, not a loop', async () => {
    expect((await failureOf(listFees((limit) => every(1, limit), 1000))).code).toBe('MALFORMED_REPLY')
  })
})
