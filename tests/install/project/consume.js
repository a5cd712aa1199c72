// Deploys TrufFeeds with our task and the user's own contract beside it, then has that contract verify a value.
import { getQueryId, lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation, testSigner } from '@attestream/attestation-verifier/testing'
import hre from 'hardhat'
import { createWalletClient, custom, publicActions } from 'viem'

const signers = await hre.tasks
  .getTask(['attestream', 'deploy', 'feeds'])
  .run({ signers: testSigner.address })

const { provider } = await hre.network.create()
const client = createWalletClient({ transport: custom(provider) }).extend(publicActions)
const [account] = await client.getAddresses()
const { abi, bytecode } = await hre.artifacts.readArtifact('Consumer')
const hash = await client.deployContract({ abi, bytecode, account, chain: null })
const { contractAddress: address } = await client.waitForTransactionReceipt({ hash })

const query = lastRecordQuery({ provider: account, stream: `st${'0'.repeat(30)}` })
const payload = signAttestation({
  query,
  result: { points: [{ time: Math.floor(Date.now() / 1000), value: '2.5' }] },
})
const args = [payload, signers, getQueryId(query)]
console.log(`Consumer read ${await client.readContract({ address, abi, functionName: 'read', args })}`)
