import { configVariable } from 'hardhat/config'
import type { ConfigHooks } from 'hardhat/types/hooks'
import { networkPresets } from './networks.ts'

const defaultVariables = { trufEndpoint: 'TRUF_ENDPOINT', trufPrivateKey: 'TRUF_PRIVATE_KEY' }

export default async function configHooks(): Promise<Partial<ConfigHooks>> {
  return {
    extendUserConfig: (config, next) =>
      next({ ...config, networks: { ...networkPresets, ...config.networks } }),

    validateUserConfig: async ({ attestream = {} }) =>
      Object.entries(attestream).flatMap(([key, value]) => {
        const path = ['attestream', key]
        if (!Object.hasOwn(defaultVariables, key)) {
          return { path, message: `Unknown key. Use ${Object.keys(defaultVariables).join(' or ')}.` }
        }
        const isValid =
          value === undefined || typeof value === 'string' || value?._type === 'ConfigurationVariable'
        return isValid ? [] : { path, message: 'Expected a string or configVariable(…).' }
      }),

    resolveUserConfig: async (userConfig, resolve, next) => {
      const {
        trufEndpoint = configVariable(defaultVariables.trufEndpoint),
        trufPrivateKey = configVariable(defaultVariables.trufPrivateKey),
      } = userConfig.attestream ?? {}
      const attestream = { trufEndpoint: resolve(trufEndpoint), trufPrivateKey: resolve(trufPrivateKey) }
      return { ...(await next(userConfig, resolve)), attestream }
    },
  }
}
