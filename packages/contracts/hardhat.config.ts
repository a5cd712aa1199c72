import { createRequire } from 'node:module'
import { defineConfig } from 'hardhat/config'

/** The compiler, from npm so that a build needs no download. */
export const solc = { version: '0.8.39', path: createRequire(import.meta.url).resolve('solc/soljson.js') }

/** Somnia is not known to run PUSH0, MCOPY or transient storage, which `paris` does without. */
export const evmVersion = 'paris'

export default defineConfig({
  paths: { sources: ['contracts', 'harness'] },
  solidity: {
    ...solc,
    settings: { evmVersion, viaIR: true, optimizer: { enabled: true, runs: 1_000_000 } },
    splitTestsCompilation: true,
  },
})
