import { lastRecordQuery, verifyAttestation } from '@attestream/attestation-verifier'
import { startDevnet } from '@attestream/devnet'
import {
  createClient,
  decodeMarketData,
  InsertRecordsError,
  StreamId,
  StreamType,
} from '@attestream/sdk/truf'
import { parseRecordsCsv, planImport } from '@attestream/sdk/truf/csv'

await using devnet = await startDevnet({ evm: false, somnia: false })
const { url: endpoint, chainId, signer: leader } = devnet.truf
const { privateKey } = devnet.accounts[0]

const client = createClient({ privateKey, network: { endpoint, chainId } })

const streamId = await StreamId.generate('market_index')
const { txHash, streamLocator: stream } = await client.deployStream(streamId, StreamType.Primitive)
await client.waitForTx(txHash)

const streams = client.loadAction()
await streams.insertRecords([
  { stream, eventTime: 1_704_067_200, value: '100.5' },
  { stream, eventTime: 1_704_153_600, value: '101.25' },
])
const { data } = await streams.getRecord(stream, { from: 1_704_067_200 })
console.log(data.length, data[1]?.value) // 2 101.250000000000000000

const file = 'Datum;Wert\n02.01.2024;101,25\n03.01.2024;99,5\n'
const plan = await planImport(client, stream, parseRecordsCsv(file).records)
try {
  await streams.insertRecords(plan.records, {
    onProgress: ({ landed, total }) => console.log(`${landed} of ${total}`),
  })
} catch (error) {
  if (error instanceof InsertRecordsError) console.error('Safe to send again:', error.notLanded)
  throw error
}

const attestations = client.loadAttestationAction()
const query = lastRecordQuery({ provider: client.address, stream: streamId.getId() })
await attestations.checkAnswerable(query)
const request = await attestations.requestAttestation({ query })
const { payload } = await attestations.waitForAttestation(request)
const nowSeconds = Math.floor(Date.now() / 1000)
const { result } = verifyAttestation(payload, { signers: [leader], query, nowSeconds })
console.log(result.points[0]?.value) // 99.5

const journal = new Map<string, string>()
await client.withdraw('eth_usdc', 12_500_000n, client.address, {
  onSigned: (transaction) => {
    journal.set('payout', JSON.stringify(transaction))
  },
})
// After a crash, at any point:
const stored = journal.get('payout')
if (stored) await client.resendTransaction(JSON.parse(stored))
console.log(await client.getWalletBalance('eth_usdc', client.address)) // 999987500000

const orderbook = client.loadOrderbookAction()
const created = await orderbook.createPriceAboveThresholdMarket({
  ...stream,
  timestamp: nowSeconds + 3600,
  threshold: '100',
  bridge: 'eth_usdc',
  settleTime: nowSeconds + 3600,
  maxSpread: 10,
  minOrderSize: 1,
})
await client.waitForTx(created.txHash)
const market = await orderbook.getMarketByHash(created.marketHash)
await orderbook.placeBuyOrder({ queryId: market.id, outcome: true, price: 55, amount: 100 })
const cancelled = await orderbook.cancelOrder({ queryId: market.id, outcome: true, price: -55 })
await client.waitForTx(cancelled.txHash)
console.log(decodeMarketData(market.queryComponents).type) // above
