import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { chainConfigSchema, classifyError, connectChain } from '@attestream/daemon-kit/outbox'
import { createLogger } from '@attestream/daemon-kit/service'
import { createPublicClient, createWalletClient, custom, erc20Abi, zeroAddress } from 'viem'
import { describe, expect, onTestFinished, test } from 'vitest'

describe('classifyError', () => {
  const failing = (error: object) => custom({ request: () => Promise.reject(error) }, { retryCount: 0 })

  test.each([
    ['nonce too low: next nonce 5, tx nonce 4', 'nonce-used'],
    ["Nonce too low. Expected nonce to be 5 but got 4. Note that transactions can't be queued", 'nonce-used'],
    ['OldNonce, Current nonce: 5, nonce of rejected tx: 4', 'nonce-used'],
    ['already known', 'already-known'],
    ['AlreadyKnown', 'already-known'],
    ['Known transaction: 0x12', 'already-known'],
    ['Transaction with the same hash was already imported.', 'already-known'],
    ['unknown transaction', 'unknown'],
    ['replacement transaction underpriced', 'underpriced'],
    ['max fee per gas less than block base fee: maxFeePerGas: 1, baseFee: 2', 'underpriced'],
    ['Transaction maxFeePerGas (1) is too low for the next block', 'underpriced'],
    ['FeeTooLow', 'underpriced'],
    ['could not replace existing tx', 'underpriced'],
    ['insufficient funds for gas * price + value', 'insufficient-funds'],
    ["Sender doesn't have enough funds to send tx", 'insufficient-funds'],
    ['intrinsic gas too low', 'invalid'],
    ['tx fee (1.2 ether) exceeds the configured cap (1.00 ether)', 'invalid'],
    ['execution reverted: insufficient funds, rate limit', 'reverted'],
    ['daily request count exceeded, request rate limited', 'unavailable'],
    ['header not found', 'unavailable'],
    ['transaction indexing is in progress', 'unavailable'],
    ['INTERNAL_ERROR: existing txn with same hash', 'already-known'],
    ['EVM error: InvalidFEOpcode', 'reverted'],
    ['in-flight transaction limit reached for delegated accounts', 'deferred'],
    ['gapped-nonce tx from delegated accounts', 'deferred'],
    ['future transaction tries to replace pending', 'deferred'],
    ['account limit exceeded: pooled 16 txs', 'deferred'],
    ['address already reserved', 'deferred'],
    ['INTERNAL_ERROR: spammer', 'deferred'],
    ['nonce too far in future', 'deferred'],
    ['delegation nonce gap', 'deferred'],
    ['Transaction nonce is too distant from current sender nonce', 'deferred'],
    ['An invalid transaction with a lower nonce exists', 'deferred'],
    ['node is syncing', 'unavailable'],
    ['Initial sync is still in progress', 'unavailable'],
    ['Transaction pool not enabled.', 'unavailable'],
    ['No state available for block 5', 'unavailable'],
    ['historical state 12ab is not available', 'unavailable'],
    ['state at block #5 is pruned', 'unavailable'],
    ['the method eth_maxPriorityFeePerGas does not exist/is not available', 'unknown'],
    ['query returned more than 10000 results', 'unknown'],
    ['invalid block range params', 'unknown'],
  ])('%s', async (message, kind) => {
    const error = { code: -32000, message }
    const wallet = createWalletClient({ transport: failing(error) })
    const fromViem = await wallet
      .sendRawTransaction({ serializedTransaction: '0x02' })
      .catch((thrown) => thrown)
    const fromWallet = { code: -32603, message: 'Internal JSON-RPC error.', data: { originalError: error } }
    expect(
      [error, fromViem, fromWallet, new Error('Failed', { cause: fromViem })].map(classifyError),
    ).toEqual(Array(4).fill(kind))
  })

  test.each([
    ['0x01', 'deferred'],
    ['0x02', 'insufficient-funds'],
    ['0x04', 'nonce-used'],
    ['0x06', 'deferred'],
    ['0x08', 'invalid'],
    ['0x0b', 'unavailable'],
    ['0x0d', 'underpriced'],
    ['0x0e', 'deferred'],
    ['0x7f', 'unknown'],
  ])("Somnia's status byte %s counts, whatever the words", async (data, kind) => {
    const wallet = createWalletClient({ transport: failing({ code: -32000, message: 'refused', data }) })
    const send = wallet.sendRawTransaction({ serializedTransaction: '0x02' })
    expect(classifyError(await send.catch((thrown) => thrown))).toBe(kind)
  })

  test('a revert of one byte is no status', () => {
    expect(classifyError({ code: -32000, message: 'execution reverted', data: '0x02' })).toBe('reverted')
  })

  test("a node's own failure is no revert, though viem words it as one", async () => {
    const client = createPublicClient({ transport: failing({ code: -32603, message: 'internal error' }) })
    const read = client.readContract({ address: zeroAddress, abi: erc20Abi, functionName: 'name' })
    expect(classifyError(await read.catch((thrown) => thrown))).toBe('unavailable')
  })

  test('a chain of causes that loops ends', () => {
    const error = new Error('a')
    error.cause = error
    expect([error, undefined, 5].map(classifyError)).toEqual(['unknown', 'unknown', 'unknown'])
  })
})

