import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { trufAggregatorAbi, trufBridgeAbi, trufFeedsAbi } from '@attestream/contracts'
import { startDevnet, startEvmChain } from '@attestream/devnet'
import { createClient } from '@attestream/sdk/truf'
import { configVariable } from 'hardhat/config'
import { createPublicClient, erc20Abi, http, parseEther } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { createProject } from './project.ts'

const devnet = await startDevnet({ truf: { epochSeconds: 'manual' } })
afterAll(() => devnet.stop())

const [{ address: provider, privateKey }] = devnet.accounts
const signers = devnet.truf.signer
const client = createPublicClient({ chain: devnet.evm.chain, transport: http() })
const truf = createClient({ privateKey, network: { endpoint: devnet.truf.url } })
const now = Math.floor(Date.now() / 1000)

vi.stubEnv('DEVNET_RPC_URL', devnet.evm.url)
vi.stubEnv('TRUF_ENDPOINT', devnet.truf.url)
vi.stubEnv('TRUF_PRIVATE_KEY', privateKey)
const log = vi.spyOn(console, 'log').mockImplementation(() => {})

const { run, folder } = await createProject('devnet')
const feeds = await run('deploy feeds', { signers })

const balance = async () => BigInt(await truf.getWalletBalance('eth_truf', provider))
const refusal = (code) => expect.objectContaining({ code })
const stranger = () => privateKeyToAddress(generatePrivateKey())

async function seed(letter: string, ...records: [number, string][]) {
  const stream = `st${letter.repeat(30)}`
  await devnet.truf.seedRecords({
    provider,
    stream,
    records: records.map(([time, value]) => ({ time, value })),
  })
  return { provider, stream }
}

test('records a deployment by chain, and deploys nothing the second time', async () => {
  const nonce = await client.getTransactionCount({ address: provider })
  expect(await run('deploy feeds', { signers })).toBe(feeds)
  expect(await client.getTransactionCount({ address: provider })).toBe(nonce)
  const record = readFileSync(
    join(folder, 'ignition/deployments/chain-31337/deployed_addresses.json'),
    'utf8',
  )
  expect(JSON.parse(record)).toMatchObject({ 'TrufFeeds#TrufFeeds': feeds })
  await expect(run('deploy feeds', { signers: stranger() })).rejects.toEqual(refusal('DEPLOYMENT_FAILED'))
})

test('registers, pushes and reads a feed, and pays only for what is new', async () => {
  const feed = await seed('a', [now - 100, '-1.25'], [now + 86_400, '999'])
  const before = await balance()
  await expect(run('feed push', feed)).rejects.toEqual(refusal('UNKNOWN_FEED'))
  expect(await run('feed register', feed)).toBe(await run('feed register', feed))
  await expect(run('feed register', { ...feed, latestOnly: true })).rejects.toEqual(refusal('FEED_EXISTS'))

  expect(await run('feed push', feed)).toMatchObject({ roundId: 1, value: '-1.25' })
  expect(await run('feed push', feed)).toMatchObject({ roundId: 1 })
  expect(before - (await balance())).toBe(parseEther('40'))

  await seed('a', [now - 100, '-1.5'])
  expect(await run('feed push', feed)).toMatchObject({ roundId: 2, value: '-1.5' })
  expect(await run('feed read', { ...feed, maxAge: '3600' })).toMatchObject({ time: BigInt(now - 100) })
  await expect(run('feed read', { ...feed, maxAge: '10' })).rejects.toThrow(/FeedStale/)

  const address = await run('deploy aggregator', { ...feed, decimals: '2' })
  const [, answer] = await client.readContract({
    address,
    abi: trufAggregatorAbi,
    functionName: 'latestRoundData',
  })
  expect(answer).toBe(-150n)
})

test('a push that the contract refused resumes without paying again', async () => {
  const project = await createProject('devnet')
  const feed = await seed('b', [now - 5, '7'])
  await project.run('deploy feeds', { signers: stranger() })
  await project.run('feed register', feed)
  log.mockClear()
  await expect(project.run('feed push', { ...feed, newLeader: true })).rejects.toThrow(
    /WrongSigner.*signer add/,
  )
  const [, request] = /--request (\w+)/.exec(log.mock.calls.join('\n'))!

  const before = await balance()
  await project.run('signer add', { address: signers })
  expect(await project.run('feed push', { ...feed, request })).toMatchObject({ value: '7' })
  expect(await balance()).toBe(before)
})

