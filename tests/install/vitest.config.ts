import { defineConfig } from 'vitest/config'

// These install from the npm registry and take minutes, so `pnpm test` leaves them to `pnpm test:install`.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.check.ts'],
    globalSetup: 'runtimes.ts',
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
})
