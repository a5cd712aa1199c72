import { randomUUID } from 'node:crypto'
import { fees, visibility } from '@attestream/sdk/truf'
import { beforeAll, describe, expect, test } from 'vitest'
import {
  anonymous,
  brief,
  codeOf,
  costOf,
  day,
  mined,
  newStream,
  other,
  owner,
  start,
  truf,
} from './network.ts'

type Stream = Awaited<ReturnType<typeof newStream>>

const action = owner.loadAction()
const composed = owner.loadComposedAction()
const days = (from: number, to: number) => ({ from: start + from * day, to: start + to * day })
let prices: Stream

beforeAll(async () => {
  prices = await newStream(['100', '110', '99', '120'])
})

describe('streams', () => {
  test('an id may hold capitals, and names another stream than its lower case', async () => {
    const id = `stCPI${randomUUID().replaceAll('-', '').slice(0, 27)}`
    const streams = [id, id.toLowerCase()].map((streamId) => owner.ownStreamLocator(streamId))
    for (const { streamId } of streams) await mined(owner.deployStream(streamId, 'primitive'))
    await action.insertRecords(
      streams.map((stream, at) => ({ stream, eventTime: start, value: `${at + 1}` })),
    )
    expect(await Promise.all(streams.map((stream) => action.getRecord(stream).then(brief)))).toEqual([
      '0:1',
      '0:2',
    ])
    expect((await anonymous.getListStreams()).map(({ streamId }) => streamId.getId())).toContain(id)
  })

  test('a stream costs its fee, is listed, and is gone once destroyed', async () => {
    const blockHeight = await owner.getBlockHeight()
    let stream!: Stream
    expect(await costOf(owner, async () => (stream = await newStream()))).toBe(fees.stream)
    const filter = { dataProvider: owner.address, blockHeight }
    const listed = await anonymous.getListStreams(filter)
    expect(listed.map((row) => `${row.streamId} ${row.streamType}`)).toContain(`${stream.streamId} primitive`)
    expect(await Array.fromAsync(anonymous.iterateStreams(filter, { pageSize: 1 }))).toHaveLength(
      listed.length,
    )
    expect(await action.getRecord(stream)).toEqual({ data: [], logs: [] })
    expect(await codeOf(mined(other.destroyStream(stream)))).toBe('TRANSACTION_FAILED')
    await mined(owner.destroyStream(stream))
    expect(await codeOf(action.getRecord(stream))).toBe('STREAM_NOT_FOUND')
    expect(await codeOf(action.getReadVisibility(stream))).toBe('STREAM_NOT_FOUND')
  })

  test('reads need no key, and carry the last value forward', async () => {
    const reader = anonymous.loadAction()
    expect((await reader.getRecord(prices)).data).toEqual([
      { eventTime: start + 3 * day, value: '120.000000000000000000' },
    ])
    expect(brief(await reader.getRecord(prices, days(0.5, 2)))).toBe('0:100 1:110 2:99')
    expect(brief(await reader.getRecord(prices, { to: start + day }))).toBe('0:100 1:110')
    expect(brief(await reader.getFirstRecord(prices, { after: start + day }))).toBe('1:110')
    expect(brief(await reader.getLastRecord(prices, { before: start + day }))).toBe('0:100')
    expect(await reader.getLastRecord({ stream: prices, before: start })).toBeNull()
  })

  test('indexes and their changes', async () => {
    expect(brief(await action.getIndex(prices, { ...days(1, 2), baseTime: start + day }))).toBe('1:100 2:90')
    expect(brief(await action.getIndexChange(prices, { ...days(0, 2), timeInterval: day }))).toBe(
      '1:10 2:-10',
    )
    expect(brief(await action.getIndexChange(prices, { ...days(2.2, 2.5), timeInterval: day }))).toBe('2:-10')
    await mined(action.setDefaultBaseTime(prices, start + 3 * day))
    expect(brief(await action.getIndex(prices, days(2, 3)))).toBe('2:82.5 3:100')
  })

  test('a procedure takes named arguments in any order', async () => {
    const args = {
      $to: start + day,
      $from: start,
      $frozen_at: null,
      $stream_id: `${prices.streamId}`,
      $data_provider: owner.address,
    }
    expect(brief({ data: await action.customProcedureWithArgs('get_low_value', args) })).toBe('0:100')
  })

  test('a revision wins, except when frozen before it; tiny values and allowed zeros read back plainly', async () => {
    const stream = await newStream(['1'])
    await mined(action.setAllowZeros(stream, true))
    const values = ['0', '0.000000000000000001', '-999999999999999999.999999999999999999']
    const { height } = await mined(
      action.insertRecords(values.map((value, index) => ({ stream, eventTime: start + index, value }))),
    )
    const read = async (frozenAt?: number) =>
      (await action.getRecord({ stream, from: start, frozenAt })).map(({ value }) => value)
    expect(await read()).toEqual(['0.000000000000000000', values[1], values[2]])
    expect(await read(height - 1)).toEqual(['1.000000000000000000'])
  })

  test('a hundred concurrent writes from one key all land once', async () => {
    const stream = await newStream()
    const times = Array.from({ length: 100 }, (_, index) => start + index)
    const cost = await costOf(owner, async () => {
      const receipts = await Promise.all(
        times.map((eventTime) => action.insertRecord({ stream, eventTime, value: '1' })),
      )
      for (const { txHash } of receipts) await owner.waitForTx(txHash)
    })
    expect((await action.getRecord({ stream, from: 0 })).map(({ eventTime }) => eventTime)).toEqual(times)
    expect(cost).toBe(100n * truf)
  })

  test('a batch pays once per ten records, and a failed call pays nothing', async () => {
    const [mine, theirs] = [await newStream(), await newStream([], 'primitive', other)]
    const records = Array.from({ length: 25 }, (_, index) => ({
      stream: index === 15 ? theirs : mine,
      eventTime: start + index,
      value: '1',
    }))
    const landed = [...records.slice(0, 10), ...records.slice(20)]
    const insert = () =>
      expect(action.insertRecords(records)).rejects.toMatchObject({
        landed,
        notLanded: records.slice(10, 20),
        unconfirmed: [],
      })
    expect(await costOf(owner, insert)).toBe(2n * truf)
    expect((await action.getRecord({ stream: mine, from: 0 })).map(({ eventTime }) => eventTime)).toEqual(
      landed.map(({ eventTime }) => eventTime),
    )
  })
})

