import { AttestreamError } from '@attestream/sdk/views'
import { decodeRow, encodeRow, parseQuery } from '@attestream/sdk/views/engine'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { FrameRouter } from '../../sdk/src/views/client/frame-router.ts'
import { Replica } from '../../sdk/src/views/client/replica.ts'
import { findView } from '../../sdk/src/views/query.ts'
import { parseClientMessage } from '../src/client-message.ts'
import { createLedger, defineTrades } from './support.ts'

const stack = defineTrades(createLedger().source)
const names = fc.constantFrom('price', 'id', '__proto__', 'constructor', 'toString', 'length', '0')
const anything = fc.anything({ key: fc.oneof(names, fc.string()), maxDepth: 2 })

/** Mostly the right kind of value, so that messages get past the first check. */
const mostly = (right: fc.Arbitrary<unknown>) => fc.oneof({ arbitrary: right, weight: 8 }, anything)

function asText(message: fc.Arbitrary<unknown>) {
  const whole = message.map((value) => JSON.stringify(value))
  const cut = fc.tuple(whole, fc.nat(200)).map(([text, length]) => text.slice(0, length))
  return fc.oneof({ arbitrary: whole, weight: 8 }, cut, fc.string({ unit: 'binary' }))
}

const row = {
  key: mostly(fc.string({ maxLength: 1 })),
  data: mostly(fc.dictionary(names, fc.oneof(fc.bigInt().map(String), anything))),
  bigints: mostly(fc.array(fc.oneof(names, fc.array(names)), { maxLength: 1 })),
}
const serverFrame = fc.record({
  ...row,
  id: mostly(fc.constant(1)),
  op: mostly(fc.constantFrom('upsert', 'delete', 'snapshot', 'subscribed', 'resumed')),
  data: fc.oneof(row.data, fc.array(fc.record(row))),
  more: mostly(fc.boolean()),
  omitted: mostly(fc.nat()),
})

function createRouter() {
  const issues: unknown[] = []
  const options = { maxEntries: 5, report: (issue: unknown) => issues.push(issue) }
  const replica = new Replica({ ...options, view: findView(stack, 'Trade/cheapest'), schema: undefined })
  const router = new FrameRouter({ ...options, send: () => {} })
  router.subscribe(parseQuery(stack, { view: 'Trade/cheapest' }), replica)
  return { issues, replica, router }
}

test("whatever a server sends, the client reports typed errors and keeps within its view's bound", () => {
  fc.assert(
    fc.property(fc.array(asText(serverFrame)), (frames) => {
      const { issues, replica, router } = createRouter()
      for (const frame of frames) router.receive(frame)
      router.interrupt()
      for (const issue of issues) expect(issue).toBeInstanceOf(AttestreamError)
      expect(replica.rows().length).toBeLessThanOrEqual(5)
      expect(Object.keys(Object.prototype)).toEqual([])
    }),
  )
})

test('whatever a client sends is a query that parses to itself, or a typed error', () => {
  const message = fc.record(
    {
      type: mostly(fc.constantFrom('subscribe', 'unsubscribe', 'ping')),
      view: mostly(fc.constantFrom('Trade/list', 'Trade/state', 'Trade/leaders', '__proto__/list', 'Trade/')),
      id: mostly(fc.nat()),
      key: mostly(fc.constantFrom(undefined, 'a')),
      filters: mostly(fc.dictionary(names, anything, { maxKeys: 2 })),
      take: mostly(fc.nat()),
      skip: mostly(fc.nat()),
    },
    { requiredKeys: ['type', 'view'] },
  )
  fc.assert(
    fc.property(asText(message), (text) => {
      try {
        const parsed = parseClientMessage(text)
        if (parsed.type !== 'subscribe') return
        const query = parseQuery(stack, parsed)
        expect(parseQuery(stack, query)).toEqual(query)
      } catch (error) {
        if (!(error instanceof AttestreamError)) throw error
      }
    }),
  )
})

test('a frame that is too long, too deep or not text is refused', () => {
  const { issues, router } = createRouter()
  router.receive(' '.repeat(16 * 1024 * 1024 + 1))
  router.receive(`{"id":1,"op":"upsert","key":"a","data":{"a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`)
  router.receive(new Uint8Array(1))
  router.interrupt()
  expect(issues.map(String).join()).toMatch(/longer than 16 MiB.*deeper than 64.*not text/)
})

test('a field named __proto__ stays a field', () => {
  const row = Object.fromEntries([['__proto__', 5n]])
  expect(Object.entries(decodeRow(JSON.parse(JSON.stringify(encodeRow(row)))))).toEqual([['__proto__', 5n]])
})
