import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { createPublicClient, http } from 'viem'
import { expect, onTestFinished, test } from 'vitest'
import { runCli, spawnCli } from '../support/cli.ts'
import { loadRecording, recordedAccount, rpc } from '../support/replay.ts'
import { connect } from './wire.ts'

async function start(flags: string[], env = {}) {
  const child = spawnCli(['devnet', '--json', ...flags], { env })
  onTestFinished(() => void child.kill('SIGKILL'))
  const [line] = await once(createInterface(child.stdout), 'line')
  return { child, ready: JSON.parse(line) }
}

test('prints one line when ready, funds its accounts everywhere, and exits 0 on an interrupt', async () => {
  const { child, ready } = await start([])
  const url = expect.stringMatching(/^http:\/\/127\.0\.0\.1:\d+$/)
  expect(ready).toMatchObject({
    truf: { url, chainId: 'tn-devnet', signer: recordedAccount(99).address },
    evm: { url, chainId: 31_337 },
    somnia: { url, wsUrl: expect.stringMatching(/^ws:/), chainId: 50_312 },
    contracts: { bridges: { eth_truf: { decimals: 18 }, eth_usdc: { decimals: 6 } } },
  })
  const last = ready.accounts[19]
  expect(last).toEqual(recordedAccount(19))
  const client = connect(ready.truf, last)
  expect(await client.read('eth_truf_wallet_balance', last.address)).toEqual([
    { balance: String(10n ** 24n) },
  ])
  expect(await client.read('eth_usdc_wallet_balance', last.address)).toEqual([
    { balance: String(10n ** 12n) },
  ])
  for (const chain of [ready.evm, ready.somnia]) {
    expect(await createPublicClient({ transport: http(chain.url) }).getBalance(last)).toBe(10n ** 22n)
  }
  child.kill('SIGINT')
  expect(await once(child, 'exit')).toEqual([0, null])
})

test('replays a recording from outside, with the validator key from the environment', async () => {
  const key = recordedAccount(9).privateKey.slice(2)
  const funded = [1, 2, 3].map((index) => recordedAccount(index).address)
  const flags =
    '--no-evm --no-somnia --chain-id tn-recording --block-time manual --start-time 2026-12-21T05:58:00Z'
  const { ready } = await start([...flags.split(' '), '--fund', ...funded], { DEVNET_VALIDATOR_KEY: key })
  expect(ready.truf.signer).toBe(recordedAccount(9).address)
  const { url } = ready.truf
  for (const step of loadRecording('streams')) {
    if (step.method === 'user.call') {
      expect(await rpc(url, step.method, step.params)).toEqual(step.reply)
      continue
    }
    const { result } = await rpc(url, step.method, { ...step.params, sync: 0 })
    await rpc(url, 'devnet.mine', { height: step.height, time_ms: step.timeMs })
    expect((await rpc(url, 'user.tx_query', result)).result.tx_result).toEqual(step.reply.result.result)
  }
})

test.each([
  [['--block-time', 'fast'], {}, 'Give a whole number or "manual"'],
  [['--start-time', '1797832500000'], {}, 'Give Unix seconds'],
  [['--truf-port', '70000'], {}, 'from 0 to 65535'],
  [[], { DEVNET_VALIDATOR_KEY: 'c0ffee' }, /^DEVNET_VALIDATOR_KEY is not a private key(?!.*c0ffee)/],
])('refuses %j %j', async (flags, env, reason) => {
  const { code, json } = await runCli(['devnet', '--json', ...flags], { env })
  expect(json.message).toMatch(reason)
  expect(code).toBe(2)
})
