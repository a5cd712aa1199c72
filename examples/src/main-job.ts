// The main job, against a devnet: a record becomes a verified value on chain, and tokens cross the bridge both ways.
import assert from 'node:assert/strict'
import {
  encodeQueryArgs,
  HeaderMismatchError,
  lastRecordQuery,
  type Query,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { createBridgeClaimer } from '@attestream/bridge-claimer'
import { getFeedId, getRegisterFeedArgs, trufBridgeAbi, trufFeedsAbi } from '@attestream/contracts'
import { testTokenAbi } from '@attestream/contracts/testing'
import type { Devnet } from '@attestream/devnet'
import { poll } from '@attestream/sdk/async'
import { createClient, StreamId, StreamType } from '@attestream/sdk/truf'
import { BaseError, ContractFunctionRevertedError, erc20Abi, formatEther, type Hex, parseEther } from 'viem'
import { connectEvm, printStep } from './tour-tools.ts'

/** Runs and prints each step, throws if one goes wrong, and returns the attestation that it made. */
export async function runMainJob(devnet: Devnet): Promise<{ query: Query; payload: Hex }> {
  const [{ address, privateKey }] = devnet.accounts
  const { bridge, token } = devnet.contracts.bridges.eth_truf
  const feeds = { address: devnet.contracts.trufFeeds, abi: trufFeedsAbi }
  const evm = connectEvm(devnet.evm.chain, privateKey)
  const truf = createClient({
    privateKey,
    network: { endpoint: devnet.truf.url, chainId: devnet.truf.chainId },
  })
  const nowSeconds = Math.floor(Date.now() / 1000)

  const balanceOnTruf = async (): Promise<bigint> => BigInt(await truf.getWalletBalance('eth_truf', address))
  const balanceOnEvm = (): Promise<bigint> =>
    evm.client.readContract({ address: token, abi: erc20Abi, functionName: 'balanceOf', args: [address] })

  async function mined(step: string, txHash: string): Promise<void> {
    const { height } = await truf.waitForTx(txHash)
    printStep(step, `TN tx ${txHash}, height ${height}`)
  }

  async function publish(name: string, value: string): Promise<Query> {
    const streamId = await StreamId.generate(name)
    const { txHash, streamLocator: stream } = await truf.deployStream(streamId, StreamType.Primitive)
    await mined(`Create the stream "${name}"`, txHash)
    const insert = await truf.loadPrimitiveAction().insertRecord({ stream, eventTime: nowSeconds, value })
    await mined(`Publish ${value}`, insert.txHash)
    return lastRecordQuery({ provider: address, stream: streamId.getId() })
  }

  async function awaitAttestation(step: string, { requestTxId }: { requestTxId: string }): Promise<Hex> {
    await mined(step, requestTxId)
    return toHex((await truf.waitForAttestation({ requestTxId })).payload)
  }

  console.log('\nDeposit')
  const deposit = parseEther('500')
  const credited = (await balanceOnTruf()) + deposit
  await evm.send('Mint 500 test TRUF', {
    address: token,
    abi: testTokenAbi,
    functionName: 'mint',
    args: [address, deposit],
  })
  await evm.send('Approve the bridge', {
    address: token,
    abi: erc20Abi,
    functionName: 'approve',
    args: [bridge, deposit],
  })
  await evm.send('Deposit them', {
    address: bridge,
    abi: trufBridgeAbi,
    functionName: 'deposit',
    args: [deposit, address],
  })
  await poll(async () => (await balanceOnTruf()) === credited || undefined, {
    what: 'the deposit to reach TN',
    timeoutMs: 30_000,
    intervalMs: 100,
  })
  printStep('Balance on TN', `${formatEther(credited)} TRUF`)

  console.log('\nBring a record on chain')
  const query = await publish('consumer prices', '301.125')
  const payload = await awaitAttestation('Get it attested', await truf.requestAttestation({ query }))
  const trust = { signers: [devnet.truf.signer], query, nowSeconds, maxAgeSeconds: 3600 }
  const { signer, digest } = verifyAttestation(payload, trust)
  printStep('Verify it off chain', `digest ${digest}, signed by ${signer}`)
  await evm.send('Register the feed', {
    ...feeds,
    functionName: 'registerFeed',
    args: getRegisterFeedArgs(query),
  })
  await evm.send('Update the feed', { ...feeds, functionName: 'update', args: [payload] })
  const [value, time] = await evm.client.readContract({
    ...feeds,
    functionName: 'read',
    args: [getFeedId(query), 3600n],
  })
  assert.equal(formatEther(value), '301.125')
  printStep('Read it back', `${formatEther(value)} at ${time}`)

  console.log("\nPass another stream's value off as that one")
  const decoy = await publish('decoy', '999')
  // requestAttestation would refuse to pay for this, so call the action as an attacker would.
  const request = await truf.execute('request_attestation', [
    { type: 'text', value: query.provider },
    { type: 'text', value: query.stream },
    { type: 'text', value: decoy.action },
    { type: 'bytea', value: encodeQueryArgs(decoy) },
    { type: 'bool', value: false },
    { type: 'null' },
  ])
  const relabelled = await awaitAttestation('The node signs it', { requestTxId: request.txHash })
  assert.throws(() => verifyAttestation(relabelled, trust), HeaderMismatchError)
  printStep('Refused off chain', HeaderMismatchError.name)
  const refusal = await evm.client
    .simulateContract({ ...feeds, functionName: 'update', args: [relabelled] })
    .then(() => 'accepted', toRevertName)
  assert.equal(refusal, 'HeaderMismatch')
  printStep('Refused on chain', refusal)

  console.log('\nWithdraw')
  const claimer = createBridgeClaimer({
    truf,
    publicClient: evm.client,
    wallet: evm.wallet,
    bridge: { id: 'eth_truf', chainId: devnet.evm.chainId, address: bridge },
  })
  const withdrawal = parseEther('125')
  const before = await balanceOnEvm()
  const txHash = await truf.withdraw('eth_truf', withdrawal, address)
  await mined('Withdraw 125 TRUF', txHash)
  const proof = await claimer.waitForClaimable({ wallet: address, txHash, timeoutMs: 60_000 })
  printStep('Fetch the proof', `root ${proof.root}`)
  const claim = await claimer.claim(proof)
  assert(claim.status === 'claimed')
  printStep('Claim', `tx ${claim.hash}, ${claim.gasUsed} gas`)
  assert.equal(await balanceOnEvm(), before + withdrawal)
  printStep(
    'Balance on the EVM chain',
    `${formatEther(before + withdrawal)} TRUF, up from ${formatEther(before)}`,
  )

  return { query, payload }
}

function toRevertName(error: unknown): string {
  const revert =
    error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError)
  if (revert instanceof ContractFunctionRevertedError && revert.data) return revert.data.errorName
  throw error
}