describe('composed streams', () => {
  const setChildren = (stream: Stream, children: [Stream, string][], startDate?: number) =>
    mined(
      composed.setTaxonomy({
        stream,
        startDate,
        taxonomyItems: children.map(([childStream, weight]) => ({ childStream, weight })),
      }),
    )

  test('weights nest, taxonomies change over time, and both are listed', async () => {
    const flat = await newStream(['20', '20', '20', '20'])
    const [inner, outer] = [await newStream([], 'composed'), await newStream([], 'composed')]
    const { height } = await setChildren(inner, [
      [prices, '0.75'],
      [flat, '0.25'],
    ])
    await setChildren(outer, [
      [inner, '1'],
      [flat, '1'],
    ])
    expect(brief(await composed.getRecord(inner, days(0, 1)))).toBe('0:80 1:87.5')
    expect(brief(await composed.getRecord(outer, days(0, 1)))).toBe('0:50 1:53.75')

    expect(await costOf(owner, () => setChildren(inner, [[prices, '1']], start + 2 * day))).toBe(
      fees.taxonomyChild,
    )
    expect(brief(await composed.getRecord(inner, days(1, 3)))).toBe('1:87.5 2:99 3:120')
    expect(await composed.describeTaxonomies({ stream: inner, latestGroupSequence: true })).toMatchObject([
      { startDate: start + 2 * day, taxonomyItems: [{ weight: '1.000000000000000000' }] },
    ])
    expect(await owner.getTaxonomiesForStreams({ streams: [inner, outer] })).toHaveLength(5)
    expect(await owner.getTaxonomiesForStreams({ streams: [inner], latestOnly: true })).toMatchObject([
      { childStreamId: prices.streamId, groupSequence: 2 },
    ])
    const heights = { fromHeight: height, toHeight: height }
    const listed = await owner.listTaxonomiesByHeight(heights)
    expect(listed.filter(({ streamId }) => `${streamId}` === `${inner.streamId}`)).toHaveLength(2)
    expect(await Array.fromAsync(composed.iterateTaxonomiesByHeight(heights, { pageSize: 1 }))).toEqual(
      listed,
    )
  })

  test("another owner's parent needs a grant to compose a private stream", async () => {
    const [child, parent] = [await newStream(['5'], 'primitive', other), await newStream([], 'composed')]
    const theirs = other.loadAction()
    const read = () => composed.getRecord(parent, days(0, 0))
    await setChildren(parent, [[child, '1']])
    await mined(theirs.setComposeVisibility(child, visibility.private))
    expect(await theirs.getComposeVisibility(child)).toBe(visibility.private)
    expect(await codeOf(read())).toBe('READ_DENIED')
    await mined(theirs.allowComposeStream(child, parent))
    expect(await theirs.getAllowedComposeStreams(child)).toEqual([parent.streamId])
    expect(brief(await read())).toBe('0:5')
    await mined(theirs.disableComposeStream(child, parent))
    expect(await codeOf(read())).toBe('READ_DENIED')
  })
})

