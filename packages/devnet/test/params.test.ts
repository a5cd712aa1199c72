import { expect, test } from 'vitest'
import { Params } from '../src/truf/rpc/params.ts'

test('decoded bytes hold no more memory than their own, since the chain keeps them', () => {
  const params = new Params({ sender: 'c0ffee', payload: 'AQI=' })
  const decoded = [params.hex('sender'), params.base64('payload')]
  expect(decoded.map((bytes) => [...new Uint8Array(bytes.buffer)])).toEqual([
    [0xc0, 0xff, 0xee],
    [1, 2],
  ])
})
