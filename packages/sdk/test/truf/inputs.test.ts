import { encodeQueryArgs, lastRecordQuery, priceAboveQuery } from '@attestream/attestation-verifier'
import * as entry from '@attestream/sdk/truf'
import { EthereumAddress, fees, StreamId, type TrufClient } from '@attestream/sdk/truf'
import { expect, test } from 'vitest'
import { Mempool } from './mempool.ts'
import { clientOf, failureOf, stream, tableOf, wallet } from './support.ts'

const { dataProvider, streamId } = stream
const query = lastRecordQuery({ provider: dataProvider, stream: streamId })
const args = encodeQueryArgs(query)
const record = { stream, eventTime: 1700000000, value: '1.5' }
const insert =
  (...changes: object[]) =>
  (c: TrufClient) =>
    c.loadAction().insertRecords(changes.map((change) => ({ ...record, ...change })))
const insertOne = (change: object) => (c: TrufClient) => c.loadAction().insertRecord({ ...record, ...change })
const attest = (change: object) => (c: TrufClient) =>
  c.requestAttestation({ ...stream, actionName: 'get_last_record', args, ...change })
const market = {
  ...stream,
  timestamp: 1700000000,
  threshold: '1',
  bridge: 'eth_usdc',
  settleTime: 1700000000,
  maxSpread: 5,
  minOrderSize: 1,
}

test('exports', () => {
  expect(Object.keys(entry).sort()).toMatchInlineSnapshot(`
    [
      "ActionFailedError",
      "AttestationNotFoundError",
      "AttestationPendingError",
      "BroadcastUnconfirmedError",
      "BrowserTNClient",
      "CacheMetadataParser",
      "EthereumAddress",
      "GatewayLoginError",
      "InsertRecordsError",
      "InvalidRecordError",
      "MalformedReplyError",
      "NodeTNClient",
      "NodeUnreachableError",
      "OrderbookAction",
      "QueueFullError",
      "ReadDeniedError",
      "RpcError",
      "SignerRequiredError",
      "SigningError",
      "StreamId",
      "StreamNotFoundError",
      "StreamType",
      "TransactionEventNotFoundError",
      "TransactionFailedError",
      "TransactionRejectedError",
      "TransactionReplacedError",
      "TransactionUnconfirmedError",
      "UnanswerableQueryError",
      "connectWallet",
      "createClient",
      "decodeMarketData",
      "fees",
      "fromTrufSdk",
      "getMarketHash",
      "knownBridges",
      "parseAttestationPayload",
      "visibility",
    ]
  `)
})

