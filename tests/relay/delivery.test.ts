import { lastRecordQuery, verifyAttestation } from '@attestream/attestation-verifier'
import { createClient, StreamId, StreamType } from '@attestream/sdk/truf'
import { SDK } from '@somnia-chain/streams'
import { afterAll, describe, expect, test } from 'vitest'
import { nowSeconds, startRig } from './rig.ts'
import { codesOf, eventually, setUpRelay, startProxy } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const { devnet } = rig
const t = nowSeconds() - 10_000

describe('a single pass', () => {
  test('takes the newest record to every target with one attestation, and tells its way there', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t - 1, '300'], [t, '301.125'])
    const relay = await setUpRelay(rig, { cpi })

    const report = await relay.pass()
    expect(report).toMatchObject({ attestations: 1, spentTruf: '40', problems: [] })
    expect(await relay.paid()).toBe(1)
    expect(await cpi.onEvm()).toEqual([[t, '301.125']])
    expect(relay.events.map(({ type }) => type)).toEqual(['requested', 'attested', 'delivered', 'delivered'])

    const { attestation, transaction, row, ...delivery } = report.deliveries.find(
      ({ target }) => target === 'streams',
    )
    const record = { time: t, value: '301.125' }
    expect(delivery).toEqual({ feed: 'cpi', target: 'streams', chainId: 50312, record, roundId: 1n })
    const query = lastRecordQuery({ ...cpi.source, before: t + 1 })
    const { signer, height, digest } = verifyAttestation(attestation.payload, {
      signers: [devnet.truf.signer],
      query,
      nowSeconds: t,
    })
    expect(attestation).toMatchObject({ signer, height, digest, requestId: relay.events[0].requestId })
    const { gasUsed, blockNumber } = await rig.clients.somnia.getTransactionReceipt(transaction)
    expect(transaction).toMatchObject({ gasUsed, blockNumber, records: 1 })

    const official = new SDK({ public: rig.clients.somnia }).streams
    const [byKey] = await official.getByKey(row.schemaId, row.publisher, row.dataId)
    expect(byKey.map(({ value }) => value.value)).toEqual([BigInt(t), 301_125n * 10n ** 15n])
    expect(await official.getAtIndex(row.schemaId, row.publisher, BigInt(row.index))).toEqual([byKey])
  })

  test('catches up on every record in order, corrections included, up to maxCatchUp', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t, '1'])
    const relay = await setUpRelay(rig, { cpi })
    await relay.pass()
    await cpi.seed([t, '1.5'], [t + 1, '-2'], [t + 2, '-2'], [t + 60, '0.000000000000000001'])
    await relay.pass()
    const series = [
      [t, '1'],
      [t, '1.5'],
      [t + 1, '-2'],
      [t + 2, '-2'],
      [t + 60, '0.000000000000000001'],
    ]
    expect([await cpi.onEvm(), await cpi.onStreams()]).toEqual([series, series])

    await cpi.seed([t + 61, '7'], [t + 62, '8'], [t + 63, '9'])
    await relay.pass({ feeds: { cpi: { source: { ...cpi.source, maxCatchUp: 2 } } } })
    expect(await cpi.onEvm()).toEqual([...series, [t + 62, '8'], [t + 63, '9']])
    expect(relay.log.filter(({ message }) => message.includes('maxCatchUp'))).toHaveLength(1)
    expect(await relay.paid()).toBe(7)
  })

  test('misses no record of a composed stream, whose `before` is inclusive', async () => {
    const child = await rig.createStream({ on: [] })
    await child.seed([t, '10'])
    const client = createClient({
      privateKey: devnet.accounts[1].privateKey,
      network: { endpoint: devnet.truf.url },
    })
    const id = await StreamId.generate('composed')
    const { txHash, streamLocator: stream } = await client.deployStream(id, StreamType.Composed)
    await client.waitForTx(txHash)
    const taxonomyItems = [{ childStream: { dataProvider: rig.provider, streamId: child.id }, weight: '1' }]
    await client.waitForTx(
      (await client.loadComposedAction().setTaxonomy({ stream, taxonomyItems, startDate: 0 })).txHash,
    )

    const index = await rig.createStream({ id: `${id}` })
    const relay = await setUpRelay(rig, { index })
    await relay.pass()
    await child.seed([t + 1, '11'], [t + 2, '12'], [t + 3, '13'])
    await relay.pass()
    expect(await index.onEvm()).toEqual([
      [t, '10'],
      [t + 1, '11'],
      [t + 2, '12'],
      [t + 3, '13'],
    ])
    expect(await relay.paid()).toBe(4)
  })

  test('fires on a deviation or a heartbeat, and on nothing else', async () => {
    const price = await rig.createStream({ on: ['evm'] })
    const feedWith = (heartbeatSeconds) => ({
      price: { ...price, targets: ['evm'], trigger: { deviationPercent: '1', heartbeatSeconds } },
    })
    const relay = await setUpRelay(rig, feedWith(86_400))
    for (const records of [
      [[t, '100']],
      [[t + 1, '100.99']],
      [
        [t + 2, '150'],
        [t + 3, '99'],
      ],
      [[t + 4, '99']],
    ]) {
      await price.seed(...records)
      await relay.pass()
    }
    expect(await price.onEvm()).toEqual([
      [t, '100'],
      [t + 3, '99'],
    ])

    await relay.pass({ feeds: feedWith(60) })
    await relay.pass({ feeds: feedWith(60) })
    expect(await price.onEvm()).toEqual([
      [t, '100'],
      [t + 3, '99'],
      [t + 4, '99'],
    ])
    expect(await relay.paid()).toBe(3)
  })

  test('gives a new target the attestation that it already has', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t, '1'])
    const relay = await setUpRelay(rig, { cpi })
    await relay.pass({ feeds: { cpi: { ...cpi, targets: ['evm'] } } })
    expect(await cpi.onStreams()).toEqual([])
    await relay.pass()
    expect(await cpi.onStreams()).toEqual([[t, '1']])
    expect(await relay.paid()).toBe(1)
  })

  test('with a new journal, goes on from the target that is furthest behind', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t, '1'])
    const first = await setUpRelay(rig, { cpi })
    await first.pass()
    await cpi.seed([t + 1, '2'])
    await first.pass({ feeds: { cpi: { ...cpi, targets: ['evm'] } } })
    await cpi.seed([t + 2, '3'])

    await (await setUpRelay(rig, { cpi }, { pollSeconds: 60 })).pass()
    const series = [
      [t, '1'],
      [t + 1, '2'],
      [t + 2, '3'],
    ]
    expect([await cpi.onEvm(), await cpi.onStreams()]).toEqual([series, series])
  })

  test('shares transactions among feeds, and sends alone the one that fails them', async () => {
    const feeds = {}
    for (const name of ['a', 'b', 'c', 'd', 'e']) {
      feeds[name] = await rig.createStream()
      await feeds[name].seed([t, '1'])
    }
    const proxy = await startProxy(devnet.evm.url)
    const relay = await setUpRelay(rig, feeds, { chains: { evm: { rpcUrls: [proxy.url] } }, pollSeconds: 60 })
    await relay.pass({
      feeds: Object.fromEntries(
        Object.entries(feeds).map(([name, feed]) => [name, { ...feed, targets: ['streams'] }]),
      ),
      targets: {},
    })

    const poison = Buffer.from(feeds.c.id).toString('hex')
    proxy.intercept = ({ method, params }) =>
      method === 'eth_estimateGas' && params[0].data.includes(poison)
        ? { error: { code: 3, message: 'execution reverted' } }
        : undefined
    const targets = { evm: { ...rig.configure({}).targets.evm, batchSize: 3 } }
    const { deliveries, problems } = await relay.pass({
      targets,
      chains: { evm: { rpcUrls: [proxy.url], pollSeconds: 2 } },
    })
    expect(deliveries.map(({ feed, transaction }) => `${feed} ${transaction.records}`).sort()).toEqual([
      'a 1',
      'b 1',
      'd 2',
      'e 2',
    ])
    expect(problems).toMatchObject([{ feed: 'c', target: 'evm', code: 'DELIVERY_FAILED' }])

    proxy.intercept = undefined
    expect((await relay.pass()).deliveries).toMatchObject([{ feed: 'c' }])
    expect(await relay.paid()).toBe(5)
  })

  test('refuses an RPC URL of another chain, and names an address that is no contract', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t, '1'])
    const relay = await setUpRelay(rig, { cpi: { ...cpi, targets: ['evm'] } })
    await expect(relay.pass({ chains: { evm: { rpcUrls: [devnet.somnia.url] } } })).rejects.toMatchObject({
      code: 'WRONG_CHAIN',
    })
    const report = await relay.pass({
      targets: { evm: { type: 'feeds', chain: 'evm', address: rig.provider } },
    })
    expect(codesOf(report)).toEqual(['UNEXPECTED_CONTRACT'])
    expect(await relay.paid()).toBe(0)
  })
})

