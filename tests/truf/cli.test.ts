import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startDevnet } from '@attestream/devnet'
import { createClient, StreamId } from '@attestream/sdk/truf'
import { planImport } from '@attestream/sdk/truf/csv'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { runCli } from '../support/cli.ts'

const devnet = await startDevnet({ evm: false, somnia: false, truf: { epochSeconds: 'manual' } })
const folder = mkdtempSync(join(tmpdir(), 'attestream-cli-'))
afterAll(async () => {
  await devnet.stop()
  rmSync(folder, { recursive: true })
})

const { address, privateKey } = devnet.accounts[1]
const client = createClient({ privateKey, network: { endpoint: devnet.truf.url } })
const env = { TRUF_ENDPOINT: devnet.truf.url, TRUF_CHAIN_ID: undefined, TRUF_PRIVATE_KEY: privateKey }
const keyless = { env: { ...env, TRUF_PRIVATE_KEY: undefined } }
const cli = (line: string, options = {}) => runCli(line.split(' '), { env, cwd: folder, ...options })

/** Runs a command, and adds the whole TRUF that it spent. */
async function spend(line: string, options = {}) {
  const balance = async () => BigInt(await client.getWalletBalance('eth_truf', address))
  const before = await balance()
  const result = await cli(line, options)
  return { ...result, spent: Number((before - (await balance())) / 10n ** 18n) }
}

const monthly = (values: string[]) =>
  `Preisindex\r\n\r\nMonat;Wert\r\n${values.map((value, index) => `01.${index + 1}.2023;${value}`).join('\r\n')}\r\nQuelle: Amt`
const values = Array.from({ length: 12 }, (_, index) => `1.00${index % 10},5`).with(3, '...')

describe('stream', () => {
  test('create states its fee, asks, and pays only on yes', async () => {
    const unanswered = await spend('stream create cpi --json')
    expect(unanswered).toMatchObject({
      code: 1,
      spent: 0,
      json: { code: 'NOT_CONFIRMED' },
      stderr: expect.stringContaining('100 TRUF'),
    })
    const streamId = `${await StreamId.generate('cpi')}`
    expect(await spend('stream create cpi --json', { input: 'y\n' })).toMatchObject({
      code: 0,
      spent: 100,
      json: { streamId, dataProvider: address },
    })
    expect(await spend('stream create cpi --yes --json')).toMatchObject({
      code: 1,
      spent: 0,
      json: { code: 'STREAM_EXISTS' },
    })
    expect((await cli(`stream list --provider ${address} --json`, keyless)).json.streams).toMatchObject([
      { streamId, streamType: 'primitive' },
    ])
  })

  test('import states its fee, shows progress, and pays only for what is not there', async () => {
    writeFileSync(join(folder, 'cpi.csv'), monthly(values))
    const declined = await spend('stream import cpi cpi.csv', { input: 'n\n' })
    expect(declined).toMatchObject({ code: 1, spent: 0 })
    expect(declined.stderr).toContain(
      'Skipped (no value): line 7.\n11 new, 0 revised, 0 already there. The fee is 2 TRUF.',
    )
    expect(await spend('stream import cpi cpi.csv --yes')).toMatchObject({
      code: 0,
      spent: 2,
      stderr: expect.stringContaining('10 of 11 records landed'),
    })
    expect(await spend('stream import cpi cpi.csv --json')).toMatchObject({
      code: 0,
      spent: 0,
      json: { unchanged: 11, fee: '0' },
    })
    const input = monthly(values.with(0, '-7,25').with(3, '4').with(4, '0'))
    expect(await spend('stream import cpi - --yes', { input })).toMatchObject({
      code: 2,
      spent: 0,
      stderr: expect.stringContaining('Line 8: this stream drops zeros'),
    })
    expect(await spend('stream import cpi - --yes --skip-zeros --json', { input })).toMatchObject({
      spent: 1,
      json: { added: 1, revised: 1, unchanged: 9, zerosLeftOut: 1 },
    })
  })

  test('an ambiguous file names the flag that settles it', async () => {
    const { code, stderr } = await cli('stream import cpi - --yes', { input: 'd,v\n01/02/2024,1' })
    expect([code, stderr]).toEqual([
      2,
      expect.stringContaining(
        'Line 2: "01/02/2024" could have its day or its month first. Set --date-order.',
      ),
    ])
  })

  test('--where takes one series from a file of several', async () => {
    const input = 'geo,unit,TIME_PERIOD,OBS_VALUE\nDE,I15,2001-S2,1.5\nDE,PCH,2001-S2,7\nFR,I15,2002-S1,8'
    const plan = (flags: string) => cli(`stream import cpi - --dry-run${flags}`, { input })
    expect((await plan('')).stderr).toContain('"geo" is "FR" here, and "DE" on line 2. Set --where.')
    expect((await plan(' --where geo=DE --where unit=I15 --frequency half')).stdout).toContain(
      '2001-07-01T00:00:00Z = 1.5.\nSkipped (other series): line 3, 4.\n1 new',
    )
    for (const flags of [' --where DE', ' --where geo=DE --where geo=FR'])
      expect(await plan(flags)).toMatchObject({ code: 2, stderr: expect.stringContaining('--where') })
  })

  test('read needs no key, and prints CSV', async () => {
    const { stdout } = await cli(
      `stream read cpi --provider ${address} --from 2023-01-15 --to 2023-02 --csv`,
      keyless,
    )
    expect(stdout).toBe('time,value\n2023-01-01T00:00:00Z,-7.25\n2023-02-01T00:00:00Z,1001.5\n')
    expect(await cli('stream read nothing --json')).toMatchObject({
      code: 1,
      json: { code: 'STREAM_NOT_FOUND' },
    })
  })

  test("an import waits for an interrupted one's transactions, rather than pay for them again", async () => {
    const stream = client.ownStreamLocator(await StreamId.generate('cpi'))
    const record = { eventTime: 5, value: '1' }
    devnet.truf.setBlockTime('manual')
    await client.loadAction().insertRecord({ stream, ...record })
    const spy = vi.fn((url: string, init: RequestInit) => fetch(url, init))
    const plan = planImport(
      createClient({ privateKey, network: { endpoint: devnet.truf.url }, fetch: spy }),
      stream,
      [record],
    )
    await vi.waitUntil(() => spy.mock.calls.length > 4, { timeout: 30_000 })
    devnet.truf.setBlockTime(25)
    expect(await plan).toMatchObject({ records: [], unchanged: 1 })
  })
})