test.each<[string, (client: TrufClient) => Promise<unknown>, string]>([
  ['milliseconds as an event time', insertOne({ eventTime: 1700000000000 }), 'milliseconds'],
  ['milliseconds in a batch', insert({}, { eventTime: 1700000000000 }), 'Record 1: eventTime'],
  ['a fraction of a second', insertOne({ eventTime: 1.5 }), 'whole number'],
  ['a zero that the node would drop', insertOne({ value: '-0.00' }), 'drops zeros'],
  [
    'a zero with an exponent, in a batch',
    insert({}, { eventTime: 2, value: '0e5' }),
    'Record 1: This stream drops zeros',
  ],
  [
    'one time twice in a batch',
    insert({}, { eventTime: 2 }, { stream: { streamId, dataProvider: dataProvider.toLowerCase() } }),
    'also in record 0',
  ],
  ['excess decimals', insertOne({ value: '1.0000000000000000005' }), 'more than 18 decimals'],
  ['a float as a value', insertOne({ value: 0.1 }), 'Pass a string'],
  [
    "the official SDK's flag to wait",
    (c) => c.deployStream(streamId, 'primitive', true as never),
    'waitForTx',
  ],
  ['an empty batch', insert(), 'at least one'],
  ['a maxFee below the fee', attest({ maxFee: 1_000_000 }), 'below the fee'],
  ['a maxFee one unit short', attest({ maxFee: fees.attestation - 1n }), 'below the fee'],
  ['a maxFee of 0, which the node reads as no cap', attest({ maxFee: 0 }), 'positive'],
  ['raw args that are cut short', attest({ args: args.subarray(0, -1) }), 'No verifier would accept'],
  ['raw args with a trailing byte', attest({ args: Uint8Array.of(...args, 0) }), 'No verifier would accept'],
  [
    'args for another stream than the header',
    attest({ streamId: `st${'0'.repeat(30)}` }),
    'No verifier would accept',
  ],
  ['too few args', attest({ args: [dataProvider, streamId] }), 'takes 5'],
  [
    'milliseconds in args',
    attest({ actionName: 'get_first_record', args: [dataProvider, streamId, 1700000000000, null] }),
    'milliseconds',
  ],
  ['a retired action', attest({ actionName: 'get_record' }), 'does not attest'],
  ['an encrypted signature', attest({ encryptSig: true }), 'encryptSig'],
  [
    'a withdrawal to the zero address',
    (c) => c.withdraw('eth_truf', 1n, `0x${'0'.repeat(40)}`),
    'zero address',
  ],
  [
    'a recipient with a slip in it',
    (c) => c.transfer('eth_truf', wallet.address.replace('7', '8'), 1n),
    'checksum',
  ],
  ['tokens in place of base units', (c) => c.withdraw('eth_truf', '1.5', wallet.address), 'base units'],
  [
    'a settle time in milliseconds',
    (c) => c.loadOrderbookAction().createPriceAboveThresholdMarket({ ...market, settleTime: 1.7e12 }),
    'milliseconds',
  ],
  [
    'a market on no query',
    (c) => c.loadOrderbookAction().createMarket({ ...market, queryComponents: args }),
    'query components',
  ],
  [
    'a price of 100',
    (c) => c.loadOrderbookAction().placeBuyOrder({ queryId: 1, outcome: true, price: 100, amount: 1 }),
    'from 1 to 99',
  ],
  [
    'cancelling a holding',
    (c) => c.loadOrderbookAction().cancelOrder({ queryId: 1, outcome: true, price: 0 }),
    'holding',
  ],
  [
    'a stream as its own child',
    (c) =>
      c.loadComposedAction().setTaxonomy({ stream, taxonomyItems: [{ childStream: stream, weight: '1' }] }),
    'itself',
  ],
  ['a page that the node would cut', (c) => c.getHistory('eth_truf', wallet.address, 1001), 'to 1000'],
  ['SQL as a procedure', (c) => c.loadAction().customProcedureWithArgs("x' OR '1", {}), 'letters, digits'],
])('refused before anything is paid: %s', async (_, attempt, message) => {
  const node = new Mempool()
  expect(await failureOf(attempt(clientOf(node.handler)))).toMatchObject({
    code: 'INVALID_INPUT',
    message: expect.stringContaining(message),
  })
  expect(node.methods).not.toContain('user.broadcast')
})

test('an attestation asked for in any of the three ways sends the same args', async () => {
  const node = new Mempool()
  const client = clientOf(node.handler)
  const above = priceAboveQuery({
    provider: dataProvider,
    stream: streamId,
    timestamp: 5,
    threshold: '50000',
  })
  await client.requestAttestation({ query })
  await attest({ maxFee: 40e18, encryptSig: false })(client)
  await attest({ args: [dataProvider, streamId, null, null] })(client)
  await attest({ args: [dataProvider, streamId, null, null, true] })(client)
  await attest({ actionName: above.action, args: [dataProvider, streamId, 5, '50000.00', null] })(client)
  const expected = [args, args, args, args, encodeQueryArgs(above)]
  expect(node.calls.map((call) => call.args.slice(3))).toEqual(
    expected.map((bytes) => [bytes, false, `${fees.attestation}`]),
  )
})

test('the open epoch has no end', async () => {
  const columns = [
    'id',
    'start_height',
    'start_timestamp',
    'end_height',
    'reward_root',
    'reward_amount',
    'end_block_hash',
    'confirmed',
  ]
  const client = clientOf(() => tableOf(columns, [['a', '5', '9', '0', null, null, null, false]]))
  expect(await client.listEpochs('eth_truf')).toMatchObject([{ startHeight: 5, endHeight: null, root: null }])
})

test('ids and addresses', async () => {
  expect(`${await StreamId.generate('market_index')}`).toBe(streamId)
  expect((await StreamId.generate(streamId)).getId()).toBe(streamId)
  expect(() => StreamId.fromString('stbtc0000000000000000000000000000')).toThrow('A stream id is')
  expect(JSON.stringify(EthereumAddress.fromString(dataProvider.slice(2)).throw())).toBe(`"${dataProvider}"`)
})
