import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { testSigner } from '@attestream/attestation-verifier/testing'
import { testTokenAbi, testTokenBytecode } from '@attestream/contracts/testing'
import { devnetValidator, startEvmChain } from '@attestream/devnet'
import { createTestClient, http, parseEther, publicActions, walletActions, zeroAddress } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { root } from '../support/repository.ts'
import { createProject } from './project.ts'

const key = generatePrivateKey()
const deployer = privateKeyToAddress(key)
const signers = privateKeyToAddress(generatePrivateKey())
const ignition = { requiredConfirmations: 1, blockPollingInterval: 50 }

/** A chain on loopback that has a public chain's id, a funded deployer and a token. */
async function impersonate(chainId: number, urlVariable: string) {
  const evm = await startEvmChain({ chainId })
  afterAll(() => evm.close())
  vi.stubEnv(urlVariable, evm.url)
  const client = createTestClient({
    mode: 'hardhat',
    chain: evm.chain,
    transport: http(),
    account: evm.accounts[0].address,
  })
    .extend(publicActions)
    .extend(walletActions)
  await client.setBalance({ address: deployer, value: parseEther('10') })
  const hash = await client.deployContract({
    abi: testTokenAbi,
    bytecode: testTokenBytecode,
    args: ['T', 'T', 6],
  })
  return { evm, client, token: (await client.getTransactionReceipt({ hash })).contractAddress }
}

const sepolia = await impersonate(11_155_111, 'SEPOLIA_RPC_URL')
const hoodi = await impersonate(560_048, 'HOODI_RPC_URL')
vi.stubEnv('EVM_PRIVATE_KEY', key)
vi.spyOn(console, 'log').mockImplementation(() => {})

test('one key and nonce give a bridge another address on each chain', async () => {
  const deploy = async (network, { token }) => {
    const { run } = await createProject(network, { ignition })
    return { bridge: await run('deploy bridge', { bridge: 'usd', token, signers }), token }
  }
  const [first, second] = [await deploy('sepolia', sepolia), await deploy('hoodi', hoodi)]
  expect(first.token).toBe(second.token)
  expect(first.bridge).not.toBe(second.bridge)
})

test('refuses a development key as signer or owner, and sends nothing', async () => {
  const { run } = await createProject('sepolia', { ignition })
  const [account] = sepolia.evm.accounts
  const asAccount = await createProject('own', { networks: { own: { type: 'http', url: sepolia.evm.url } } })
  const block = await sepolia.client.getBlockNumber({ cacheTime: 0 })
  for (const attempt of [
    () => run('deploy feeds', { signers: `${signers},${devnetValidator.address}` }),
    () => run('deploy feeds', { signers, owner: account.address.toLowerCase() }),
    () => run('deploy bridge', { bridge: 'usd', token: sepolia.token, signers: testSigner.address }),
    () => run('signer add', { address: account.address }),
    () => asAccount.run('deploy feeds', { signers }),
  ]) {
    await expect(attempt()).rejects.toMatchObject({ code: 'DEVELOPMENT_KEY' })
  }
  await expect(run('deploy feeds', { signers, reset: true })).rejects.toMatchObject({ code: 'RESET_REFUSED' })
  expect(await sepolia.client.getBlockNumber({ cacheTime: 0 })).toBe(block)
})

test('a preset refuses the URL of another chain, and the config refuses an unknown key', async () => {
  vi.stubEnv('ETHEREUM_RPC_URL', sepolia.evm.url)
  const { run, hre } = await createProject('ethereum')
  await expect(run('deploy feeds', { signers })).rejects.toThrow(/chain id "?1"?/)
  expect(hre.config.networks).toMatchObject({ somnia: { chainId: 5031 }, somniaTestnet: { chainId: 50_312 } })
  await expect(createProject('default', { attestream: { endpoint: '' } })).rejects.toThrow(/Use trufEndpoint/)
})

test('a deployment that sent nothing runs again, once its mistake is mended', async () => {
  const poorKey = generatePrivateKey()
  const address = privateKeyToAddress(poorKey)
  const own = { type: 'http', url: sepolia.evm.url, accounts: [poorKey] }
  const { run } = await createProject('own', { ignition, networks: { own } })
  await sepolia.client.setBalance({ address, value: 1n })
  await expect(run('deploy feeds', { signers: zeroAddress })).rejects.toThrow(/ZeroSigner/)
  await expect(run('deploy feeds', { signers })).rejects.toMatchObject({ code: 'NO_GAS' })

  await sepolia.client.setBalance({ address, value: parseEther('1') })
  expect(await sepolia.client.getCode({ address: await run('deploy feeds', { signers }) })).toBeDefined()
  expect(await sepolia.client.getTransactionCount({ address })).toBe(1)
})

test('a deployment that is killed after sending resumes, and sends nothing twice', async () => {
  const { folder } = await createProject('hoodi')
  symlinkSync(join(root, 'tests/node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(
    join(folder, 'hardhat.config.js'),
    `import attestream from '@attestream/hardhat-plugin'
    export default { plugins: [attestream], ignition: ${JSON.stringify(ignition)} }`,
  )
  const hardhat = () => {
    const cli = ['--conditions=attestream-source', 'node_modules/hardhat/dist/src/cli.js']
    const task = ['attestream', 'deploy', 'feeds', '--signers', signers, '--network', 'hoodi']
    const child = spawn(process.execPath, [...cli, ...task], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    })
    onTestFinished(() => void child.kill('SIGKILL'))
    return child
  }
  const nonce = () => hoodi.client.getTransactionCount({ address: deployer, blockTag: 'pending' })
  const journal = () => readFileSync(join(folder, 'ignition/deployments/chain-560048/journal.jsonl'), 'utf8')
  const before = await nonce()

  await hoodi.client.setAutomine(false)
  const interrupted = hardhat()
  await vi.waitFor(() => expect(journal()).toContain('"TRANSACTION_SEND"'), { timeout: 50_000 })
  interrupted.kill('SIGKILL')
  await hoodi.client.mine({ blocks: 1 })

  expect(await once(hardhat(), 'exit')).toEqual([0, null])
  expect(await nonce()).toBe(before + 1)
})
