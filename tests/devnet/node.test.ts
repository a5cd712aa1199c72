import { InvalidInputError } from '@attestream/attestation-verifier'
import { trufFeedsAbi } from '@attestream/contracts'
import * as entry from '@attestream/devnet'
import {
  ChainListenError,
  type DevnetOptions,
  devnetAccounts,
  devnetValidator,
  startDevnet,
} from '@attestream/devnet'
import { getBytes, Wallet } from 'ethers'
import { createPublicClient, http } from 'viem'
import { describe, expect, test, vi } from 'vitest'
import { post, recordedAccount, rpc } from '../support/replay.ts'
import { base64, callPayload, connect, executePayload, streamId } from './wire.ts'

const trufOnly = { evm: false, somnia: false } as const

test('exports', () => {
  expect(Object.keys(entry).sort()).toMatchInlineSnapshot(`
    [
      "ChainEngineMissingError",
      "ChainListenError",
      "devnetAccounts",
      "devnetValidator",
      "startDevnet",
      "startEvmChain",
      "startSomniaChain",
    ]
  `)
  expect(devnetValidator).toEqual(recordedAccount(99))
})

describe('startDevnet', () => {
  test('trusts the validator on both chains, and frees every port', async () => {
    const devnet = await startDevnet({ evm: { blockTimeMs: 60_000 } })
    const { truf, evm, somnia, contracts } = devnet
    const deployed = [
      [evm.url, contracts.trufFeeds],
      [somnia.url, contracts.somnia.trufFeeds],
      [somnia.url, contracts.somnia.verifiedPublisher],
    ] as const
    for (const [url, address] of deployed) {
      const read = {
        address,
        abi: trufFeedsAbi,
        functionName: 'acceptsSigner',
        args: [truf.signer, 1n],
      } as const
      expect(await createPublicClient({ transport: http(url) }).readContract(read)).toBe(true)
    }
    await Promise.all([devnet.stop(), devnet.stop()])
    for (const { url } of [truf, evm, somnia]) await expect(fetch(url)).rejects.toThrow('fetch failed')
  })

  test('stops what it started when a port is taken', async () => {
    await using first = await startDevnet(trufOnly)
    const spare = await startDevnet(trufOnly)
    await spare.stop()
    const [taken, free] = [first, spare].map(({ truf }) => Number(new URL(truf.url).port))
    await expect(startDevnet({ somnia: false, evm: { port: free }, truf: { port: taken } })).rejects.toThrow(
      ChainListenError,
    )
    await expect(fetch(spare.truf.url)).rejects.toThrow('fetch failed')
  })

  test.each([
    [{ blockTimeMs: -1 }, 'blockTimeMs is -1'],
    [{ epochSeconds: 0.5 }, 'epochSeconds is 0.5'],
    [{ names: 'devnet' }, 'Use one of mainnet, testnet'],
    [{ blockTime: 5 }, '"blockTime". Use one of port'],
    [{ chainId: '' }, 'chain id'],
    [{ fundedAccounts: ['0x12'] }, 'must be an address'],
    [{ validatorKey: `0x${'f'.repeat(64)}` }, /^The validator key is not a secp256k1 private key[^f]*$/],
  ])('refuses %j', async (truf, reason) => {
    const starting = startDevnet({ ...trufOnly, truf } as DevnetOptions)
    await expect(starting).rejects.toThrow(InvalidInputError)
    await expect(starting).rejects.toThrow(reason)
  })
})

describe('blocks', () => {
  test('wait in manual mode, then take the whole mempool in order', async () => {
    await using devnet = await startDevnet({ ...trufOnly, truf: { blockTimeMs: 'manual', startHeight: 50 } })
    const { truf } = devnet
    const client = connect(truf, devnetAccounts[1])
    const create = [streamId('once'), 'primitive']
    const hashes = [await client.send('create_stream', create), await client.send('create_stream', create)]
    const fates = () =>
      Promise.all(
        hashes.map(async (tx_hash) => {
          const { result } = await rpc(truf.url, 'user.tx_query', { tx_hash })
          return [result.height, result.tx_result?.code]
        }),
      )
    const committed = async () =>
      (await rpc(truf.url, 'user.account', { id: { identifier: client.address.slice(2) } })).result.nonce
    expect([await fates(), await committed()]).toEqual([
      [
        [-1, undefined],
        [-1, undefined],
      ],
      0,
    ])

    truf.setBlockTime(1)
    await vi.waitUntil(() => truf.height() > 50, { timeout: 30_000 })
    expect([await fates(), await committed()]).toEqual([
      [
        [51, 0],
        [51, 65_535],
      ],
      2,
    ])
  })

  test('come while idle', async () => {
    await using devnet = await startDevnet({ ...trufOnly, truf: { blockTimeMs: 1, idleBlockTimeMs: 1 } })
    await expect.poll(() => devnet.truf.height(), { timeout: 30_000 }).toBeGreaterThan(5)
  })

  test('can be pinned from another process, but never backwards', async () => {
    await using devnet = await startDevnet({
      ...trufOnly,
      truf: { blockTimeMs: 'manual', startTimeMs: 1_000_000 },
    })
    const { url } = devnet.truf
    expect((await rpc(url, 'devnet.mine', { height: 700, time_ms: 1_700_000_000_000 })).result.height).toBe(
      700,
    )
    const { hash, block } = (await rpc(url, 'chain.block', { height: 700 })).result
    expect(block.header.stamp_ms).toBe(1_700_000_000_000)
    expect((await rpc(url, 'chain.block_header', { hash })).result).toMatchObject({
      Height: 700,
      Timestamp: '2023-11-14T22:13:20Z',
    })
    expect((await rpc(url, 'chain.block_header', { hash: '0'.repeat(61).concat('2bc') })).error.code).toBe(
      -204,
    )

    expect((await rpc(url, 'devnet.mine', { height: 700 })).error.message).toMatch('height is 700')
    expect((await rpc(url, 'devnet.mine', { time_ms: 5 })).error.message).toMatch('timeMs is 5')
    expect(
      (await rpc(url, 'devnet.increase_time', { seconds: 86_400 })).result.time_ms,
    ).toBeGreaterThanOrEqual(1_700_086_400_000)

    await rpc(url, 'devnet.fund', { address: devnetValidator.address, amount: '12', bridge: 'eth_usdc' })
    const reader = connect(devnet.truf, devnetValidator)
    expect(await reader.read('eth_usdc_wallet_balance', reader.address)).toEqual([{ balance: '12' }])
  })
})

