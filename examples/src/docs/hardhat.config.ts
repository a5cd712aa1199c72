import attestream from '@attestream/hardhat-plugin'
import { defineConfig } from 'hardhat/config'

export default defineConfig({ plugins: [attestream] })
