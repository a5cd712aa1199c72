import { connectWallet, createClient, fromTrufSdk, NodeTNClient } from '@attestream/sdk/truf'
import { BrowserProvider, getBytes, Network } from 'ethers'
import { createWalletClient, custom, type Hex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { Mempool } from './mempool.ts'
import {
  clientOf,
  endpoint,
  failureOf,
  fetchFrom,
  type Json,
  readRecording,
  stream,
  wallet,
} from './support.ts'

const streams = readRecording('streams')
const [recorded] = streams
const [streamId] = recorded.calls[0]
const account = privateKeyToAccount(wallet.privateKey as Hex)

const browserWallet = {
  async request({ method, params }: Json) {
    if (method === 'personal_sign') return wallet.signMessage(getBytes(params[0]))
    return method === 'eth_chainId' ? '0x1' : [wallet.address.toLowerCase()]
  },
}

test.each<[string, () => Json]>([
  ['a key without 0x', () => ({ privateKey: ` ${wallet.privateKey.slice(2)}\n` })],
  ['a viem account', () => ({ signer: account })],
  [
    'a viem wallet client',
    () => ({ signer: createWalletClient({ account: account.address, transport: custom(browserWallet) }) }),
  ],
  ['a browser wallet', async () => ({ signer: await connectWallet(browserWallet) })],
  ['an ethers wallet', () => ({ signer: wallet })],
  [
    'an ethers browser signer',
    async () => ({ signer: await new BrowserProvider(browserWallet, Network.from(1)).getSigner() }),
  ],
])('%s signs the recorded transaction', async (_, config) => {
  const node = new Mempool()
  const client = clientOf(node.handler, { privateKey: undefined, ...(await config()) })
  const { txHash } = await client.deployStream(streamId, 'primitive')
  expect([client.address, txHash, node.accepted]).toEqual([
    wallet.address,
    recorded.reply.result.tx_hash,
    [recorded.params.tx],
  ])
})

test.each([
  ['declines', () => Promise.reject(new Error('User rejected the request'))],
  ['is a contract', async () => `0x${'ab'.repeat(200)}`],
])('nothing is sent if the wallet %s', async (_, signMessage) => {
  const node = new Mempool()
  const client = clientOf(node.handler, {
    privateKey: undefined,
    signer: { address: wallet.address, signMessage },
  })
  expect([(await failureOf(client.deployStream(streamId, 'primitive'))).code, node.accepted]).toEqual([
    'SIGNING_FAILED',
    [],
  ])
})

test('without a key, what needs one says so', async () => {
  const client = createClient({ network: { endpoint }, fetch: fetchFrom(new Mempool().handler) })
  const attempts = [
    client.deployStream(streamId, 'primitive'),
    client.loadAction().insertRecords([{ stream, eventTime: 1, value: '1' }]),
    client.withdraw('eth_truf', 1n, wallet.address),
    client.loadOrderbookAction().getUserPositions(),
  ]
  for (const { code } of await Promise.all(attempts.map(failureOf))) expect(code).toBe('SIGNER_REQUIRED')
})

test("the official constructor's options work, with an empty chain id asked of the node", async () => {
  const signerInfo = { address: wallet.address, signer: wallet }
  const client = new NodeTNClient({
    endpoint,
    chainId: '',
    signerInfo,
    fetch: fetchFrom(new Mempool().handler),
  })
  expect(client.address().getAddress()).toBe(wallet.address)
  expect((await client.deployStream(streamId, 'primitive')).data.tx_hash).toBe(recorded.reply.result.tx_hash)
})

describe('fromTrufSdk, given a double of the official client', () => {
  class Kwil {
    protected readonly chainId = 'tn-recording'
    protected readonly config = { kwilProvider: endpoint, timeout: 10_000 }
  }
  const official = {
    address: () => ({ getAddress: () => wallet.address }),
    getKwilSigner: () => ({
      signer: wallet,
      identifier: getBytes(wallet.address),
      signatureType: 'secp256k1_ep',
    }),
    getKwilClient: () => new Kwil(),
  }

  afterEach(() => vi.unstubAllGlobals())

  test('signs with its signer for its chain, and gives the hash before the broadcast', async () => {
    const node = new Mempool()
    vi.stubGlobal('fetch', fetchFrom(node.handler))
    const onSigned = vi.fn((transaction) => {
      expect(node.accepted).toEqual([])
      node.onSigned(transaction)
    })
    const hash = await fromTrufSdk(official).withdraw('eth_truf', '5', wallet.address, { onSigned })
    expect(onSigned.mock.calls).toMatchObject([
      [{ hash, chainId: 'tn-recording', sender: recorded.params.tx.sender }],
    ])
  })

  test('throws on a denied read, which the official client reports as empty', async () => {
    vi.stubGlobal(
      'fetch',
      fetchFrom(() => streams.find(({ note }) => note === 'stranger reads').reply),
    )
    expect((await failureOf(fromTrufSdk(official).getLastRecord(stream))).code).toBe('READ_DENIED')
  })

  test('refuses a client whose settings have moved', () => {
    expect(() => fromTrufSdk({ ...official, getKwilClient: () => ({}) })).toThrow('Use createClient')
  })
})
