import { fileURLToPath } from 'node:url'
import { lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import { getFeedId, getRegisterFeedArgs } from '@attestream/contracts'
import {
  batchClaimerModule,
  buildTrufBridgeModule,
  trufAggregatorModule,
  trufBridgeModule,
  trufFeedsModule,
} from '@attestream/contracts/ignition'
import hardhatIgnitionViem from '@nomicfoundation/hardhat-ignition-viem'
import { createHardhatRuntimeEnvironment } from 'hardhat/hre'
import { expect, test } from 'vitest'

const signers = [testSigner.address]
const bridgeParameters = { token: '0x000000000000000000000000000000000000dEaD', signers, requiredSigners: 1n }

async function connect(chainId: number) {
  const { network } = await createHardhatRuntimeEnvironment(
    { plugins: [hardhatIgnitionViem], networks: { default: { type: 'edr-simulated', chainId } } },
    {},
    fileURLToPath(new URL('..', import.meta.url)),
  )
  return network.create()
}

test('deploys a feed that reads as a Chainlink aggregator', async () => {
  const { ignition } = await connect(31337)
  const query = lastRecordQuery({ provider: testSigner.address, stream: 'st03817edba8bdd65f644668d0f3e9ce' })
  const { feeds } = await ignition.deploy(trufFeedsModule, { parameters: { TrufFeeds: { signers } } })
  await feeds.write.registerFeed(getRegisterFeedArgs(query))
  await feeds.write.update([
    signAttestation({ query, result: { points: [{ time: 1000, value: '-301.125' }] } }),
  ])

  const { aggregator } = await ignition.deploy(trufAggregatorModule, {
    parameters: {
      TrufAggregator: { feeds: feeds.address, feedId: getFeedId(query), decimals: 8, description: 'CPI' },
    },
  })
  expect(await aggregator.read.latestRoundData()).toEqual([1n, -30_112_500_000n, 1000n, 1000n, 1n])
})

test('one account and nonce give a bridge another address on each chain', async () => {
  const addresses = []
  for (const chainId of [31337, 31337, 50312]) {
    const { ignition } = await connect(chainId)
    const { bridge } = await ignition.deploy(trufBridgeModule, {
      parameters: { TrufBridge: bridgeParameters },
    })
    addresses.push(bridge.address)
  }
  expect(addresses[1]).toBe(addresses[0])
  expect(addresses[2]).not.toBe(addresses[0])
})

test('deploys a further bridge for another owner, and the batch claimer', async () => {
  const { ignition } = await connect(31337)
  const { bridge } = await ignition.deploy(buildTrufBridgeModule('Usdc'), {
    parameters: { Usdc: { ...bridgeParameters, owner: testSigner.address } },
  })
  expect(await bridge.read.owner()).toBe(testSigner.address)
  expect(await bridge.read.rewardToken()).toBe(bridgeParameters.token)

  const { batchClaimer } = await ignition.deploy(batchClaimerModule)
  expect((await batchClaimer.simulate.claimMany([[], 1n])).result).toEqual([])
})