describe('the server', () => {
  test('lets a page on another port call it with cookies', async () => {
    await using devnet = await startDevnet(trufOnly)
    const origin = 'http://localhost:5173'
    const preflight = await fetch(`${devnet.truf.url}/rpc/v1`, { method: 'OPTIONS', headers: { origin } })
    const { headers } = await post(devnet.truf.url, '{', { origin })
    for (const each of [preflight.headers, headers]) {
      expect(Object.fromEntries(each)).toMatchObject({
        'access-control-allow-origin': origin,
        'access-control-allow-credentials': 'true',
        'access-control-allow-headers': expect.stringContaining('Content-Type'),
      })
    }
  })

  test('refuses what is too large, and names what it does not simulate', async () => {
    await using devnet = await startDevnet(trufOnly)
    const { url } = devnet.truf
    expect((await fetch(`${url}/rpc/v1`, { method: 'POST', body: ' '.repeat(6_000_001) })).status).toBe(400)
    const tx = await connect(devnet.truf, devnetAccounts[1]).sign(
      executePayload('x', [[new Uint8Array(4 << 20)]]),
    )
    expect((await rpc(url, 'user.broadcast', { tx })).error.data.message).toBe(
      'transaction size limit exceeded',
    )
    expect((await rpc(url, 'user.query', { query: 'SELECT * FROM streams' })).error.message).toMatch(
      'not simulated',
    )
    expect((await rpc(url, 'chain.validators')).error.message).toMatch('not simulated')
    expect(await (await fetch(`${url}/api/v1/health`)).json()).toMatchObject({
      kwil_alive: true,
      healthy: true,
    })
  })

  test("lists actions as TRUF's own client asks for them", async () => {
    await using devnet = await startDevnet(trufOnly)
    const { result } = await rpc(devnet.truf.url, 'user.query', {
      query: 'SELECT * FROM info.actions WHERE namespace = $namespace',
      params: { $namespace: { type: { name: 'text' }, data: [base64(Buffer.from('\x01eth_truf'))] } },
    })
    expect(new Set(result.values.map((row: string[]) => row[0]))).toEqual(new Set(['eth_truf']))
  })

  test('gives out sixty challenges at once, and ten a second after that', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    using _ = { [Symbol.dispose]: vi.useRealTimers }
    await using devnet = await startDevnet({ ...trufOnly, truf: { mode: 'private' } })
    const granted = async () => {
      const replies = await Promise.all(
        Array.from({ length: 65 }, () => rpc(devnet.truf.url, 'user.challenge')),
      )
      return replies.filter((reply) => reply.error?.code !== -1006).length
    }
    expect(await granted()).toBe(60)
    devnet.truf.increaseTime(1)
    expect(await granted()).toBe(10)
  })
})

test('a gateway believes a sender only while that sender is logged in', async () => {
  await using devnet = await startDevnet({ ...trufOnly, truf: { mode: 'gateway', sessionSeconds: 600 } })
  const { truf } = devnet
  const [alice, bob] = [new Wallet(devnetAccounts[1].privateKey), new Wallet(devnetAccounts[2].privateKey)]
  const send = (method: string, params: object, cookie = '') =>
    post(truf.url, { jsonrpc: '2.0', id: 1, method, params }, { cookie })

  async function whoami(sender: string, cookie?: string) {
    const call = {
      body: { payload: base64(callPayload('whoami', [])) },
      auth_type: 'secp256k1_ep',
      sender: sender.slice(2),
    }
    const { reply } = await send('user.call', call, cookie)
    return reply.error?.code ?? reply.result.query_result.values[0][0]
  }

  async function logIn(signer = alice) {
    const { result: terms } = await rpc(truf.url, 'kgw.authn_param')
    const text = `${truf.url} wants you to sign in with your account:\n\n${terms.statement}\n\nURI: ${terms.uri}\nVersion: 1\nChain ID: tn-devnet\nNonce: ${terms.nonce}\nIssue At: ${terms.issue_at}\nExpiration Time: ${terms.expiration_time}\n`
    const signature = { sig: base64(getBytes(await signer.signMessage(text))), type: 'secp256k1_ep' }
    const login = { nonce: terms.nonce, sender: alice.address.slice(2), signature }
    const { headers } = await send('kgw.authn', login)
    expect((await send('kgw.authn', login)).reply.error.code, 'a nonce works once').toBe(-902)
    return headers.get('set-cookie')?.split(';')[0]
  }

  expect([await whoami(''), await whoami(alice.address), await logIn(bob)]).toEqual(['', -901, undefined])
  const endings = [
    () => truf.increaseTime(600),
    () => truf.expireSessions(),
    (cookie?: string) => send('kgw.logout', {}, cookie),
  ]
  for (const end of endings) {
    const cookie = await logIn()
    expect([await whoami(alice.address, cookie), await whoami(bob.address, cookie)]).toEqual([
      alice.address,
      -901,
    ])
    await end(cookie)
    expect(await whoami(alice.address, cookie)).toBe(-901)
  }
})
