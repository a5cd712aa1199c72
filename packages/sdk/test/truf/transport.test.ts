import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { inspect } from 'node:util'
import { createClient } from '@attestream/sdk/truf'
import { verifyMessage } from 'ethers'
import { describe, expect, test } from 'vitest'
import {
  chainInfo,
  clientOf,
  endpoint,
  failureOf,
  type Json,
  never,
  readRecording,
  stream,
  tableOf,
  wallet,
} from './support.ts'

const whoami = tableOf(['caller'], [['me']])
const nodeTimeout = { id: -1, error: { code: -32001, message: 'RPC timeout' } }

describe('requests', () => {
  test.each([
    ['HTTP 503', () => new Response('<html>', { status: 503 })],
    [
      "another request's result",
      () => Response.json({ id: 2 ** 31, ...tableOf(['event_time', 'value'], [['9', '9']]) }),
    ],
    ["another request's error", () => Response.json({ id: 2 ** 31, error: { code: -300, message: 'no' } })],
    ['HTTP 429', () => new Response('', { status: 429 })],
    ['a dropped connection', () => Promise.reject(new TypeError('fetch failed'))],
    ["the gateway's rate limit", () => ({ error: { code: -905, message: 'slow down' } })],
    ["the node's own timeout", () => Response.json(nodeTimeout, { status: 503 })],
    ['a fault in its database', () => ({ error: { code: -700, message: 'failed to start read tx' } })],
  ])('a read is retried, with growing pauses, after %s', async (_, fail) => {
    const times: number[] = []
    const client = clientOf(() => (times.push(performance.now()) < 4 ? fail() : whoami), {
      retry: { initialDelayMs: 8 },
    })
    expect((await client.call('whoami')).rows).toEqual([{ caller: 'me' }])
    expect(times[3]! - times[2]!).toBeGreaterThan(14)
  })

  test.each([
    ['RPC_ERROR', { error: { code: -300, message: 'unknown action' } }],
    ['MALFORMED_REPLY', new Response('<html>', { status: 200 })],
    ['MALFORMED_REPLY', { result: {} }],
    ['MALFORMED_REPLY', tableOf(['event_time', 'value'], [['soon', '1']])],
    ['MALFORMED_REPLY', tableOf(['event_time', 'value'], [['9007199254740993', '1']])],
    [
      'ACTION_FAILED',
      { result: { ...tableOf(['event_time', 'value'], [['1', '1']]).result, error: 'partial' } },
    ],
  ])('%s is final, and never an empty result (%#)', async (code, reply) => {
    let requests = 0
    const error = await failureOf(
      clientOf(() => ++requests && reply)
        .loadAction()
        .getRecord(stream),
    )
    expect([error.code, requests]).toEqual([code, 1])
  })

  test("the node's own timeout keeps its code, though it has no request's id", async () => {
    const client = clientOf(() => Response.json(nodeTimeout, { status: 503 }))
    expect(await failureOf(client.call('whoami'))).toMatchObject({ code: 'RPC_ERROR', rpcCode: -32001 })
  })

  test('a silent node times out', async () => {
    expect((await failureOf(clientOf(never, { timeout: 5 }).call('whoami'))).code).toBe('TIMEOUT')
  })

  test('an endless reply is cut off', async () => {
    const chunk = new Uint8Array(2 ** 20).fill(32)
    const endless = () =>
      new Response(new ReadableStream({ pull: (controller) => controller.enqueue(chunk) }))
    expect((await failureOf(clientOf(endless).call('whoami'))).message).toContain('over 67108864 bytes')
  })

  test('neither a key nor an API key shows in an error or a log', async () => {
    const paths: unknown[] = []
    const server = createServer((request) => paths.push(request.url) && request.destroy()).listen(
      0,
      '127.0.0.1',
    )
    await once(server, 'listening')
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/secret/?key=secret`
    const { privateKey } = wallet
    const client = createClient({ privateKey, network: { endpoint: url }, retry: { attempts: 1 } })
    const errors = await Promise.all([
      failureOf(client.call('whoami')),
      failureOf(client.getWalletBalance('eth_truf', privateKey)),
      failureOf((async () => createClient({ privateKey: `${privateKey}0`, network: { endpoint } }))()),
      failureOf((async () => createClient({ network: { endpoint: 'http://me:secret@127.0.0.1' } }))()),
    ])
    server.close()
    expect(paths).toEqual(['/secret/rpc/v1?key=secret'])
    expect(errors.map(({ code }) => code)).toEqual(['NODE_UNREACHABLE', ...Array(3).fill('INVALID_INPUT')])
    expect(inspect([client, errors], { depth: 20, showHidden: true })).not.toMatch(
      new RegExp(`secret|${privateKey.slice(2, 20)}`),
    )
  })
})

describe('a private node', () => {
  const steps = readRecording('private-mode')
  const [unsigned, challenge, signed, expired] = ['unsigned', 'challenge', 'signed', 'after 31 seconds'].map(
    (note) => steps.find((step) => step.note === note),
  )

  test('gets the recorded signed call, and another after a challenge has expired', async () => {
    const script = [unsigned, challenge, signed, challenge, expired, challenge, signed]
    const sent: Json[] = []
    const client = clientOf((_, params) => script[sent.push(params) - 1].reply)
    for (const _ of [1, 2]) expect((await client.call('whoami')).rows).toEqual([{ caller: wallet.address }])
    expect(sent).toHaveLength(script.length)
    expect(sent[2]).toEqual(signed.request.params)
  })
})

describe('a gateway', () => {
  function gateway(offer: object = {}) {
    const state = { logins: [] as Json[], session: '', credentials: [] as unknown[] }
    const client = clientOf((method, params, { headers, credentials }: Json) => {
      state.credentials.push(credentials)
      if (method === 'user.chain_info') return chainInfo
      if (method === 'kgw.authn_param') {
        return {
          result: {
            nonce: 'n',
            statement: 'Hello',
            issue_at: 'then',
            expiration_time: 'later',
            chain_id: 'tn-recording',
            domain: endpoint,
            version: '1',
            uri: `${endpoint}/auth`,
            ...offer,
          },
        }
      }
      if (method === 'kgw.authn') {
        state.session = `__Host-kgw_session=${state.logins.push(params)}`
        return Response.json(
          { result: {} },
          {
            headers: [
              ['set-cookie', 'other=1'],
              ['set-cookie', `${state.session}; Path=/; Secure`],
            ],
          },
        )
      }
      return headers.cookie === state.session ? whoami : { error: { code: -901, message: 'unauthorized' } }
    })
    return { state, client }
  }

  test.each([
    ['Hello', 'Hello\n'],
    ['', ''],
  ])('gets a signature over its login text, with the statement %j', async (statement, line) => {
    const { state, client } = gateway({ statement })
    await client.call('whoami')
    const text = `${endpoint} wants you to sign in with your account:\n\n${line}\nURI: ${endpoint}/auth\nVersion: 1\nChain ID: tn-recording\nNonce: n\nIssue At: then\nExpiration Time: later\n`
    expect(
      verifyMessage(text, `0x${Buffer.from(state.logins[0].signature.sig, 'base64').toString('hex')}`),
    ).toBe(wallet.address)
    expect(state.credentials).toEqual([undefined, undefined, 'include', 'include'])
  })

  test('concurrent calls share one login, and log in again when it lapses', async () => {
    const { state, client } = gateway()
    const burst = () => Promise.all([1, 2, 3].map(() => client.call('whoami')))
    await burst()
    state.session = 'lapsed'
    await burst()
    expect(state.logins).toHaveLength(2)
  })

  test.each([{ domain: 'https://other.example' }, { chain_id: 'other' }, { version: '2' }])(
    'a login for %o is not signed',
    async (offer) => {
      const { state, client } = gateway(offer)
      expect([(await failureOf(client.call('whoami'))).code, state.logins]).toEqual(['GATEWAY_LOGIN', []])
    },
  )
})
