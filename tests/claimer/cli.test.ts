import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { testTokenAbi } from '@attestream/contracts/testing'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { runCli, spawnCli } from '../support/cli.ts'
import { type Rig, startRig, until } from './rig.ts'

describe('proof check', () => {
  const file = fileURLToPath(new URL('../fixtures/recordings/withdrawal-proofs.json', import.meta.url))
  const { signer, proofs } = JSON.parse(readFileSync(file, 'utf8'))
  const check = (args: string[], input?: string) =>
    runCli(['proof', 'check', ...args, '--signer', signer, '--json'], { input })

  test("passes a real node's proofs", async () => {
    const { code, json } = await check([file])
    const expected = proofs.map(({ recipient, amount }: Record<string, string>) => ({
      recipient,
      amount,
      signers: [signer],
    }))
    expect([code, json]).toEqual([0, { ok: true, proofs: expected }])
  })

  test.each([
    [[proofs[0], { ...proofs[1], amount: '2' }], [], 1, 'INVALID_MERKLE_PROOF', 'Proof 2: '],
    [proofs[0], ['--threshold', '0'], 1, 'ZERO_THRESHOLD', 'zero'],
    [[], [], 1, 'NO_PROOFS', 'no proof'],
    [{ root: 1 }, [], 2, 'INVALID_INPUT', 'chain_id'],
  ])('fails with a code and an exit status (%#)', async (input, flags, status, code, words) => {
    const result = await check(['-', ...flags], JSON.stringify(input))
    expect([result.code, result.json]).toEqual([
      status,
      { ok: false, code, message: expect.stringContaining(words) },
    ])
  })
})

describe('claim', () => {
  const cwd = mkdtempSync(join(tmpdir(), 'attestream-claim-'))
  let rig: Rig
  beforeAll(async () => {
    rig = await startRig(0)
  })
  afterAll(async () => {
    await rig.devnet.stop()
    rmSync(cwd, { recursive: true })
  })

  const env = () => ({ CLAIMER_PRIVATE_KEY: rig.devnet.accounts[5].privateKey })
  const saveConfig = () => {
    const config = rig.config([{ recipients: 'all' }], {}, { database: undefined, http: { port: 0 } })
    writeFileSync(join(cwd, 'claimer.json'), JSON.stringify(config))
  }

  test('a dry run needs no key and changes nothing; a run pays, and exits 1 for what it cannot', async () => {
    const [payable, unpayable] = await rig.withdraw([5n, 6n])
    const { token } = rig.devnet.contracts.bridges.eth_truf
    await rig.node.writeContract({
      address: token,
      abi: testTokenAbi,
      functionName: 'setBlocked',
      args: [unpayable!, true],
    })
    saveConfig()
    const dry = await runCli(['claim', '--dry-run', '--json', '--wallet', payable!], { cwd })
    expect(dry.json).toMatchObject({
      ok: true,
      claimed: 0,
      withdrawals: [{ recipient: payable, amount: '5', status: 'claimable' }],
    })
    expect([await rig.sentCount(), existsSync(join(cwd, 'claimer.sqlite'))]).toEqual([0, false])

    const real = await runCli(['claim', '--json'], { cwd, env: env() })
    expect([real.code, real.json]).toMatchObject([
      1,
      { code: 'CLAIMS_LEFT', message: expect.stringMatching(/Claimed 1, and 1/) },
    ])
    expect(real.stderr).not.toContain(env().CLAIMER_PRIVATE_KEY.slice(2))
    await until(async () => (await rig.truf.getHistory('eth_truf', payable!))[0]?.status === 'claimed')
    expect(await rig.claimer().getWithdrawals(payable!)).toMatchObject([
      { status: 'claimed', claimHash: expect.stringMatching(/^0x\w{64}$/) },
    ])
  })

  test('a mistyped --wallet is refused, not taken for a wallet that is owed nothing', async () => {
    saveConfig()
    const mistyped = rig.account.address.replace(/.$/, (digit) => (digit === '0' ? '1' : '0'))
    const { code, json } = await runCli(['claim', '--dry-run', '--json', '--wallet', mistyped], { cwd })
    expect([code, json.message]).toEqual([2, expect.stringMatching(/--wallet.*checksum/)])
  })

  test.for([[['--watch', '--timeout', '5']], [['--timeout', '0']]])('%j is wrong usage', async ([flags]) => {
    const { code, json } = await runCli(['claim', '--json', ...flags], { cwd })
    expect([code, json.message]).toEqual([2, expect.stringContaining('--timeout')])
  })

  test('--watch is healthy, keeps a second process out, and drains on SIGTERM', async () => {
    saveConfig()
    const recipients = await rig.withdraw([7n])
    const sent = await rig.sentCount()
    await rig.node.setAutomine(false)
    const child = spawnCli(['claim', '--watch', '--json'], { cwd, env: env() })
    onTestFinished(() => void child.kill('SIGKILL'))
    const [exited, stdout] = [once(child, 'exit'), text(child.stdout)]
    let log = ''
    child.stderr.on('data', (chunk) => {
      log += chunk
    })
    await until(
      async () =>
        (await rig.node.getTransactionCount({ address: rig.account.address, blockTag: 'pending' })) > sent,
    )

    const url = /"url":"([^"]+)"/.exec(log)![1]
    expect(await (await fetch(`${url}/healthz`)).json()).toMatchObject({ ok: true, leader: true })
    child.kill('SIGTERM')
    await until(() => log.includes('Stopping'))
    const second = await runCli(['claim', '--json'], { cwd, env: env() })
    expect([second.code, second.json.code]).toEqual([1, 'STORE_LOCKED'])

    await rig.node.mine({ blocks: 1 })
    expect([await exited, JSON.parse(await stdout)]).toEqual([[0, null], { ok: true, claimed: 1 }])
    expect(await rig.balances(recipients)).toEqual([7n])
  })
})
