import { inspectUnverified } from '@attestream/attestation-verifier'
import { toBytes } from '@attestream/attestation-verifier/codec'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { createClient } from '@attestream/sdk/truf'
import { afterAll, describe, expect, test } from 'vitest'
import { nowSeconds, startRig } from './rig.ts'
import { codesOf, eventually, override, setUpRelay, startProxy } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const { devnet } = rig
const t = nowSeconds() - 10_000
const [right, wrong] = [
  [t, '100'],
  [t, '1000'],
]

describe('a value that is corrected and then restored ends as it began', () => {
  test.for([
    ['every record', 'every-record'],
    ['a deviation', { deviationPercent: '1', heartbeatSeconds: 86_400 }],
  ])('on %s, while the correction is on its way', async ([, trigger]) => {
    const price = await rig.createStream({ on: ['evm'] })
    const proxy = await startProxy(devnet.evm.url)
    const chains = { evm: { rpcUrls: [proxy.url] } }
    const relay = await setUpRelay(rig, { price: { ...price, targets: ['evm'], trigger } }, { chains })
    const count = (type) => () => relay.events.filter((event) => event.type === type).length
    await price.seed(right)
    await relay.start()
    await eventually(count('delivered')).toBe(1)

    const [sent, released] = [Promise.withResolvers(), Promise.withResolvers()]
    proxy.intercept = ({ method }) => {
      if (method !== 'eth_sendRawTransaction') return undefined
      sent.resolve()
      return released.promise
    }
    await price.seed(wrong)
    await sent.promise
    await price.seed(right)
    await eventually(count('attested')).toBe(3)
    released.resolve(undefined)

    await eventually(price.onEvm).toEqual([right, wrong, right])
    expect(await relay.paid()).toBe(3)
  })

  test('while the correction waits for its signer to be trusted', async () => {
    const leader = devnet.truf.signer
    const [early, late] = [await rig.deployFeeds(leader, testSigner.address), await rig.deployFeeds(leader)]
    const price = await rig.createStream({ on: [early, late] })
    const targets = {
      early: { type: 'feeds', chain: 'evm', address: early },
      late: { type: 'feeds', chain: 'evm', address: late },
    }
    const relay = await setUpRelay(rig, { price: { ...price, targets: ['early', 'late'] } }, { targets })
    await price.seed(right)
    await relay.pass()

    const client = createClient({ signer: relay.account, network: { endpoint: devnet.truf.url } })
    for (const [time, value] of [wrong, right]) {
      async function waitForAttestation(request) {
        const { query, height } = inspectUnverified((await client.waitForAttestation(request)).payload)
        const result = { points: [{ time, value }] }
        return { payload: toBytes(signAttestation({ ...testSigner, query, height, result }), 'payload') }
      }
      await price.seed([time, value])
      const truf = { client: override(client, { waitForAttestation }), address: relay.address }
      expect(codesOf(await relay.pass({ options: { truf } }))).toEqual(['SIGNER_NOT_TRUSTED'])
    }

    // Each start queues the last attestation again, so the signer is added only after this one has sorted it.
    await relay.start()
    await eventually(relay.problems).toHaveLength(3)
    await rig.callFeeds(late, 'addSigner', testSigner.address, 0n)
    await eventually(() => price.onEvm(late)).toEqual([right, wrong, right])
    expect(await relay.paid()).toBe(3)
  })
})
