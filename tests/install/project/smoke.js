// Verifies an attestation, then writes to and reads from the TN node at TRUF_ENDPOINT.
import assert from 'node:assert/strict'
import process from 'node:process'
import { lastRecordQuery, verifyAttestation } from '@attestream/attestation-verifier'
import { getLeaf } from '@attestream/bridge-claimer'
import { defineSchema } from '@attestream/sdk/streams'
import { createClient, StreamId, StreamType } from '@attestream/sdk/truf'
import { connect, defineStack, entity, pollSource } from '@attestream/sdk/views'

const { TRUF_ENDPOINT: endpoint, TRUF_PRIVATE_KEY: privateKey, TRUF_SIGNER: signer } = process.env
const truf = createClient({ privateKey, network: { endpoint } })
const nowSeconds = Math.floor(Date.now() / 1000)

const streamId = await StreamId.generate(`smoke ${Math.random()}`)
const { txHash, streamLocator: stream } = await truf.deployStream(streamId, StreamType.Primitive)
await truf.waitForTx(txHash)
await truf.loadPrimitiveAction().insertRecords([{ stream, eventTime: nowSeconds, value: '1.5' }])

const query = lastRecordQuery({ provider: truf.address, stream: streamId.getId() })
const { payload } = await truf.waitForAttestation(await truf.requestAttestation({ query }))
const { result } = verifyAttestation(payload, { signers: [signer], query, nowSeconds })

const schema = defineSchema('string value')
const rows = result.points.map((point) => schema.decode(schema.encode({ value: point.value })))
const source = pollSource({
  id: 'rows',
  fields: { value: 'string' },
  key: (row) => row.value,
  read: async () => rows,
})
const live = await connect(defineStack({ name: 'smoke', entities: { Row: entity(source) } }))
const [row] = await live.views.Row.list.get()
live.disconnect()

assert.equal(typeof getLeaf, 'function')
console.log(row.value)
