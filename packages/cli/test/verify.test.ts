import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { lastRecordQuery } from '@attestream/attestation-verifier'
import { signAttestation } from '@attestream/attestation-verifier/testing'
import { afterAll, expect, test } from 'vitest'
import {
  cases,
  codeByFlaw,
  flawedCases,
  signer,
  validCases,
} from '../../../tests/support/attestation-cases.ts'
import { runCli } from '../../../tests/support/cli.ts'

const [{ payload, provider, stream }] = validCases
const byName = (name) => cases.find((fixture) => fixture.name === name).payload
const verify = (source, flags: string[] = [], input?) =>
  runCli(['verify', source, '--signer', signer, '--json', ...flags], { input })

const folder = mkdtempSync(join(tmpdir(), 'attestream-cli-'))
afterAll(() => rmSync(folder, { recursive: true }))

test.for(validCases)('accepts: $name', async ({ name, flaw, payload, ...fields }) => {
  expect(await verify(payload)).toMatchObject({ code: 0, json: { ok: true, signer, ...fields } })
})

test.for(flawedCases)('refuses: $name', async ({ payload, flaw }) => {
  expect(await verify(payload)).toMatchObject({ code: 1, json: { ok: false, code: codeByFlaw[flaw] } })
})

test('warns of what the flags left to the requester', async () => {
  const pins = ['--provider', provider, '--stream', stream, '--action', 'price_above_threshold']
  const { json } = await verify(byName('above a threshold'), pins)
  expect(json.warnings).toEqual([
    'timestamp is not pinned: the requester chose 1700086400',
    'threshold is not pinned: the requester chose 50000',
  ])
  expect((await verify(byName('above a threshold'), ['--query-id', json.queryId])).json.warnings).toEqual([])
  expect((await verify(payload, pins)).json.code).toBe('QUERY_MISMATCH')
})

test('takes only the cut-off and the age that the flags name', async () => {
  expect((await verify(byName('frozen at an old height'), ['--frozen-at', '12'])).code).toBe(0)
  expect((await verify(byName('frozen at an old height'), ['--frozen-at', '13'])).code).toBe(1)
  expect((await verify(payload, ['--max-age', '60'])).json.code).toBe('STALE_EVENT')
})

test('reads a UTF-16 file, raw bytes on standard input, and base64 or JSON in the argument', async () => {
  const bytes = Buffer.from(payload.slice(2), 'hex')
  const file = join(folder, 'attestation.txt')
  writeFileSync(file, `\ufeff"${payload}"\r\n`, 'utf16le')
  const results = [
    await verify(file),
    await verify('-', [], bytes),
    await verify(bytes.toString('base64')),
    await verify(JSON.stringify({ result: { query_result: { values: [[bytes.toString('base64')]] } } })),
  ]
  expect(results.map(({ json }) => json.height)).toEqual([1000, 1000, 1000, 1000])
})

test('exits 2 on wrong usage or unreadable input, and 1 on oversized input', async () => {
  expect(await verify('missing.hex')).toMatchObject({
    code: 2,
    json: { message: expect.stringMatching(/no such file/) },
  })
  expect(await verify('-', [], 'hello')).toMatchObject({ code: 2, json: { code: 'INVALID_INPUT' } })
  expect(await runCli(['verify', payload, '--json'])).toMatchObject({ code: 2, json: { code: 'USAGE' } })
  expect(await runCli(['verfy'])).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(/Did you mean verify/),
  })
  expect(await verify('-', [], Buffer.alloc(9_000_000, '0'))).toMatchObject({
    code: 1,
    json: { code: 'INPUT_TOO_LARGE' },
  })
})

test('inspect shows a flawed payload with its flaw, and keeps escapes off the terminal', async () => {
  const { code, json } = await runCli(['inspect', byName('another stream under this header'), '--json'])
  expect({ code, ...json }).toMatchObject({ code: 0, signer, result: { outcome: true } })
  expect(json.warnings).toEqual([expect.stringMatching(/^HEADER_MISMATCH/)])

  const query = lastRecordQuery({ provider, stream })
  const hostile = signAttestation({ query, result: { points: [] }, header: { stream: '\x1b[2J'.repeat(8) } })
  const { stdout } = await runCli(['inspect', hostile])
  expect(stdout).toContain('[2J')
  expect(stdout).not.toContain('\x1b')
})

test('takes its arguments after the `--` that pnpm passes on', async () => {
  const { code, json } = await runCli(['--', 'inspect', byName('another stream under this header'), '--json'])
  expect({ code, ...json }).toMatchObject({ code: 0, signer })
})
