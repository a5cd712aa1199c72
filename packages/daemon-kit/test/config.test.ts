import { createCipheriv, pbkdf2Sync } from 'node:crypto'
import { join } from 'node:path'
import {
  httpUrlSchema,
  keyConfigSchema,
  loadAccount,
  loadConfig,
  serviceConfigShape,
} from '@attestream/daemon-kit/service'
import { encryptKeystoreJson, keccak256, Wallet } from 'ethers'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { folder, save } from './files.ts'

afterEach(() => vi.unstubAllEnvs())

describe('loadConfig', () => {
  const schema = z.strictObject({
    ...serviceConfigShape,
    urls: z.array(httpUrlSchema),
    key: keyConfigSchema.optional(),
  })
  const load = (content: string | Uint8Array) => loadConfig(save('config.json', content), schema)
  const text = `{
    "version": 1, // a comment
    "database": "data/journal.sqlite",
    "urls": [" http://127.0.0.1/\${TEST_API_KEY}",],
    "http": { "port": "9100" },
  }`

  test.each([
    ['UTF-8', text],
    ['UTF-8 with a BOM and CRLF', `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('reads %s, with variables, defaults and paths beside the file', async (_, content) => {
    vi.stubEnv('TEST_API_KEY', 'k$&y\n')
    expect(await load(content)).toEqual({
      version: 1,
      database: join(folder, 'data/journal.sqlite'),
      urls: ['http://127.0.0.1/k$&y'],
      http: { host: '127.0.0.1', port: 9100 },
      log: { level: 'info' },
      drainSeconds: 25,
    })
  })

  test.each([
    [text, 'urls[0] uses the environment variable TEST_API_KEY'],
    ['{"version": 1, "urls": [], "log": {"levl": 1}}', 'log.levl: Unknown key'],
    ['{"version": 1, "urls": [], "__proto__": {}}', '__proto__: Unknown key'],
    ['{"version": 1, "http": {"port": 1, "port": 2}}', 'http.port is set twice'],
    ['{"version": 1}', 'urls: '],
    ['{"version": "1", "urls": [], "drainSeconds": "1,5"}', 'invalid:\n  drainSeconds: '],
    ['{"version": 1, "urls": [], "key": {"keystore": "a"}}', 'key: Expected'],
    ['{"version": 1\n "urls": []}', 'comma expected at line 2, column 2'],
    ['', 'not valid JSON'],
    ['['.repeat(100_000), 'nests deeper than 16'],
    [`${'[},'.repeat(100_000)}`, 'config.json'],
    [' '.repeat(4 * 2 ** 20 + 1), 'larger than 4 MiB'],
  ])('says what is wrong and where (%#)', async (content, message) => {
    await expect(load(content)).rejects.toMatchObject({
      name: 'ConfigError',
      message: expect.stringContaining(message),
    })
  })
})

describe('loadAccount', () => {
  const wallet = new Wallet(`0x${'4c'.repeat(32)}`)

  test.each([
    wallet.privateKey,
    ` ${wallet.privateKey.slice(2).toUpperCase()}\r\n`,
    `"${wallet.privateKey}"`,
  ])('reads a key from the environment (%#)', async (value) => {
    vi.stubEnv('TEST_KEY', value)
    expect((await loadAccount({ env: 'TEST_KEY' })).address).toBe(wallet.address)
  })

  test("opens ethers' keystore, and tells a wrong password from a wrong file", async () => {
    const password = ' pässwo\u0308rd'
    const keystore = save(
      'keystore.json',
      await encryptKeystoreJson(wallet, password, { scrypt: { N: 1024 } }),
    )
    const passwordFile = save('password', Buffer.from(`\ufeff${password}\r\n`, 'utf16le'))
    expect((await loadAccount({ keystore, passwordFile })).address).toBe(wallet.address)
    vi.stubEnv('TEST_PASSWORD', 'other')
    await expect(loadAccount({ keystore, passwordEnv: 'TEST_PASSWORD' })).rejects.toThrow('does not open')
    await expect(loadAccount({ keystore: passwordFile, passwordFile })).rejects.toThrow(
      'not a version 3 keystore',
    )
  })

  test('opens a PBKDF2 keystore as ethers does', async () => {
    const [salt, iv] = [Buffer.alloc(32, 1), Buffer.alloc(16, 2)]
    const key = pbkdf2Sync('secret', salt, 100, 32, 'sha256')
    const ciphertext = createCipheriv('aes-128-ctr', key.subarray(0, 16), iv).update(Buffer.alloc(32, 0x4c))
    const crypto = {
      cipher: 'aes-128-ctr',
      cipherparams: { iv: iv.toString('hex') },
      ciphertext: ciphertext.toString('hex'),
      kdf: 'pbkdf2',
      kdfparams: { c: 100, dklen: 32, prf: 'hmac-sha256', salt: salt.toString('hex') },
      mac: keccak256(Buffer.concat([key.subarray(16), ciphertext])).slice(2),
    }
    const json = JSON.stringify({ version: 3, crypto })
    const account = await loadAccount({
      keystore: save('pbkdf2.json', json),
      passwordFile: save('secret', 'secret \n \n'),
    })
    expect(account.address).toBe(Wallet.fromEncryptedJsonSync(json, 'secret').address)
  })

  test.each([
    ['passwordEnv', 'hunter2', { passwordEnv: 'hunter2' }],
    ['passwordFile', 'hunter2', { passwordFile: 'hunter2' }],
    ['keystore', '4c4c', { keystore: wallet.privateKey, passwordEnv: 'TEST_PASSWORD' }],
  ])('never repeats a secret that was put in key.%s', async (name, secret, settings) => {
    const key = { keystore: save('keystore.json', '{}'), ...settings }
    const error = await loadConfig(
      save('key.json', JSON.stringify({ key })),
      z.object({ key: keyConfigSchema }),
    )
      .then((config) => loadAccount(config.key))
      .catch((thrown) => thrown)
    expect(`${error.stack} ${error.cause}`).not.toContain(secret)
    expect(error).toMatchObject({ name: 'ConfigError', message: expect.stringContaining(`key.${name}`) })
  })

  test.each([wallet.privateKey.slice(0, -1), `0x${'f'.repeat(64)}`, ''])(
    'never repeats a bad key (%#)',
    async (value) => {
      vi.stubEnv('TEST_KEY', value)
      const error = await loadAccount({ env: 'TEST_KEY' }).catch((thrown) => thrown)
      expect(error).toMatchObject({ name: 'ConfigError', message: expect.stringContaining('TEST_KEY') })
      expect(`${error.message} ${error.cause}`).not.toMatch(/4c4c|ffff|1157920/)
    },
  )
})