describe('permissions', () => {
  test('a private stream is read by grant, and a grant given twice is revoked whole', async () => {
    const stream = await newStream(['7'])
    const readAs = (client: typeof owner) => client.loadAction().getRecord(stream)
    expect(await action.getReadVisibility(stream)).toBe(visibility.public)
    await mined(action.setReadVisibility(stream, visibility.private))
    expect([await codeOf(readAs(other)), await codeOf(readAs(anonymous))]).toEqual([
      'READ_DENIED',
      'READ_DENIED',
    ])
    for (const _ of [1, 2]) await mined(action.allowReadWallet(stream, other.address))
    expect((await action.getAllowedReadWallets(stream)).join()).toBe(other.address.toLowerCase())
    expect(brief(await readAs(other))).toBe('0:7')
    await mined(action.disableReadWallet(stream, other.address))
    expect([await codeOf(readAs(other)), brief(await readAs(owner))]).toEqual(['READ_DENIED', '0:7'])
  })

  test('another wallet writes by grant', async () => {
    const write = () =>
      codeOf(
        mined(other.loadAction().insertRecord({ stream: prices, eventTime: start + 9 * day, value: '1' })),
      )
    await mined(action.allowWriteWallet(prices, other.address))
    expect(await write()).toBe('no error')
    await mined(action.disableWriteWallet(prices, other.address))
    expect(await write()).toBe('TRANSACTION_FAILED')
  })
})

test('the ledger shows a fee with its block time', async () => {
  const ledger = anonymous.loadTransactionAction()
  const { tx_hash, height } = await mined(
    action.insertRecord({ stream: prices, eventTime: start + 10 * day, value: '1' }),
  )
  const event = await ledger.getTransactionEvent({ txId: `0x${tx_hash}` })
  expect(event).toMatchObject({
    method: 'insertRecords',
    blockHeight: height,
    caller: owner.address.toLowerCase(),
    feeDistributions: [{ amount: `${truf}` }],
  })
  expect(Math.abs(event.stampMs - Date.now())).toBeLessThan(600_000)
  expect(await ledger.listTransactionFees({ wallet: owner.address, limit: 1 })).toMatchObject([
    { txId: event.txId, totalFee: `${truf}` },
  ])
  expect(await codeOf(ledger.getTransactionEvent({ txId: 'ab'.repeat(32) }))).toBe(
    'TRANSACTION_EVENT_NOT_FOUND',
  )
})