test('buys nothing for an empty window, a sender without gas, or a retired or revoked leader', async () => {
  const project = await createProject('devnet')
  const feed = await seed('f', [now - 5, '7'])
  const window = { ...feed, action: 'get_high_value', from: '1', to: '5' }
  const contract = await project.run('deploy feeds', { signers })
  for (const query of [feed, window]) await project.run('feed register', query)
  await project.run('feed push', feed)
  await seed('f', [now - 4, '8'])
  const penniless = await createProject('own', {
    networks: { own: { type: 'http', url: devnet.evm.url, accounts: [generatePrivateKey()] } },
  })

  const before = await balance()
  await expect(project.run('feed push', window)).rejects.toEqual(refusal('UNANSWERABLE_QUERY'))
  await expect(penniless.run('feed push', { ...feed, contract })).rejects.toEqual(refusal('NO_GAS'))
  await project.run('signer retire', { address: signers, toHeight: `${await truf.getBlockHeight()}` })
  await expect(project.run('feed push', feed)).rejects.toEqual(refusal('UNTRUSTED_LEADER'))
  await project.run('signer revoke', { address: signers })
  await expect(project.run('feed push', feed)).rejects.toEqual(refusal('UNTRUSTED_LEADER'))
  expect(await balance()).toBe(before)
})

test('asks about an outcome once its time has passed, and only once', async () => {
  const stream = await seed('c', [now - 50, '10'])
  const ask = (timestamp) => ({
    ...stream,
    action: 'price_above_threshold',
    timestamp: `${timestamp}`,
    threshold: '9',
  })
  await run('feed register', ask(now - 10))
  await run('feed register', ask(now + 3600))
  const before = await balance()
  await expect(run('feed push', ask(now + 3600))).rejects.toEqual(refusal('TOO_EARLY'))
  expect(await run('feed push', ask(now - 10))).toMatchObject({ roundId: 1, value: '1' })
  expect(await run('feed push', ask(now - 10))).toMatchObject({ roundId: 1, value: '1' })
  expect(before - (await balance())).toBe(parseEther('40'))
})

test('adds, retires and revokes a signer, and sends nothing for a repeat', async () => {
  const address = stranger()
  const accepts = (height) =>
    client.readContract({
      address: feeds,
      abi: trufFeedsAbi,
      functionName: 'acceptsSigner',
      args: [address, height],
    })
  const runTwice = async (task, args) => {
    const nonce = await client.getTransactionCount({ address: provider })
    await run(task, args)
    await run(task, args)
    expect(await client.getTransactionCount({ address: provider })).toBe(nonce + 1)
  }
  await runTwice('signer add', { address, fromHeight: '10' })
  await runTwice('signer retire', { address, toHeight: '20' })
  expect(await Promise.all([9n, 10n, 20n, 21n].map(accepts))).toEqual([false, true, true, false])
  await runTwice('signer revoke', { address })
  expect(await accepts(15n)).toBe(false)
  await expect(run('signer add', { address })).rejects.toThrow(/RevokedSigner/)
})

test("deploys a bridge with TN's quorum, and changes its signers", async () => {
  const [first, second, third] = [stranger(), stranger(), stranger()]
  const { token } = devnet.contracts.bridges.eth_usdc
  const bridge = 'my_token'
  const address = await run('deploy bridge', { bridge, token, signers: `${first}, ${second},${third}` })
  const read = (functionName, ...args) =>
    client.readContract({ address, abi: trufBridgeAbi, functionName, args })
  expect(await read('getRequiredSigners')).toBe(2n)
  await run('signer revoke', { bridge, address: first })
  await run('signer add', { bridge, address: signers })
  expect([await read('getSignerStatus', first), await read('getSignerStatus', signers)]).toEqual([
    false,
    true,
  ])
  await expect(run('signer revoke', { bridge, address: first })).rejects.toThrow(/not a signer/)
  expect(await client.getCode({ address: await run('deploy batch-claimer') })).toBeDefined()
})

