// @vitest-environment happy-dom
import { connect } from '@attestream/sdk/views'
import * as hooks from '@attestream/sdk/views/react'
import { useConnectionState, useView } from '@attestream/sdk/views/react'
import { cleanup, renderHook, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { afterEach, expect, expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { connectInTest, createLedger, defineTrades, ids, type Trade, trade } from './support.ts'

afterEach(cleanup)
const until = (check: () => void) => waitFor(check, { timeout: 30_000, interval: 5 })

test('the entry point exports two hooks', () => {
  expect(Object.keys(hooks).sort()).toEqual(['useConnectionState', 'useView'])
})

test('a list goes from loading to live, follows changes, and is stale during an outage', async () => {
  const ledger = createLedger()
  const { client } = await connectInTest(defineTrades(ledger.source))
  const { result } = renderHook(
    () => ({ ...useView(client.views.Trade.top, { take: 2 }), state: useConnectionState(client) }),
    { wrapper: StrictMode },
  )
  expectTypeOf(result.current.data).toEqualTypeOf<Trade[] | undefined>()
  expect(result.current).toMatchObject({ status: 'loading', data: undefined })
  await until(() => expect(result.current).toMatchObject({ status: 'live', data: [] }))
  ledger.write(trade(1, 1), trade(2, 2), trade(3, 3))
  await until(() => expect(ids(result.current.data)).toEqual(['3', '2']))

  ledger.fail(new Error('down'))
  const outage = { status: 'stale', state: 'reconnecting', error: { code: 'SOURCE_UNAVAILABLE' } }
  await until(() => expect(result.current).toMatchObject(outage))
  expect(ids(result.current.data)).toEqual(['3', '2'])
  ledger.fail(undefined)
  await until(() => expect(result.current).toMatchObject({ status: 'live', state: 'connected' }))
})

test("a new key never shows the old key's row, and unmounting ends the subscription", async () => {
  const ledger = createLedger()
  ledger.write(trade(1, 1))
  const { state } = (await connectInTest(defineTrades(ledger.source), { lingerMs: 0 })).client.views.Trade
  const { result, rerender, unmount } = renderHook(
    (key) => useView(state, key, { schema: z.object({ price: z.bigint() }) }),
    { initialProps: '1' },
  )
  await until(() => expect(result.current.data).toEqual({ price: 1n }))
  rerender('2')
  expect(result.current).toMatchObject({ status: 'live', data: null })
  unmount()
  await until(() => expect([state.getSync('1'), state.getSync('2')]).toEqual([undefined, undefined]))
})

test('no client yet is loading; a bad query or a closed client is an error, not a crash', async () => {
  expect(renderHook(() => [useView(undefined).status, useConnectionState(undefined)]).result.current).toEqual(
    ['loading', 'connecting'],
  )
  const client = await connect(defineTrades(createLedger().source))
  const { list } = client.views.Trade
  expect(renderHook(() => useView(list, { take: Number.NaN })).result.current.error?.code).toBe(
    'INVALID_QUERY',
  )
  await client.disconnect()
  expect(renderHook(() => useView(list)).result.current.error?.code).toBe('CONNECTION_ERROR')
})

test('a view that is still loading when its client disconnects is an error', async () => {
  const client = await connect(defineTrades({ ...createLedger().source, async *follow() {} }))
  const { result } = renderHook(() => useView(client.views.Trade.list))
  expect(result.current.status).toBe('loading')
  await client.disconnect()
  await until(() =>
    expect(result.current).toMatchObject({ status: 'error', error: { code: 'CONNECTION_ERROR' } }),
  )
})
