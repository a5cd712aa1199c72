import * as fc from 'fast-check'

const { FUZZ_SEED, FUZZ_SECONDS } = process.env

// Property tests are repeatable by default. FUZZ_SECONDS turns each into a fuzzer for that long.
fc.configureGlobal({
  seed: Number(FUZZ_SEED ?? 1),
  ...(FUZZ_SECONDS && {
    numRuns: Number.MAX_SAFE_INTEGER,
    interruptAfterTimeLimit: Number(FUZZ_SECONDS) * 1000,
  }),
})