test("claims each of a wallet's withdrawals, but none in a dry run", async () => {
  const { bridge: contract, token } = devnet.contracts.bridges.eth_truf
  const wallet = stranger()
  for (const amount of [3n, 4n]) {
    await truf.withdraw('eth_truf', amount, wallet)
    await devnet.truf.closeEpochs()
  }
  const options = { bridge: 'eth_truf', contract, wallet }
  const paid = () =>
    client.readContract({ address: token, abi: erc20Abi, functionName: 'balanceOf', args: [wallet] })
  expect(await run('claim', { ...options, dryRun: true })).toMatchObject([
    { status: 'claimable' },
    { status: 'claimable' },
  ])
  expect(await paid()).toBe(0n)
  await expect(run('claim', { bridge: 'eth_truf', wallet })).rejects.toEqual(refusal('NOT_DEPLOYED'))
  await run('claim', options)
  expect(await paid()).toBe(7n)
})

test('deploys VerifiedPublisher on Somnia and pushes to it', async () => {
  const somnia = await createProject('somnia', {
    networks: { somnia: { type: 'http', url: devnet.somnia.url } },
  })
  const feed = { ...(await seed('d', [now - 1, '2.5'])), contract: 'publisher' }
  await somnia.run('deploy publisher', { signers })
  await somnia.run('feed register', feed)
  expect(await somnia.run('feed push', feed)).toMatchObject({ roundId: 1, value: '2.5' })
})

test("the local Somnia leaves the testnet's records alone", async () => {
  const somnia = await createProject('own', { networks: { own: { type: 'http', url: devnet.somnia.url } } })
  const testnet = join(somnia.folder, 'ignition/deployments/chain-50312')
  mkdirSync(testnet, { recursive: true })
  writeFileSync(join(testnet, 'deployed_addresses.json'), '{}')
  await somnia.run('deploy publisher', { signers, reset: true })
  expect(readFileSync(join(testnet, 'deployed_addresses.json'), 'utf8')).toBe('{}')
  expect(existsSync(join(testnet, 'journal.jsonl'))).toBe(false)
})

test('a restarted chain takes no deployment until its records are reset', async () => {
  const project = await createProject('devnet')
  await project.run('deploy feeds', { signers })
  const restarted = await startEvmChain()
  onTestFinished(() => restarted.close())
  const { run } = await createProject('own', {
    networks: { own: { type: 'http', url: restarted.url } },
    paths: { ignition: join(project.folder, 'ignition') },
  })
  await expect(run('deploy batch-claimer')).rejects.toThrow(/--reset/)
  await run('deploy batch-claimer', { reset: true })
  await expect(run('signer add', { address: signers })).rejects.toEqual(refusal('NOT_DEPLOYED'))
})

test('names a missing --network, a URL that is no chain, and a key of the wrong length', async () => {
  const attempt = async (own?: object) => {
    const project = await (own ? createProject('own', { networks: { own } }) : createProject('default'))
    return project.run('signer add', { address: signers })
  }
  await expect(attempt()).rejects.toEqual(refusal('NO_NETWORK'))
  await expect(attempt({ type: 'http', url: `${devnet.truf.url}/secret` })).rejects.toThrow(
    /^(?!.*secret).*CHAIN_ERROR.*Check the network's URL/,
  )
  vi.stubEnv('SHORT_KEY', provider)
  await expect(
    attempt({ type: 'http', url: devnet.evm.url, accounts: [configVariable('SHORT_KEY')] }),
  ).rejects.toThrow(/not 64 hex digits/)
})

test.for([
  ['deploy bridge', { bridge: 'x', signers, token: feeds }, /WRONG_CONTRACT.*totalSupply/],
  ['deploy publisher', { signers }, /--network that is Somnia/],
  ['signer add', { address: signers, contract: devnet.contracts.batchClaimer }, /WRONG_CONTRACT/],
  ['deploy feeds', {}, /--signers is missing/],
  ['deploy feeds', { signers: privateKey }, /^(?!.*ac0974).*--signers takes an address/],
  ['deploy bridge', { bridge: 'x', signers, token: stranger() }, /no contract at/],
  ['feed register', { provider, stream: `st${'e'.repeat(30)}`, threshold: '5' }, /takes no --threshold/],
  ['feed read', { provider, stream: `st${'e'.repeat(30)}`, action: 'get_record' }, /--action takes one of/],
  ['signer add', { address: signers, contract: stranger() }, /no contract at/],
  ['signer add', { address: signers, contract: 'publisher' }, /deploy publisher/],
] as const)('%s names its bad option (%#)', async ([task, args, message]) => {
  await expect(run(task, args)).rejects.toThrow(message)
})