describe('a running relay', () => {
  test('lets no silent chain, hanging feed or missing stream delay another', async () => {
    const [sound, hanging, missing] = [
      await rig.createStream(),
      await rig.createStream(),
      await rig.createStream(),
    ]
    await hanging.seed([t, '1'])
    await sound.seed([t, '1'])
    const [evm, truf] = [await startProxy(devnet.evm.url), await startProxy(devnet.truf.url)]
    const { promise: outage, resolve: endOutage } = Promise.withResolvers()
    const held = { evm: 0, truf: 0 }
    const hang = (name) => {
      held[name] += 1
      return outage
    }
    evm.intercept = () => hang('evm')
    truf.intercept = ({ params }) =>
      atob(params.body?.payload ?? '').includes(hanging.id) ? hang('truf') : undefined
    const settings = { truf: { endpoint: truf.url }, chains: { evm: { rpcUrls: [evm.url] } } }
    const relay = await setUpRelay(rig, { hanging, missing, sound }, settings)
    await relay.start()

    const series = [[t, '1']]
    await eventually(sound.onStreams).toEqual(series)
    for (const step of [1, 2]) {
      series.push([t + step, `${step}`])
      await sound.seed(series.at(-1))
      await eventually(sound.onStreams).toEqual(series)
    }
    // The first request for the hanging feed has not even timed out, so nothing can have waited for it.
    expect(held.truf).toBe(1)
    expect(await sound.onEvm()).toEqual([])
    expect(relay.events).toContainEqual(
      expect.objectContaining({ type: 'problem', feed: 'missing', code: 'STREAM_NOT_FOUND' }),
    )

    endOutage(undefined)
    await eventually(sound.onEvm).toEqual(series)
    await eventually(hanging.onEvm).toEqual([[t, '1']])
    expect(await relay.paid()).toBe(4)
  })

  test('polls when woken, outlives a throwing observer, and serves health and metrics', async () => {
    const cpi = await rig.createStream()
    await cpi.seed([t, '1'])
    const operator = await setUpRelay(rig, { cpi }, { pollSeconds: 3600, http: { port: 0 } })
    const onEvent = () => Promise.reject(new Error('the observer is broken'))
    const relay = await operator.start({ options: { onEvent } })
    await eventually(cpi.onEvm).toHaveLength(1)
    await cpi.seed([t + 1, '2'])
    relay.wake('cpi')

    const readMetrics = async () => (await fetch(`${relay.url}/metrics`)).text()
    await eventually(readMetrics).toContain(
      `attestream_relay_record_time_seconds{feed="cpi",target="evm"} ${t + 1}`,
    )
    expect(await readMetrics()).toContain('attestream_relay_attestations_total 2')
    expect(await readMetrics()).toContain('attestream_relay_budget_truf 100000')
    expect((await fetch(`${relay.url}/healthz`)).status).toBe(200)
    expect(operator.log).toContainEqual(expect.objectContaining({ error: 'the observer is broken' }))
    await expect(operator.pass()).rejects.toMatchObject({ code: 'STORE_LOCKED' })

    await relay.stop()
    expect((await operator.pass()).attestations).toBe(0)
  })
})
