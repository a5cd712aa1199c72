import { inspectUnverified, lastRecordQuery } from '@attestream/attestation-verifier'
import { toBytes } from '@attestream/attestation-verifier/codec'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { openStore } from '@attestream/daemon-kit/store'
import { devnetValidator, startDevnet } from '@attestream/devnet'
import { createClient, TransactionReplacedError } from '@attestream/sdk/truf'
import { afterAll, describe, expect, test } from 'vitest'
import { nowSeconds, startRig } from './rig.ts'
import { codesOf, eventually, override, setUpRelay, startProxy } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const { devnet } = rig
const leader = devnet.truf.signer
const t = nowSeconds() - 10_000

/** One feed with one record, and a relay that sends it to a `TrufFeeds` of its own. */
async function setUp({ signers = [leader], register = true, source, settings, funds } = {}) {
  const address = await rig.deployFeeds(...signers)
  const stream = await rig.createStream({ on: register ? [address] : [] })
  await stream.seed([t, '1'])
  const cpi = { source: { ...stream.source, ...source }, targets: ['evm'] }
  const targets = { evm: { type: 'feeds', chain: 'evm', address } }
  const relay = await setUpRelay(rig, { cpi }, { targets, ...settings }, funds)
  const client = createClient({ signer: relay.account, network: { endpoint: devnet.truf.url } })
  const using = (methods, options) => ({
    options: { truf: { client: override(client, methods), address: relay.address }, ...options },
  })
  return { address, stream, relay, client, using, rounds: () => stream.onEvm(address) }
}

/** Makes the journal's payments older. */
async function age(relay, hours) {
  const store = await openStore(relay.database)
  await store.query('UPDATE relay_requests SET charged_at_ms = charged_at_ms - $1', [hours * 3_600_000])
  await store.close()
}

