import { expect, test } from 'vitest'
import { fires } from '../src/trigger.ts'

const deviation = { deviationPercent: '0.5', heartbeatSeconds: 60 }
const at = (time, value) => ({ time, value: BigInt(value) })

test.for([
  ['a first record', deviation, at(1, 0), undefined, 1, true],
  ['a move of exactly the threshold', deviation, at(2, 1005), at(1, 1000), 2, true],
  ['a move just short of it', deviation, at(2, 996), at(1, 1000), 2, false],
  ['a move of a negative value', deviation, at(2, -1005), at(1, -1000), 2, true],
  ['a small move of a negative value', deviation, at(2, -1001), at(1, -1000), 2, false],
  ['any move from zero', deviation, at(2, 1), at(1, 0), 2, true],
  ['zero after zero', deviation, at(2, 0), at(1, 0), 2, false],
  ['a newer record at the heartbeat', deviation, at(2, 1000), at(1, 1000), 61, true],
  ['a newer record a second before it', deviation, at(2, 1000), at(1, 1000), 60, false],
  ['the same record after the heartbeat', deviation, at(1, 1000), at(1, 1000), 999, false],
  ['a small correction after the heartbeat', deviation, at(1, 1001), at(1, 1000), 999, false],
  ['a large correction', deviation, at(1, 2000), at(1, 1000), 1, true],
  ['an older record, however far off', deviation, at(1, 2000), at(2, 1000), 999, false],
  ['every record: the same value, later', 'every-record', at(2, 1), at(1, 1), 2, true],
  ['every record: a correction', 'every-record', at(1, 2), at(1, 1), 2, true],
  ['every record: the same record', 'every-record', at(1, 1), at(1, 1), 999, false],
])('%s', ([, trigger, point, head, nowSeconds, expected]) => {
  expect(fires(trigger, point, head, nowSeconds)).toBe(expected)
})