describe('attest', () => {
  test('buys and verifies an attestation, and fetches it again for free', async () => {
    const query = 'attest cpi --action price_above_threshold --timestamp 2023-02-10 --threshold 1000'
    const bought = await spend(`${query} --signer ${devnet.truf.signer} --yes --json`)
    expect(bought).toMatchObject({ spent: 40, json: { verified: true, result: { outcome: true } } })
    expect(await spend(`${query} --request ${bought.json.requestTxId}`)).toMatchObject({
      spent: 0,
      stdout: `${bought.json.payload}\n`,
    })
  })

  test.each([
    ['--before 1970-01-01 --yes', 1],
    ['--threshold 5 --yes', 2],
    ['--action get_first_record', 1],
  ])('pays nothing for %s', async (flags, code) => {
    expect(await spend(`attest cpi ${flags}`)).toMatchObject({ code, spent: 0 })
  })
})

describe('the bridge', () => {
  test("withdraw asks, and uses the token's decimals, as do balance and history", async () => {
    expect(await cli('withdraw 1.5 --bridge eth_usdc')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(`1.5 USDC to ${address}`),
    })
    expect((await cli('withdraw 1.5 --bridge eth_usdc --yes --json')).json).toMatchObject({
      amount: '1500000',
      recipient: address,
    })
    expect((await cli(`balance ${address} --json`, keyless)).json.balances).toMatchObject([
      { bridge: 'eth_truf' },
      { bridge: 'eth_usdc', amount: '999998.5' },
    ])
    expect((await cli('history --bridge eth_usdc --limit 1 --csv')).stdout).toContain(
      `,withdrawal,1.5,USDC,pending_epoch,${address},${address},`,
    )
  })

  test.each([
    ['1,5', 'INVALID_INPUT'],
    ['0.0000001 --bridge eth_usdc', 'INVALID_INPUT'],
    ['1000000000000000000', 'INSUFFICIENT_BALANCE'],
  ])('withdraw %s is refused', async (args, code) => {
    expect((await cli(`withdraw ${args} --yes --json`)).json.code).toBe(code)
  })

  test("a bridge that the node lacks is answered with the node's own", async () => {
    expect(await cli('balance --bridge usdc')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('Choose from: eth_truf, eth_usdc.'),
    })
  })

  test('a key file may be in UTF-16', async () => {
    writeFileSync(join(folder, 'key'), `\ufeff${privateKey}\r\n`, 'utf16le')
    expect((await cli('balance --key-file key --json', keyless)).json.wallet).toBe(address)
  })
})

test.each([
  'KEY',
  'balance KEY',
  'balance --key-file KEY',
  'balance --key-file "KEY"',
  'balance --private-key=KEY',
  'withdraw KEY',
  'stream read cpi --from KEY',
  'stream read cpi --frozen-at KEY',
  'stream import cpi KEY',
])('a key in the wrong place is not echoed: %s', async (line) => {
  const { code, stdout, stderr } = await cli(line.replace('KEY', privateKey))
  expect(code).toBe(2)
  expect(stdout + stderr).not.toContain(privateKey.slice(4, 12))
})
