import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { tmpdir } from 'node:os'
import { promisify } from 'node:util'
import { HDNodeWallet, JsonRpcProvider } from 'ethers'
import { createTestClient, custom, http, publicActions, walletActions, webSocket } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { devAccounts, startEvmChain } from '../src/evm/index.ts'
import { ChainListenError } from '../src/http.ts'

// Reverts with the four bytes 0xdeadbeef.
const reverter = { address: `0x${'11'.repeat(20)}`, bytecode: '0x63deadbeef5f526004601cfd' }
const tooLarge = 'x'.repeat(8 * 1024 * 1024 + 1)

function clientOf(evm, transport = http()) {
  const account = privateKeyToAccount(evm.accounts[0].privateKey)
  return createTestClient({ mode: 'hardhat', chain: evm.chain, transport, account })
    .extend(publicActions)
    .extend(walletActions)
}

const evm = await startEvmChain()
const client = clientOf(evm)
await client.setCode(reverter)
afterAll(() => evm.close())

const post = (body) => fetch(evm.url, { method: 'POST', body })

test('funds the accounts that ethers derives from the test mnemonic', async () => {
  const last = HDNodeWallet.fromPhrase(`${'test '.repeat(11)}junk`, '', "m/44'/60'/0'/0/19")
  expect(devAccounts()[19]).toEqual({ address: last.address, privateKey: last.privateKey })
  const provider = new JsonRpcProvider(evm.url)
  onTestFinished(() => provider.destroy())
  expect(await provider.getBalance(last.address)).toBe(10n ** 22n)
  expect((await provider.getNetwork()).chainId).toBe(31337n)
  expect(evm.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
})

test('stays on the wall clock however many blocks are mined', async () => {
  for (let block = 0; block < 100; block++) await evm.request({ method: 'evm_mine' })
  await evm.request({ method: 'hardhat_mine', params: ['0x1000'] })
  const before = Math.floor(Date.now() / 1000)
  await evm.request({ method: 'evm_mine' })
  const block = await client.getBlock()
  expect(block.number).toBeGreaterThan(4196n)
  expect(block.timestamp).toBeGreaterThanOrEqual(before)
  expect(block.timestamp).toBeLessThanOrEqual(Date.now() / 1000)
})

test('reports a revert as geth does, over HTTP and in process', async () => {
  const call = { method: 'eth_call', params: [{ to: reverter.address }, 'latest'] }
  const failure = { code: 3, data: '0xdeadbeef' }
  expect(await (await post(JSON.stringify({ id: 7, ...call }))).json()).toMatchObject({
    id: 7,
    error: failure,
  })
  await expect(evm.request(call)).rejects.toMatchObject(failure)
  const hash = await clientOf(evm, custom(evm)).sendTransaction({ to: reverter.address, gas: 50_000n })
  expect((await client.getTransactionReceipt({ hash })).status).toBe('reverted')
})

test('pushes new heads until the socket is dropped', async () => {
  const socketClient = clientOf(evm, webSocket(evm.wsUrl, { reconnect: false }))
  const onData = vi.fn()
  const onError = vi.fn()
  await socketClient.transport.subscribe({ params: ['newHeads'], onData, onError })
  await client.mine({ blocks: 1 })
  await vi.waitFor(() => expect(onData).toHaveBeenCalledOnce(), 20_000)
  evm.dropSockets()
  await vi.waitFor(() => expect(onError).toHaveBeenCalled(), 20_000)
})

test('lets any page call it', async () => {
  const headers = { 'access-control-request-headers': 'content-type' }
  const preflight = await fetch(evm.url, { method: 'OPTIONS', headers })
  expect(preflight.headers.get('access-control-allow-headers')).toBe('content-type')
  expect((await post('{}')).headers.get('access-control-allow-origin')).toBe('*')
})

test.each([
  ['{', -32700],
  ['[]', -32600],
  ['null', -32600],
  ['{"method":"eth_chainId","id":{}}', -32600],
  ['{"method":"eth_chainId","params":{}}', -32602],
  ['{"method":"eth_subscribe","params":["newHeads"]}', -32601],
  [JSON.stringify(Array(1001).fill(0)), -32600],
])('refuses malformed request %#', async (body, code) => {
  expect((await (await post(body)).json()).error.code).toBe(code)
})

test('refuses an oversized request on both transports, and carries on', async () => {
  expect((await post(tooLarge)).status).toBe(413)
  const socket = new WebSocket(evm.wsUrl)
  await once(socket, 'open')
  socket.send(tooLarge)
  expect((await once(socket, 'close'))[0]).toBe(1009)
  expect(await client.getChainId()).toBe(31337)
})

test('takes a chain id, a start time and a mining interval', async () => {
  const timed = await startEvmChain({
    chainId: 10,
    blockTimeMs: 20,
    startTime: 1_700_000_000,
    accountCount: 1,
  })
  onTestFinished(() => timed.close())
  const timedClient = clientOf(timed)
  expect(await timedClient.getChainId()).toBe(10)
  expect(await timedClient.getAutomine()).toBe(false)
  await vi.waitFor(async () => expect((await timedClient.getBlock()).number).toBeGreaterThan(2n), 20_000)
  expect((await timedClient.getBlock({ blockNumber: 0n })).timestamp).toBe(1_700_000_000n)
})

test('names a bad option or a busy port', async () => {
  await expect(startEvmChain({ blockTimeMs: 0 })).rejects.toThrow('blockTimeMs is 0')
  await expect(startEvmChain({ port: Number(new URL(evm.url).port) })).rejects.toThrow(ChainListenError)
})

test('runs outside any project, prints nothing, and lets the process end', async () => {
  const script = `
    const { startEvmChain } = await import(${JSON.stringify(import.meta.resolve('../src/evm/index.ts'))})
    const evm = await startEvmChain({ blockTimeMs: 10 })
    await new Promise((resolve) => new WebSocket(evm.wsUrl).addEventListener('open', resolve))
    await Promise.all([evm.close(), evm.close()])`
  const args = ['--conditions=attestream-source', '--input-type=module', '--eval', script]
  expect(await promisify(execFile)(process.execPath, args, { cwd: tmpdir() })).toEqual({
    stdout: '',
    stderr: '',
  })
})
