import { defineConfig } from 'hardhat/config'
import attestream from './packages/hardhat-plugin/dist/index.js'

// For `pnpm hardhat attestream …` in a checkout. The contracts are compiled in their own package.
export default defineConfig({ plugins: [attestream] })
