import { decodeMarketData, OrderbookAction } from '@attestream/sdk/truf'
import { AbiCoder, getBytes, hexlify, toUtf8Bytes } from 'ethers'
import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { clientOf, readRecording, stream, tableOf } from './support.ts'

const { dataProvider, streamId } = stream

describe('markets', () => {
  const steps = readRecording('order-book')
  const [, components] = steps.find(({ action }) => action === 'create_market').calls[0]
  const [provider, id] = steps.find(({ action }) => action === 'insert_record').calls[0]

  test('the recorded market is encoded and decoded', () => {
    const encodedArgs = OrderbookAction.encodeActionArgs(provider, id, 1700000100, '100.00', 0)
    const encoded = OrderbookAction.encodeQueryComponents(provider, id, 'price_above_threshold', encodedArgs)
    expect(hexlify(encoded)).toBe(components)
    for (const form of [encoded, components, Buffer.from(encoded).toString('base64')]) {
      expect(decodeMarketData(form)).toEqual({
        dataProvider: provider.toLowerCase(),
        streamId: id,
        actionId: 'price_above_threshold',
        type: 'above',
        thresholds: ['100'],
        timestamp: 1700000100,
        frozenAt: null,
      })
    }
  })

  test('components are laid out as ethers lays them out', () => {
    fc.assert(
      fc.property(fc.string({ maxLength: 70 }), fc.uint8Array({ maxLength: 100 }), (name, bytes) => {
        const expected = AbiCoder.defaultAbiCoder().encode(
          ['address', 'bytes32', 'string', 'bytes'],
          [dataProvider, toUtf8Bytes(streamId), name, bytes],
        )
        expect(OrderbookAction.encodeQueryComponents(dataProvider, streamId, name, bytes)).toEqual(
          getBytes(expected),
        )
        expect(decodeMarketData(expected)).toMatchObject({ actionId: name, streamId, type: 'unknown' })
      }),
    )
  })

  test('a market labelled with one stream shows the stream that it really asks about', () => {
    const real = OrderbookAction.encodeRangeActionArgs(provider, id, 5, '1', '2', 9)
    expect(
      decodeMarketData(OrderbookAction.encodeQueryComponents(dataProvider, streamId, 'value_in_range', real)),
    ).toMatchObject({
      streamId: id,
      type: 'between',
      thresholds: ['1', '2'],
      frozenAt: 9,
    })
  })
})

test("a stranger's far-off time does not fail a listing", async () => {
  const farOff = `${2n ** 63n - 1n}`
  const answering = (row: object) => clientOf(() => tableOf(Object.keys(row), [Object.values(row)]))
  const terms = { settled: false, winning_outcome: null, max_spread: '5', min_order_size: '1' }
  const market = { id: '1', hash: '', settle_time: farOff, created_at: '7', ...terms }
  const parent = { data_provider: dataProvider, stream_id: streamId, start_time: farOff }
  const child = { child_data_provider: dataProvider, child_stream_id: streamId, weight: '1' }
  const taxonomy = { ...parent, ...child, created_at: '7', group_sequence: '1' }
  expect(await answering(market).loadOrderbookAction().listMarkets()).toMatchObject([{ settleTime: 2 ** 63 }])
  expect(await answering(taxonomy).listTaxonomiesByHeight()).toMatchObject([{ startTime: 2 ** 63 }])
})
