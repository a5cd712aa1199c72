import type { Address } from 'viem'
import { afterAll, expect, test } from 'vitest'
import { aggregatorProxy, mockV3Aggregator } from './chainlink-contracts.ts'
import { nowSeconds, startRig } from './rig.ts'
import { setUpRelay } from './support.ts'

const rig = await startRig()
afterAll(rig.stop)
const t = nowSeconds() - 10_000
const id = (phase: number, number: number) => (BigInt(phase) << 64n) | BigInt(number)

type Round = [number: number, time: number, answer: bigint]

async function createMock(decimals: number, ...rounds: Round[]) {
  const address = await rig.deploy({ ...mockV3Aggregator, args: [decimals, 0n] })
  async function push(...more: Round[]) {
    for (const [number, time, answer] of more) {
      const call = { functionName: 'updateRoundData', args: [number, answer, time, time] }
      await rig.clients.evm.writeContract({ address, abi: mockV3Aggregator.abi, ...call })
    }
  }
  // The constructor makes a round. Without it the mock answers with zeros, as a new OCR aggregator does.
  await push([1, 0, 0n], [0, 0, 0n], ...rounds)
  return { address, push }
}

async function createProxy(first: { address: Address }) {
  const address = await rig.deploy({ ...aggregatorProxy, args: [first.address] })
  async function switchTo(next: { address: Address }) {
    const call = { address, abi: aggregatorProxy.abi, args: [next.address] }
    for (const functionName of ['proposeAggregator', 'confirmAggregator'])
      await rig.clients.evm.writeContract({ ...call, functionName })
  }
  return { address, switchTo }
}

/** Returns a function that makes one pass, and lists all that is then published. */
async function relayFrom({ address }: { address: Address }) {
  const relay = await setUpRelay(rig, { eth: { source: { type: 'chainlink', chain: 'evm', address } } })
  const key = { sourceChainId: rig.devnet.evm.chainId, aggregator: address, publisher: relay.address }
  const feed = await rig.streams.getChainlinkFeed(key)
  return async () => {
    expect((await relay.pass()).problems).toEqual([])
    return (await Array.fromAsync(feed.between())).map(({ roundId, value }) => [roundId, value])
  }
}

test("relays Chainlink's own mock, whose ids have no phase", async () => {
  const mock = await createMock(2, [1, t, 150n])
  const pass = await relayFrom(mock)
  await pass()
  await mock.push([2, t + 1, -25n], [3, t + 2, 300n])
  expect(await pass()).toEqual([
    [1n, '1.5'],
    [2n, '-0.25'],
    [3n, '3'],
  ])
})

test("follows Chainlink's own proxy to an aggregator that has no round yet, and on to one with a past", async () => {
  const first = await createMock(0, [1, t, 1n])
  const proxy = await createProxy(first)
  const pass = await relayFrom(proxy)
  await pass()

  await first.push([2, t + 10, 2n])
  const second = await createMock(0)
  await proxy.switchTo(second)
  expect(await pass()).toEqual([[id(1, 1), '1']])

  await second.push([1, t + 20, 3n])
  await proxy.switchTo(await createMock(0, [1, t + 5, 9n], [2, t + 15, 9n], [3, t + 30, 4n]))
  expect(await pass()).toEqual([
    [id(1, 1), '1'],
    [id(1, 2), '2'],
    [id(2, 1), '3'],
    [id(3, 3), '4'],
  ])
})

test('gives a missed round the decimals of its own phase', async () => {
  const first = await createMock(8, [1, t, 3344n * 10n ** 8n])
  const proxy = await createProxy(first)
  const pass = await relayFrom(proxy)
  await pass()

  await first.push([2, t + 1, 3345n * 10n ** 8n])
  await proxy.switchTo(await createMock(18, [1, t + 2, 3346n * 10n ** 18n]))
  expect(await pass()).toEqual([
    [id(1, 1), '3344'],
    [id(1, 2), '3345'],
    [id(2, 1), '3346'],
  ])
})
