import { globSync } from 'node:fs'
import { createRequire } from 'node:module'
import { defineConfig } from 'hardhat/config'

// The compiler comes from npm, so that a build needs no download.
const solc = { version: '0.8.39', path: createRequire(import.meta.url).resolve('solc/soljson.js') }

// Somnia is not known to run PUSH0, MCOPY or transient storage, which `paris` does without.
const evmVersion = 'paris'

const shipped = {
  ...solc,
  settings: { evmVersion, viaIR: true, optimizer: { enabled: true, runs: 1_000_000 } },
}

// Solidity tests take solc's defaults, which compile in seconds and show that the sources work in a project that
// sets nothing. The tests in TypeScript run the shipped bytecode.
const plain = { ...solc, settings: { evmVersion } }
const solidityTests = globSync('test/**/*.sol', { cwd: import.meta.dirname })

export default defineConfig({
  solidity: {
    compilers: [shipped],
    overrides: Object.fromEntries(solidityTests.map((file) => [file.replaceAll('\\', '/'), plain])),
    splitTestsCompilation: true,
  },
  test: {
    solidity: {
      blockTimestamp: 1_800_000_000n,
      fuzz: { runs: Number(process.env.FUZZ_RUNS ?? 256) },
      invariant: { runs: Number(process.env.FUZZ_RUNS ?? 256) / 16, depth: 60, failOnRevert: true },
    },
  },
})