describe('pays nothing', () => {
  test('for an unchanged record, or for one older than the round, with or without its journal', async () => {
    const { stream, relay, rounds } = await setUp()
    await relay.pass()
    await stream.seed([t, '1'], [t - 5, '7'])
    expect(await relay.pass()).toEqual({ deliveries: [], attestations: 0, spentTruf: '0', problems: [] })
    await relay.pass({ database: ':memory:' })
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test('for a future-dated record, and steps around it', async () => {
    const { stream, relay, rounds } = await setUp()
    await stream.seed([Date.now(), '666'], [nowSeconds() + 250, '666'])
    await relay.pass()
    await stream.seed([t + 1, '2'])
    await relay.pass()
    await relay.pass()
    expect([await relay.paid(), await rounds()]).toEqual([
      2,
      [
        [t, '1'],
        [t + 1, '2'],
      ],
    ])
  })

  test("for a record that the target chain's clock would call a future one", async () => {
    const { relay } = await setUp()
    const proxy = await startProxy(devnet.evm.url)
    proxy.intercept = async ({ method }, forward) => {
      if (method !== 'eth_getBlockByNumber') return undefined
      return { result: { ...(await forward()).result, timestamp: `0x${(t - 301).toString(16)}` } }
    }
    expect(codesOf(await relay.pass({ chains: { evm: { rpcUrls: [proxy.url] } } }))).toEqual([
      'CHAIN_CLOCK_BEHIND',
    ])
    expect(await relay.paid()).toBe(0)
  })

  test('until the feed is registered, and says so once', async () => {
    const { address, stream, relay, rounds } = await setUp({ register: false })
    await relay.start()
    await eventually(relay.problems).toEqual(['FEED_NOT_REGISTERED'])
    expect(await relay.paid()).toBe(0)
    await stream.register(address)
    await eventually(rounds).toEqual([[t, '1']])
    expect(relay.events.filter(({ code }) => code).map(({ type }) => type)).toEqual(['problem', 'recovered'])
  })

  test.for([
    ['unknown', (address) => rig.callFeeds(address, 'addSigner', testSigner.address, 0n), []],
    ['revoked', (address) => rig.callFeeds(address, 'revokeSigner', leader), [leader]],
    [
      'retired',
      (address) => rig.callFeeds(address, 'retireSigner', leader, BigInt(devnet.truf.height())),
      [leader],
    ],
    ['not yet trusted', (address) => rig.callFeeds(address, 'addSigner', leader, 10n ** 9n), []],
  ])('while the signer is %s', async ([, change, signers]) => {
    const { address, relay } = await setUp({ signers })
    await change(address)
    expect((await relay.pass()).problems).toMatchObject([{ target: 'evm', code: 'SIGNER_NOT_TRUSTED' }])
    expect(await relay.paid()).toBe(0)
  })

  test.for([
    ['GAS_BALANCE_LOW', { funds: { gas: '0' } }],
    ['GAS_TOO_DEAR', { settings: { chains: { evm: { maxFeeGwei: '0.001' } } } }],
    ['TRUF_BALANCE_LOW', { funds: { truf: 39 } }],
    ['BUDGET_SPENT', { settings: { truf: { dailyBudgetTruf: '39.99' } } }],
  ])('under %s', async ([code, options]) => {
    const { relay } = await setUp(options)
    expect(codesOf(await relay.pass())).toEqual([code])
    expect(await relay.paid()).toBe(0)
  })

  test("with too little of testnet's fee token", async () => {
    await using testnet = await startDevnet({ truf: { names: 'testnet' }, evm: false, somnia: false })
    const { stream, relay } = await setUp({ settings: { truf: { endpoint: testnet.truf.url } } })
    await testnet.truf.seedRecords({
      provider: rig.provider,
      stream: stream.id,
      records: [{ time: t, value: '1' }],
    })
    expect(codesOf(await relay.pass())).toEqual(['TRUF_BALANCE_LOW'])
  })

  test('for a correction that is switched off, or that a lagging node only seems to show', async () => {
    const { stream, relay, using, rounds } = await setUp()
    await relay.pass()
    await stream.seed([t, '2'])
    await relay.pass({
      feeds: { cpi: { source: { ...stream.source, corrections: false }, targets: ['evm'] } },
    })
    expect(codesOf(await relay.pass(using({ getBlockHeight: async () => 1 })))).toEqual([
      'CORRECTION_TOO_EARLY',
    ])
    expect(await relay.paid()).toBe(1)

    await relay.pass()
    await stream.seed([t, '1'])
    await relay.pass()
    expect(await rounds()).toEqual([
      [t, '1'],
      [t, '2'],
      [t, '1'],
    ])
  })
})

describe('pays once', () => {
  test.for(['before', 'after'])('when it is stopped just %s the broadcast', async (moment) => {
    const { relay, rounds } = await setUp()
    const proxy = await startProxy(devnet.truf.url)
    const stop = new AbortController()
    proxy.intercept = async ({ method }, forward) => {
      if (method !== 'user.broadcast') return undefined
      if (moment === 'after') await forward()
      stop.abort()
      return 'drop'
    }
    const interrupted = relay.pass({ truf: { endpoint: proxy.url }, options: { signal: stop.signal } })
    await expect(interrupted).rejects.toMatchObject({ code: 'ABORTED' })
    await relay.pass()
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test('when another transaction takes the nonce of a request that never left', async () => {
    const { relay, client, using, rounds } = await setUp()
    const lose = (request, { onSigned }) =>
      client.requestAttestation(request, {
        onSigned: (signed) => onSigned(signed).then(() => Promise.reject(new Error('cut off'))),
      })
    expect(codesOf(await relay.pass(using({ requestAttestation: lose })))).toEqual(['FAILED'])
    await client.transfer('eth_truf', rig.provider, '1')
    await relay.pass({ truf: { dailyBudgetTruf: '40' } })
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test('when a node calls a paid request replaced, and when the signature is slow to come', async () => {
    const { relay, client, using, rounds } = await setUp()
    const waitForAttestation = () => Promise.reject(new Error('not signed yet'))
    await relay.pass(using({ waitForAttestation }))
    await relay.pass(using({ waitForAttestation }))

    let lookUps = 0
    const getSignedAttestation = (request) =>
      client.getSignedAttestation(lookUps++ === 0 ? { requestTxId: '0'.repeat(64) } : request)
    const resendTransaction = (transaction) => Promise.reject(new TransactionReplacedError(transaction))
    await relay.pass(using({ getSignedAttestation, resendTransaction }))
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test("when a reply holds another stream's attestation, or half of one", async () => {
    const { relay, using, rounds } = await setUp()
    const query = lastRecordQuery({ provider: rig.provider, stream: `st${'z'.repeat(30)}` })
    const result = { points: [{ time: t, value: '9' }] }
    const other = toBytes(
      signAttestation({ privateKey: devnetValidator.privateKey, query, result }),
      'payload',
    )
    for (const payload of [other, other.slice(0, 300)]) {
      expect(
        (await relay.pass(using({ waitForAttestation: async () => ({ payload }) }))).problems,
      ).toHaveLength(1)
    }
    await relay.pass()
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test('for a reading that the node goes on to attest otherwise', async () => {
    const { relay, using, rounds } = await setUp()
    const lie = using({ getLastRecord: async () => ({ data: { eventTime: t, value: '9' } }) })
    for (let pass = 0; pass < 3; pass++) await relay.pass(lie)
    expect([await relay.paid(), await rounds()]).toEqual([1, [[t, '1']]])
  })

  test('for each empty result, which it does not send, and rests the feed if they go on', async () => {
    const { stream, relay, client, using, rounds } = await setUp()
    await relay.pass()
    await stream.seed([t + 1, '2'], [t + 2, '3'], [t + 3, '4'])
    const empty = {
      privateKey: devnetValidator.privateKey,
      query: lastRecordQuery(stream.source),
      result: { points: [] },
    }
    const waitForAttestation = (request) =>
      client.waitForAttestation(request).then(() => ({ payload: toBytes(signAttestation(empty), 'payload') }))
    const codes = []
    for (let pass = 0; pass < 3; pass++)
      codes.push(...codesOf(await relay.pass(using({ waitForAttestation }))))
    expect(codes).toEqual(['UNUSABLE_ATTESTATION', 'UNUSABLE_ATTESTATION', 'FEED_RESTING'])

    await age(relay, 1)
    await relay.pass()
    expect([await relay.paid(), await rounds()]).toEqual([
      4,
      [
        [t, '1'],
        [t + 3, '4'],
      ],
    ])
  })

  test('for each record that the node shows and answers with an old one, and rests the feed likewise', async () => {
    const { relay, using, rounds } = await setUp()
    await relay.pass()
    const codes = []
    for (const step of [1, 2, 3]) {
      const getLastRecord = async (_stream, { before }) => ({
        data: { eventTime: before > t + step ? t + step : t, value: '1' },
      })
      codes.push(...codesOf(await relay.pass(using({ getLastRecord }))))
    }
    expect(codes).toEqual(['UNUSABLE_ATTESTATION', 'UNUSABLE_ATTESTATION', 'FEED_RESTING'])
    expect([await relay.paid(), await rounds()]).toEqual([3, [[t, '1']]])
  })

  test('when TN has a new leader: it stops, and delivers that attestation once the leader is trusted', async () => {
    const signer = testSigner.address
    const { address, stream, relay, rounds } = await setUp({
      signers: [signer],
      settings: { truf: { signer } },
    })
    expect((await relay.pass()).problems[0].message).toContain(`does not trust the signer ${leader}`)
    await stream.seed([t + 1, '2'])
    expect(codesOf(await relay.pass())).toEqual(['SIGNER_NOT_TRUSTED'])
    expect(await relay.paid()).toBe(1)

    await rig.callFeeds(address, 'addSigner', leader, 0n)
    await relay.pass()
    expect([await relay.paid(), await rounds()]).toEqual([
      2,
      [
        [t, '1'],
        [t + 1, '2'],
      ],
    ])
  })
})

test('tries a configured signer on one attestation, however many feeds fire', async () => {
  const address = await rig.deployFeeds(testSigner.address)
  const feeds = {}
  for (const name of ['a', 'b', 'c']) {
    feeds[name] = { ...(await rig.createStream({ on: [address] })), targets: ['evm'] }
    await feeds[name].seed([t, '1'])
  }
  const targets = { evm: { type: 'feeds', chain: 'evm', address } }
  const relay = await setUpRelay(rig, feeds, { truf: { signer: testSigner.address }, targets })
  expect(codesOf(await relay.pass())).toEqual(['SIGNER_NOT_TRUSTED'])
  expect(await relay.paid()).toBe(1)
})

test('buys a record again only when its attestation is of a leader who will never be trusted', async () => {
  const { relay, client, using, rounds } = await setUp()
  async function waitForAttestation(request) {
    const { query, height } = inspectUnverified((await client.waitForAttestation(request)).payload)
    const result = { points: [{ time: t, value: '1' }] }
    return { payload: toBytes(signAttestation({ ...testSigner, query, height, result }), 'payload') }
  }
  await relay.pass(using({ waitForAttestation }))
  expect(codesOf(await relay.pass())).toEqual(['SIGNER_NOT_TRUSTED'])

  await relay.pass({ truf: { signer: testSigner.address } })
  expect((await relay.pass()).problems).toEqual([])
  expect([await relay.paid(), await rounds()]).toEqual([2, [[t, '1']]])
})

describe('the daily budget', () => {
  test('holds across feeds that fire together and across restarts, and frees up after 24 hours', async () => {
    const feeds = {}
    for (const name of ['a', 'b', 'c', 'd', 'e']) {
      feeds[name] = { ...(await rig.createStream({ on: ['evm'] })), targets: ['evm'] }
      await feeds[name].seed([t, '1'])
    }
    const relay = await setUpRelay(rig, feeds, { truf: { dailyBudgetTruf: '150' } })
    const { problems } = await relay.pass()
    expect(problems).toEqual([
      { code: 'BUDGET_SPENT', message: expect.stringMatching(/150 TRUF.*wait until \d{4}-/) },
    ])
    await relay.pass()
    expect(await relay.paid()).toBe(3)

    await age(relay, 23)
    expect((await relay.pass()).attestations).toBe(0)
    await age(relay, 1)
    expect(await relay.pass()).toMatchObject({ attestations: 2, problems: [] })
    await age(relay, 24 * 30)
    await relay.pass()
    expect(await relay.pass()).toMatchObject({ attestations: 0, problems: [] })
  })

  test('of one feed stops no other', async () => {
    const [noisy, calm] = [await rig.createStream(), await rig.createStream()]
    const relay = await setUpRelay(rig, { noisy: { source: { ...noisy.source, dailyBudgetTruf: 40 } }, calm })
    for (const time of [t, t + 1]) {
      await noisy.seed([time, '1'])
      await calm.seed([time, '1'])
      await relay.pass()
    }
    expect([(await noisy.onEvm()).length, (await calm.onEvm()).length]).toEqual([1, 2])
    expect(relay.events).toContainEqual(expect.objectContaining({ feed: 'noisy', code: 'BUDGET_SPENT' }))
  })

  test('is not charged for a request that failed', async () => {
    const { relay, using, rounds } = await setUp({
      funds: { truf: 1 },
      settings: { truf: { dailyBudgetTruf: 40 } },
    })
    const unknownBalance = using({ getWalletBalance: async () => `${10n ** 30n}` })
    expect(codesOf(await relay.pass(unknownBalance))).toEqual(['TRANSACTION_FAILED'])
    await relay.fund(39)
    await relay.pass()
    expect(await rounds()).toEqual([[t, '1']])
  })
})
