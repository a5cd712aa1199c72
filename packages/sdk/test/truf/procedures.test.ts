import { CacheMetadataParser } from '@attestream/sdk/truf'
import { describe, expect, test } from 'vitest'
import { clientOf, decodePayload, type Json, readRecording, stream, tableOf } from './support.ts'

describe('custom procedures', () => {
  async function argsSent(signature: Json, named: Json) {
    let sent: Json
    const client = clientOf((method, params) => {
      if (method === 'user.query') return signature
      sent = decodePayload(params.body.payload).calls[0]
      return tableOf(['event_time', 'value'], [['1', '1E-7']])
    })
    expect(await client.loadAction().customProcedureWithArgs('mine', named)).toEqual([
      { eventTime: 1, value: '0.0000001' },
    ])
    return sent
  }
  const declared = {
    result: tableOf(
      ['parameter_names', 'parameter_types'],
      [
        [
          ['$from', '$to', '$weights', '$cache'],
          ['int8', 'int8', 'numeric(10,2)[]', 'bool'],
        ],
      ],
    ).result.query_result,
  }

  test('named arguments take the declared order and types', async () => {
    expect(await argsSent(declared, { $weights: ['1.50', 2], $from: -5 })).toEqual([
      { type: 'int8', value: -5n },
      { type: 'null' },
      { type: 'numeric', precision: 10, scale: 2, value: ['1.5', '2'] },
    ])
    await expect(argsSent(declared, { $form: 1 })).rejects.toThrow('no parameter "$form"')
  })

  test('on a private node they keep their own order', async () => {
    const refused = readRecording('private-mode').at(-1).reply
    expect(await argsSent(refused, { $b: 'x', $a: 1 })).toEqual([
      { type: 'text', value: 'x' },
      { type: 'int8', value: 1n },
    ])
  })
})

test('cache notices are read and summed up', async () => {
  const read = async (logs: string) =>
    (
      await clientOf(() => tableOf(['event_time', 'value'], [['1', '1']], logs))
        .loadAction()
        .getRecord(stream, { useCache: true })
    ).cache
  const hit = await read('1. hello\n2. {"cache_hit": true, "cache_height": 12}')
  const miss = await read('1. {"cache_hit": false}')
  expect([hit, miss, await read('')]).toMatchObject([
    { hit: true, height: 12, streamId: stream.streamId },
    { hit: false },
    undefined,
  ])
  expect(CacheMetadataParser.aggregate([hit!, miss!, hit!, hit!])).toMatchObject({
    totalQueries: 4,
    cacheHits: 3,
    cacheMisses: 1,
    cacheHitRate: 0.75,
    totalRowsServed: 4,
  })
  expect(CacheMetadataParser.aggregate([]).cacheHitRate).toBe(0)
})
