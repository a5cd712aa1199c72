// The main job, and then the same value on Somnia Data Streams, read by Somnia's own SDK.
import assert from 'node:assert/strict'
import { getFeedId, getRegisterFeedArgs, verifiedPublisherAbi } from '@attestream/contracts'
import { startDevnet } from '@attestream/devnet'
import { SDK } from '@somnia-chain/streams'
import { formatEther } from 'viem'
import { runMainJob } from './main-job.ts'
import { connectEvm, printStep } from './tour-tools.ts'

const devnet = await startDevnet()
try {
  console.log('Started a simulated TRUF.NETWORK (TN) node, an EVM chain and a local Somnia.')
  const { query, payload } = await runMainJob(devnet)

  console.log('\nPublish the same attestation to Somnia Data Streams')
  const somnia = connectEvm(devnet.somnia.chain, devnet.accounts[0].privateKey)
  const publisher = { address: devnet.contracts.somnia.verifiedPublisher, abi: verifiedPublisherAbi }
  const [encodedQuery] = getRegisterFeedArgs(query)
  await somnia.send('Register the feed', { ...publisher, functionName: 'registerFeed', args: [encodedQuery] })
  await somnia.send('Verify and publish', { ...publisher, functionName: 'update', args: [payload] })

  const schemaId = await somnia.client.readContract({
    ...publisher,
    functionName: 'schemaIdOf',
    args: [getFeedId(query)],
  })
  const rows = await new SDK({ public: somnia.client }).streams.getLastPublishedDataForSchema(
    schemaId,
    publisher.address,
  )
  if (rows instanceof Error) throw rows
  const field = rows[0]?.[1]
  assert(typeof field === 'object' && typeof field.value.value === 'bigint')
  assert.equal(formatEther(field.value.value), '301.125')
  printStep('Read by @somnia-chain/streams', formatEther(field.value.value))
} finally {
  await devnet.stop()
}
