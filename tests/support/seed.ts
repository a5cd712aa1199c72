import * as fc from 'fast-check'

const { FUZZ_SEED = 1, FUZZ_SECONDS } = process.env

// Property tests are repeatable by default. FUZZ_SECONDS turns each into a fuzzer for that long.
fc.configureGlobal({ seed: Number(FUZZ_SEED), ...(FUZZ_SECONDS && { numRuns: Number.MAX_SAFE_INTEGER }) })
if (FUZZ_SECONDS) fc.installGlobalPlugin(fc.interruptAfterTimeLimit(Number(FUZZ_SECONDS) * 1000))
