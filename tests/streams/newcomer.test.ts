import { InvalidInputError } from '@attestream/attestation-verifier'
import { defineSchema } from '@attestream/sdk/streams'
import { expect, test } from 'vitest'
import { newSchema, startSomnia, user } from './support.ts'

// Somnia's own SDK takes ids where ours takes definitions, and bigints where ours takes numbers.
const somnia = await startSomnia()
const { streams, address: publisher } = user(somnia, 0, { wsUrl: somnia.wsUrl })
const defined = await newSchema(somnia)
const publishers = [publisher]

test.for([
  ['getRange', (schema) => streams.getRange({ schema, publisher })],
  ['getByKey', (schema) => streams.getByKey({ schema, publisher, key: 'a' })],
  ['findByTime', (schema) => streams.findByTime({ schema, publisher, time: 'time', at: 1 })],
  ['merge', (schema) => streams.merge({ schema, publishers, time: () => 0 }).next()],
  ['follow', (schema) => streams.follow({ schema }).next()],
  ['discoverPublishers', (schema) => streams.discoverPublishers({ schema, fromBlock: 0n })],
  ['write', (schema) => streams.write({ schema, records: [{ key: 'a', value: { time: 1, note: '' } }] })],
  ['registerSchemas', (schema) => streams.registerSchemas({ schemas: [schema] })],
  ['a parent', async (parent) => defineSchema('bool child', { parent })],
])('%s asks for a schema when given its id or its registration', async ([, call]) => {
  for (const wrong of [defined.id, await streams.getSchema(defined)]) {
    const refusal = expect(call(wrong)).rejects
    await refusal.toThrow(InvalidInputError)
    await refusal.toThrow('defineSchema')
  }
})

test.for([
  ['subscribe', (event) => streams.subscribe({ event, onData() {} })],
  ['registerEvents', (event) => streams.registerEvents({ events: [event] })],
  ['setEmitter', (event) => streams.setEmitter({ event, emitter: publisher, allowed: true })],
  ['setEventOpen', (event) => streams.setEventOpen({ event, open: true })],
])('%s asks for an event when given its id', async ([, call]) => {
  const refusal = expect(call('ChatMessage')).rejects
  await refusal.toThrow(InvalidInputError)
  await refusal.toThrow('defineEvent')
})

test('an index that is a bigint is refused as one', async () => {
  await expect(streams.getAtIndex({ schema: defined, publisher, index: 0n })).rejects.toThrow(
    'index is a bigint. Give a whole number',
  )
})