describe('connectChain', () => {
  const apiKey = 'a1b2c3d4e5f6a7b8'

  /** A node on `chainId` that answers everything else with `reply`, or with that HTTP status. */
  async function startNode(chainId: number, reply: object | number) {
    const requests: { method: string; headers: IncomingMessage['headers'] }[] = []
    const server = createServer(async (request, response) => {
      const { id, method } = (await json(request)) as { id: number; method: string }
      requests.push({ method, headers: request.headers })
      const answer = method === 'eth_chainId' ? { result: `0x${chainId.toString(16)}` } : reply
      if (typeof answer === 'number') response.writeHead(answer).end('<html>')
      else response.end(JSON.stringify({ id, ...answer }))
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const url = `http://user:p%40ss@127.0.0.1:${(server.address() as AddressInfo).port}/v2/${apiKey}`
    return { url, requests }
  }

  function connect(nodes: { url: string }[]) {
    const log: string[] = []
    const config = chainConfigSchema.parse({ chainId: 7, rpcUrls: nodes.map(({ url }) => url) })
    return { log, chain: connectChain(config, { logger: createLogger({ write: (line) => log.push(line) }) }) }
  }

  test('falls back past every kind of bad URL, and stays with the one that works', async () => {
    const wrongChain = await startNode(8, { result: '0x1' })
    const good = await startNode(7, { result: '0x2a' })
    const { chain, log } = connect([
      await startNode(7, 429),
      await startNode(7, 502),
      await startNode(7, { id: 'stale', result: '0x1' }),
      await startNode(7, { error: { code: -32000, message: `invalid API key ${apiKey}` } }),
      wrongChain,
      good,
    ])
    expect([await chain.client.getBlockNumber(), await chain.client.getBlockNumber()]).toEqual([42n, 42n])
    expect(wrongChain.requests.map(({ method }) => method)).toEqual(['eth_chainId'])
    expect(good.requests[0]!.headers.authorization).toBe(`Basic ${btoa('user:p@ss')}`)
    expect(log).toHaveLength(5)
    expect(log.join()).not.toMatch(new RegExp(`${apiKey}|p%40ss`))
    await expect(chain.verify()).rejects.toMatchObject({
      code: 'WRONG_CHAIN',
      message: expect.stringContaining('rpcUrls[4]'),
    })
  })

  test("a node's verdict is not retried, and its error hides the URL", async () => {
    const node = await startNode(7, { error: { code: 3, message: 'execution reverted', data: '0x12345678' } })
    const error = await connect([node])
      .chain.client.call({ to: zeroAddress })
      .catch((thrown) => thrown)
    expect(classifyError(error)).toBe('reverted')
    expect(error.message).not.toContain(apiKey)
    expect(node.requests).toHaveLength(2)
  })

  test('a percent sign in a password that escapes nothing is sent as it is', async () => {
    const node = await startNode(7, { result: '0x2a' })
    await connect([{ url: node.url.replace('p%40ss', 'p%40ss%zz') }]).chain.client.getBlockNumber()
    expect(node.requests[0]!.headers.authorization).toBe(`Basic ${btoa('user:p@ss%zz')}`)
  })

  test('a revert whose data is null is still a revert', async () => {
    const node = await startNode(7, { error: { code: 3, message: 'execution reverted', data: null } })
    const call = { address: zeroAddress, abi: erc20Abi, functionName: 'name' } as const
    const read = connect([node]).chain.client.readContract(call)
    expect(classifyError(await read.catch((thrown) => thrown))).toBe('reverted')
  })
})
