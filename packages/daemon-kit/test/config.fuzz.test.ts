import { chainConfigSchema } from '@attestream/daemon-kit/outbox'
import { ConfigError, keyConfigSchema, loadConfig, serviceConfigShape } from '@attestream/daemon-kit/service'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { save } from './files.ts'

const schema = z.strictObject({ ...serviceConfigShape, key: keyConfigSchema, chain: chainConfigSchema })
const chain = { chainId: 1, rpcUrls: ['http://127.0.0.1'], maxFeeGwei: '1.5' }
const valid = { version: 1, database: 'a.sqlite', key: { env: 'KEY' }, chain }

const editedText = fc.tuple(fc.nat(), fc.nat(6), fc.string({ maxLength: 4 })).map(([at, cut, inserted]) => {
  const text = JSON.stringify(valid)
  return text.slice(0, at % text.length) + inserted + text.slice((at % text.length) + cut)
})
const editedValue = fc
  .tuple(fc.constantFrom(...Object.keys(chain)), fc.jsonValue())
  .map(([key, value]) => JSON.stringify({ ...valid, chain: { ...chain, [key]: value } }))

test('any file gives a config or a ConfigError', async () => {
  await fc.assert(
    fc.asyncProperty(fc.oneof(editedText, editedValue, fc.json(), fc.uint8Array()), async (content) => {
      await loadConfig(save('fuzz.json', content), schema).then(
        (config) => expect(config.version).toBe(1),
        (error) => expect(error).toBeInstanceOf(ConfigError),
      )
    }),
  )
})
