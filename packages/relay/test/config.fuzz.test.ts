import { ConfigError, parseConfig } from '@attestream/daemon-kit/service'
import { relayConfigSchema } from '@attestream/relay'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { config } from './support.ts'

const listPaths = (value, path = []) =>
  typeof value === 'object'
    ? Object.keys(value).flatMap((key) => [[...path, key], ...listPaths(value[key], [...path, key])])
    : []

test('a config with any one value replaced is taken, or refused with a ConfigError', () => {
  const value = fc.oneof(
    fc.jsonValue(),
    fc.constantFrom(undefined, '__proto__', 'constructor', 'evm', 'streams', '1e999'),
  )
  fc.assert(
    fc.property(fc.constantFrom(...listPaths(config)), value, (path, replacement) => {
      const changed = structuredClone(config)
      path.slice(0, -1).reduce((parent, key) => parent[key], changed)[path.at(-1)] = replacement
      let parsed: unknown
      try {
        parsed = parseConfig(changed, relayConfigSchema)
      } catch (error) {
        expect(error).toBeInstanceOf(ConfigError)
        return
      }
      expect(parseConfig(parsed, relayConfigSchema)).toEqual(parsed)
    }),
  )
})
