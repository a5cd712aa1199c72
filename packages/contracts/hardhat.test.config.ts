import { defineConfig } from 'hardhat/config'
import { evmVersion, solc } from './hardhat.config.ts'

const runs = Number(process.env.FUZZ_RUNS ?? 256)

// The Solidity tests do without the IR pipeline. That compiles in seconds, and shows that the sources also work in a
// project that does not use it. The TypeScript tests run the shipped bytecode.
export default defineConfig({
  paths: { sources: 'contracts', artifacts: 'cache/test/artifacts', cache: 'cache/test/cache' },
  solidity: { ...solc, settings: { evmVersion, optimizer: { enabled: true, details: { yul: false } } } },
  test: {
    solidity: {
      blockTimestamp: 1_800_000_000n,
      fuzz: { runs },
      invariant: { runs: Math.ceil(runs / 16), depth: 60, failOnRevert: true },
    },
  },
})
